import type { FromText } from "../../internal/integer.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";

/** From 1e21 a number prints with an exponent, and is always whole. */
type Whole = `${bigint}` | `${string}e+${string}`;

type Unsigned<N extends number, SignIfPositive extends string> =
  IsWideKey<`${N}`> extends true ? number
  : `${N}` extends "0" ? 0
  : `${N}` extends `-${infer Size}` ? FromText<Size>
  : FromText<`${SignIfPositive}${N}`>;

/**
 * A number without its sign. Fractions are exact.
 *
 * @example
 * ```ts
 * import type { Abs } from "twintype/types";
 *
 * type Size = Abs<-1.5>; //=> 1.5
 * ```
 */
export type Abs<N extends number> = N extends unknown ? Unsigned<N, ""> : never;

/**
 * A number with the opposite sign. Fractions are exact, and zero stays `0`.
 *
 * @example
 * ```ts
 * import type { Negate } from "twintype/types";
 *
 * type Debt = Negate<12>; //=> -12
 * ```
 */
export type Negate<N extends number> = N extends unknown ? Unsigned<N, "-"> : never;

/**
 * The members of `N` that are whole numbers. As a parameter type it refuses a fractional literal, and plain `number`,
 * which may be one. Every `bigint` is whole.
 *
 * @example
 * ```ts
 * import type { Integer } from "twintype/types";
 *
 * declare function shift<N extends number>(places: Integer<N>): void;
 *
 * shift(-3);
 * shift(0.5); //! not assignable
 * ```
 */
export type Integer<N> =
  N extends bigint ? N
  : N extends number ?
    `${N}` extends Whole ?
      N
    : never
  : never;

/**
 * The members of `N` that are whole numbers from zero up. As a parameter type it refuses a negative or
 * fractional literal, and plain `number`, which may be either.
 *
 * @example
 * ```ts
 * import type { NonNegativeInteger } from "twintype/types";
 *
 * declare function repeat<N extends number>(times: NonNegativeInteger<N>): void;
 *
 * repeat(3);
 * repeat(-1); //! not assignable
 * type Kept = NonNegativeInteger<0 | 2 | -1 | 0.5>; //=> 0 | 2
 * ```
 */
export type NonNegativeInteger<N extends number> =
  N extends unknown ?
    `${N}` extends `-${string}` ? never
    : `${N}` extends Whole ? N
    : never
  : never;
