// The type-level sides of `node` and `toObject`.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { TupleOf } from "../../utilities/tuples/tuple-of.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { Elements, FormOf, IsTuple, IsUndefined, ListKey, Shallow } from "../shapes/exact.ts";
import type { ByForm, Indexed, Item, Part } from "../shapes/questions.ts";
import type { Ask, Known, Question, Struct, Unknown } from "../shapes/shapes.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { ShapedFn } from "./apply.ts";
import type { ElementAt } from "./values.ts";

/** Holds a value, so that a mapped type which reads it is not mapped over it. */
export interface Later<Value> {
  value: Value;
}

type IsName<Name> = FormOf<Name> extends "absent" ? true : IsOneLiteral<Name>;

type AreNamesKnown<Names extends Indexable> =
  IsTuple<Names> extends true ? { [Index in keyof Names]: IsName<Names[Index]> }[number]
  : IsOneLiteral<Names>;

/** For each name, the index that it is read from. Where the names are not exact, any field may hold anything. */
type Slots<Names> =
  Names extends undefined ? {}
  : false extends AreNamesKnown<Sealed<Names>> ? Record<string, [unknown]>
  : Names extends string ? { [_ in Names]: "whole" }
  : { [Index in keyof Names as Index extends `${number}` ? Names[Index] & string : never]: Index };

// The compiler walks any type that was made from an object literal, and overflows on a deep tree of them. So such
// an object is taken apart, and only its entries are kept: each is a key, a value, and whether the key is optional.
export type EntriesOf<T, Key extends keyof T = keyof T> =
  Key extends unknown ? [Key, T[Key], undefined extends T[Key] ? IsOptional<T, Key> : false] : never;

type IsOptional<T, Key extends keyof T> = {} extends Pick<T, Key> ? true : false;

/** The compiler works out the keys of a mapped type with an `as` clause anew each time, and those of this one once. */
type Settled<T> = { [Key in keyof T]: T[Key] };

/** The object that has these entries. */
export type FromEntries<Entries extends Indexable> = Settled<
  true extends Entries[2] ?
    Members<Extract<Entries, { 2: false }>> & Partial<Members<Extract<Entries, { 2: true }>>>
  : Members<Entries>
>;

type Members<Entries extends Indexable> = { [Entry in Entries as Entry[0]]: Entry[1] };

type Boxed<Entries extends Indexable> =
  Entries extends unknown ? [Entries[0], [Entries[1]], Entries[2]] : never;

interface TagSlot<Tag> {
  type: [Tag];
}

/** A lone tag is by far the commonest, and takes a short cut. */
type FixedSlots<Fixed extends Indexable> =
  [keyof Fixed, Fixed] extends ["type", { type: string }] ? TagSlot<Fixed["type"]>
  : Fixed extends unknown ? FromEntries<Boxed<EntriesOf<Fixed>>>
  : never;

// The mapped types stand in interfaces so that hovers show their members, and not the name of an alias.
interface NodeOf<Layout extends Indexable, Source extends Indexable> {
  object: {
    [Key in keyof Layout]: Layout[Key] extends "whole" ? Source["value"]
    : Layout[Key] extends string ? ElementAt<Source["value"], Layout[Key]>
    : (Layout[Key] & {})[0];
  };
}

// The compiler would walk the objects of a mapped type that it had itself spread over a union, so these two do that first.
type EachSettled<T> = T extends unknown ? Settled<T> : never;
export type NodeFor<Layout extends Indexable, Value> =
  Layout extends unknown ? NodeOf<Layout, Later<Value>>["object"] : never;

type NodeShape<Layout extends Indexable, Input> = Struct<{
  [Key in keyof Layout]: Layout[Key] extends "whole" ? Input
  : Layout[Key] extends string ? Indexed<Input, Layout[Key]>
  : Known<(Layout[Key] & {})[0]>;
}>;

/** The type-level side of `node(fixed, names)`. */
export interface NodeFn<in out Fixed extends Indexable, in out Names> extends ShapedFn {
  "~twin": "node";
  "~shape": NodeShapes<Sealed<this["layout"]>, this["~input"]>;
  /** For each field, its fixed value in a tuple, or the index that it is read from. */
  layout: Fixed extends unknown ? EachSettled<FixedSlots<Fixed> & Slots<Names>> : never;
  return: NodeOf<Sealed<this["layout"]>, Later<this["arg"]>>["object"];
}

type NodeShapes<Layout extends Indexable, Input> = Layout extends unknown ? NodeShape<Layout, Input> : never;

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

export interface Dictionary<Value> {
  object: { [key: string]: Value };
}

type ValueOf<Entry extends Indexable> =
  Entry extends unknown ?
    FormOf<Entry> extends "list" | "unknown" ?
      ElementAt<Entry, "1">
    : never
  : never;

export type ToObject<Entries extends Indexable> =
  Entries extends unknown ?
    IsTuple<Entries> extends true ?
      string extends keyof ObjectOf<Entries>["places"] ?
        Dictionary<ValueOf<Entries[number]>>["object"]
      : ObjectOf<Entries>["object"]
    : FormOf<Entries> extends "list" | "unknown" ?
      Dictionary<ValueOf<Sealed<Elements<Entries>[number]>>>["object"]
    : {}
  : never;

interface EntryValues<Head> {
  list: Part<Head, 1>;
  unknown: Unknown;
}

interface EntryValue extends Question<"entry"> {
  answer: ByForm<this["head"], EntryValues<this["head"]>, never>;
}

/** The type-level side of `toObject`. */
export interface ToObjectFn extends ShapedFn {
  "~twin": "toObject";
  "~shape": Struct<Record<string, Ask<Item<this["~input"]>, EntryValue>>>;
  return: unknown extends this["arg"] ? unknown : ToObject<Sealed<this["arg"]>>;
}
