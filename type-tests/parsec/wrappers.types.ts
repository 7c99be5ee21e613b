// Functions that hand a text on to a parser, and are generic in the text, the context or the parser.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

const query = p.map(
  p.concat(p.map(p.sepBy(p.lookup(p.context, p.token("\\w+")), p.string(",")), p.toObject)),
  p.node("query", ["row"]),
);
type Query = typeof query;
interface Columns {
  id: number;
  name: string;
}
declare function select<const Text extends string, Table>(
  table: Table,
  text: p.Checked<Query, Text, Table>,
): p.Parsed<Query, Text, Table>;
declare const columns: Columns;

// A generic text passes only if the caller checks it. wrappers.test.ts has the error.
const inColumns = <const S extends string>(text: p.Checked<Query, S, Columns>) => select(columns, text);
const inAny = <const S extends string, Table>(table: Table, text: p.Checked<Query, S, Table>) =>
  select(table, text);
const withoutContext = <const S extends string>(text: p.Checked<Query, S, Columns>) => p.parse(query, text);
const byAny = <P extends p.ParserLike, const S extends string>(parser: P, text: p.Checked<P, S>) =>
  p.parse(parser, text);
const widened = <S extends string>(text: S) => select<string, Columns>(columns, text);
expectTypeOf(inColumns("id").row).toEqualTypeOf<{ id: number }>();
expectTypeOf(inAny(columns, "name").row).toEqualTypeOf<{ name: string }>();
expectTypeOf(withoutContext("id").row).toEqualTypeOf<{ id: undefined }>();
expectTypeOf(byAny(p.token("\\d+"), "12")).toEqualTypeOf<"12">();
expectTypeOf(widened("id").type).toEqualTypeOf<"query">();

// Under a generic context, a result is read through the constraint.
type RowOf<Result> = Result extends { row: infer Row } ? Row : never;
declare function rows<const Text extends string, Table>(
  table: Table,
  text: p.Checked<Query, Text, Table>,
): RowOf<p.Parsed<Query, Text, Table>>[];

function nameIn<Table extends Columns>(table: Table) {
  expectTypeOf(select(table, "id,name").row.id).toEqualTypeOf<number>();
  expectTypeOf(rows(table, "id")[0]!.id).toEqualTypeOf<number>();
  return select(table, "name");
}
expectTypeOf(nameIn({ id: 1, name: "Ada" } as const).row).toEqualTypeOf<{ name: "Ada" }>();
