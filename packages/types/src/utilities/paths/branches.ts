// A *branch* is a place in a type that holds an object. This finds those of the next level, and where a recursive type
// is to stop with an *open tail*, such as `up.${string}`.

import type { Indexable } from "../../internal/indexable.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { Below, BranchKey, IsFinite } from "./levels.ts";
import type { MoreThan, TallyOf } from "./more-than.ts";

export interface Branch<Id extends string, Prefix extends string, T, History> {
  /** Tells branches apart for counting. It is the prefix with `*` for each pattern, which would absorb other members. */
  id: Id;
  /** The path to here, with its last dot. */
  prefix: Prefix;
  type: T;
  onward: Onward<T, History>;
}

/** What was passed on the way to a branch that may have no end. */
export interface Endless<Above = unknown, Forks extends 0[] = 0[], Depth extends 0[] = 0[]> {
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

type FiniteKey<T, Key = BranchKey<T>> =
  Key extends unknown ?
    IsFinite<Below<T, Key>> extends true ?
      Key
    : never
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
export type Parents<Level extends Indexable> =
  Level extends unknown ?
    Level["onward"] extends "open" | "bundle" ? never
    : [BranchKey<Level["type"]>] extends [never] ? never
    : Level
  : never;

export type Children<Parent extends Indexable> =
  Parent extends unknown ? ChildrenOf<Parent["id"], Parent["prefix"], Parent["type"], Parent["onward"]>
  : never;

/**
 * Below a fork the same few types recur in many places, so one branch stands for many keys there: a `Bundle` for those
 * that hold little, and after the last fork, `Tails` for the endless ones.
 */
type ChildrenOf<Id extends string, Prefix extends string, T, History> =
  History extends { forks: [0, ...0[]] } ?
    | Bundle<Id, Prefix, T, LittleKey<T>>
    | (History["forks"]["length"] extends MaxForks ?
        Sprouts<Id, Prefix, T, "finite", OtherFiniteKey<T>> | Tails<Id, Prefix, EndlessKey<T>>
      : | Sprouts<Id, Prefix, T, History, OtherFiniteKey<T>>
        | SproutsOfBoxed<Id, Prefix, T, History, EndlessKey<T>>)
  : Sprouts<Id, Prefix, T, History, BranchKey<T>>;

type SproutsOfBoxed<Id extends string, Prefix extends string, T, History, Boxed extends Indexable> =
  Boxed extends unknown ? Sprouts<Id, Prefix, T, History, Boxed[0]> : never;

type Tails<Id extends string, Prefix extends string, Boxed extends Indexable> = {
  id: `${Id}${IdsOf<Boxed>}.`;
  prefix: `${Prefix}${Boxed[0]}.`;
  onward: "open";
};

type IdsOf<Boxed extends Indexable> = Boxed extends unknown ? IdOf<Boxed[0]> : never;

/** All the branches under `Keys` of `T`. Their paths are listed once for `T`, and then given each `base`. */
type Bundle<Id extends string, Prefix extends string, T, Keys> = {
  id: Prefixed<Id, IdsUnder<T, Keys>>;
  prefix: `${Prefixed<Prefix, Keys>}.`;
  onward: "bundle";
  base: Prefix;
  type: T;
  keys: Keys;
};

type IdsUnder<T, Key> =
  Key extends string | number ?
    Prefixed<`${IdOf<Key>}.`, "" | IdsUnder<Below<T, Key>, BranchKey<Below<T, Key>>>>
  : never;

/** Whether a finite type has at most fifty branches. Each level is counted before the next is multiplied out. */
type IsLittle<T, Keys = BranchKey<T>> =
  [Keys] extends [never] ? true
  : HasMoreKeys<T, 10> extends true ? false
  : false extends AreLittle<T, Keys> ? false
  : MoreThan<TallyOf<IdsUnder<T, Keys>>, 50> extends true ? false
  : true;

type AreLittle<T, Key> = Key extends unknown ? IsLittle<Below<T, Key>> : never;

type WhereLittle<T, Key, Wanted> =
  Key extends unknown ?
    AreLittle<T, Key> extends Wanted ?
      Key
    : never
  : never;
type LittleKey<T> = WhereLittle<T, FiniteKey<T>, true>;
type OtherFiniteKey<T> = WhereLittle<T, FiniteKey<T>, false>;

export type HasMoreKeys<T, Limit extends 10 | 50> = MoreThan<TallyOf<BranchKey<T>>, Limit>;

// `Key` is unconstrained on purpose: to prove that a `LastKey` is a string, the compiler would unroll it.
export type Prefixed<Prefix extends string, Key> = `${Prefix}${Key & (string | number)}`;
