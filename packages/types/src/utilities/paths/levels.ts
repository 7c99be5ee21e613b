// A type as a tree of objects: what lies below each key, and whether the tree ends.

import type { Leaf } from "../../internal/built-in.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Indexed } from "../../internal/members.ts";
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

/** The string keys that all the members of `T` have. It is a conditional type for the reason given at `KeysOf`. */
type StringKeys<T> = [T] extends [unknown] ? keyof T & string : never;

type PairsAt<T, Key> =
  Key extends keyof T & string ? [Key, T[Key]]
  : Key extends string ? [Key, Child<T, Key>]
  : never;
type Pairs<T> = T extends unknown ? PairsAt<T, PathKey<T>> : never;

/** Every key of a union with what it holds. Asking each member for each key would take their product. */
type Gathered<All extends Indexable> = { [Pair in All as Pair[0]]: Pair[1] };

// The compiler works out the `keyof` of such a table afresh each time, so the keys are taken from `T`.
type Lookup<T, Key extends string> = Key extends PathKey<T> ? Entry<Gathered<Pairs<T>>, Key> : never;
type Entry<Table extends Indexable, Key extends string> = Table[Key];

/** What `Child` gives, but quicker when it is asked for every key of `T`. */
export type HeldAt<T, Key> =
  Key extends StringKeys<T> ? Indexed<T & {}, Key>
  : Key extends string ?
    IsWideKey<Key> extends true ?
      Child<T, Key>
    : Lookup<WhereWide<T, false>, Key> | Child<WhereWide<T, true>, Key>
  : Key extends number ? Child<T, Key>
  : never;

/** What a path can go on into after `Key`. */
export type Below<T, Key> = Key extends unknown ? Branches<HeldAt<T, Key>> : never;

type BelowMember<T> = T extends unknown ? BelowValues<T, T[keyof T & (string | number)]> : never;

// One indexed access reads all the values, unless an index signature, `any` or `unknown` would hide some.
type BelowValues<T, Values> =
  number extends keyof T ? Below<T, PathKey<T>>
  : unknown extends Values ? Below<T, PathKey<T>>
  : Branches<Values>;

/** The compiler makes one `Box` for one type, so two boxes are a union unless they hold the very same type. */
type Box<T> = { held: T };

/** Whether a member of `T` holds itself. Fitting what it holds is not enough: so may a finite type. */
type HoldsItself<T> = T extends unknown ? MemberHoldsItself<T> & boolean : never;

// The compiler remembers the answer for a member only if it has an alias of its own, and is no tail call: hence `& boolean`.
type MemberHoldsItself<T> =
  T extends BelowMember<T> ? IsOne<Box<BelowMember<T> | T> | Box<BelowMember<T>>> : false;

type IsOne<Boxes, Each = Boxes> = Each extends unknown ? IsIdentical<Each, Boxes> : never;

/** The members of `T` that have at least `Height` levels of objects below them. */
type Tall<T, Height = [0, 0, 0, 0]> =
  T extends unknown ?
    Height extends [0, ...infer Less] ?
      HasTall<BelowMember<T>, Less> extends true ?
        T
      : never
    : T
  : never;

type HasTall<T, Height> =
  [T] extends [never] ? false
  : true extends HoldsItself<T> ? true
  : [Tall<T, Height>] extends [never] ? false
  : true;

type TallBelow<T> = T extends unknown ? Tall<BelowMember<T>> : never;

/** With the four levels of `Tall`, a finite type may have twenty. */
type MaxDepth = 16;

type RunsOut<Level, Depth extends 0[] = []> =
  [Level] extends [never] ? true
  : Depth["length"] extends MaxDepth ? false
  : true extends HoldsItself<Level> ? false
  : RunsOut<TallBelow<Level>, [...Depth, 0]>;

/**
 * Whether every path of `T` ends within twenty levels. It counts levels and compares no types, because the compiler
 * calls two types equal once they look alike for a few levels. Most objects in a large type end within a few levels,
 * which the compiler remembers for each, so only the tall ones are followed.
 */
export type IsFinite<T> = true extends HoldsItself<T> ? false : RunsOut<Tall<T>>;

/** The keys of `T` that hold an object. Most objects hold none, which one look at all their values shows. */
export type BranchKey<T> = [BelowMember<T>] extends [never] ? never : WithBranches<T, PathKey<T>>;

type WithBranches<T, Key> =
  Key extends unknown ?
    [Branches<HeldAt<T, Key>>] extends [never] ?
      never
    : Key
  : never;
