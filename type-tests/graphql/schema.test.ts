// However a schema is written, and whether the checker or the command reads it, the answers must be the same.
import * as js from "graphql";
import { expect, test } from "vitest";
import { check } from "../harness/index.ts";
import { github } from "./everyday.ts";
import { disguise } from "./layouts.ts";
import { library } from "./library.ts";
import { declareSchema } from "./programs.ts";

const literal = JSON.stringify;
const HEAD = `import type { QueryResult, QueryVariables } from "twintype/parsec/graphql";
import type { IsEqual, Throw } from "twintype/types";
type Fault<Schema extends string, Query extends string> = QueryResult<Schema, Query> extends Throw<infer Message> ? Message : "none";`;

/** Each pair is a type and what it must be. Gives the types that are something else. */
async function wrongAmong(claims: [string, string][], head = ""): Promise<string[]> {
  const lines = claims.map(([type, expected]) => `true satisfies IsEqual<${type}, ${expected}>;`);
  const { diagnostics } = await check(
    "7",
    [`${HEAD} ${head}`.replaceAll("// prettier-ignore", "").replaceAll("\n", " "), ...lines].join("\n"),
  );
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
  const names = texts.map(
    (text, index) => `type S${index} = ${literal(text)}; ${declareSchema(text, `F${index}`)}`,
  );
  const head = `type Plain = ${literal(library)}; type Everything = ${literal(EVERYTHING)}; type Faulty = ${literal(FAULTY)};`;
  const claims = texts.flatMap((_, index) => [...claimsAbout(`S${index}`), ...claimsAbout(`F${index}`)]);
  return wrongAmong([["Fault<Plain, Everything>", '"none"'], ...claims], head + names.join(" "));
}

test("layout, comments, descriptions and directives change nothing", async () => {
  const texts = Array.from({ length: Number(process.env["LAYOUT_CASES"] ?? 8) }, (_, seed) =>
    disguise(library, seed),
  );
  for (const text of texts) js.parse(text);
  expect(await misread([...texts, js.stripIgnoredCharacters(library)])).toEqual([]);
});

test("a file's schema can be joined with texts and with other files", async () => {
  const head = `${declareSchema(library, "Server")} ${declareSchema("extend type Book { isRead: Boolean! }", "Shelf")}
    type Local = "directive @client on FIELD type Note implements Node { id: ID! } extend type Root { isOpen: Boolean! }";
    type Ask<Schema extends string> = QueryResult<Schema, "{ isOpen @client node(id: 1) { __typename } book { id isRead } }">;`;
  const data = `{ isOpen: boolean; book: { id: string; isRead: boolean } | null;
    node: { __typename: "Book" } | { __typename: "Film" } | { __typename: "Author" } | { __typename: "Note" } | null }`;
  const claims: [string, string][] = [
    ["Ask<`${Server} ${Local} ${Shelf}`>", data.replace("\n", "")],
    ["Ask<`${Local}\\n${Shelf}${Server}\\n`>", data.replace("\n", "")],
    ["Ask<`# Theirs\\n${Server}\\n# Ours\\n${Shelf} ${Local}`>", data.replace("\n", "")],
    ["Ask<`${Local} ${Server}, ${Shelf} # The end`>", data.replace("\n", "")],
    ["Ask<`${Server} ${string}`>", "Record<string, unknown>"],
    ["Ask<`${Server} type {`>", 'Throw<"schema 1:7: expected a name">'],
  ];
  expect(await wrongAmong(claims, head)).toEqual([]);
});

