import { type Checked, type Output, parse, type Parsed } from "twintype/parsec";
import { select } from "./grammar.ts";

/** The types that a column may have. */
interface Cells {
  text: string;
  number: number;
  "text or null": string | null;
  "number or null": number | null;
}

type Cell = Cells[keyof Cells];
type Row = Record<string, Cell>;

/** The type of each column of a table, or of a query's result. */
type Shape = Record<string, keyof Cells>;

/** A row of that shape. A query that the checker cannot read has no known shape. */
export type RowOf<Columns> =
  Columns extends Shape ? { -readonly [Name in keyof Columns]: Cells[Columns[Name]] } : Row;

type ShapeIn<Query> = Query extends { projection: { shape: infer Columns } } ? Columns : unknown;

export interface Database<Schema> {
  query<const Sql extends string>(
    sql: Checked<typeof select, Sql, Schema>,
  ): RowOf<ShapeIn<Parsed<typeof select, Sql, Schema>>>[];
}

/** As in SQLite, NULL sorts before numbers, and numbers before text. */
function compare(a: Cell, b: Cell): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return Number(a > b) - Number(a < b);
}

/** For each operator, the results of `compare` that pass. */
const PASSING = { "=": [0], "<>": [-1, 1], "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

function run(rows: readonly Row[], { projection, where, order, limit }: Output<typeof select>): Row[] {
  const { columns } = projection;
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

/** Runs queries on arrays. `schema` has the shape of each table, and `tables` its rows. */
export function database<const Schema extends Record<string, Shape>>(
  schema: Schema,
  tables: NoInfer<{ [Table in keyof Schema]: readonly RowOf<Schema[Table]>[] }>,
): Database<Schema> {
  const context: Record<string, Shape> = schema;
  return {
    query(sql: string) {
      const query = parse(select, sql, { context });
      return run(tables[query.table]!, query) as never;
    },
  };
}
