// `${infer First}${infer Rest}` takes a UTF-16 unit on TypeScript 5.9 and 6, and a code point on 7.
// The types here hide that difference.
import type { Overloads } from "../unions/convert.ts";
import type { HighSurrogates, LowSurrogates } from "./surrogates.ts";

type IsHigh<Unit extends string> = HighSurrogates extends `${string}${Unit}${string}` ? true : false;
type IsLow<Unit extends string> = LowSurrogates extends `${string}${Unit}${string}` ? true : false;

/** The first code point of a literal and the text after it. Both are empty at the end. */
export type Shift<S> =
  S extends `${infer First}${infer Rest}` ?
    IsHigh<First> extends false ? [First, Rest]
    : Rest extends `${infer Second}${infer After}` ?
      IsLow<Second> extends true ?
        [`${First}${Second}`, After]
      : [First, Rest]
    : [First, Rest]
  : ["", ""];

type TakesCodePoints =
  "\u{10000}" extends `${string}${infer Rest}` ?
    Rest extends "" ?
      true
    : false
  : never;

type Printable =
  " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

/**
 * One element for each UTF-16 unit of what a single placeholder took. TypeScript 7 cannot look inside a code
 * point, but it sorts a union of strings by code point, and inference reads the last overload.
 */
export type Units<Taken> =
  Printable extends `${string}${Taken & string}${string}` ? [0]
  : TakesCodePoints extends false ? [0]
  : Overloads<Taken | "\uffff"> extends () => infer Greatest ?
    Greatest extends "\uffff" ?
      [0]
    : [0, 0]
  : never;

/** What `trim` removes. */
// prettier-ignore
export type Whitespace =
  | " " | "\t" | "\n" | "\v" | "\f" | "\r" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003" | "\u2004"
  | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f" | "\u205f" | "\u3000"
  | "\ufeff";
