import { locate, type Position } from "./position.ts";
import { END_OF_INPUT, listNames, quote } from "./names.ts";

/** What a `ParseError` may say beyond its place and its expectations. */
export interface ParseErrorDetails {
  /** What stands at the place. By default, the word or the character there. */
  readonly found?: string | undefined;
  /** The likely cause, added to the message in brackets. */
  readonly hint?: string | undefined;
  /** Words that take the place of "expected …, found …" in the message. */
  readonly problem?: string | undefined;
  /** The line and column, if they are already known. */
  readonly position?: Position | undefined;
}

/** The start of a word, with one more character if it is long; or a character that a terminal can show. */
const VISIBLE = /^(?:([\p{L}\p{N}_][\p{L}\p{M}\p{N}_]{0,23})([\p{L}\p{N}_])?|[ \t\n\r\p{P}\p{S}])/u;
const LOOK_AHEAD = 50;

function describeFound(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return END_OF_INPUT;
  const match = VISIBLE.exec(text.slice(offset, offset + LOOK_AHEAD));
  if (match) return quote(match[2] ? `${match[1]}…` : match[0]);
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Every copy of this package, such as its ESM build and its CJS build, marks its errors with the same symbol. */
const MARK = /* @__PURE__ */ Symbol.for("twintype.ParseError");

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
  declare readonly offset: number;
  /** Starts at 1. CR, LF and CRLF each end one line. */
  declare readonly line: number;
  /** Starts at 1, and counts UTF-16 units. */
  declare readonly column: number;
  /** The names of what could have come here, sorted. */
  declare readonly expected: readonly string[];
  /** What came instead: a quoted word or character, its code (`U+00A0`) if it is invisible, or `end of input`. */
  declare readonly found: string;
  /** The likely cause, where one is known. */
  declare readonly hint: string | undefined;
  /** If the text matched, but a `check` or a `lookup` objected: its words. `expected` is then empty. */
  declare readonly problem: string | undefined;
  readonly #text: string;

  constructor(text: string, offset: number, expected: Iterable<string>, details: ParseErrorDetails = {}) {
    const { found = describeFound(text, offset), hint, problem, position = locate(text, offset) } = details;
    const names = [...new Set(expected)].sort();
    const words = problem ?? `expected ${listNames(names) || "nothing"}, found ${found}`;
    super(`${position.line}:${position.column}: ${words}${hint ? ` (${hint})` : ""}`);
    Object.assign(this, position, { expected: names, found, hint, problem });
    this.#text = text;
    Object.defineProperty(this, MARK, { value: true });
  }

  /** True for an error from any copy of this package. A subclass has the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ParseError) return super[Symbol.hasInstance](value);
    return typeof value === "object" && value !== null && MARK in value;
  }

  override get name(): string {
    return "ParseError";
  }

  /** The whole text. It is not an own property, so logging the error doesn't print it. */
  get text(): string {
    return this.#text;
  }
}
