import type { Fn } from "../../utilities/fn/fn.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { TupleOf } from "../../utilities/tuples/tuple-of.ts";

/** A value that may not be computed until it is read, as in the output of a recursive grammar. */
export interface Later<Value> {
  value: Value;
}

/** For each name, the index that it is read from. */
type Slots<Names> =
  Names extends string ? { [_ in Names]: "whole" }
  : {
      [Index in keyof Names as Index extends `${number}` ? Names[Index] & string : never]: Index;
    };

// The compiler walks any type that was made from an object literal, and overflows on a deep tree of them. So the
// fixed fields are taken apart, and a node keeps only their entries.
type EntriesOf<Fixed, Key extends keyof Fixed = keyof Fixed> =
  Key extends unknown ? [Key, Fixed[Key]] : never;

type FixedSlots<Entries extends Indexable> = { [Entry in Entries as Entry[0]]: [Entry[1]] };

// The mapped types stand in interfaces so that hovers show their members, and not the name of an alias.
export interface NodeOf<Shape extends Indexable, Source extends Indexable> {
  object: {
    [Key in keyof Shape]: Shape[Key] extends "whole" ? Source["value"]
    : Shape[Key] extends string ? Source["value"][Shape[Key]]
    : Shape[Key][0];
  };
}

/** The type-level side of `node(fixed, names)`. */
export interface NodeFn<in out Fixed extends Indexable, in out Names> extends Fn {
  "~twin": "node";
  /** For each field, its fixed value in a tuple, or the index that it is read from. */
  layout: FixedSlots<EntriesOf<Fixed>> & Slots<Names>;
  return: NodeOf<Sealed<this["layout"]>, Later<this["arg"]>>["object"];
}

/** Counts up, dropping indexes until only the greatest is left. */
interface Greatest<Indexes, Index extends Count> extends Running {
  next: [Indexes] extends [Index["text"]] ? Finished<Indexes>
  : Greatest<Exclude<Indexes, Index["text"]>, Index["next"]>;
}

type LastOf<Indexes> =
  IsOneLiteral<Indexes> extends true ? Indexes : Drive<Greatest<Indexes, Zero>, "11">["value"];

type IndexesOf<Tuple> = { [Index in keyof Tuple as Index extends `${number}` ? Index : never]: 0 };

// The compiler works out the keys of a mapped type with an `as` clause anew each time, and those of this one once.
type Keyed<T> = { [Key in keyof T]: 0 };

/** An object with the indexes of a tuple as its keys, in order. The compiler caches one for each length. */
type Positions<Length extends number> = Length extends unknown ? Keyed<IndexesOf<TupleOf<Length>>> : never;

interface ObjectOf<Entries extends Indexable> {
  exact: { [Key in keyof this["places"]]: Entries[LastOf<this["places"][Key]> & string][1] };
  places: { [Index in keyof Positions<Entries["length"]> as Entries[Index][0]]: Index };
  loose: Dictionary<Later<Entries>>["object"];
}

export interface Dictionary<Source extends Indexable> {
  object: { [key: string]: Source["value"][number][1] };
}

type AreKeysKnown<Entries extends Indexable, Index> =
  Index extends string ? IsOneLiteral<Entries[Index][0]> : never;

export type ToObject<Entries extends Indexable> =
  Entries extends unknown ?
    number extends Entries["length"] ? ObjectOf<Entries>["loose"]
    : false extends AreKeysKnown<Entries, keyof Positions<Entries["length"]>> ? ObjectOf<Entries>["loose"]
    : ObjectOf<Entries>["exact"]
  : never;

/** The type-level side of `toObject`. */
export interface ToObjectFn extends Fn {
  "~twin": "toObject";
  return: ToObject<Sealed<this["arg"]>>;
}
