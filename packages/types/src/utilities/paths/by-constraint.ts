// What the path types mean inside `function f<T extends Base>`: the same as for `Base`.
//
// Each type here is `Table<T>[Key<T>]`, where both parts are conditional types that distribute over `T`. The compiler
// finds the constraint of such a type by putting `Base` in the place of `T`, so the path is followed in `Base`, a
// member at a time. To read the whole, it then takes the union of the entries that the key selects. To assign to it,
// it takes their intersection.

import type { IsIdentical } from "../../internal/identical.ts";
import type { Follow, RefusalFrom, ValueFrom } from "./follow.ts";

type IsFound<T, Path extends string> = Follow<T, Path> extends { outcome: "found" } ? true : false;

type KeyIfFound<T, Path extends string> = { true: "found"; false: never }[`${IsFound<T, Path>}`];

/**
 * Selects `found` if any member of the constraint has the path. Where that gives `never`, or there is no constraint,
 * the compiler falls back on the union of both branches, and so selects every entry.
 */
type Selector<T, Path extends string> = T extends unknown ? KeyIfFound<T, Path> : "lost" | "closed";

/** `T["a"]["b"]`. */
type Indexed<T, Keys> = Keys extends [infer Key, ...infer Rest] ? Indexed<T[Key & keyof T], Rest> : T;

/** Where a path is plain indexing, its value is also `Whole["a"]["b"]`, which may be narrower than in `Base`. */
type AsIndexed<Member, Whole, Keys, Value> =
  IsIdentical<Indexed<Member, Keys>, Value> extends true ? Value & Indexed<Whole, Keys> : Value;

/** `T` may have more than its constraint, so a path that was not found may hold anything, and nothing can be assigned. */
interface Missing {
  lost: unknown;
  closed: never;
}

interface ReadEntries<Member, Whole, Path extends string> extends Missing {
  found: Follow<Member, Path> extends { outcome: "found"; value: infer Value; route: infer Keys } ?
    AsIndexed<Member, Whole, Keys, Value>
  : undefined;
}

interface WriteEntries<Member, Path extends string> extends Missing {
  found: ValueFrom<Follow<Member, Path, never>>;
}

type ReadTable<T, Whole, Path extends string> = T extends unknown ? ReadEntries<T, Whole, Path> : never;

/** The members that lack the path are left out, or they would forbid every write. */
type WriteTable<T, Path extends string> =
  T extends unknown ?
    IsFound<T, Path> extends true ?
      WriteEntries<T, Path>
    : never
  : never;

export type GetByConstraint<T, Path extends string> =
  Path extends unknown ? ReadTable<T, T, Path>[Selector<T, Path>] : never;

export type ValueAtByConstraint<T, Path extends string> =
  Path extends unknown ? WriteTable<T, Path>[Selector<T, Path>] : never;

interface PathEntries<Member, Path extends string> {
  found: string;
  lost: string & RefusalFrom<Follow<Member, Path>>;
  closed: string;
}

type PathTable<T, Path extends string> = T extends unknown ? PathEntries<T, Path> : never;

export type ValidPathByConstraint<T, Path extends string> =
  Path extends unknown ? PathTable<T, Path>[Selector<T, Path>] : never;
