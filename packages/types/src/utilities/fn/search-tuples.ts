import type { IsIdentical } from "../../internal/identical.ts";
import type { AroundRest, Halves, List, Long, Variants } from "../../internal/tuple-shape.ts";
import type { IsThrow, ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { Not } from "../predicates/logic.ts";
import type { Fn } from "./fn.ts";
import type { ListArgument, Passing, UnlessThrown, Verdicts } from "./over-tuples.ts";

/** Whether `Predicate` is true of an element: `boolean` if it may go either way. Anything but `true` counts as false. */
type Holds<Item, Predicate extends Fn, Verdict = Verdicts<Item, Predicate>> =
  (true extends Verdict ? true : never) | (IsIdentical<Verdict, true> extends true ? never : false);

/** The opposite of `Predicate`, as `Holds` reads it. */
export interface Fails<Predicate extends Fn> extends Fn {
  return: UnlessThrown<this["arg"], Predicate, Not<Holds<this["arg"], Predicate>>>;
}

/** The result of searching part of a tuple: the elements that may be found, and whether the search may go on past it. */
interface Searched<Found = unknown, GoesOn = boolean> {
  found: Found;
  goesOn: GoesOn;
}

type Search<T extends List, Predicate extends Fn, Found = never> =
  T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Search<Left, Predicate, Found> extends Searched<infer Earlier, true> ?
        Search<Right, Predicate, Earlier>
      : Search<Left, Predicate, Found>
    : never
  : T extends readonly [infer First, ...infer Rest] ?
    IsThrow<Hit<First, Predicate>> extends true ? Searched<Found | Hit<First, Predicate>, false>
    : false extends Holds<First, Predicate> ? Search<Rest, Predicate, Found | Hit<First, Predicate>>
    : Searched<Found | Hit<First, Predicate>, false>
  : T extends readonly [...List, unknown] ?
    AroundRest<T> extends [(infer Item)[], infer After extends List] ?
      Search<After, Predicate, Found | Hit<Item, Predicate>>
    : never
  : Searched<Found | Hit<T[number], Predicate>, true>;

/** In a box, so that one element does not absorb another, as `unknown` would. An error is not boxed. */
type Hit<Item, Predicate extends Fn> =
  [Item] extends [never] ? never
  : UnlessThrown<Item, Predicate, true extends Holds<Item, Predicate> ? [Passing<Item, Predicate>] : never>;

/** A search reported as `find` does, or as `some` does. */
type Reported<Done, Report extends "element" | "boolean"> =
  Done extends Searched<infer Found, infer GoesOn> ?
    [ThrownIn<Found>] extends [never] ?
      | (Found extends [infer Item] ? { element: Item; boolean: true }[Report] : never)
      | (GoesOn extends true ? { element: undefined; boolean: false }[Report] : never)
    : ThrownIn<Found>
  : never;

type Searching<T, Predicate extends Fn, Report extends "element" | "boolean", Name extends string> =
  T extends List ? Reported<Search<Variants<T>, Predicate>, Report>
  : Throw<`${Name} takes a tuple or an array`>;

/**
 * An `Fn` that gives the first element for which `Predicate` is true, or `undefined`, as `find` does. Where
 * an element may go either way, the result allows for both.
 *
 * @example
 * ```ts
 * import type { Call, FindTuple, GreaterThanFn } from "twintype/types";
 *
 * type First = Call<FindTuple<GreaterThanFn<9>>, [1, 10, 100]>; //=> 10
 * type None = Call<FindTuple<GreaterThanFn<9>>, [1]>; //=> undefined
 * ```
 */
export interface FindTuple<Predicate extends Fn> extends Fn {
  return: Searching<ListArgument<this["arg"]>, Predicate, "element", "FindTuple">;
}

/**
 * An `Fn` that tells whether `Predicate` is true of some element. It gives `boolean` where the types leave
 * that open.
 *
 * @example
 * ```ts
 * import type { Call, ExtendsFn, SomeTuple } from "twintype/types";
 *
 * type Yes = Call<SomeTuple<ExtendsFn<string>>, [1, "a"]>; //=> true
 * type Open = Call<SomeTuple<ExtendsFn<string>>, string[]>; //=> boolean
 * ```
 */
export interface SomeTuple<Predicate extends Fn> extends Fn {
  return: Searching<ListArgument<this["arg"]>, Predicate, "boolean", "SomeTuple">;
}

type Opposite<Answer> = Answer extends boolean ? Not<Answer> : Answer;

/**
 * An `Fn` that tells whether `Predicate` is true of every element. It gives `boolean` where the types leave
 * that open.
 *
 * @example
 * ```ts
 * import type { Call, EveryTuple, ExtendsFn } from "twintype/types";
 *
 * type No = Call<EveryTuple<ExtendsFn<string>>, [1, "a"]>; //=> false
 * type Yes = Call<EveryTuple<ExtendsFn<string>>, string[]>; //=> true
 * ```
 */
export interface EveryTuple<Predicate extends Fn> extends Fn {
  return: Opposite<Searching<ListArgument<this["arg"]>, Fails<Predicate>, "boolean", "EveryTuple">>;
}
