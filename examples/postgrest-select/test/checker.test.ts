import { expect, onTestFinished, test } from "vitest";
import { startEditor } from "../../../type-tests/harness/editor.ts";
import { check, compilers } from "../../../type-tests/harness/index.ts";

const options = { workspace: "examples" };
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Each table has 50 columns, and refers to the next. The first also refers to all the others. */
function wideTable(index: number): string {
  const targets =
    index === 0 ? upTo(15).map((other) => other + 1)
    : index < 15 ? [index + 1]
    : [];
  const keys = targets.map(
    (to) =>
      `{ foreignKeyName: "t${index}_t${to}"; columns: ["c0"]; isOneToOne: false; referencedRelation: "t${to}" }`,
  );
  return `t${index}: { Row: { ${upTo(50).map((column) => `c${column}: ${index}`)} }; Relationships: [${keys}] }`;
}

/** The first table gives 50 columns, and each of the others three. */
const columnsOf = (table: number): string[] => upTo(table === 0 ? 50 : 3).map((column) => `c${column}`);
const textOf = (table: number, joins: string[]): string => [...columnsOf(table), ...joins].join(", ");
const rowOf = (table: number, joins: string[]): string =>
  `{ ${[...columnsOf(table).map((column) => `${column}: ${table}`), ...joins]} }`;

const nestedText = (table: number): string =>
  textOf(table, table < 15 ? [`t${table + 1}(${nestedText(table + 1)})`] : []);
const nestedRow = (table: number): string =>
  rowOf(table, table < 15 ? [`t${table + 1}: ${nestedRow(table + 1)}`] : []);
const joined = upTo(16).slice(1);

test.each(compilers)(
  "15 joins with 50 columns, nested or side by side, work on TypeScript %s",
  async (compiler) => {
    const source = `
    import type { Client } from "../../postgrest-select/index.ts";
    declare const db: Client<{ public: { Tables: { ${upTo(16).map(wideTable)} } } }>;
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const nested = await db.select("t0", "${nestedText(0)}");
    const isNested: Same<typeof nested, ${nestedRow(0)}[]> = true;
    const deepest: 15 = nested[0]!.${joined.map((table) => `t${table}`).join(".")}.c2;
    const flat = await db.select("t0", "${textOf(
      0,
      joined.map((table) => `t${table}(${textOf(table, [])})`),
    )}");
    const isFlat: Same<typeof flat, ${rowOf(
      0,
      joined.map((table) => `t${table}: ${rowOf(table, [])}`),
    )}[]> = true;`;
    expect((await check(compiler, source, options)).diagnostics).toEqual([]);
  },
);

const SAMPLE = `
  import type { Client } from "../../postgrest-select/index.ts";
  import type { Database } from "../../postgrest-select/sample-database.ts";
  declare const db: Client<Database>;`;

test("an editor completes columns, relations and hints", async () => {
  const cases: [string, string[]][] = [
    ["id, t", ["id, tags", "id, title"]],
    ["tags(la)", ["tags(label)"]],
    ["users!e(id)", ["users!editor_id(id)"]],
    ["x:comments(id, b", ["x:comments(id, body"]],
  ];
  const source = SAMPLE + cases.map(([text]) => `db.select("posts", "${text}");`).join("\n");
  const editor = await startEditor("7", source, options);
  onTestFinished(editor.close);
  for (const [text, offered] of cases)
    expect(await editor.completionsAfter(`"${text}`), text).toEqual(offered);
});
