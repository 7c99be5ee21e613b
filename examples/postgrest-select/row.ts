// The type of a row, from the items that the grammar gives. Each item already holds what its name was found to be.
import type { IsUnion, Sealed, Throw } from "twintype/types";

/** The value of a `json` or `jsonb` column. */
export type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];

type Numeric = "int2" | "int4" | "int8" | "float4" | "float8" | "numeric";
type Temporal = "date" | "time" | "timetz" | "timestamp" | "timestamptz";
type Textual = "text" | "varchar" | "bpchar" | "citext" | "bytea" | "uuid" | "vector";

interface Casts extends Record<Numeric, number>, Record<Temporal | Textual, string> {
  bool: boolean;
  json: Json;
  jsonb: Json;
  record: Record<string, unknown>;
  void: undefined;
}

/** PostgreSQL names an array type by an underscore in front. */
type Cast<Name> =
  Name extends keyof Casts ? Casts[Name]
  : Name extends `_${infer Element}` ? Cast<Element>[]
  : unknown;

/** A part of the tree. Any member may be read, so no branch needs a test of its shape. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` lets a tuple or an interface fit
type Part = { [member: string]: any };

// Columns

/** `null`, if the value may be null or absent. In SQL, that passes through every arrow and every cast. */
type NullIn<Value> =
  null extends Value ? null
  : undefined extends Value ? null
  : never;

/** The member under a key. A list or a dictionary may lack it, and so may a value whose type does not say. */
type MemberOf<Value, Key> =
  [Value] extends [never] ? never
  : Key extends number ?
    [Value] extends [readonly (infer Element)[]] ?
      Element | null
    : Json
  : Key extends keyof Value ?
    string extends keyof Value ?
      Value[Key] | null
    : Exclude<Value[Key], undefined> | NullIn<Value[Key]>
  : Json;

/** The value at the end of some keys. */
type Follow<Value, Keys> =
  Keys extends [infer Key, ...infer Rest] ? Follow<MemberOf<NonNullable<Value>, Key> | NullIn<Value>, Rest>
  : Value;

type AsText<Value> = Value extends string | null ? Value : string;

type Declared<Column> = Column extends { type: infer Type } ? Type : unknown;

type AtPath<Value, Path extends Part> =
  Path["as"] extends "text" ? AsText<Follow<Value, Path["keys"]>> : Follow<Value, Path["keys"]>;

/** A column's value before any cast. */
type Source<Item extends Part> =
  Item["path"] extends undefined ? Declared<Item["column"]> : AtPath<Declared<Item["column"]>, Item["path"]>;

/** A column's value before any aggregate. A cast to the type that an arrow already gives changes nothing. */
type Input<Item extends Part> =
  Item["cast"] extends undefined ? Source<Item>
  : Item["path"] extends { as: Item["cast"] } ? Source<Item>
  : Cast<Item["cast"]> | NullIn<Source<Item>>;

/** Over no rows, or only nulls, each aggregate but `count` is `null`. */
type ColumnValue<Item extends Part> =
  Item["aggregate"] extends undefined ? Input<Item>
  : Aggregated<Item> | (Item["aggregate"]["name"] extends "count" ? never : null);

type Aggregated<Item extends Part> =
  Item["aggregate"]["cast"] extends string ? Cast<Item["aggregate"]["cast"]>
  : Item["aggregate"]["name"] extends "min" | "max" ? Input<Item>
  : number;

/** PostgREST names a path by its last key that is not an index, or else by its column. */
type PathKey<Keys, Name> =
  Keys extends [infer Key, ...infer Rest] ? PathKey<Rest, Key extends string ? Key : Name> : Name;

type ColumnKey<Item extends Part> =
  Item["path"] extends { keys: infer Keys } ? PathKey<Keys, Item["name"]>
  : Item["aggregate"] extends undefined ? Item["name"]
  : Item["aggregate"]["name"];

// Embedded relations

