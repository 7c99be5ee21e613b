import type { Flip, Minus, Over, Plus, Times, Written } from "../../internal/digits.ts";
import type { SignedDigits, ReadInteger, WriteInteger } from "../../internal/integer.ts";

type Opposite = { "": "-"; "-": "" };

type SignedSum<SignA extends SignedDigits["sign"], A, SignB extends SignedDigits["sign"], B> =
  SignA extends SignB ? WriteInteger<SignA, Written<Plus<A, B>>>
  : Minus<A, B> extends string ? WriteInteger<SignA, Written<Minus<A, B>>>
  : WriteInteger<SignB, Written<Minus<B, A>>>;

type ProductSign<A extends SignedDigits, B extends SignedDigits> = A["sign"] extends B["sign"] ? "" : "-";

type Division<
  A extends SignedDigits,
  B extends SignedDigits,
  Sign extends string,
  Part extends "quotient" | "remainder",
> =
  B["size"] extends "0" ? number
  : Over<A["size"], Flip<B["size"]>> extends Record<Part, infer Digits> ? WriteInteger<Sign, Written<Digits>>
  : never;

/** Members are lazy, so only the operation asked for is worked out. */
interface Operations<A extends SignedDigits, B extends SignedDigits> {
  "+": SignedSum<A["sign"], Flip<A["size"]>, B["sign"], Flip<B["size"]>>;
  "-": SignedSum<A["sign"], Flip<A["size"]>, Opposite[B["sign"]], Flip<B["size"]>>;
  "*": WriteInteger<ProductSign<A, B>, Written<Times<Flip<A["size"]>, B["size"]>>>;
  "/": Division<A, B, ProductSign<A, B>, "quotient">;
  "%": Division<A, B, A["sign"], "remainder">;
}

type Operate<A, Operator extends "+" | "-" | "*" | "/" | "%", B> =
  B extends SignedDigits ?
    A extends SignedDigits ?
      Operations<A, B>[Operator] extends infer N extends number ?
        N
      : never
    : number
  : A extends unknown ? number
  : never;

/**
 * `A + B`. As with all the arithmetic, the result is `number` unless both operands and the answer are safe
 * integers.
 *
 * @example
 * ```ts
 * import type { Add } from "twintype/types";
 *
 * type Total = Add<1_000_000_007, -8>; //=> 999_999_999
 * type Inexact = Add<0.1, 0.2>; //=> number
 * ```
 */
export type Add<A extends number, B extends number> =
  A | B extends unknown ? Operate<ReadInteger<A>, "+", ReadInteger<B>> : never;

/**
 * `A - B`, over the safe integers.
 *
 * @example
 * ```ts
 * import type { Subtract } from "twintype/types";
 *
 * type Change = Subtract<3, 10>; //=> -7
 * ```
 */
export type Subtract<A extends number, B extends number> =
  A | B extends unknown ? Operate<ReadInteger<A>, "-", ReadInteger<B>> : never;

/**
 * `A * B`, over the safe integers.
 *
 * @example
 * ```ts
 * import type { Multiply } from "twintype/types";
 *
 * type Day = Multiply<86_400, 1000>; //=> 86_400_000
 * ```
 */
export type Multiply<A extends number, B extends number> =
  A | B extends unknown ? Operate<ReadInteger<A>, "*", ReadInteger<B>> : never;

/**
 * `Math.trunc(A / B)`, over the safe integers. Division by zero gives `number`, the type of `NaN` and
 * `Infinity`.
 *
 * @example
 * ```ts
 * import type { Divide } from "twintype/types";
 *
 * type Whole = Divide<-7, 2>; //=> -3
 * ```
 */
export type Divide<A extends number, B extends number> =
  A | B extends unknown ? Operate<ReadInteger<A>, "/", ReadInteger<B>> : never;

/**
 * `A % B`, over the safe integers: the remainder has the sign of `A`. It is `number` when `B` is zero.
 *
 * @example
 * ```ts
 * import type { Modulo } from "twintype/types";
 *
 * type Left = Modulo<-7, 2>; //=> -1
 * ```
 */
export type Modulo<A extends number, B extends number> =
  A | B extends unknown ? Operate<ReadInteger<A>, "%", ReadInteger<B>> : never;
