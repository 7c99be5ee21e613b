// What the compiler prints, and what large texts cost it. Instantiation counts are the same on every machine.
import { describe, expect, test } from "vitest";
import { check, type Sources } from "../harness/index.ts";
import { github, githubQueries } from "./everyday.ts";
import { library } from "./library.ts";
import { lookalikes, parsing, twintypeSetUp, typing, wideQuery } from "./programs.ts";

const literal = JSON.stringify;
const HEAD = `import { createGraphQL, parseGraphQL, type QueryResult, readFragment } from "twintype/parsec/graphql";
import type { Throw } from "twintype/types";
import { expectTypeOf } from "expect-type";
type Library = ${literal(library)};
`;

async function cost(source: Sources): Promise<number> {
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
    gql("{ node(key: 1) { id } }");
    export const twoFaults: 0 = null! as QueryResult<Library, "{ a b }">;
    readFragment(gql("fragment Name on Author { name }"), null! as { id: string });`,
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining(`Throw<"1:18: expected a name">`),
    expect.stringContaining(
      `Throw<"query.author.nome: unknown field 'nome' on type 'Author' (FieldsOnCorrectType)">`,
    ),
    expect.stringContaining(`Throw<"query.author: unknown fragment 'Name' (KnownFragmentNames)">`),
    "Type '{ works: { id: string; }[]; }' is not assignable to type '0'.",
    `Type '{ e: "A" | "B"; }' is not assignable to type '0'.`,
    expect.stringMatching(
      /Throw<"query.node: missing argument 'id' of [^"]+" \| "query.node: unknown argument 'key' of [^"]+">/,
    ),
    expect.stringMatching(
      /^Type 'Throw<"query.a: unknown field [^"]+" \| "query.b: unknown field [^"]+">' is not/,
    ),
    expect.stringMatching(
      /^Argument of type '\{ id: string; \}' is not assignable to parameter of type 'Readable</,
    ),
  ]);
});

// The source has its own instantiations, which would count too.
describe.skipIf(process.env["TWINTYPE_SOURCE"])("budgets", () => {
  test("on GitHub's schema, a first query and each further one", async () => {
    const costOf = (queries: string[]) => cost(typing(twintypeSetUp(github), queries));
    const [query, ...others] = githubQueries as [string, ...string[]];
    const first = await costOf([query]);
    expect(first).toBeLessThan(15_000);
    expect(((await costOf([query, ...lookalikes(query, 5)])) - first) / 5).toBeLessThan(6_000);
    expect(((await costOf(githubQueries)) - first) / others.length).toBeLessThan(8_000);
  });

  test("a fragment is walked once, however many paths lead to it", async () => {
    const fragments = Array.from(
      { length: 20 },
      (_, index) =>
        `fragment F${index} on Query { a: next { ...F${index + 1} } b: next { ...F${index + 1} } }`,
    );
    const query = `{ ...F0 @defer __type(name: "A") { name } } ${fragments.join(" ")} fragment F20 on Query { __typename }`;
    const program = `${HEAD}createGraphQL<"type Query { next: Query }">({ strict: true })(${literal(query)});`;
    expect(await cost(program)).toBeLessThan(150_000);
  });

  test("a query with many places to complete", async () => {
    const query = `{ ${Array.from({ length: 200 }, (_, index) => `a${index}: author { }`).join(" ")} }`;
    const { diagnostics, instantiations } = await check(
      "7",
      `${HEAD}createGraphQL<Library>()(${literal(query)});`,
    );
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining("query.a199: a selection"),
    ]);
    expect(instantiations).toBeLessThan(400_000);
  });

  test("each character of a long query", async () => {
    const fixed = await cost(parsing(wideQuery(1)));
    const text = wideQuery(20);
    expect(fixed).toBeLessThan(8_000);
    expect(((await cost(parsing(text))) - fixed) / text.length).toBeLessThan(27);
  });
});

test("with `strict`, a query that was not checked is an error that says why", async () => {
  const { diagnostics } = await check(
    "7",
    `${HEAD}const gql = createGraphQL<Library>({ strict: true });
    declare const text: string;
    gql(text);
    gql(\`{ \${text} }\`);
    gql("{ author { ...Name } }", [createGraphQL<Library>()(text)]);
    createGraphQL<string>({ strict: true })("{ author { id } }");
    gql("{ __typename }${" ".repeat(140_000)}");
    gql(text as any);
    export const forward = <const Text extends string>(query: Text) => gql(query);
    expectTypeOf(gql("{ __typename }").__apiType!({})).toEqualTypeOf<{ __typename: "Root" }>();`,
  );
  const because = (reason: string) =>
    expect.stringContaining(`Throw<"this query was not checked: ${reason}">`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    because("its text is not a string literal"),
    because("its text is not a string literal"),
    because("one of its fragments was not"),
    because("the schema's type is not a string literal"),
    because("it is too long for the checker"),
    "Argument of type 'any' is not assignable to parameter of type 'never'.",
    expect.stringContaining("NotCheckedUnlessLiteral<Text>"),
  ]);
});

test("depth is no limit, nor is the number of fields that are merged", async () => {
  const deep = (levels: number, leaf: string) =>
    literal(`${"{ ... { a: id } b: id next(n: [1]) ".repeat(levels)}{ ${leaf} }${" }".repeat(levels)}`);
  const lines = "a\n".repeat(1200);
  await cost(`${HEAD}
    type Chain = "type Query { next(n: [Int]): Query! id: ID! }";
    declare const far: QueryResult<Chain, ${deep(60, "id")}>;
    expectTypeOf(far${".next".repeat(60)}.id).toEqualTypeOf<string>();
    const data = createGraphQL<Chain>()(${deep(30, "id")}).__apiType!({});
    expectTypeOf(data${".next".repeat(30)}).toEqualTypeOf<{ id: string }>();
    expectTypeOf<QueryResult<Chain, ${deep(60, "di")}>>().toEqualTypeOf<Throw<"query${".next".repeat(60)}.di: unknown field 'di' on type 'Query' (FieldsOnCorrectType)">>();
    expectTypeOf<QueryResult<Chain, "{ ${Array.from({ length: 250 }, (_, index) => `next { a${index}: id }`).join(" ")} }">["next"]["a249"]>().toEqualTypeOf<string>();

    expectTypeOf<QueryResult<Chain, "{ ${"id ".repeat(100)}(">>().toEqualTypeOf<Throw<"1:304: expected a name">>();

    const long = parseGraphQL(${literal(`"""\n${lines.replaceAll("a", "  a")}""" scalar A`)});
    expectTypeOf(long.definitions[0].description.value).toEqualTypeOf<${literal(lines.trim())}>();
    expectTypeOf(parseGraphQL('"\\\\u20ac" scalar A').definitions[0].description.value).toEqualTypeOf<string>();`);
});
