import type { Throw } from "../errors/throw.ts";
import type { UnionToTuple } from "../unions/convert.ts";
import type { Fn } from "./fn.ts";
import type { Fold, Passing, UnlessThrown } from "./over-tuples.ts";
import type { CallPastErrors } from "./pipe.ts";

type MapMembers<T, F extends Fn> = T extends unknown ? CallPastErrors<F, T> : never;

/**
 * An `Fn` that applies `F` to each member of a union. `Call` alone hands `F` the whole union.
 *
 * @example
 * ```ts
 * import type { Call, Fn, MapUnion } from "twintype/types";
 *
 * interface Boxed extends Fn {
 *   return: [this["arg"]];
 * }
 * type Boxes = Call<MapUnion<Boxed>, 1 | 2>; //=> [1] | [2]
 * ```
 */
export interface MapUnion<F extends Fn> extends Fn {
  return: MapMembers<this["arg"], F>;
}

/**
 * An `Fn` that keeps the members of a union for which `Predicate` may be true.
 *
 * @example
 * ```ts
 * import type { Call, FilterUnion, GreaterThanFn } from "twintype/types";
 *
 * type Large = Call<FilterUnion<GreaterThanFn<9>>, 1 | 10 | 100>; //=> 10 | 100
 * ```
 */
export interface FilterUnion<Predicate extends Fn> extends Fn {
  return: UnlessThrown<this["arg"], Predicate, Passing<this["arg"], Predicate>>;
}

export type FoldMembers<T, F extends Fn, Initial> =
  number extends UnionToTuple<T>["length"] ? Throw<"there are more than 1,000 members to reduce">
  : Fold<UnionToTuple<T>, F, Initial>;

/**
 * An `Fn` that folds the members of a union. `F` takes `[total, member]`, and must not depend on their
 * order, which the compiler chooses.
 *
 * More than 1,000 members give a `Throw`.
 *
 * @example
 * ```ts
 * import type { Call, MaxFn, ReduceUnion } from "twintype/types";
 *
 * type Largest = Call<ReduceUnion<MaxFn, 0>, 3 | 12 | 7>; //=> 12
 * ```
 */
export interface ReduceUnion<F extends Fn, Initial> extends Fn {
  return: FoldMembers<this["arg"], F, Initial>;
}