/** The `Cardinality` of an embed. An inner join drops the rows that would have had `null`. */
type RowsOf<Relation extends Part> =
  keyof Relation["table"] extends never ? "unknown"
  : [Relation["table"]["rows"], Relation["join"]] extends ["optional" | "padded", "inner"] ? "one"
  : Relation["table"]["rows"];

type Embedded<Row, Rows> =
  Rows extends "many" ? Row[]
  : Rows extends "one" ? Row
  : Rows extends "optional" ? Row | null
  : Rows extends "padded" ? { [Key in keyof Row]: Row[Key] | null }
  : Rows extends { scalar: infer Type } ? Type
  : Row | Row[] | null;

type Spread<Value, Rows> =
  Rows extends "many" ? Value[]
  : Rows extends "one" ? Value
  : Rows extends "unknown" ? unknown
  : Value | null;

/** `users()` only filters, and adds no key. A function with no columns to select does. */
type IsHidden<Embed extends Part> =
  Embed["items"]["length"] extends 0 ?
    RowsOf<Embed["relation"]> extends object ?
      false
    : true
  : false;

// Rows

type Star<Table extends Part> = keyof Table extends never ? Record<string, unknown> : Table["star"];

type KeysOf<Item extends Part> =
  Item["kind"] extends "column" ? ColumnKey<Item>
  : Item["kind"] extends "embed" ?
    IsHidden<Item> extends true ?
      never
    : Item["relation"]["name"]
  : Item["kind"] extends "alias" ?
    KeysOf<Item["of"]> extends never ?
      never
    : Item["alias"]
  : Item["kind"] extends "star" ? keyof Star<Item["table"]>
  : Item["kind"] extends "spread" ? keyof Places<Item["of"]["items"]>
  : "count";

type ValueOf<Item extends Part, Key extends PropertyKey> =
  Item["kind"] extends "column" ? ColumnValue<Item>
  : Item["kind"] extends "embed" ? Embedded<RowOfItems<Item["items"]>, RowsOf<Item["relation"]>>
  : Item["kind"] extends "alias" ? ValueOf<Item["of"], Key>
  : Item["kind"] extends "star" ? Star<Item["table"]>[Key & string]
  : Item["kind"] extends "spread" ? Spread<Member<Item["of"]["items"], Key>, RowsOf<Item["of"]["relation"]>>
  : Item["cast"] extends string ? Cast<Item["cast"]>
  : number;

/** For each key of the row, the indexes of the items that give it. `Sealed` spares a search for their constraint. */
type Places<Items extends Part> = {
  [Index in keyof Items & `${number}` as Sealed<KeysOf<Items[Index]>> & string]: Index;
};

type Greatest<Indexes, Passed extends 0[] = []> =
  IsUnion<Indexes> extends true ? Greatest<Exclude<Indexes, `${Passed["length"]}`>, [...Passed, 0]> : Indexes;

type EmbedsAt<Items extends Part, Index> =
  Index extends string ?
    Items[Index] extends { kind: "embed" } | { kind: "alias"; of: { kind: "embed" } } ?
      Index
    : never
  : never;

/** Of several items with one key, the last wins, as it does when JSON is parsed. */
type Member<Items extends Part, Key extends PropertyKey, Indexes = (Places<Items> & Part)[Key & string]> =
  IsUnion<Indexes> extends false ? ValueOf<Items[Indexes & string], Key>
  : IsUnion<EmbedsAt<Items, Indexes>> extends true ?
    Throw<`'${Key & string}' is embedded twice: give one an alias`>
  : ValueOf<Items[Greatest<Indexes> & string], Key>;

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface Rows<in out Items extends Part, in out Keys> {
  row: { [Key in keyof Keys]: Member<Items, Key, Keys[Key]> };
}

/** The row for a list of items. A list of unknown length comes from a text that the checker could not read. */
export type RowOfItems<Items> =
  Items extends Part ?
    number extends Items["length"] ?
      Record<string, unknown>
    : Rows<Items, Places<Items>>["row"]
  : never;
