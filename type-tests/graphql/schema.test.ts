// A schema is read by search. However it is written, the answers must be those for its plainest text.
import * as js from "graphql";
import { expect, test } from "vitest";
import { check } from "../harness/index.ts";
import { disguise, padding } from "./layouts.ts";
import { library } from "./library.ts";

const literal = JSON.stringify;
const HEAD = `import type { QueryResult, QueryVariables } from "twintype/parsec/graphql";
import type { IsEqual, Throw } from "twintype/types";
type Fault<Schema extends string, Query extends string> = QueryResult<Schema, Query> extends Throw<infer Message> ? Message : "none";`;

/** Each pair is a type and what it must be. Gives the types that are something else. */
async function wrongAmong(claims: [string, string][], head = ""): Promise<string[]> {
  const lines = claims.map(([type, expected]) => `true satisfies IsEqual<${type}, ${expected}>;`);
  const { diagnostics } = await check("7", [`${HEAD} ${head}`.replaceAll("\n", " "), ...lines].join("\n"));
  return diagnostics.map(
    ({ line, message }) => `${claims[line - 2]?.[0].slice(0, 300)}: ${message.slice(0, 200)}`,
  );
}

const EVERYTHING = `query ($filter: Filter, $key: Key) @cached(seconds: 1) {
  works @note @note { __typename title creator { __typename } ... on Film { minutes basedOn { id } } }
  search(filter: $filter) { __typename ... on Author { name alive works { id } } }
  book(key: $key) { pages format published } shelves { id } }`;
const FAULTY = `mutation A { lend } subscription B { returned(formats: GHOST) { ghost ... on Ghost { id } } }
  query C @ghost { author { ghost type } book(key: {}) @cached @cached { id } search(filter: {}) { __typename } }`;

function claimsAbout(schema: string): [string, string][] {
  const ask = (of: string) => [
    `QueryResult<${of}, Everything>`,
    `QueryVariables<${of}, Everything>`,
    `Fault<${of}, Faulty>`,
  ];
  return ask(schema).map((type, index) => [type, ask("Plain")[index]!]);
}

async function misread(texts: string[]): Promise<string[]> {
  const names = texts.map((text, index) => `type S${index} = ${literal(text)};`);
  const head = `type Plain = ${literal(library)}; type Everything = ${literal(EVERYTHING)}; type Faulty = ${literal(FAULTY)};`;
  const claims = texts.flatMap((_, index) => claimsAbout(`S${index}`));
  return wrongAmong([["Fault<Plain, Everything>", '"none"'], ...claims], head + names.join(" "));
}

test("layout, comments, descriptions and directives change nothing", async () => {
  const texts = Array.from({ length: Number(process.env["LAYOUT_CASES"] ?? 8) }, (_, seed) =>
    disguise(library, seed),
  );
  for (const text of texts) js.parse(text);
  expect(await misread([...texts, js.stripIgnoredCharacters(library)])).toEqual([]);
});

test("nor does being cut into sections", async () => {
  const definitions = js.parse(library).definitions.map((each) => js.print(each));
  const spread = definitions.map((each, index) => `${padding(`Pad${index}x`, 17)}${each}\n\n`).join("");
  const undocumented = js.print(js.visit(js.parse(spread), { StringValue: () => null }));
  const quoted = js.print(js.visit(js.parse(spread), { StringValue: (node) => ({ ...node, block: false }) }));
  const texts = [
    quoted,
    quoted.replace(/^( *)"/gm, "$1# "),
    spread,
    spread.replaceAll("\n", "\r\n"),
    js.stripIgnoredCharacters(spread),
    undocumented,
  ];
  expect(
    await misread([...texts, `${padding("A", 40)}${disguise(library, 1)}\n${padding("B", 40)}`]),
  ).toEqual([]);
});

test("an interface with many implementers gives each kind of answer once", async () => {
  const objects = Array.from(
    { length: 40 },
    (_, index) => `type T${index} implements Node {\n  id: ID!\n}\n`,
  );
  const schema = `interface Node { id: ID! } interface Named { name: ID } type Query { node: Node! named: Named! }
    ${objects.join("")} type A implements Named & Node { id: ID! name: ID! } type B implements Named { name: ID }`;
  const all = objects.map((_, index) => `... on T${index} { t: id }`).join(" ");
  const claims: [string, string][] = [
    ['Data<"node { id ... on A { name } }">', "{ id: string } | { id: string; name: string }"],
    ['Data<"node { ... on T0 { id } }">', "{ id: string } | {}"],
    [`keyof Data<"node { ${all} ... on A { t: id } }">`, '"t"'],
    ['Data<"node { ... on Named { name } }">', "{ name: string } | {}"],
    [
      'Data<"named { __typename ... on Node { id } }">',
      '{ __typename: "A"; id: string } | { __typename: "B" }',
    ],
    ['Extract<Data<"node { __typename }">, { __typename: "A" | "B" | "T39" }>["__typename"]', '"A" | "T39"'],
  ];
  const head = `type Values<T> = T[keyof T]; type Data<Field extends string> = Values<QueryResult<${literal(schema)}, \`{ \${Field} }\`>>;`;
  expect(await wrongAmong(claims, head)).toEqual([]);
});

test("keywords may be names", async () => {
  const schema = literal(`
    enum Word { scalar Ghost type Query schema extend implements }
    type Query implements type { word: Word! schema: schema! a: type User: input! }
    interface type { a: type }
    type schema { query: ID! }
    union input = | schema type User`);
  const words = '"scalar" | "Ghost" | "type" | "Query" | "schema" | "extend" | "implements"';
  expect(
    await wrongAmong([
      [
        `QueryResult<${schema}, "{ word schema { query } }">`,
        `{ word: ${words}; schema: { query: string } }`,
      ],
      [
        `QueryResult<${schema}, "{ a { __typename } User { __typename } }">`,
        '{ a: { __typename: "Query" } | null; User: { __typename: "schema" } }',
      ],
      [`Fault<${schema}, "query ($a: Ghost) { word }">`, `"variable '$a' needs an input type named 'Ghost'"`],
    ]),
  ).toEqual([]);
});

test("long runs of comments, values, fields and extensions are no limit", async () => {
  const many = (count: number, each: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => each(index)).join("\n");
  const schema = literal(`
    type ${many(1100, () => "  # type Query")}
    Query { ${many(1100, (index) => `"Field ${index}." f${index}(id: ID = "x"): Int`)} code: Code! ${many(1100, () => "  # !")}
    }
    enum Code { ${many(1100, (index) => `C${index}`)} }
    ${many(60, (index) => `extend type Query { e${index}: [ID!] }`)}`);
  const data = 'QueryResult<S, "{ f1099(id: 1) e59 code }">';
  const claims: [string, string][] = [
    [`Omit<${data}, "code">`, "{ f1099: number | null; e59: string[] | null }"],
    [`Extract<${data}["code"], "C0" | "C1099" | "C1100">`, '"C0" | "C1099"'],
  ];
  expect(await wrongAmong(claims, `type S = ${schema};`)).toEqual([]);
});
