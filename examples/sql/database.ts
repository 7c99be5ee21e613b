import { type Checked, type Declared, type Fields, parse, type Parsed } from "twintype/parsec";
import type { Sealed } from "twintype/types";
import { select } from "./grammar.ts";
import { type Row, run, type Tables, type Values } from "./run.ts";
import type { RowOf, Schema } from "./schema.ts";

export type { RowOf };

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type SelectParser = typeof select;
interface Grammar extends SelectParser {}

/** The values may be left out if none is needed. */
type Given<Needed> = {} extends Needed ? [values?: Needed] : [values: Needed];

export interface Database<Shapes> {
  query<const Sql extends string>(
    sql: Checked<Grammar, Sql, Shapes>,
    ...values: Given<Fields<Sealed<Parsed<Grammar, Sql, Shapes>>["plan"]>>
  ): Declared<Sealed<Parsed<Grammar, Sql, Shapes>>["row"]>[];
}

/** Runs queries on arrays. `schema` has the shape of each table, and `tables` its rows. */
export function database<const Shapes extends Schema>(
  schema: Shapes,
  tables: NoInfer<{ [Table in keyof Shapes]: readonly RowOf<Shapes[Table]>[] }>,
): Database<Shapes>;
export function database(schema: Schema, tables: Tables): object {
  return {
    query: (sql: string, values: Values = {}): Row[] =>
      run(parse(select, sql, { context: schema }), tables, values),
  };
}
