import { type Checked, type Output, parse } from "twintype/parsec";
import type { Unless } from "twintype/types";
import { select } from "./grammar.ts";
import type { RowOf, UnknownNames } from "./row.ts";

type Cell = string | number | null;
type Row = Record<string, Cell>;

export interface Database<Schema> {
  query<const Sql extends string>(
    sql: Checked<typeof select, Sql> & Unless<Sql, UnknownNames<Schema, Sql>>,
  ): RowOf<Schema, Sql>[];
}

/** As in SQLite, NULL sorts before numbers, and numbers before text. */
function compare(a: Cell, b: Cell): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return Number(a > b) - Number(a < b);
}

/** For each operator, the results of `compare` that pass. */
const PASSING = { "=": [0], "<>": [-1, 1], "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

function run(rows: readonly Row[], { columns, table, where, order, limit }: Output<typeof select>): Row[] {
  for (const { column } of [columns === "*" ? [] : columns, where ?? [], order ?? []].flat(2)) {
    if (!rows.every((row) => Object.hasOwn(row, column))) throw new Error(`no column ${column} in ${table}`);
  }
  const passes = (row: Row): boolean =>
    where?.some((comparisons) =>
      comparisons.every(
        ({ column, operator, value }) =>
          row[column] !== null && PASSING[operator].includes(compare(row[column]!, value)),
      ),
    ) ?? true;
  const project = (row: Row): Row =>
    columns === "*" ?
      { ...row }
    : Object.fromEntries(columns.map(({ column, alias }) => [alias, row[column]!]));

  const found = rows.filter(passes);
  const sign = order?.direction === "DESC" ? -1 : 1;
  if (order) found.sort((a, b) => sign * compare(a[order.column]!, b[order.column]!));
  return found.slice(0, limit).map(project);
}

/** Runs queries on arrays. `Schema` has the type of a row for each table. */
export function database<Schema>(tables: {
  [Table in keyof Schema]: readonly (Schema[Table] & Record<keyof Schema[Table], Cell>)[];
}): Database<Schema> {
  return {
    query(sql: string) {
      const query = parse(select, sql);
      if (!Object.hasOwn(tables, query.table)) throw new Error(`no table ${query.table}`);
      return run(tables[query.table as keyof Schema], query) as never;
    },
  };
}
