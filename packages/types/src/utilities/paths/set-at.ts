import type { IsHybridList, Items, JoinList, Properties, Rebuilt } from "../../internal/hybrid.ts";
import type { Flat, NamedKeys, Without } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { Routes } from "./follow.ts";
import type { Get, IsPath } from "./get.ts";
import type { EndsAt, Into, Through } from "./routes.ts";

type Put<Old, Key, Along, Value> =
  EndsAt<Along, Key> extends true ? Value
  : [Through<Along, Key>] extends [never] ? Old
  : Rewrite<Old, Through<Along, Key>, Value>;

/** A route that covers a key replaces its value. One entry of an array or a record only adds to it. */
type RewriteKeys<T, Along, Value, Named = T extends List ? keyof T & `${number}` : NamedKeys<T>> = {
  [Key in keyof T]: [Into<Along, Key, Named>] extends [never] ? Put<T[Key], Key, Along, Value>
  : T[Key] | Put<T[Key], Key, Into<Along, Key, Named>, Value>;
} & {};

/** A list with a length that it cannot have is no longer a list. */
type WithLength<T extends List, Length> =
  [Length] extends [T["length"]] ? T & { length: Length } : Flat<Without<T, "length"> & { length: Length }>;

type RewriteList<T extends List, Along, Value> =
  [Along] extends [["length"]] ? WithLength<T, Value>
  : IsHybridList<T> extends true ?
    JoinList<T, RewriteKeys<Items<T>, Along, Value>, RewriteKeys<Properties<T>, Along, Value>>
  : RewriteKeys<T, Along, Value>;

type Rewrite<T, Along, Value> =
  unknown extends T ? T
  : T extends List ? RewriteList<T, Along, Value>
  : Rebuilt<T, RewriteKeys<T, Along, Value>>;

/**
 * `T` with `Value` as the type at a path. Modifiers stay, and so do union members that lack the path.
 * A `${number}` segment changes every element of an array; one index adds to the element type.
 *
 * A path that does not exist gives a `Throw`, and one too wide to follow gives `unknown`.
 *
 * Likewise, a path through one entry of a record adds to the type of every entry.
 *
 * @example
 * ```ts
 * import type { SetAt } from "twintype/types";
 *
 * type Wire = { id: 1; lines: { at: string }[] };
 * type Read = SetAt<Wire, `lines.${number}.at`, Date>; //=> { id: 1; lines: { at: Date }[] }
 * ```
 */
export type SetAt<T, Path extends string, Value> =
  T | Path extends unknown ?
    Path extends unknown ?
      IsPath<T, Path> extends true ?
        Rewrite<T, Routes<T, Path>, Value>
      : Get<T, Path>
    : never
  : never;
