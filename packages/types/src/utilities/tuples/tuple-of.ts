import type { SignedDigits, ReadInteger } from "../../internal/integer.ts";
import type { TupleOfDigits } from "../../internal/tuple-shape.ts";

/** From 10,000 elements, the compiler refuses a tuple. */
type TooLong = `${bigint}${bigint}${bigint}${bigint}${bigint}${string}`;

type OfLength<Length, Fill> =
  Length extends SignedDigits ?
    Length["sign"] extends "-" ? []
    : Length["size"] extends TooLong ? Fill[]
    : TupleOfDigits<Length["size"], Fill>
  : Fill[];

/**
 * A tuple of `Length` elements. A negative length gives `[]`. `number`, a fraction, or a length past the
 * compiler's 9,999 gives `Fill[]`.
 *
 * @example
 * ```ts
 * import type { TupleOf } from "twintype/types";
 *
 * type Point = TupleOf<3, number>; //=> [number, number, number]
 * ```
 */
export type TupleOf<Length extends number, Fill = unknown> =
  Length extends unknown ? OfLength<ReadInteger<Length>, Fill> : never;

/**
 * A readonly array with at least one element.
 *
 * @example
 * ```ts
 * import type { NonEmptyArray } from "twintype/types";
 *
 * type Names = NonEmptyArray<string>; //=> readonly [string, ...string[]]
 * ```
 */
export type NonEmptyArray<Item = unknown> = readonly [Item, ...Item[]];
