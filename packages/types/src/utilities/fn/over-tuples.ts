import type { IsHybridList, Items } from "../../internal/hybrid.ts";
import type { Halves, Like, List, Long, PresentAt, Variants } from "../../internal/tuple-shape.ts";
import type { ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { Flatten } from "../tuples/flatten.ts";
import type { Call, Fn } from "./fn.ts";
import type { CallPastErrors } from "./pipe.ts";

// A fixed position is read without the `undefined` that only says it is optional.
export type Mapped<T, F extends Fn> = {
  [Index in keyof T]: CallPastErrors<F, Index extends string ? PresentAt<T, Index> : T[Index]>;
};

type MapEach<T, F extends Fn> = T extends List ? Mapped<T, F> : Throw<"MapTuple takes a tuple or an array">;

/** The argument as a list function reads it: `any` is an array, and properties beside the elements are left out. */
export type ListArgument<T> =
  0 extends 1 & T ? T[]
  : T extends List ?
    IsHybridList<T> extends true ?
      Items<T>
    : T
  : T;

/**
 * An `Fn` that applies `F` to each element of a tuple or an array, and keeps its shape.
 *
 * @example
 * ```ts
 * import type { AddFn, Call, MapTuple } from "twintype/types";
 *
 * type Next = Call<MapTuple<AddFn<1>>, readonly [1, 2]>; //=> readonly [2, 3]
 * ```
 */
export interface MapTuple<F extends Fn> extends Fn {
  return: MapEach<ListArgument<this["arg"]>, F>;
}

/** The members of a union for which `Predicate` may be true. */
export type Passing<T, Predicate extends Fn> =
  T extends unknown ?
    true extends Call<Predicate, T> ?
      T
    : never
  : never;

/** What `Predicate` gives for the members of a union. */
export type Verdicts<T, Predicate extends Fn> = T extends unknown ? Call<Predicate, T> : never;

/** `Value`, unless `Predicate` gives a `Throw` for one of `Items`. */
export type UnlessThrown<Items, Predicate extends Fn, Value> =
  [ThrownIn<Verdicts<Items, Predicate>>] extends [never] ? Value : ThrownIn<Verdicts<Items, Predicate>>;

/** The element in a tuple of its own, no element, or either where the predicate may go both ways. */
type Sifted<Item, Predicate extends Fn> =
  | (true extends Verdicts<Item, Predicate> ? [Passing<Item, Predicate>] : never)
  | ([Verdicts<Item, Predicate>, true] extends [true, Verdicts<Item, Predicate>] ? never : []);

type SiftEach<T extends List, Predicate extends Fn> = { [Index in keyof T]: Sifted<T[Index], Predicate> };

export type FilterEach<T, Predicate extends Fn> =
  T extends List ?
    Flatten<SiftEach<Variants<T>, Predicate>> extends infer Kept extends List ?
      UnlessThrown<Variants<T>[number], Predicate, Like<T, Kept>>
    : never
  : Throw<"FilterTuple takes a tuple or an array">;

/**
 * An `Fn` that keeps the elements for which `Predicate` is true. An element that may go either way gives
 * the union of both results.
 *
 * @example
 * ```ts
 * import type { Call, ExtendsFn, FilterTuple } from "twintype/types";
 *
 * type Words = Call<FilterTuple<ExtendsFn<string>>, ["a", 1, "b"]>; //=> ["a", "b"]
 * ```
 */
export interface FilterTuple<Predicate extends Fn> extends Fn {
  return: FilterEach<ListArgument<this["arg"]>, Predicate>;
}

type Accumulate<F extends Fn, Total, Item> =
  [ThrownIn<Total> | ThrownIn<Item>] extends [never] ? Call<F, [Total, Item]>
  : [ThrownIn<Total>] extends [never] ? ThrownIn<Item>
  : ThrownIn<Total>;

/** A long tuple is folded by halves, since one loop ends at the compiler's 1,000 tail calls. */
export type Fold<T extends List, F extends Fn, Total> =
  T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Fold<Right, F, Fold<Left, F, Total>>
    : never
  : T extends readonly [infer First, ...infer Rest] ? Fold<Rest, F, Accumulate<F, Total, First>>
  : Total;

type ReduceEach<T, F extends Fn, Initial> =
  T extends List ?
    number extends T["length"] ?
      Throw<"ReduceTuple takes a tuple of known length">
    : Fold<Variants<T>, F, Initial>
  : Throw<"ReduceTuple takes a tuple of known length">;

/**
 * An `Fn` that folds a tuple from the left. `F` takes `[total, element]`. The first `Throw` is the result.
 *
 * @example
 * ```ts
 * import type { AddFn, Call, ReduceTuple } from "twintype/types";
 *
 * type Sum = Call<ReduceTuple<AddFn, 0>, [1, 2, 3]>; //=> 6
 * ```
 */
export interface ReduceTuple<F extends Fn, Initial> extends Fn {
  return: ReduceEach<ListArgument<this["arg"]>, F, Initial>;
}