test("an outdated declaration, which holds a long text, says to run the command again", async () => {
  const claim = `Fault<${literal(github)}, "{ viewer { login } }"> extends \`\${string}run the twintype command\${string}\` ? true : false`;
  expect(await wrongAmong([[claim, "true"]])).toEqual([]);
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
    [
      'Data<"node { id ... on A { name } }">',
      `{ id: string; __typename?: Others<"A"> } | { id: string; name: string; __typename?: "A" }`,
    ],
    [
      'Data<"node { ... on T0 { id } }">',
      `{ id: string; __typename?: "T0" } | { __typename?: Others<"T0"> }`,
    ],
    [`keyof Data<"node { ${all} ... on A { t: id } }">`, '"t" | "__typename"'],
    [
      'Data<"node { ... on Named { name } }">',
      `{ name: string; __typename?: "A" } | { __typename?: Others<"A"> }`,
    ],
    [
      'Data<"named { __typename ... on Node { id } }">',
      '{ __typename: "A"; id: string } | { __typename: "B" }',
    ],
    ['Extract<Data<"node { __typename }">, { __typename: "A" | "B" | "T39" }>["__typename"]', '"A" | "T39"'],
  ];
  const head = `type Others<Name> = Exclude<"A" | ${objects.map((_, index) => `"T${index}"`).join(" | ")}, Name>; type Values<T> = T[keyof T]; type Data<Field extends string> = Values<QueryResult<${literal(schema)}, \`{ \${Field} }\`>>;`;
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
      [
        `Fault<${schema}, "query ($a: Ghost) { word }">`,
        `"query: variable '$a' needs an input type named 'Ghost' (KnownTypeNames)"`,
      ],
      [
        `QueryResult<${literal("type implements {\n\tID: ID\n} type Query { a: implements! }")}, "{ a { ID } }">`,
        "{ a: { ID: string | null } }",
      ],
    ]),
  ).toEqual([]);
});

test("an odd schema gives the same answers inline and from a file", async () => {
  const schema = `
    interface Node { id: ID! } interface Planned { id: ID! } enum Kind { constructor type }
    type type implements Node { id: ID! a: Int! }
    type constructor implements Node { id: ID! required(optional: Int!): Kind! }
    type Query { node: Node! planned: Planned! __debug: Int! twice: Int! find(id: ID): ID! }
    type Query { twice: String! find(name: String): ID! }`;
  const answers = {
    "{ node { ... on type { a } } }":
      '{ node: { a: number; __typename?: "type" } | { __typename?: "constructor" } }',
    "fragment F on constructor { required(optional: 1) }": '{ required: "constructor" | "type" }',
    "{ planned { __typename id @skip(if: true) key: id } }":
      "{ planned: { __typename: string; key: string } }",
    "{ __debug __schema { description } }": "{ __debug: number; __schema: { description: string | null } }",
    "{ a: find(id: 1) twice }": "{ a: string; twice: number | string }",
  };
  const claims = Object.entries(answers).flatMap(([query, data]) =>
    ["Inline", "Tables"].map((name): [string, string] => [
      `QueryResult<${name}, ${literal(query)}, {}, string, { off: "OverlappingFieldsCanBeMerged" }>`,
      data,
    ]),
  );
  const head = `type Inline = ${literal(schema)}; ${declareSchema(schema, "Tables")}`;
  expect(await wrongAmong(claims, head)).toEqual([]);
});

test("long runs of comments, values, fields and extensions are no limit", async () => {
  const many = (count: number, each: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => each(index)).join("\n");
  const schema = declareSchema(
    `
    type ${many(1100, () => "  # type Query")}
    Query { ${many(1100, (index) => `"Field ${index}." f${index}(id: ID = "x"): Int`)} code: Code! ${many(1100, () => "  # !")}
    }
    enum Code { ${many(1100, (index) => `C${index}`)} }
    ${many(60, (index) => `extend type Query { e${index}: [ID!] }`)}`,
    "S",
  );
  const data = 'QueryResult<S, "{ f1099(id: 1) e59 code }">';
  const claims: [string, string][] = [
    [`Omit<${data}, "code">`, "{ f1099: number | null; e59: string[] | null }"],
    [`Extract<${data}["code"], "C0" | "C1099" | "C1100">`, '"C0" | "C1099"'],
  ];
  expect(await wrongAmong(claims, schema)).toEqual([]);
});
