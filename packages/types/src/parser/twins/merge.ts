// The type-level sides of `merge` and `compact`.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Elements, FormOf, IsTuple, IsUndefined, WithoutUndefined } from "../shapes/exact.ts";
import type { Spread } from "../shapes/questions.ts";
import type { Ask, Merged, Question } from "../shapes/shapes.ts";
import type { ShapedFn } from "./apply.ts";
import type { Dictionary, LastOf, Places, Positions } from "./objects.ts";

type ObjectKeys<T> =
  T extends unknown ?
    FormOf<T> extends "object" ? keyof T
    : FormOf<T> extends "unknown" ? string
    : never
  : never;

/** The keys for which `T` certainly has a value. */
type SureKeys<T, Key = keyof T> =
  FormOf<T> extends "object" ?
    Key extends keyof T ?
      "yes" extends IsUndefined<T[Key]> ?
        never
      : Key
    : never
  : never;

interface Entry<Key, Value> {
  key: Key;
  value: Value;
}

/** Written out in place, an entry would be deferred, and keep hold of every item that it was chosen from. */
type EntryOf<Key, Value> = Entry<Key, Value>;

type EntriesOf<T, Key> =
  T extends unknown ?
    Key extends ObjectKeys<T> & keyof T & (string | number) ?
      IsUndefined<T[Key]> extends "yes" ?
        never
      : EntryOf<`${Key}`, WithoutUndefined<T[Key]>>
    : never
  : never;

/** The entries are read at once. Were they deferred, reading the last of a chain of merges would nest too deep. */
interface Merging<Items extends Indexable> {
  indexes: keyof Positions<Items["length"]>;
  /** For each key, the indexes of the items that certainly have it. */
  places: Places<Sealed<{ [Index in keyof Items]: `${SureKeys<Items[Index]> & (string | number)}` }>>;
  entries: Winners<Items, this["places"]> | Doubtful<Items, this["indexes"]>;
}

type Winners<Items extends Indexable, Sure, Key extends keyof Sure = keyof Sure> =
  Key extends unknown ? EntryOf<Key, Items[LastOf<Sure[Key]> & string][Key]> : never;

/** A value that may be missing neither hides an earlier one nor, to keep this simple, is hidden by a later one. */
type Doubtful<Items extends Indexable, Index extends PropertyKey> =
  Index extends unknown ? EntriesOf<Items[Index], Exclude<ObjectKeys<Items[Index]>, SureKeys<Items[Index]>>>
  : never;

type Layout<Entries extends Indexable, SureKey> = {
  [Each in Entries as Each["key"] & SureKey]: Each;
} & { [Each in Entries as Exclude<Each["key"], SureKey>]?: Each };

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface ObjectOf<Members> {
  object: { [Key in keyof Members]: Sealed<NoInfer<Members>[Key] & {}>["value"] };
}

type AnyValue<T> =
  T extends unknown ?
    FormOf<T> extends "object" ? WithoutUndefined<T[keyof T]>
    : FormOf<T> extends "unknown" ? unknown
    : never
  : never;

export type Merge<Value extends Indexable, Items extends Indexable = Elements<Value>> =
  IsTuple<Items> extends false ? Dictionary<AnyValue<Items[number]>>["object"]
  : string extends ObjectKeys<Items[number]> ? Dictionary<AnyValue<Items[number]>>["object"]
  : ObjectOf<Layout<Sealed<Merging<Items>["entries"]>, keyof Merging<Items>["places"]>>["object"];

interface MergeAll extends Question<"merge"> {
  answer: Merged<Spread<this["head"]>>;
}

interface MergeOne extends Question<"compact"> {
  answer: Merged<[this["head"]]>;
}

/** The type-level side of `merge`. */
export interface MergeFn extends ShapedFn {
  "~twin": "merge";
  "~shape": Ask<this["~input"], MergeAll>;
  return: unknown extends this["arg"] ? unknown : Merge<Sealed<this["arg"]>>;
}

/** The type-level side of `compact`. */
export interface CompactFn extends ShapedFn {
  "~twin": "compact";
  "~shape": Ask<this["~input"], MergeOne>;
  return: unknown extends this["arg"] ? unknown : Merge<[this["arg"]]>;
}
