// Where a word that the grammar offers may be put in, by the rules of "Completions" in docs/parsec/semantics.md.
import type { ParseError } from "../errors/parse-error.ts";

type Range = [start: number, end: number];

export interface Cursor {
  readonly at: number;
  /** Where a word seems to be left out, if one does. The text is also searched with a stand-in there. */
  readonly gap: number | undefined;
  /** The part of the text that `word` may replace, if the grammar offers it at `start`. */
  rangeFor(word: string, start: number, isCaseless: boolean): Range | undefined;
}

/** Whether the text in the range is a proper prefix of the word. */
function begins(text: string, [start, end]: Range, word: string, isCaseless: boolean): boolean {
  if (start > end || end - start >= word.length) return false;
  const typed = text.slice(start, end);
  return isCaseless ? word.toLowerCase().startsWith(typed.toLowerCase()) : word.startsWith(typed);
}

/** Whether putting `word` in would run two words together, as `from us` and `select`. `12` may take `px`. */
export function isGlued(text: string, [start, end]: Range, word: string): boolean {
  return start === end && /^[a-z]{2}/i.test(`${text[start - 1] ?? " "}${word}`);
}

/** Whether no word ends at `at`, and nothing but white space starts there. */
function standsFree(text: string, at: number): boolean {
  return /^\W[ \t\n\r]$/.test(`${text[at - 1] ?? " "}${text[at] ?? " "}`);
}

function createCursor(
  text: string,
  at: number,
  ends: number[],
  gap: number | undefined,
  isWhole: boolean,
): Cursor {
  return {
    at,
    gap,
    rangeFor(word, start, isCaseless) {
      const end = ends.find((end) => begins(text, [start, end], word, isCaseless));
      if (end === undefined || isGlued(text, [start, end], word)) return undefined;
      return isWhole && start === end && !standsFree(text, start) ? undefined : [start, end];
    },
  };
}

/** The cursor that the caller gave. */
export function cursorAt(text: string, at: number): Cursor {
  return createCursor(text, at, [at], at < text.length ? at : undefined, false);
}

/** The error's own place if it has no word, or else the last space before it that follows a dot or a single space. */
function gapBefore(text: string, offset: number): number | undefined {
  if (/\W/.test(text.charAt(offset))) return offset;
  return [...text.slice(0, offset).matchAll(/(?<=\.|[^ \t\n\r] ) /g)].at(-1)?.index;
}

/** The cursor is likely to be at the end of the word at the error, or at the end of the text. */
export function guessCursor(text: string, error: ParseError | undefined): Cursor {
  const at = error ? error.offset + /^\w*/.exec(text.slice(error.offset))![0].length : text.length;
  // A text with a problem matches, so nothing is missing between its words.
  const isWhole = error?.problem !== undefined;
  const gap = error && !isWhole ? gapBefore(text, error.offset) : undefined;
  return createCursor(text, at, [text.length, at], gap, isWhole);
}
