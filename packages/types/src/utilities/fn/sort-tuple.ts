// A merge sort. Each function gives a sorted tuple or, as soon as a comparison is neither `true` nor `false`, what that
// comparison gave in a `Stuck`.

import type { IsIdentical } from "../../internal/identical.ts";
import type { List, Variants } from "../../internal/tuple-shape.ts";
import type { ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { LessThan } from "../numbers/compare.ts";
import type { TupleOf } from "../tuples/tuple-of.ts";
import type { Call, Fn } from "./fn.ts";
import type { ListArgument } from "./over-tuples.ts";

interface Stuck<Verdict = unknown> {
  verdict: Verdict;
}

/** The default order. It is here, and not `LessThanFn`, because that is built on this folder. */
interface Ascending extends Fn {
  return: this["arg"] extends readonly [infer A extends number, infer B extends number] ? LessThan<A, B>
  : Throw<"SortTuple needs a comparison for elements that are not numbers">;
}

/** An element of `Right` goes first only if it is strictly before, which keeps equal elements in order. */
type MergeRuns<Left, Right, Before extends Fn, Done extends List = []> =
  Left extends [infer A, ...infer MoreLeft] ?
    Right extends [infer B, ...infer MoreRight] ?
      IsIdentical<Call<Before, [B, A]>, true> extends true ? MergeRuns<Left, MoreRight, Before, [...Done, B]>
      : IsIdentical<Call<Before, [B, A]>, false> extends true ?
        MergeRuns<MoreLeft, Right, Before, [...Done, A]>
      : Stuck<Call<Before, [B, A]>>
    : [...Done, ...Left]
  : Right extends List ? [...Done, ...Right]
  : never;

/** Merges the runs two by two, and starts again with the results, until one is left. */
type MergeAll<Runs, Before extends Fn, Merged extends List = []> =
  Runs extends [infer Left, infer Right, ...infer Rest] ?
    MergeRuns<Left, Right, Before> extends infer Run ?
      Run extends Stuck ?
        Run
      : MergeAll<Rest, Before, [...Merged, Run]>
    : never
  : Merged extends [] ?
    Runs extends [infer Only] ?
      Only
    : []
  : Runs extends List ? MergeAll<[...Merged, ...Runs], Before>
  : never;

type Singles<T> = { -readonly [Index in keyof T]: [T[Index]] };

/** Where the order is open, any element may be at any position. */
type Unordered<T extends List> = number extends T["length"] ? T[number][] : TupleOf<T["length"], T[number]>;

/** Past this the merges would reach the compiler's 1,000 tail calls. */
interface TooLong {
  readonly 500: unknown;
}

type SortedVariant<T extends List, Before extends Fn> =
  T extends unknown ?
    number extends T["length"] ? Unordered<T>
    : T extends TooLong ? Unordered<T>
    : MergeAll<Singles<T>, Before> extends infer Done ?
      Done extends Stuck<infer Verdict> ?
        [ThrownIn<Verdict>] extends [never] ?
          Unordered<T>
        : ThrownIn<Verdict>
      : Done
    : never
  : never;

type Sorted<T, Before extends Fn> =
  T extends List ? SortedVariant<Variants<T>, Before> : Throw<"SortTuple takes a tuple or an array">;

/**
 * An `Fn` that sorts a tuple, and keeps equal elements in order. `Before` takes `[a, b]` and tells whether
 * `a` goes strictly before `b`; by default, numbers ascend. Where the types leave the order open, and past
 * 500 elements, any element may be at any position.
 *
 * @example
 * ```ts
 * import type { Call, GreaterThanFn, SortTuple } from "twintype/types";
 *
 * type Up = Call<SortTuple, [3, -1, 2.5]>; //=> [-1, 2.5, 3]
 * type Down = Call<SortTuple<GreaterThanFn>, [3, -1, 2.5]>; //=> [3, 2.5, -1]
 * ```
 */
export interface SortTuple<Before extends Fn = Ascending> extends Fn {
  return: Sorted<ListArgument<this["arg"]>, Before>;
}
