// A type as a tree of objects: what lies below each key, and whether the tree ends.

import type { Leaf } from "../../internal/built-in.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Child, PathKey } from "./step.ts";

/** Stands for `any`: it has every key, and nothing to list below them. */
interface Anything {
  [key: string]: never;
}

/** The members of `T` that a path can enter. */
export type Branches<T> =
  unknown extends T ?
    0 extends 1 & T ?
      Anything
    : never
  : T extends Leaf ? never
  : T;

type HasWideKey<Key> = Key extends string | number ? IsWideKey<Key> : never;

/** The members of `T` that have an index signature, or else those that have none. */
type WhereWide<T, Wanted> =
  T extends unknown ?
    (true extends HasWideKey<PathKey<T>> ? true : false) extends Wanted ?
      T
    : never
  : never;

type PairsAt<T, Key> =
  Key extends keyof T & string ? [Key, T[Key]]
  : Key extends string ? [Key, Child<T, Key>]
  : never;
type Pairs<T> = T extends unknown ? PairsAt<T, PathKey<T>> : never;

/** Every key of a union with what it holds. Asking each member for each key would take their product. */
type Gathered<T> = { [Pair in Extract<Pairs<T>, [string, unknown]> as Pair[0]]: Pair[1] };

// The compiler works out the `keyof` of such a table afresh each time, so the keys are taken from `T`.
type Lookup<T, Key extends string> = Key extends PathKey<T> ? Entry<Gathered<T>, Key> : never;
type Entry<Table extends Indexable, Key extends string> = Table[Key];

/** What `Child` gives, but quicker when it is asked for every key of `T`. */
export type HeldAt<T, Key> =
  Key extends keyof T & string ? T[Key]
  : Key extends string ?
    IsWideKey<Key> extends true ?
      Child<T, Key>
    : Lookup<WhereWide<T, false>, Key> | Child<WhereWide<T, true>, Key>
  : Key extends number ? Child<T, Key>
  : never;

/** What a path can go on into after `Key`. */
export type Below<T, Key> = Key extends unknown ? Branches<HeldAt<T, Key>> : never;

// One indexed access reads all the values, unless an index signature, `any` or `unknown` would hide some.
type BelowMember<T, Values = T[keyof T & (string | number)]> =
  number extends keyof T ? Below<T, PathKey<T>>
  : unknown extends Values ? Below<T, PathKey<T>>
  : Branches<Values>;

/** The members of `T` that have at least `Height` levels of objects below them. */
type Tall<T, Height = [0, 0, 0, 0]> =
  T extends unknown ?
    Height extends [0, ...infer Less] ?
      [Tall<BelowMember<T>, Less>] extends [never] ?
        never
      : T
    : T
  : never;

type TallBelow<T> = T extends unknown ? Tall<BelowMember<T>> : never;

/** With the four levels of `Tall`, a finite type may have twenty. */
type MaxDepth = 16;

type RunsOut<Level, Depth extends 0[] = []> =
  [Level] extends [never] ? true
  : Depth["length"] extends MaxDepth ? false
  : RunsOut<TallBelow<Level>, [...Depth, 0]>;

/**
 * Whether every path of `T` ends within twenty levels. It counts levels and compares no types, because the compiler
 * calls two types equal once they look alike for a few levels. Most objects in a large type end within a few levels,
 * which the compiler remembers for each, so only the tall ones are followed.
 */
export type IsFinite<T> = RunsOut<Tall<T>>;

/** The keys of `T` that hold an object. Most objects hold none, which one look at all their values shows. */
export type BranchKey<T> = [Tall<T, [0]>] extends [never] ? never : WithBranches<T, PathKey<T>>;

type WithBranches<T, Key> =
  Key extends unknown ?
    [Branches<HeldAt<T, Key>>] extends [never] ?
      never
    : Key
  : never;
