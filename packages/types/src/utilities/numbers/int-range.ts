import type { Digit, Flip, Lowest } from "../../internal/digits.ts";
import type { FromText, SignedDigits, ReadInteger } from "../../internal/integer.ts";
import type { Add, Divide, Subtract } from "./arithmetic.ts";
import type { LessThan } from "./compare.ts";

type DigitsOf<Text> = Text extends `${infer First}${infer Rest}` ? First | DigitsOf<Rest> : never;
type Below<D extends Digit> = "0123456789" extends `${infer Before}${D}${string}` ? DigitsOf<Before> : never;
type Above<D extends Digit> = Exclude<Digit, D | Below<D>>;

// A template multiplies out its unions, so the work is for each digit of the bounds and not for each member.
type BetweenParts<LowRest, LowDigit extends Digit, HighRest, HighDigit extends Digit> =
  LowRest extends HighRest ? `${Flip<LowRest>}${Above<LowDigit> & Below<HighDigit>}`
  : | `${Flip<LowRest>}${Above<LowDigit>}`
    | `${Between<LowRest, HighRest>}${Digit}`
    | `${Flip<HighRest>}${Below<HighDigit>}`;

/** The numerals strictly between two naturals, which are given in arithmetic order. */
type Between<Low, High> =
  BetweenParts<
    Lowest<Low>["rest"],
    Lowest<Low>["digit"],
    Lowest<High>["rest"],
    Lowest<High>["digit"]
  > extends infer Numerals extends string ?
    Numerals
  : never;

type Inside<Start extends SignedDigits, End extends SignedDigits> =
  Start["sign"] extends "" ? Between<Flip<Start["size"]>, Flip<End["size"]>>
  : End["sign"] extends "-" ? `-${Between<Flip<End["size"]>, Flip<Start["size"]>>}`
  : | `-${Between<"", Flip<Start["size"]>>}`
    | (End["size"] extends "0" ? never : "0" | Between<"", Flip<End["size"]>>);

type Consecutive<Start extends number, End extends number> =
  LessThan<10_000, Subtract<End, Start>> extends false ?
    | Start
    | FromText<Inside<Extract<ReadInteger<Start>, SignedDigits>, Extract<ReadInteger<End>, SignedDigits>>>
  : number;

type Stride<Next extends number, Step extends number, Left extends number, Found = never> =
  Left extends 0 ? Found | Next : Stride<Add<Next, Step>, Step, Subtract<Left, 1>, Found | Next>;

type Stepped<Start extends number, Step extends number, Strides extends number> =
  LessThan<0, Step> | LessThan<Strides, 900> extends true ? Stride<Start, Step, Strides> : number;

type Range<Start extends number, End extends number, Step extends number> =
  false extends ReadInteger<Start> | ReadInteger<End> | ReadInteger<Step> ? number
  : LessThan<Start, End> extends false ? never
  : Step extends 1 ? Consecutive<Start, End>
  : Stepped<Start, Step, Divide<Subtract<Subtract<End, 1>, Start>, Step>>;

/**
 * The union of the integers from `Start` up to but not including `End`. It is `number` past 10,000 members
 * (900 with a `Step` above 1), and for a `Step` that is not a positive integer.
 *
 * @example
 * ```ts
 * import type { IntRange } from "twintype/types";
 *
 * type Small = IntRange<-1, 3>; //=> -1 | 0 | 1 | 2
 * type Quarters = IntRange<0, 60, 15>; //=> 0 | 15 | 30 | 45
 * ```
 */
export type IntRange<Start extends number, End extends number, Step extends number = 1> =
  Start | End | Step extends unknown ?
    Start extends unknown ?
      End extends unknown ?
        Step extends unknown ?
          Range<Start, End, Step> extends infer N extends number ?
            N
          : never
        : never
      : never
    : never
  : never;
