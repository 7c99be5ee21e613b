// Turns a generated `Database` type into the tables that the grammar looks names up in. It reads no select string.
// The members of an interface are worked out only when read, so a query pays only for the tables that it visits.
import type { IsUnion } from "twintype/types";

/** Reads a member that a schema from an older generator may lack. */
type Get<T, Key, Default = {}> = Key extends keyof T ? T[Key] : Default;

/** One foreign key, from `Columns` of the table `From` to the table `To`. */
interface ForeignKey<Name = string, From = string, Columns = string[], To = string, IsOneToOne = unknown> {
  name: Name;
  from: From;
  columns: Columns;
  to: To;
  isOneToOne: IsOneToOne;
}

type KeysIn<From, Relationship, Known> =
  Relationship extends (
    { foreignKeyName: infer Name; columns: infer Columns; referencedRelation: infer To extends Known }
  ) ?
    ForeignKey<Name, From, Columns, To, Get<Relationship, "isOneToOne">>
  : never;

type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

/** The foreign keys of some tables, less those that lead to another schema. */
type KeysOf<Tables, From> =
  From extends keyof Tables ? KeysIn<From, ElementOf<Get<Tables[From], "Relationships">>, keyof Tables>
  : never;

type GroupBy<Members, Key> = { [Each in Members as Each[Key & keyof Each] & string]: Each };

/** One schema of a database. A view counts as a table, except where `views` is asked. */
export interface Schema<in out Database, in out Name> {
  views: Get<Get<Database, Name>, "Views">;
  tables: Get<Get<Database, Name>, "Tables"> & NamedOnly<this["views"]>;
  functions: Get<Get<Database, Name>, "Functions">;
  /** For each table, the foreign keys that lead to it. */
  incoming: GroupBy<KeysOf<this["tables"], keyof this["tables"]>, "to">;
  spreadsMany: Version<Database> extends `${13 | 14 | 15 | 16 | 17 | 18 | 19}${string}` ? true : false;
}

/** Some generators write "none" as `Record<string, never>`. */
type NamedOnly<Members> = string extends keyof Members ? {} : Members;

type Version<Database> = Get<Get<Database, "__InternalSupabase">, "PostgrestVersion">;

interface AnySchema {
  views: unknown;
  tables: unknown;
  functions: unknown;
  incoming: unknown;
  spreadsMany: boolean;
}

type RowIn<S extends AnySchema, Name> = Get<Get<S["tables"], Name>, "Row">;

/**
 * How many rows a relationship gives. "padded" is one row whose columns may all be null, as a function that does not
 * return a set gives. A function that returns no row at all has `{ scalar: Type }`.
 */
export type Cardinality = "one" | "optional" | "many" | "padded" | { scalar: unknown };

/**
 * One way to embed the table `To`: write `Name`, and perhaps one of `Hints`. Where several fit, only those of the
 * lowest `Rank` count.
 */
interface Link<Rank = number, Name = string, Hints = string, To = string, Rows = Cardinality> {
  rank: Rank;
  name: Name;
  hints: Hints;
  to: To;
  rows: Rows;
}

type SoleColumn<Key extends ForeignKey> = Key["columns"] extends [infer Column] ? Column : never;
type HintsOf<Key extends ForeignKey> = Key["name"] | SoleColumn<Key>;

type ToOne<Row, Key extends ForeignKey> = null extends Get<Row, Key["columns"][number]> ? "optional" : "one";

/** A table's own name, or the key's, leads from a table that refers to itself to its children. */
type ByTableName<Row, Key extends ForeignKey> = Key["to"] extends Key["from"] ? "many" : ToOne<Row, Key>;

/** A key to a table is listed again for each view of that table. Its name and its column mean the table. */
type KeyRank<S extends AnySchema, To> = To extends keyof NamedOnly<S["views"]> ? 2 : 1;

type Outgoing<S extends AnySchema, Row, Key> =
  Key extends ForeignKey ?
    | Link<1, Key["to"], HintsOf<Key>, Key["to"], ByTableName<Row, Key>>
    | Link<KeyRank<S, Key["to"]>, Key["name"], never, Key["to"], ByTableName<Row, Key>>
    | Link<KeyRank<S, Key["to"]>, SoleColumn<Key>, never, Key["to"], ToOne<Row, Key>>
  : never;

type FromOther<Key extends ForeignKey> = Key["isOneToOne"] extends true ? "optional" : "many";

/** A table that refers to this one can be embedded, and so can the others that it refers to: it is their junction. */
type Incoming<S extends AnySchema, Key> =
  Key extends ForeignKey ?
    | Link<3, Key["from"], HintsOf<Key>, Key["from"], FromOther<Key>>
    | Link<KeyRank<S, Key["from"]> extends 1 ? 3 : 4, Key["name"], never, Key["from"], FromOther<Key>>
    | Across<Key["from"], Exclude<KeysOf<S["tables"], Key["from"]>, Key>>
  : never;

