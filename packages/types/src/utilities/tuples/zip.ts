import type { Indexable } from "../../internal/indexable.ts";
import type { AsList, List, Prefix, Variants } from "../../internal/tuple-shape.ts";
import type { Slice } from "./slice.ts";

type Pairs<Mask, A extends Indexable, B extends Indexable> = {
  -readonly [Index in keyof Mask]: [A[Index], B[Index]];
};

type PairFixed<A extends List, B extends List> =
  `${A["length"]}` extends keyof B ? Pairs<A, A, B> : Pairs<B, A, B>;

type PairRest<A extends List, B extends List> =
  A extends readonly [] ? []
  : B extends readonly [] ? []
  : [A[number], B[number]][];

type PairOpen<A extends List, B extends List> =
  PairFixed<Prefix<A>, Prefix<B>> extends infer Start extends List ?
    [...Start, ...PairRest<Slice<A, Start["length"]>, Slice<B, Start["length"]>>]
  : never;

type Zipped<A extends List, B extends List> =
  A extends unknown ?
    B extends unknown ?
      number extends A["length"] | B["length"] ?
        PairOpen<A, B>
      : PairFixed<A, B>
    : never
  : never;

/**
 * Pairs the elements at each position, for as long as both have one.
 *
 * @example
 * ```ts
 * import type { Zip } from "twintype/types";
 *
 * type Paired = Zip<[1, 2, 3], ["a", "b"]>; //=> [[1, "a"], [2, "b"]]
 * type Open = Zip<number[], string[]>; //=> [number, string][]
 * ```
 */
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> =
  A | B extends unknown ? Extract<Zipped<Variants<AsList<A>>, Variants<AsList<B>>>, List> : never;
