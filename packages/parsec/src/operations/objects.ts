// Making an object with parsed keys.
import type { Sealed, TupleOf } from "@twintype/types";
import type {
  Ask,
  ByForm,
  Count,
  Drive,
  Elements,
  Finished,
  FormOf,
  Indexable,
  IsOneLiteral,
  IsOneText,
  IsTuple,
  IsUndefined,
  Item,
  ListKey,
  Part,
  Question,
  Running,
  Shallow,
  Struct,
  Unknown,
  Zero,
} from "@twintype/types/grammar";
import { type Properties, setMember, textOf } from "./any-value.ts";
import type { Dictionary, Settled } from "./entries.ts";
import type { ElementAt } from "./members.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface ObjectOperations<in out U extends Use> {
  toObject: ToObject<U>;
}

interface ToObject<in out U extends Use> {
  exact: ObjectFrom<U["first"]>;
  ordinary: Struct<Record<string, Ask<Item<U["first"]>, EntryValue>>>;
  cost: "free";
}

/** Counts up, dropping indexes until only the greatest is left. */
interface Greatest<Indexes, Index extends Count> extends Running {
  next: [Indexes] extends [Index["text"]] ? Finished<Indexes>
  : Greatest<Exclude<Indexes, Index["text"]>, Index["next"]>;
}

/** The greatest of some indexes, which are given as text. */
export type LastOf<Indexes> =
  IsOneLiteral<Indexes> extends true ? Indexes : Drive<Greatest<Indexes, Zero>, "11">["value"];

type IndexesOf<Tuple> = { [Index in keyof Tuple as Index extends `${number}` ? Index : never]: 0 };

/** An object with the indexes of a tuple as its keys, in order. The compiler caches one for each length. */
export type Positions<Length extends number> =
  Length extends unknown ? Settled<IndexesOf<TupleOf<Length>>> : never;

/**
 * For each key in a tuple of keys, the indexes at which it stands. The compiler walks all that an `as` clause
 * mentions, so this takes only the keys, and not the values that they came from.
 */
export type Places<Keys extends Indexable> = {
  [Index in keyof Positions<Keys["length"]> as Keys[Index]]: Index;
};

/** The key of an entry, as text: `never` if the entry is left out, and `string` if the checker cannot tell. */
type KeyOf<Entry extends Indexable> =
  "1" | ListKey extends keyof Entry ?
    IsOneLiteral<Shallow<Entry[0]>> extends true ? `${Entry[0]}`
    : IsUndefined<Entry[0]> extends "yes" ? never
    : string
  : FormOf<Entry> extends "absent" | "primitive" | "object" ? never
  : string;

interface ObjectOf<Entries extends Indexable> {
  object: { [Key in keyof this["places"]]: Entries[LastOf<this["places"][Key]> & string][1] };
  places: Places<Sealed<{ [Index in keyof Entries]: KeyOf<Entries[Index]> }>>;
}

type ValueOf<Entry extends Indexable> =
  Entry extends unknown ?
    FormOf<Entry> extends "list" | "unknown" ?
      ElementAt<Entry, "1">
    : never
  : never;

type ObjectFrom<Entries extends Indexable> =
  Entries extends unknown ?
    IsTuple<Entries> extends true ?
      string extends keyof ObjectOf<Entries>["places"] ?
        Dictionary<ValueOf<Entries[number]>>["object"]
      : ObjectOf<Entries>["object"]
    : FormOf<Entries> extends "list" | "unknown" ?
      Dictionary<ValueOf<Sealed<Elements<Entries>[number]>>>["object"]
    : {}
  : never;

interface WithKey<Key extends string, Value> {
  object: { [Each in Key]: Value };
}

/** `toObject([[key, value]])`, for compiled types. */
export type OneEntry<Key, Value> =
  IsOneText<Shallow<Key>> extends true ? WithKey<Key & string, Value>["object"] : ObjectFrom<[[Key, Value]]>;

interface EntryValues<Head> {
  list: Part<Head, 1>;
  unknown: Unknown;
}

interface EntryValue extends Question<"entry"> {
  answer: ByForm<this["head"], EntryValues<this["head"]>, never>;
}

/**
 * Makes an object of `[key, value]` entries. The last of a repeated key wins, and `__proto__` is an ordinary key.
 * An absent entry is left out.
 *
 * @example
 * ```ts
 * import { concat, lexeme, map, multiple, parse, string, token, toObject } from "twintype/parsec";
 *
 * const entry = concat(lexeme(token("\\w+"), string("=")), lexeme(token("\\w+")));
 * const size = parse(map(multiple(entry), toObject), "w=3 h=4"); //=> { w: "3"; h: "4" }
 * ```
 */
export const toObject: TwinOf<"toObject"> = /* @__PURE__ */ createTwin((entries: unknown) => {
  const object: Properties = {};
  if (!Array.isArray(entries)) return object;
  for (let index = 0; index < entries.length; index++) {
    const entry: unknown = entries[index];
    if (!Array.isArray(entry)) continue;
    const key: unknown = entry[0];
    if (typeof key === "string" || typeof key === "symbol") setMember(object, key, entry[1]);
    else if (key !== undefined) setMember(object, textOf(key), entry[1]);
  }
  return object;
});
