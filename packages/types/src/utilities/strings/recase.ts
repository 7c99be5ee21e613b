// Finds the words of a text, a character at a time, and writes them in a style.

import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Defer, Result } from "../recursion/x1e9.ts";
import type { Shift, Whitespace } from "./characters.ts";
import type { ManyTimes, RunToText } from "./text.ts";

type LetterCase = "lower" | "upper" | "kept";

export interface Style<
  Delimiter extends string = string,
  First extends LetterCase = LetterCase,
  Initial extends LetterCase = LetterCase,
  Inner extends LetterCase = LetterCase,
  SplitsNumbers = unknown,
> {
  delimiter: Delimiter;
  /** The first letter of the first word, that of each later word, and every other letter. */
  first: First;
  initial: Initial;
  inner: Inner;
  splitsNumbers: SplitsNumbers;
}

type Punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

/** A character with no case is "other", and belongs to the word before it. So does a digit, unless numbers split. */
type Kind<Character extends string, SplitsNumbers = false> =
  Uppercase<Character> extends Character ?
    Lowercase<Character> extends Character ?
      Character extends Whitespace ? "gap"
      : Punctuation extends `${string}${Character}${string}` ? "gap"
      : [SplitsNumbers, Character] extends [true, `${bigint}`] ? "digit"
      : "other"
    : "upper"
  : "lower";

type Written<Character extends string, As> =
  As extends "lower" ? Lowercase<Character>
  : As extends "upper" ? Uppercase<Character>
  : Character;

type StartsWord<Previous, Current> =
  Previous extends "gap" ? true
  : Previous extends Current ? false
  : "digit" extends Previous | Current ? true
  : Current extends "upper" ? true
  : false;

/** Where words are told apart by capitals, underscores before the first one are kept. */
type Leading<Character, In extends Style> = [Character, In["initial"]] extends ["_", "upper"] ? "_" : "";

/** What one character adds to the result, and the state after it. The compiler remembers each answer. */
type Convert<
  Character extends string,
  In extends Style,
  Previous,
  Current = Kind<Character, In["splitsNumbers"]>,
> =
  Current extends "gap" ?
    Previous extends "start" ?
      [Leading<Character, In>, "start"]
    : ["", "gap"]
  : Previous extends "start" ? [Written<Character, In["first"]>, Current]
  : StartsWord<Previous, Current> extends true ?
    [`${In["delimiter"]}${Written<Character, In["initial"]>}`, Current]
  : [Written<Character, In["inner"]>, Current];

/** In `XMLHttp`, the capital that a small letter follows starts a word, so it is treated as if no capital came before. */
type Context<Previous, Rest> =
  Previous extends "upper" ?
    Kind<Shift<Rest>[0]> extends "lower" ?
      "other"
    : "upper"
  : Previous;

// prettier-ignore
type Letter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/** Inside a word, most characters are small ASCII letters, which pass unchanged, three at a time if they can. */
type InWord<S, In extends Style, Previous, Done extends string> =
  S extends `${infer A}${infer B}${infer C}${infer Rest}` ?
    A | B | C extends Letter ?
      Defer<InWord<Rest, In, "lower", `${Done}${A}${B}${C}`>>
    : NextInWord<S, In, Previous, Done>
  : NextInWord<S, In, Previous, Done>;

type NextInWord<S, In extends Style, Previous, Done extends string> =
  S extends `${infer First}${infer Rest}` ?
    First extends Letter ?
      NextInWord<Rest, In, "lower", `${Done}${First}`>
    : Steps<S, In, Previous, Done>
  : Result<Done>;

type Steps<S, In extends Style, Previous, Done extends string = ""> =
  S extends "" ? Result<Done>
  : Shift<S> extends [infer Character extends string, infer Rest] ?
    Convert<Character, In, Context<Previous, Rest>> extends [infer Text extends string, infer State] ?
      State extends "start" | "gap" | "digit" ?
        Defer<Steps<Rest, In, State, `${Done}${Text}`>>
      : Defer<InWord<Rest, In, State, `${Done}${Text}`>>
    : never
  : never;

type Converted<S, In extends Style, Previous> = RunToText<Steps<S, In, Previous>>;

// Names share their words, such as `id` and `url`. So a text is cut at its underscores or dashes, and each piece is
// converted alone, which the compiler remembers.
type LaterPieces<S, Gap extends string, In extends Style, Done extends string> =
  S extends `${infer Piece}${Gap}${infer Rest}` ?
    LaterPieces<Rest, Gap, In, `${Done}${Converted<Piece, In, "gap">}`>
  : `${Done}${Converted<S, In, "gap">}`;

type Pieces<S, First, Rest, Gap extends string, In extends Style> =
  Converted<First, In, "start"> extends "" ? Converted<S, In, "start">
  : Rest extends ManyTimes<Gap> ? Converted<S, In, "start">
  : LaterPieces<Rest, Gap, In, Converted<First, In, "start">>;

/** Each member of `S` in each of the styles `In`. */
export type Recase<S extends string, In extends Style> =
  S extends unknown ?
    IsWideKey<S> extends true ? string
    : In extends unknown ?
      S extends `${infer First}_${infer Rest}` ? Pieces<S, First, Rest, "_", In>
      : S extends `${infer First}-${infer Rest}` ? Pieces<S, First, Rest, "-", In>
      : Converted<S, In, "start">
    : never
  : never;
