// What the compiler prints, and what large texts cost it. Instantiation counts are the same on every machine.
import { expect, test } from "vitest";
import { check } from "../harness/index.ts";
import { library } from "./library.ts";
import { parsing, wideQuery } from "./programs.ts";

const literal = JSON.stringify;
const HEAD = `import { createGraphQL, parseGraphQL, type QueryResult } from "twintype/parsec/graphql";
import type { Throw } from "twintype/types";
import { expectTypeOf } from "expect-type";
type Library = ${literal(library)};
`;

async function cost(source: string): Promise<number> {
  const { diagnostics, instantiations } = await check("7", source);
  expect(diagnostics.map(({ line, message }) => `${line}: ${message.slice(0, 300)}`)).toEqual([]);
  return instantiations;
}

test("an error shows its message, and a result shows as a plain object", async () => {
  const { diagnostics } = await check(
    "7",
    `${HEAD}const gql = createGraphQL<Library>();
    parseGraphQL("{ a } query { b( }");
    gql("{ author { nome } }");
    gql("{ author { ...Name } }", [gql("fragment Id on Node { id }")]);
    export const shown: 0 = null! as QueryResult<Library, "{ works { id } }">;
    export const format: 0 = null! as QueryResult<"enum E { A B } type Query { e: E! }", "{ e }">;
    gql("{ node(key: 1) { id } }");`,
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining(`Throw<"1:18: expected a name">`),
    expect.stringContaining(`Throw<"unknown field 'nome' on type 'Author'">`),
    expect.stringContaining(`Throw<"unknown fragment 'Name'">`),
    "Type '{ works: { id: string; }[]; }' is not assignable to type '0'.",
    `Type '{ e: "A" | "B"; }' is not assignable to type '0'.`,
    expect.stringMatching(/Throw<"missing argument 'id' of [^"]+" \| "unknown argument 'key' of [^"]+">/),
  ]);
});

test.skipIf(process.env["TWINTYPE_SOURCE"])("a query keeps to its budget", async () => {
  const fixed = await cost(parsing(wideQuery(1)));
  const text = wideQuery(60);
  expect(fixed).toBeLessThan(140_000);
  expect(((await cost(parsing(text))) - fixed) / text.length).toBeLessThan(115);
});

test("the schema is parsed once, however many queries use it", async () => {
  const types = Array.from(
    { length: 100 },
    (_, index) => `type T${index} { id: ID! next(n: Int): T${(index + 1) % 100} }`,
  );
  const schema = `type Query { first: T0! } ${types.join("\n")}`;
  const ask = (index: number) =>
    `expectTypeOf<QueryResult<Schema, "{ a${index}: first { id } }">>().toEqualTypeOf<{ a${index}: { id: string } }>();`;
  const program = (count: number) =>
    `${HEAD}type Schema = ${literal(schema)}; ${Array.from({ length: count }, (_, index) => ask(index)).join("\n")}`;
  const [one, eleven] = await Promise.all([cost(program(1)), cost(program(11))]);
  expect((eleven - one) / 10).toBeLessThan(one / 50);
});

test("depth is no limit, and past the budget a text gets the ordinary type", async () => {
  const deep = (levels: number, leaf: string) =>
    literal(`${"{ ... { a: id } b: id next(n: [1]) ".repeat(levels)}{ ${leaf} }${" }".repeat(levels)}`);
  const lines = "a\n".repeat(1200);
  await cost(`${HEAD}
    type Chain = "type Query { next(n: [Int]): Query! id: ID! }";
    declare const far: QueryResult<Chain, ${deep(60, "id")}>;
    expectTypeOf(far${".next".repeat(60)}.id).toEqualTypeOf<string>();
    const data = createGraphQL<Chain>()(${deep(30, "id")}).__apiType!({});
    expectTypeOf(data${".next".repeat(30)}).toEqualTypeOf<{ id: string }>();
    expectTypeOf<QueryResult<Chain, ${deep(60, "di")}>>().toEqualTypeOf<Throw<"unknown field 'di' on type 'Query'">>();

    expectTypeOf<QueryResult<Chain, "{ ${"id ".repeat(100)}(">>().toEqualTypeOf<Throw<"1:304: expected a name">>();

    const long = parseGraphQL(${literal(`"""\n${lines.replaceAll("a", "  a")}""" scalar A`)});
    expectTypeOf(long.definitions[0].description.value).toEqualTypeOf<${literal(lines.trim())}>();
    expectTypeOf(parseGraphQL('"\\\\u20ac" scalar A').definitions[0].description.value).toEqualTypeOf<string>();
    expectTypeOf<QueryResult<${literal(library.repeat(100))}, "{ any }">>().toEqualTypeOf<Record<string, unknown>>();`);
});
