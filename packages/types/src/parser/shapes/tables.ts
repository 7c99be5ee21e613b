// The tables of a `lookup` that are not plain objects. packages/parsec/src/engine/kinds/tables.ts reads them at run time.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { FormOf } from "./exact.ts";
import type { Known, Question, Unknown } from "./shapes.ts";

/** Each member of `Table` is a "collection", such as a `Map`, a "function", `null`, or else has its own form. */
export type TableForm<Table> =
  Table extends unknown ?
    FormOf<Table> extends "object" ?
      "has" | "keys" | typeof Symbol.iterator extends keyof Table ?
        "collection"
      : "object"
    : FormOf<Table> extends "primitive" | "absent" ?
      Table extends string | number | bigint | boolean | symbol | void ? "none"
      : Table extends null ? "null"
      : "function"
    : FormOf<Table>
  : never;

export type CollectionKey<Table extends Indexable> =
  ReturnType<Table["keys"]> extends Iterable<infer Key> ? Key : unknown;

/** The entry of a `Set` is its key. */
export type CollectionEntry<Table extends Indexable> =
  "get" extends keyof Table ? ReturnType<Table["get"]> : CollectionKey<Table>;

type KnownTable<Table> =
  Table extends unknown ?
    TableForm<Table> extends "collection" ? Known<Record<string, CollectionEntry<Sealed<Table>>>>
    : TableForm<Table> extends "function" ? Unknown
    : Known<Table>
  : never;

/** A table as a plain object. */
export interface PlainTable extends Question<"plainTable"> {
  answer: "type" extends keyof this["head"] ? KnownTable<Sealed<this["head"]>["type"]> : this["head"];
}
