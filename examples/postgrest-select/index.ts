import { type Checked, type Output, parse, type Parsed } from "twintype/parsec";
import type { Sealed } from "twintype/types";
import type { Schema, Table } from "./catalog.ts";
import { selection } from "./grammar.ts";
import type { RowOfItems } from "./row.ts";

export { selection };
export type { Json } from "./row.ts";

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type SelectionParser = typeof selection;
interface Grammar extends SelectionParser {}

/** The tables and views of a schema. With `any` for a database, that is every name. */
export type TableName<Database, SchemaName = "public"> =
  unknown extends Database ? string : keyof Schema<Database, SchemaName>["tables"] & string;

type ContextOf<Database, Name, SchemaName> =
  unknown extends Database ? undefined : [name: "", table: Table<Schema<Database, SchemaName>, Name>];

/** The type of one row of `?select=Text` on the table `Name`. */
export type SelectRow<
  Database,
  Name extends TableName<Database, SchemaName>,
  Text extends string,
  SchemaName = "public",
> = Name extends unknown ? RowOfItems<Parsed<Grammar, Text, ContextOf<Database, Name, SchemaName>>> : never;

/** The type of a parameter that refuses a wrong select string, and completes its names in an editor. */
export type CheckedSelect<
  Database,
  Name extends TableName<Database, SchemaName>,
  Text extends string,
  SchemaName = "public",
> = Checked<Grammar, Text, ContextOf<Database, Name, SchemaName>>;

/** The items of a select string. It throws a `ParseError` for bad syntax. */
export function parseSelect(text: string): Output<typeof selection> {
  return parse(selection, text);
}

export interface Client<Database, SchemaName = "public"> {
  // Without `Sealed`, the compiler infers from the expected result, and for that works out the type of the whole grammar.
  select<Name extends TableName<Database, SchemaName>, const Text extends string>(
    table: Name,
    text: CheckedSelect<Database, Name, Text, SchemaName>,
  ): Promise<Sealed<SelectRow<Database, Name, Text, SchemaName>>[]>;
}

/** Puts types on a function that fetches rows. A text with bad syntax is rejected, and never reaches `send`. */
export function createClient<Database, SchemaName = "public">(
  send: (table: string, text: string) => PromiseLike<unknown[]>,
): Client<Database, SchemaName> {
  async function select(table: string, text: string): Promise<unknown[]> {
    parse(selection, text);
    return send(table, text);
  }
  return { select } as Client<Database, SchemaName>;
}
