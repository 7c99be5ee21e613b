// Lists the paths of a type. It first finds the branches, a level at a time, until there are no more or too many. Each
// branch then gives its keys, or an open tail if it is not to be listed.

import type { Indexable } from "../../internal/indexable.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { Branch, Children, Endless, HasMoreKeys, Parents, Prefixed } from "./branches.ts";
import type { Below, Branches, BranchKey, HeldAt } from "./levels.ts";
import type { MoreThan, TallyOf } from "./more-than.ts";
import type { PathKey } from "./step.ts";

type IdsWithMoreKeys<Parent extends Indexable, Limit extends 10 | 50> =
  Parent extends unknown ?
    HasMoreKeys<Parent["type"], Limit> extends true ?
      Parent["id"]
    : never
  : never;

/** Whether the children are sure to be too many. They could be so many that making and counting them would not end. */
type WillBurst<Parent extends Indexable> =
  MoreThan<TallyOf<Parent["id"]>, 50> extends false ? false
  : MoreThan<TallyOf<IdsWithMoreKeys<Parent, 10>>, 500> extends true ? true
  : MoreThan<TallyOf<IdsWithMoreKeys<Parent, 50>>, 50>;

/** The branches that have been looked into, and the level after them, which gets open tails. */
type Plan = [done: Indexable, cut: Indexable];

/**
 * Adds levels until there are no more. `Counted` tallies `Done` and `Level`. If the type proves too large, the result is
 * `Small`: the last plan that had up to 500 branches, or else that of the first level.
 */
type Grow<Level extends Indexable, Done extends Indexable, Counted, Small> =
  [Level] extends [never] ? [Done, never]
  : MoreThan<Counted, 500> extends false ? Descend<Parents<Level>, Done | Level, Counted, [Done, Level]>
  : MoreThan<Counted, 1500> extends false ? Descend<Parents<Level>, Done | Level, Counted, Small>
  : MoreThan<Counted, 4000> extends true ? Small
  : // The compiler compares each literal in a union with each pattern, so patterns have a lower limit.
  MoreThan<TallyOf<Extract<Done["id"] | Level["id"], `${string}*${string}`>>, 1500> extends true ? Small
  : Descend<Parents<Level>, Done | Level, Counted, Small>;

type Descend<Parent extends Indexable, Done extends Indexable, Counted, Small> =
  WillBurst<Parent> extends true ? Small
  : Grow<Children<Parent>, Done, Counted & TallyOf<Children<Parent>["id"]>, Small>;

type PlanFrom<Root extends Indexable> = Grow<
  Children<Root>,
  Root,
  TallyOf<Children<Root>["id"]>,
  [Root, Children<Root>]
>;

type Holding<T, Key, Value> =
  Key extends string | number ?
    [HeldAt<T, Key>] extends [Value] ?
      Key
    : never
  : never;

/** The keys of `T`, less the `length` of its arrays. */
type KeyBesidesLength<T> = T extends List ? Exclude<PathKey<T>, "length"> : PathKey<T>;

type LastKey<T, Value, Options, Key = Options extends { length: false } ? KeyBesidesLength<T> : PathKey<T>> =
  unknown extends Value ? Key : Holding<T, Key, Value>;

/** Nothing is known of what a tail holds. */
type Tail<Prefix extends string, Value> = unknown extends Value ? `${Prefix}${string}` : never;

type PathsUnder<T, Key, Value, Options> =
  Key extends string | number ?
    | Prefixed<`${Key}.`, LastKey<Below<T, Key>, Value, Options>>
    | Prefixed<`${Key}.`, PathsUnder<Below<T, Key>, BranchKey<Below<T, Key>>, Value, Options>>
  : never;

type PathsAt<Each extends Indexable, Value, Options> =
  Each extends unknown ?
    Each["onward"] extends "open" ? Tail<Each["prefix"], Value>
    : Each["onward"] extends "bundle" ?
      Prefixed<Each["base"], PathsUnder<Each["type"], Each["keys"], Value, Options>>
    : Prefixed<Each["prefix"], LastKey<Each["type"], Value, Options>>
  : never;

type PathsIn<Final, Value, Options> =
  Final extends Plan ? PathsAt<Final[0], Value, Options> | Tail<Final[1]["prefix"], Value> : never;

/** The paths of `T` that hold a `Value`. It is guarded as `unmeasured.ts` describes. */
export type Listing<T, Value, Options> =
  [Unmeasured<T, Value>, T, Value, Options, 0] extends (
    [Unmeasured<T, Value>, NoInfer<T>, NoInfer<Value>, NoInfer<Options>, infer _]
  ) ?
    Sneaky<T, PathsIn<PlanFrom<Branch<"", "", Branches<T>, Endless<never, [], []>>>, Value, Options>, string>
  : never;
