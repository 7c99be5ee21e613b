// Lists the paths of a type. It first finds the *branches*, the places that hold an object, a level at a time. Each
// branch then gives its keys, or an *open tail* such as `up.${string}` if it is not to be listed.

import type { Indexable } from "../../internal/indexable.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { Below, Branches, BranchKey, HeldAt, IsFinite } from "./levels.ts";
import type { MoreThan, TallyOf } from "./more-than.ts";
import type { PathKey } from "./step.ts";

interface Branch<Id extends string, Prefix extends string, T, History> {
  /** Tells branches apart for counting. It is the prefix with `*` for each pattern, which would absorb other members. */
  id: Id;
  /** The path to here, with its last dot. */
  prefix: Prefix;
  type: T;
  onward: Onward<T, History>;
}

/** What was passed on the way to a branch that may have no end. */
interface Endless<Above = unknown, Forks extends 0[] = 0[], Depth extends 0[] = 0[]> {
  above: Above;
  /** A fork is a level with several endless keys. */
  forks: Forks;
  depth: Depth;
}

// Each fork multiplies the number of paths, so only this many are listed.
type MaxForks = 2;
type MaxEndlessDepth = 10;

/** In a box, or the key `string` would absorb the others. */
type EndlessKey<T, Key = BranchKey<T>> =
  Key extends unknown ?
    IsFinite<Below<T, Key>> extends true ?
      never
    : [Key]
  : never;

type Recurs<T, Above> = [Extract<T, Above> | Extract<Above, T>] extends [never] ? false : true;

/**
 * The history of the branches below `T`, or `"open"` if the listing stops at `T`. A history is an `Endless`, or
 * `"finite"` once every path is known to end.
 */
type Onward<T, History> =
  History extends Endless ?
    IsFinite<T> extends true ? "finite"
    : History["forks"]["length"] extends MaxForks ? "open"
    : History["depth"]["length"] extends MaxEndlessDepth ? "open"
    : Recurs<T, History["above"]> extends true ? "open"
    : Endless<
        History["above"] | T,
        IsUnion<EndlessKey<T>> extends true ? [...History["forks"], 0] : History["forks"],
        [...History["depth"], 0]
      >
  : "finite";

type IdOf<Key extends string | number> = IsWideKey<Key> extends true ? "*" : Key;

// From here on a branch is `Indexable`: it is read by index, which is cheaper than comparing it with `Branch`.

type Sprouts<Id extends string, Prefix extends string, T, History, Key> =
  Key extends string | number ? Branch<`${Id}${IdOf<Key>}.`, `${Prefix}${Key}.`, Below<T, Key>, History>
  : never;

/** The members of `Level` that have branches of their own to list. */
type Parents<Level extends Indexable> =
  Level extends unknown ?
    Level["onward"] extends "open" ? never
    : [BranchKey<Level["type"]>] extends [never] ? never
    : Level
  : never;

type Children<Parent extends Indexable> =
  Parent extends unknown ?
    Sprouts<Parent["id"], Parent["prefix"], Parent["type"], Parent["onward"], BranchKey<Parent["type"]>>
  : never;

type HasMoreKeys<T, Limit extends 10 | 50> = MoreThan<TallyOf<BranchKey<T>>, Limit>;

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

// `Key` is unconstrained on purpose: to prove that a `LastKey` is a string, the compiler would unroll it.
type Prefixed<Prefix extends string, Key> = `${Prefix}${Key & (string | number)}`;

type PathsAt<Each extends Indexable, Value, Options> =
  Each extends unknown ?
    Each["onward"] extends "open" ?
      Tail<Each["prefix"], Value>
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