type Across<Junction, Key> = Key extends ForeignKey ? Link<5, Key["to"], Junction, Key["to"], "many"> : never;

type FunctionRows<Returns, Options> =
  Options extends { to: "" } ? { scalar: Returns }
  : Options extends { isOneToOne: true; isSetofReturn: true; isNotNullable: true } ? "one"
  : Options extends { isOneToOne: true; isSetofReturn: true } ? "optional"
  : Options extends { isOneToOne: true } ? "padded"
  : "many";

type FunctionLink<Name, Overload, From> =
  Overload extends { Returns: infer Returns; SetofOptions: { from: From; to: infer To } } ?
    Link<6, Name, never, To, FunctionRows<Returns, Overload["SetofOptions"]>>
  : never;

type Computed<Functions, From, Name = keyof Functions> =
  Name extends keyof Functions ? FunctionLink<Name, Functions[Name], From> : never;

type LinksFrom<S extends AnySchema, Name> =
  | Outgoing<S, RowIn<S, Name>, KeysOf<S["tables"], Name>>
  | Incoming<S, Get<S["incoming"], Name, never>>
  | Computed<NamedOnly<S["functions"]>, Name>;

type Best<Links, Ranks = [1, 2, 3, 4, 5, 6]> =
  Ranks extends [infer Rank, ...infer Worse] ?
    [Extract<Links, { rank: Rank }>] extends [never] ?
      Best<Links, Worse>
    : Extract<Links, { rank: Rank }>
  : never;

type Targets<S extends AnySchema, Groups> = {
  [Name in keyof Groups]: Target<S, Groups[Name], Extract<Best<Groups[Name]>, Link>>;
};

/** Whether a function's one argument is a row with these columns. The first test rules out most, and costs least. */
type TakesRow<Args, Columns, Taken = keyof Args[keyof Args]> =
  [Columns] extends [Taken] ?
    [Taken, IsUnion<keyof Args>] extends [Columns, false] ?
      true
    : false
  : false;

/** A function of the row, which is selected as a column is. Only some generators list it in the row. */
interface ComputedField<Name, Type> {
  name: Name;
  type: Type;
}

/** One that returns rows of a table is embedded instead. */
type FieldOf<Name, Overload, Columns> =
  Overload extends { Args: infer Args; Returns: infer Returns } ?
    TakesRow<Args, Columns> extends false ? never
    : Get<Get<Overload, "SetofOptions">, "to", ""> extends "" ? ComputedField<Name, Returns>
    : never
  : never;

type ComputedFields<Functions, Columns, Name> =
  Name extends keyof Functions ? FieldOf<Name, Functions[Name], Columns> : never;

type UnlistedFields<Functions, Columns> = ComputedFields<
  Functions,
  Columns,
  Exclude<keyof Functions, Columns>
>;

type WithFields<Listed, Fields> = [Fields] extends [never] ? Listed : Listed & GroupBy<Fields, "name">;

/** A bare `count` counts the rows, unless a column has that name. */
type WithCount<Row> = "count" extends keyof Row ? Row : Row & { count: number };

type Columns<Row> = { [Name in keyof Row]-?: { type: Row[Name] } };

/** What the grammar reads of a table. */
export interface Table<in out S extends AnySchema, in out Name> {
  name: Name;
  columns: WithFields<
    Columns<WithCount<RowIn<S, Name>>>,
    UnlistedFields<NamedOnly<S["functions"]>, keyof RowIn<S, Name>>
  >;
  relations: Targets<S, GroupBy<LinksFrom<S, Name>, "name">>;
  /** What `*` selects. It leaves out the computed fields, which are functions of the row. */
  star: Omit<
    RowIn<S, Name>,
    Get<
      Get<S["tables"], Name>,
      "ComputedFields",
      Get<ComputedFields<S["functions"], keyof RowIn<S, Name>, keyof RowIn<S, Name>>, "name", never>
    > &
      string
  >;
}

/** A table as some name leads to it. `Links` all have that name, and `Chosen` are the best of them. */
interface Target<in out S extends AnySchema, in out Links, in out Chosen extends Link> extends Table<
  S,
  Chosen["to"]
> {
  rows: Chosen["rows"];
  hints: Targets<S, GroupBy<Links, "hints">>;
  /** The type does not tell a real junction from a table that happens to have two keys, so several may fit. */
  isAmbiguous: Chosen["rank"] extends 5 ? false : IsUnion<Chosen>;
  canSpread: Chosen["rows"] extends "many" ? S["spreadsMany"] : true;
}
