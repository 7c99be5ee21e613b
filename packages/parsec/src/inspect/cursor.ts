// Where a word that the grammar offers may be put in, by the rules of "Completions" in docs/parsec/semantics.md.
import type { ParseError } from "../errors/parse-error.ts";

type Range = [start: number, end: number];

export interface Cursor {
  /** No range ends before this offset. */
  readonly earliest: number;
  /** The parts of the text that `word` may replace, if the grammar offers it at `start`. */
  rangesFor(word: string, start: number, isCaseless: boolean): Range[];
}

/** Whether the text in the range is a proper prefix of the word. */
function begins(text: string, [start, end]: Range, word: string, isCaseless: boolean): boolean {
  if (start > end || end - start >= word.length) return false;
  const typed = text.slice(start, end);
  return isCaseless ? word.toLowerCase().startsWith(typed.toLowerCase()) : word.startsWith(typed);
}

/** Whether putting `word` in would run two words together, as `from us` and `select`. `12` may take `px`. */
function isGlued(text: string, [start, end]: Range, word: string): boolean {
  return start === end && /^[a-z]{2}/i.test(`${text[start - 1] ?? " "}${word}`);
}

/** Whether no word ends at `at`, and nothing but white space starts there. */
function standsFree(text: string, at: number): boolean {
  return /^\W[ \t\n\r]$/.test(`${text[at - 1] ?? " "}${text[at] ?? " "}`);
}

/** The cursor that the caller gave. A word that starts after it, with only white space between, can come there too. */
export function cursorAt(text: string, at: number): Cursor {
  const nextWord = text.length - text.slice(at).trimStart().length;
  return {
    earliest: at,
    rangesFor(word, start, isCaseless) {
      const range: Range = [Math.min(start, at), at];
      const fits = start <= nextWord && begins(text, range, word, isCaseless) && !isGlued(text, range, word);
      return fits ? [range] : [];
    },
  };
}

/** A gap is where a word seems to be left out: before a space that follows a dot, or a single other space. */
function gapsIn(text: string): Set<number> {
  return new Set(Array.from(text.matchAll(/(?<=\.|[^ \t\n\r] ) /g), (match) => match.index));
}

/** The places where the cursor is likely to be: the end of the word at the error, the end of the text, and the gaps. */
export function guessCursor(text: string, error: ParseError | undefined): Cursor {
  const at = error ? error.offset + /^\w*/.exec(text.slice(error.offset))![0].length : text.length;
  const gaps = error ? gapsIn(text) : new Set<number>();
  const [firstGap = at] = gaps;
  // A text with a problem matches, so nothing is missing between its words.
  const isIntrusion = ([start, end]: Range): boolean =>
    error?.problem !== undefined && start === end && !standsFree(text, start);

  return {
    earliest: Math.min(at, firstGap),
    rangesFor(word, start, isCaseless) {
      const end = [text.length, at].find((end) => begins(text, [start, end], word, isCaseless));
      const ranges: Range[] = end === undefined ? [] : [[start, end]];
      if (word && gaps.has(start - 1)) ranges.push([start - 1, start - 1]);
      return ranges.filter((range) => !isGlued(text, range, word) && !isIntrusion(range));
    },
  };
}
