import type { FromText } from "../../internal/integer.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Negate } from "../numbers/sign.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { Whitespace } from "./characters.ts";
import type { Trim } from "./trim.ts";

/** Rewrites an unsigned decimal, a step at a time, into the form that JavaScript prints. */
type Tidy<S> =
  S extends `${infer Rest}.` ? Defer<Tidy<Rest>>
  : S extends `.${string}` ? Defer<Tidy<`0${S}`>>
  : S extends `${infer Whole}.${infer Fraction}0` ? Defer<Tidy<`${Whole}.${Fraction}`>>
  : S extends "0" | `0.${string}` ? Result<S>
  : S extends `0${infer Rest}` ? Defer<Tidy<Rest>>
  : Result<S>;

type Unsigned<S> = S extends `${string}${"e" | "E"}${string}` ? FromText<S> : FromText<x1e9<Tidy<S>>>;

/** `${number}` refuses what overflows to `Infinity`. */
type TooLarge = `${number}${"e" | "E"}${"" | "+"}${bigint}`;

type Read<S> =
  S extends "" ? never
  : S extends `${"" | "+" | "-"}Infinity` ? number
  : S extends `${number}` ?
    S extends `-${infer Size}` ? Negate<Unsigned<Size>>
    : S extends `+${infer Size}` ? Unsigned<Size>
    : Unsigned<S>
  : S extends `${bigint}` ? number
  : S extends `${string}${Whitespace | "x" | "X" | "o" | "O" | "b" | "B"}${string}` ? never
  : S extends TooLarge ? number
  : never;

/**
 * What `Number(text)` gives. A decimal is exact, with or without blanks, a sign and spare zeros. A form that
 * the compiler cannot evaluate, such as `"1e3"` or `"0x1F"`, gives `number`. Blank text, and text that is
 * not a number, give `never`.
 *
 * @example
 * ```ts
 * import type { ToNumber } from "twintype/types";
 *
 * type Price = ToNumber<"1.50">; //=> 1.5
 * type Unknown = ToNumber<"1e3">; //=> number
 * type None = ToNumber<"12px">; //=> never
 * ```
 */
export type ToNumber<S extends string> =
  S extends unknown ?
    IsWideKey<S> extends true ? number
    : number extends FromText<S> ? Read<Trim<S>>
    : FromText<S>
  : never;
