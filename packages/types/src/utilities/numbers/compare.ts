import type { CompareDigits, ComparePlain } from "../../internal/compare-digits.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";

type Order = -1 | 0 | 1;

/** JavaScript prints a number with an exponent below 1e-6 and from 1e21, so notation alone gives a rank. */
type Rank<Text> =
  Text extends "0" ? "0"
  : Text extends `${string}e-${string}` ? "1"
  : Text extends `${string}e+${string}` ? "3"
  : Text extends "Infinity" ? "4"
  : "2";

type CompareExponential<A, B> =
  [A, B] extends [`${infer DigitsA}e${infer PowerA}`, `${infer DigitsB}e${infer PowerB}`] ?
    PowerA extends PowerB ? CompareDigits<DigitsA, DigitsB>
    : [PowerA, PowerB] extends [`-${infer DownA}`, `-${infer DownB}`] ? ComparePlain<DownB, DownA>
    : ComparePlain<PowerA, PowerB>
  : never;

type CompareMagnitudes<A, B> =
  A | B extends `${bigint}` ? ComparePlain<A, B>
  : Rank<A> extends Rank<B> ?
    Rank<A> extends "2" ?
      ComparePlain<A, B>
    : CompareExponential<A, B>
  : CompareDigits<Rank<A>, Rank<B>>;

type CompareTexts<A extends string, B extends string> =
  true extends IsWideKey<A> | IsWideKey<B> ? Order
  : A extends B ? 0
  : A extends `-${infer SizeA}` ?
    B extends `-${infer SizeB}` ?
      CompareMagnitudes<SizeB, SizeA>
    : -1
  : B extends `-${string}` ? 1
  : CompareMagnitudes<A, B>;

/**
 * `-1`, `0` or `1` as `A` is less than, equal to or greater than `B`. Like all the comparisons, it is exact
 * for every number literal, fractions and exponents included. With `number` or `any` it gives all three.
 *
 * @example
 * ```ts
 * import type { Compare } from "twintype/types";
 *
 * type Less = Compare<-1.25, 0.5>; //=> -1
 * ```
 */
export type Compare<A extends number, B extends number> =
  A | B extends unknown ?
    A extends unknown ?
      B extends unknown ?
        CompareTexts<`${A}`, `${B}`>
      : never
    : never
  : never;

type Among<Found, Wanted> = Found extends Wanted ? true : false;

/**
 * `A < B`. It is `boolean` when the types leave that open.
 *
 * @example
 * ```ts
 * import type { LessThan } from "twintype/types";
 *
 * type Yes = LessThan<0.5, 2>; //=> true
 * type Open = LessThan<1 | 3, 2>; //=> boolean
 * ```
 */
export type LessThan<A extends number, B extends number> =
  A | B extends unknown ? Among<Compare<A, B>, -1> : never;

/**
 * `A <= B`. It is `boolean` when the types leave that open.
 *
 * @example
 * ```ts
 * import type { LessThanOrEqual } from "twintype/types";
 *
 * type Yes = LessThanOrEqual<2, 2>; //=> true
 * ```
 */
export type LessThanOrEqual<A extends number, B extends number> =
  A | B extends unknown ? Among<Compare<A, B>, -1 | 0> : never;

/**
 * `A > B`. It is `boolean` when the types leave that open.
 *
 * @example
 * ```ts
 * import type { GreaterThan } from "twintype/types";
 *
 * type Yes = GreaterThan<-1.25, -1.5>; //=> true
 * ```
 */
export type GreaterThan<A extends number, B extends number> =
  A | B extends unknown ? Among<Compare<A, B>, 1> : never;

/**
 * `A >= B`. It is `boolean` when the types leave that open.
 *
 * @example
 * ```ts
 * import type { GreaterThanOrEqual } from "twintype/types";
 *
 * type No = GreaterThanOrEqual<9, 10>; //=> false
 * ```
 */
export type GreaterThanOrEqual<A extends number, B extends number> =
  A | B extends unknown ? Among<Compare<A, B>, 0 | 1> : never;

/** `B` if `A` compares to it as `Losing`, and otherwise `A`. */
type Winner<A extends number, B extends number, Losing> =
  A extends unknown ?
    B extends unknown ?
      Order extends Compare<A, B> ? number
      : Compare<A, B> extends Losing ? B
      : A
    : never
  : never;

/**
 * The lesser of two numbers.
 *
 * @example
 * ```ts
 * import type { Min } from "twintype/types";
 *
 * type Least = Min<3, -0.5>; //=> -0.5
 * ```
 */
export type Min<A extends number, B extends number> = A | B extends unknown ? Winner<A, B, 1> : never;

/**
 * The greater of two numbers.
 *
 * @example
 * ```ts
 * import type { Max } from "twintype/types";
 *
 * type Most = Max<3, -0.5>; //=> 3
 * ```
 */
export type Max<A extends number, B extends number> = A | B extends unknown ? Winner<A, B, -1> : never;
