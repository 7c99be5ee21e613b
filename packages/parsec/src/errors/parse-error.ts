import { locate, type Position } from "../input/position.ts";
import { END_OF_INPUT, listNames, quote } from "./names.ts";

/** What a `ParseError` may say beyond its place and its expectations. */
export interface ParseErrorDetails {
  /** What stands at the place. By default, the word or the character there. */
  readonly found?: string | undefined;
  /** The likely cause, added to the message in brackets. */
  readonly hint?: string | undefined;
  /** The line and column, if they are already known. */
  readonly position?: Position | undefined;
}

const LONGEST_EXCERPT = 24;

/** Quotes the start of a text that may be very long. */
export function excerpt(text: string): string {
  const kept = Array.from(text.slice(0, 2 * LONGEST_EXCERPT))
    .slice(0, LONGEST_EXCERPT)
    .join("");
  // The message may go to a terminal, which would obey a control character.
  return quote(kept === text ? text : `${kept}…`).replace(
    /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu,
    (unit) => `\\u${hex(unit)}`,
  );
}

function hex(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}

function describeFound(text: string, offset: number): string {
  if (offset >= text.length) return END_OF_INPUT;
  const [found] = /^(?:[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*|[^])/u.exec(
    text.slice(offset, offset + 4 * LONGEST_EXCERPT),
  )!;
  const invisible = /^(?![ \t\n\r])[\p{C}\p{Z}\p{M}]/u.test(found);
  return invisible ? `U+${hex(found)}` : excerpt(found);
}

/**
 * Says where a text stopped making sense, and what could have come there.
 *
 * @example
 * ```ts
 * import { ParseError, parse, string } from "twintype/parsec";
 *
 * try {
 *   parse(string("yes"), String("no"));
 * } catch (error) {
 *   if (error instanceof ParseError) console.log(error.message); // 1:1: expected 'yes', found 'no'
 * }
 * ```
 */
export class ParseError extends SyntaxError {
  /** The place, in UTF-16 units from the start of the text. */
  readonly offset: number;
  /** Starts at 1. CR, LF and CRLF each end one line. */
  readonly line: number;
  /** Starts at 1, and counts UTF-16 units. */
  readonly column: number;
  /** The names of what could have come here, sorted. */
  readonly expected: readonly string[];
  /** What came instead: a quoted word or character, or `end of input`. */
  readonly found: string;
  /** The likely cause, where one is known. */
  readonly hint: string | undefined;
  readonly #text: string;

  constructor(text: string, offset: number, expected: Iterable<string>, details: ParseErrorDetails = {}) {
    const { found = describeFound(text, offset), hint, position = locate(text, offset) } = details;
    const names = [...new Set(expected)].sort();
    const wanted = listNames(names) || "nothing";
    super(
      `${position.line}:${position.column}: expected ${wanted}, found ${found}${hint ? ` (${hint})` : ""}`,
    );
    this.offset = offset;
    this.line = position.line;
    this.column = position.column;
    this.expected = names;
    this.found = found;
    this.hint = hint;
    this.#text = text;
  }

  override get name(): string {
    return "ParseError";
  }

  /** The whole text. It is not an own property, so logging the error doesn't print it. */
  get text(): string {
    return this.#text;
  }
}
