// Programs that give the checker GraphQL of a chosen size, for the budget tests and the benchmark.
import { parseGraphQL } from "twintype/parsec/graphql";
import { printSchemaTables } from "../../packages/parsec/src/command/schema-tables.ts";

/** A query for `library`, of about 160 characters for each of its `count` parts. */
export function wideQuery(count: number): string {
  const parts = Array.from(
    { length: count },
    (_, index) => `  book${index}: book(key: { isbn: ${index} }) {
    id
    title
    creator {
      name
      works(first: ${index}) {
        ... on Film { minutes }
      }
    }
  }\n`,
  );
  return `query Books {\n${parts.join("")}}\n`;
}

/** Only parses. The last line fails unless the parse was exact. */
export function parsing(text: string): string {
  return `import { parseGraphQL } from "twintype/parsec/graphql";
export const tree = parseGraphQL(${JSON.stringify(text)});
export const isExact: number extends (typeof tree)["definitions"]["length"] ? false : true = true;`;
}

/** How a library is set up: the declaration of `Schema`, and the code that makes `gql` from it. */
export interface SetUp {
  declaration: string;
  code: string;
}

/** Every custom scalar is a string. */
function scalarsOf(schema: string): string {
  const { definitions } = parseGraphQL(schema);
  const names = definitions.flatMap((each) => (each.kind === "ScalarTypeDefinition" ? each.name.value : []));
  return `{ ${names.map((name) => `${name}: string`).join("; ")} }`;
}

/** What the `twintype` command writes for a schema, as the type `name`. */
export function declareSchema(schema: string, name = "Schema"): string {
  return printSchemaTables(name, parseGraphQL(schema));
}

export function twintypeSetUp(schema: string, options = "{}"): SetUp {
  return {
    declaration: declareSchema(schema),
    code: `import { createGraphQL } from "twintype/parsec/graphql";
const gql = createGraphQL<Schema, ${scalarsOf(schema)}, ${options}>({ strict: true });`,
  };
}

/** `introspection` is the type that gql.tada's command generates. */
export function tadaSetUp(schema: string, introspection: string, isMasking = false): SetUp {
  return {
    declaration: `export type Schema = ${introspection};`,
    code: `import { initGraphQLTada } from "gql.tada";
const gql = initGraphQLTada<{ introspection: Schema; scalars: ${scalarsOf(schema)}; disableMasking: ${!isMasking} }>();`,
  };
}

export const PRELUDE = `import type { Schema } from "./schema.js";
type Json = string | number | boolean | null | undefined | readonly Json[] | { [key: string]: Json };
declare function typesOf<Data, Variables>(document: { __apiType?: (variables: Variables) => Data }): [Data, Variables];`;

/**
 * Types each query. To see that the result and the variables are JSON, the compiler must work out every member of
 * them, and it finds an error if a query fell back to `unknown`.
 */
export function typing({ declaration, code }: SetUp, queries: string[]): Record<string, string> {
  const calls = queries.map(
    (query, index) => `export const typed${index}: [Json, Json] = typesOf(gql(${JSON.stringify(query)}));`,
  );
  return {
    "schema.d.ts": declaration,
    "main.ts": [code, PRELUDE, ...calls].join("\n"),
  };
}

/** Queries that differ from the given one in their name and in an alias, and so need nothing new of the schema. */
export function lookalikes(query: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    query.replace(/query \w+/, `$&${index}`).replace("title", `title${index}: title`),
  );
}
