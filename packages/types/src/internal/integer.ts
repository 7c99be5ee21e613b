import type { ComparePlain } from "./compare-digits.ts";

/** The literal that prints as `Text`, or `number` if there is none. */
export type FromText<Text> = Text extends `${infer N extends number}` ? N : number;

// Adjacent placeholders take one character each, and the last takes what is left, which may start with a zero.
type SixteenOrMore =
  `${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${string}`;

export type IsSafe<Size> =
  Size extends SixteenOrMore ?
    ComparePlain<Size, "9007199254740991"> extends 1 ?
      false
    : true
  : true;

export interface SignedDigits<Sign extends "" | "-" = "" | "-", Size extends string = string> {
  sign: Sign;
  /** The digits, in written order. */
  size: Size;
}

type Signed<Sign extends "" | "-", Size extends string> =
  IsSafe<Size> extends true ? SignedDigits<Sign, Size> : false;

/** Each member of `N` as {@link SignedDigits}, or `false` for one that is not a safe integer literal. */
export type ReadInteger<N extends number> =
  N extends unknown ?
    unknown extends N ? false
    : `${N}` extends `${bigint}` ?
      `${N}` extends `-${infer Size}` ?
        Signed<"-", Size>
      : Signed<"", `${N}`>
    : false
  : never;

/** The literal with that sign and size, or `number` past the safe integers. */
export type WriteInteger<Sign extends string, Size extends string> =
  Size extends "0" ? 0
  : IsSafe<Size> extends true ? FromText<`${Sign}${Size}`>
  : number;
