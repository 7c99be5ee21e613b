import type { IsIdentical } from "../../internal/identical.ts";
import type { Flat, Optional, Spellings } from "../../internal/members.ts";
import type { Nature } from "../../internal/nature.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { OptionalKeys } from "../objects/keys.ts";
import type { Declares, NotIn } from "../objects/merge.ts";
import type { IsAny } from "../predicates/top-and-bottom.ts";

/** `{}` has no keys, but merges as an object does. */
type Mergeable<T> =
  T extends unknown ?
    Nature<T> extends "object" ? T
    : [keyof T, {}] extends [never, T] ?
      unknown extends T ?
        never
      : T
    : never
  : never;

/** The members of `T` that replace what was there, and are not merged into it. */
type Whole<T> =
  T extends unknown ?
    [Mergeable<T>] extends [never] ?
      T
    : never
  : never;

/** The objects that may be there to merge into. If something else may be there, so may none of their keys. */
type Base<Old> = [Whole<Old>] extends [never] ? Old : Optional<Mergeable<Old>>;

type MergeValues<Old, New> =
  [Mergeable<Old>] extends [never] ? New : Whole<New> | MergeObjects<Base<Old>, Mergeable<New>>;

/** `New` may be absent, and then `Old` stays. Between objects, that makes the new keys optional. */
type MergePerhaps<Old, New> =
  IsIdentical<Old, New> extends true ? Old
  : [Mergeable<New>] extends [never] ? Old | New
  : [Mergeable<Old>] extends [never] ? Old | New
  : Whole<Old> | Whole<New> | MergeObjects<Base<Old>, Optional<Mergeable<New>>>;

/** A key of two index signatures may be in either object alone. */
type MergeAt<Key extends PropertyKey, Old, New> =
  IsWideKey<Key> extends true ? Old | New : MergeValues<Old, New>;

type Read<T, Key> = T[Spellings<Key> & keyof T];

/** A property takes its modifiers from `Source`, unless that may be absent. */
type MergeObjects<Destination, Source> =
  Destination extends unknown ?
    Source extends unknown ?
      Flat<
        NotIn<Destination, Source> &
          NotIn<Source, Destination> & {
            [
              Key in keyof Source as Declares<Destination, Key> extends true ?
                Exclude<Key, OptionalKeys<Source>>
              : never
            ]: MergeAt<Key, Read<Destination, Key>, Source[Key]>;
          } & {
            [Key in keyof Destination as Extract<Key, Spellings<OptionalKeys<Source>>>]: MergePerhaps<
              Destination[Key],
              Read<Required<Source>, Key>
            >;
          }
      >
    : never
  : never;

/**
 * What a recursive merge of two values gives: objects combine, and anything else in `Source`, arrays
 * included, replaces. Where either side may be absent, the result allows for it.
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
    : Destination extends unknown ? MergeValues<Destination, Source>
    : never
  : never;
