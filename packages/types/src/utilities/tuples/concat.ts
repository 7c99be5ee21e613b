import type { AsList, List, Variants } from "../../internal/tuple-shape.ts";
import type { Add } from "../numbers/arithmetic.ts";
import type { LessThan } from "../numbers/compare.ts";

type Fits<A extends List, B extends List> =
  "4990" extends keyof A | keyof B ? LessThan<Add<A["length"], B["length"]>, 10_000> : true;

/** `A` has no optional element. Where the compiler would refuse so long a tuple, the result is an array. */
export type Append<A extends List, B extends List> =
  A extends unknown ?
    B extends unknown ?
      Fits<A, B> extends true ?
        [...A, ...B]
      : (A[number] | B[number])[]
    : never
  : never;

/**
 * The elements of `A` and then those of `B`. Optional elements of `A` give a union, where a spread would
 * leave `undefined` in their place.
 *
 * @example
 * ```ts
 * import type { Concat } from "twintype/types";
 *
 * type Both = Concat<[1, 2], readonly [3]>; //=> [1, 2, 3]
 * type Shifted = Concat<[1, 2?], [3]>; //=> [1, 3] | [1, 2, 3]
 * ```
 */
export type Concat<A extends readonly unknown[], B extends readonly unknown[]> =
  A | B extends unknown ? Append<Variants<AsList<A>>, AsList<B>> : never;
