// `merge` and `compact`.
import type { Sealed } from "@twintype/types";
import type {
  Ask,
  Elements,
  FormOf,
  Indexable,
  IsTuple,
  IsUndefined,
  Merged,
  Question,
  Spread,
  WithoutUndefined,
} from "@twintype/types/grammar";
import { elementsOf, type Properties, isObject, setMember } from "./any-value.ts";
import type { Dictionary, OwnKeys } from "./entries.ts";
import type { LastOf, Places, Positions } from "./objects.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface MergeOperations<in out U extends Use> {
  merge: Merge<U>;
  compact: Compact<U>;
}

interface Merge<in out U extends Use> {
  exact: MergeOf<U["first"]>;
  ordinary: Ask<U["first"], MergeAll>;
  cost: "heavy";
}

interface Compact<in out U extends Use> {
  exact: MergeOf<[U["first"]]>;
  ordinary: Ask<U["first"], MergeOne>;
  cost: "heavy";
}

type ObjectKeys<T> =
  T extends unknown ?
    FormOf<T> extends "object" ? OwnKeys<T>
    : FormOf<T> extends "unknown" ? string
    : never
  : never;

/** The keys for which `T` certainly has a value. */
type DefinedKeys<T, Key = keyof T> =
  FormOf<T> extends "object" ?
    Key extends keyof T ?
      "yes" extends IsUndefined<T[Key]> ?
        never
      : Key
    : never
  : never;

interface Pair<Key, Value> {
  key: Key;
  value: Value;
}

/** Written out in place, an entry would be deferred, and keep hold of every item that it was chosen from. */
type PairOf<Key, Value> = Pair<Key, Value>;

type PairsOf<T extends Indexable, Key> =
  T extends unknown ?
    Key extends ObjectKeys<T> & (string | number) ?
      IsUndefined<T[Key]> extends "yes" ?
        never
      : PairOf<`${Key}`, WithoutUndefined<T[Key]>>
    : never
  : never;

/** The entries are read at once. Were they deferred, reading the last of a chain of merges would nest too deep. */
interface Merging<Items extends Indexable> {
  indexes: keyof Positions<Items["length"]>;
  /** For each key, the indexes of the items that certainly have it. */
  places: Places<Sealed<{ [Index in keyof Items]: `${DefinedKeys<Items[Index]> & (string | number)}` }>>;
  entries: Winners<Items, this["places"]> | Doubtful<Items, this["indexes"]>;
}

type Winners<Items extends Indexable, Sure, Key extends keyof Sure = keyof Sure> =
  Key extends unknown ? PairOf<Key, Items[LastOf<Sure[Key]> & string][Key]> : never;

/** A value that may be missing neither hides an earlier one nor, to keep this simple, is hidden by a later one. */
type Doubtful<Items extends Indexable, Index extends PropertyKey> =
  Index extends unknown ? PairsOf<Items[Index], Exclude<ObjectKeys<Items[Index]>, DefinedKeys<Items[Index]>>>
  : never;

type Layout<Entries extends Indexable, SureKey> = {
  [Each in Entries as Each["key"] & SureKey]: Each;
} & { [Each in Entries as Exclude<Each["key"], SureKey>]?: Each };

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface MergedObject<Members> {
  object: { [Key in keyof Members]: Sealed<NoInfer<Members>[Key] & {}>["value"] };
}

type AnyValue<T> =
  T extends unknown ?
    FormOf<T> extends "object" ? WithoutUndefined<T[keyof T]>
    : FormOf<T> extends "unknown" ? unknown
    : never
  : never;

/** Two objects whose keys all have a value, such as a scope and what is added to it. They merge at a fraction of the cost. */
type IsPlainPair<Items extends Indexable> =
  Items["length"] extends 2 ?
    IsPlain<Items[0]> | IsPlain<Items[1]> extends true ?
      true
    : false
  : false;

type IsPlain<T extends Indexable> =
  FormOf<T> | IsUndefined<T[keyof T]> extends "object" | "no" ?
    ObjectKeys<T> extends keyof T & string ?
      true
    : false
  : false;

type PairsAt<T extends Indexable, Key extends PropertyKey, Hidden> =
  Key extends Hidden ? never : PairOf<Key, T[Key]>;

/** A union with an alias would keep hold of both objects, and the compiler would walk a whole chain of merges. */
interface Overlaid<Below extends Indexable, Above extends Indexable> {
  entries: PairsAt<Below, keyof Below, keyof Above> | PairsAt<Above, keyof Above, never>;
}

type ValuesByKey<Entries extends Indexable> = { [Each in Entries as Each["key"]]: Each["value"] };

interface PlainObject<Members> {
  object: { [Key in keyof Members]: Members[Key] };
}

type MergeOf<Value extends Indexable, Items extends Indexable = Elements<Value>> =
  IsTuple<Items> extends false ? Dictionary<AnyValue<Items[number]>>["object"]
  : string extends ObjectKeys<Items[number]> ? Dictionary<AnyValue<Items[number]>>["object"]
  : IsPlainPair<Items> extends true ? PlainMerge<Items[0], Items[1]>["object"]
  : MergedObject<Layout<Sealed<Merging<Items>["entries"]>, keyof Merging<Items>["places"]>>["object"];

type PlainMerge<Below extends Indexable, Above extends Indexable> = PlainObject<
  ValuesByKey<Sealed<Overlaid<Below, Above>["entries"]>>
>;

/** `merge([below, above])`, for compiled types. It takes the compiler longer to list the keys of a tuple than to merge. */
export type MergePair<Below extends Indexable, Above extends Indexable> =
  string extends ObjectKeys<Below> | ObjectKeys<Above> ? MergeOf<[Below, Above]>
  : IsPlain<Below> | IsPlain<Above> extends true ? PlainMerge<Below, Above>["object"]
  : MergeOf<[Below, Above]>;

interface MergeAll extends Question<"merge"> {
  answer: Merged<Spread<this["head"]>>;
}

interface MergeOne extends Question<"compact"> {
  answer: Merged<[this["head"]]>;
}

function merged(sources: readonly unknown[]): Properties {
  const object: Properties = {};
  for (const source of sources) {
    if (!isObject(source)) continue;
    for (const key of Object.keys(source)) {
      const value = source[key];
      if (value !== undefined) setMember(object, key, value);
    }
  }
  return object;
}

/**
 * Makes one object of a list of objects. The last value for a key wins, unless it is `undefined`. Items that are
 * not objects are left out.
 *
 * @example
 * ```ts
 * import { action, merge, optional, parse, string, token } from "twintype/parsec";
 *
 * const loud = action(string("!"), () => ({ loud: true }));
 * const word = action(token("\\w+"), optional(loud), (text, more) => merge([{ text, loud: false }, more]));
 * const hey = parse(word, "hey!"); //=> { text: "hey"; loud: true }
 * ```
 */
export const merge: TwinOf<"merge"> = /* @__PURE__ */ createTwin((sources: unknown) =>
  merged(elementsOf(sources)),
);

/**
 * Copies an object without the keys whose value is `undefined`.
 *
 * @example
 * ```ts
 * import { action, compact, optional, parse, token } from "twintype/parsec";
 *
 * const size = action(token("\\d+"), optional(token("[a-z]+")), (value, unit) => compact({ value, unit }));
 * const bare = parse(size, "12"); //=> { value: "12" }
 * const ordinary = parse(size, String("12")); //=> { value: string; unit?: string }
 * ```
 */
export const compact: TwinOf<"compact"> = /* @__PURE__ */ createTwin((source: unknown) => merged([source]));
