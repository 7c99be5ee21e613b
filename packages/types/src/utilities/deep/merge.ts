import type { IsIdentical } from "../../internal/identical.ts";
import type { Blank, Flat, HasIndex, HeldUnder, IfLeftOut, Spellings } from "../../internal/members.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { OptionalKeys } from "../objects/keys.ts";
import type { Declares } from "../objects/merge.ts";
import type { IsAny } from "../predicates/top-and-bottom.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { IsSmall } from "../unions/convert.ts";
import type { Collapsed, ObjectsIn, OthersIn } from "../unions/fields.ts";

/**
 * Each type here takes `Alone`: the sides that may be the only one there, because the other is optional or may be no
 * object. The result is one object that allows for each side alone, and for their merge.
 */
type Side = "old" | "new";

type Replaced<Old, New, Alone> =
  "old" extends Alone ?
    IsIdentical<Old, New> extends true ?
      Old
    : Old | New
  : New;

type MergeValues<Old, New, Alone extends Side> =
  [ObjectsIn<New>] extends [never] ? Replaced<Old, New, Alone>
  : [ObjectsIn<Old>] extends [never] ? Replaced<Old, New, Alone>
  : | Replaced<OthersIn<Old>, OthersIn<New>, Alone>
    | MergeUnions<ObjectsIn<Old>, ObjectsIn<New>, [OthersIn<Old>] extends [never] ? Alone : Alone | "new">;

/** Two large unions have too many pairs, so the old one is then taken as a single object. */
type MergeUnions<Old, New, Alone extends Side> =
  IsIdentical<Old, New> extends true ? New
  : IsUnion<New> extends false ? MergePairs<Old, New, Alone>
  : true extends IsSmall<New> | IsSmall<Old> ? MergePairs<Old, New, Alone>
  : MergePairs<CollapsedDeep<Old>, New, Alone>;

type CollapsedDeep<Objects, One = Collapsed<Objects>> = { [Key in keyof One]: CollapsedIfLarge<One[Key]> };

type CollapsedIfLarge<T> = IsSmall<ObjectsIn<T>> extends true ? T : OthersIn<T> | CollapsedDeep<ObjectsIn<T>>;

type MergePairs<Old, New, Alone extends Side> =
  New extends unknown ?
    Old extends unknown ?
      MergePair<Old, New, Alone>
    : never
  : never;

/** Most often `New` changes only values, or is a patch with optional keys. Then one mapping over `Old` will do. */
type MergePair<Old, New, Alone extends Side> =
  [keyof New, HasIndex<Old | New>] extends [keyof Old, false] ?
    {} extends New ?
      "new" extends Alone ?
        Optional<Overridden<Old, New, Alone>>
      : Overridden<Old, New, Alone>
    : "new" extends Alone ? MergeObjects<Old, New, Alone>
    : IsIdentical<Blank<New>, Blank<Pick<Old, keyof New & keyof Old>>> extends true ?
      Overridden<Old, New, Alone>
    : MergeObjects<Old, New, Alone>
  : MergeObjects<Old, New, Alone>;

type Overridden<Old, New, Alone extends Side, NewKeys = keyof New> = {
  [Key in keyof Old]: Key extends NewKeys ? MergeAt<Old, New, Key, Alone> : Old[Key];
} & {};

/** A key that `New` may lack takes its modifiers from `Old`. Any other key of `New` takes them from there. */
type MergeObjects<Old, New, Alone extends Side, Unsure = Spellings<OptionalKeys<New>>> = Flat<
  ("new" extends Alone ? Loosened<FromOld<Old, New, Alone, Unsure>, {}> : FromOld<Old, New, Alone, Unsure>) &
    ("old" extends Alone ? Loosened<FromNew<Old, New, Alone, Unsure>, Old> : FromNew<Old, New, Alone, Unsure>)
>;

type FromOld<Old, New, Alone extends Side, Unsure, NewKeys = Spellings<keyof New>> = {
  [
    Key in keyof Old as Key extends NewKeys ?
      Key extends Unsure ? Key
      : Declares<New, Key> extends true ? never
      : Key
    : Key
  ]: Key extends Unsure ? MergeAt<Old, New, Key, Alone> : Old[Key];
};

type FromNew<Old, New, Alone extends Side, Unsure> = {
  [
    Key in keyof New as Key extends Unsure ?
      Declares<Old, Key> extends true ?
        never
      : Key
    : Key
  ]: Declares<Old, Key> extends true ? MergeAt<Old, New, Key, Alone> : New[Key];
};

type Requires<T, Key> = T extends { [_ in Key & PropertyKey]: unknown } ? true : false;

/** Whether `Key` is optional in `T`, which is known to declare it. */
type MayLack<T, Key> =
  undefined extends HeldUnder<T, Key> ?
    Requires<T, Key> extends true ?
      false
    : true
  : false;

/** The value of a key that is there. */
type Present<T, Key> = MayLack<T, Key> extends true ? HeldUnder<Required<T>, Key> : HeldUnder<T, Key>;

/** A key of two index signatures may be in either object alone. */
type MergeAt<Old, New, Key, Alone extends Side> =
  IsWideKey<Key & PropertyKey> extends true ? HeldUnder<Old, Key> | HeldUnder<New, Key>
  : MergeValues<
      Present<Old, Key>,
      Present<New, Key>,
      | Alone
      | (MayLack<New, Key> extends true ? "old" : never)
      | (MayLack<Old, Key> extends true ? "new" : never)
    >;

type Optional<T> = { [Key in keyof T]?: T[Key] | IfLeftOut<Key, T[Key]> } & {};

/** An index signature promises no key in any case. */
type IsSure<Key extends PropertyKey, Other> =
  IsWideKey<Key> extends true ? true
  : Declares<Other, Key> extends true ? Requires<Other, Key>
  : false;

/** `T`, for when `Other` may be there in its place: only the keys that `Other` requires stay required. */
type Loosened<T, Other> = { [Key in keyof T as IsSure<Key, Other> extends true ? Key : never]: T[Key] } & {
  [Key in keyof T as IsSure<Key, Other> extends true ? never : Key]?: T[Key] | IfLeftOut<Key, T[Key]>;
};

/**
 * What a recursive merge of two values gives: objects combine, and anything else in `Source`, arrays
 * included, replaces. Where either side may be absent, the result allows for it. Unions merge member by member;
 * if both have over eight objects, `Destination` counts as its {@link AllUnionFields}.
 *
 * @example
 * ```ts
 * import type { DeepMerge } from "twintype/types";
 *
 * type Config = DeepMerge<{ db: { host: string } }, { db: { port: number } }>; //=> { db: { host: string; port: number } }
 * type Perhaps = DeepMerge<{ db?: { host: string } }, { db: { port: number } }>; //=> { db: { host?: string; port: number } }
 * ```
 */
export type DeepMerge<Destination, Source> =
  Destination | Source extends unknown ?
    IsAny<Destination> extends true ? Destination
    : [Destination] extends [never] ? never
    : MergeValues<Destination, Source, never>
  : never;
