// The grammar gives the checker the query's tree. These types look its names up in the schema.
import type { IsExact, Parse, Parsed } from "twintype/parsec";
import type { select } from "./grammar.ts";

type Selected<Row, Columns> =
  Columns extends { column: string; alias: string }[] ?
    { [Each in Columns[number] as Each["alias"]]: Row[Each["column"] & keyof Row] }
  : Row;

/** The type of a row of the query's result. */
export type RowOf<Schema, Sql extends string> =
  Sql extends unknown ?
    Parsed<typeof select, Sql> extends { table: infer Table extends keyof Schema; columns: infer Columns } ?
      Selected<Schema[Table], Columns>
    : Record<string, unknown>
  : never;

type ColumnsIn<Part> =
  Part extends { column: infer Column extends string } ? Column
  : Part extends unknown[] ? ColumnsIn<Part[number]>
  : never;

type Mistakes<Schema, Query> =
  Query extends { table: infer Table extends string } ?
    Table extends keyof Schema ?
      `no column ${Exclude<ColumnsIn<Query[keyof Query]>, keyof Schema[Table]>} in ${Table}`
    : `no table ${Table}`
  : never;

/** A message for each name in the query that is not in the schema, or `never` if there is none to be seen. */
export type UnknownNames<Schema, Sql extends string> =
  IsExact<typeof select, Sql> extends true ? Mistakes<Schema, Parse<typeof select, Sql>> : never;
