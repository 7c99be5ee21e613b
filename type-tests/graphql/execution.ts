// Runs random queries on graphql-js's executor, and asks a compiler whether the data fits `QueryResult`.
import * as js from "graphql";
import { createGraphQL } from "twintype/parsec/graphql";
import { createRandom } from "../../packages/parsec/test/reference/random.ts";
import { check, type Compiler } from "../harness/index.ts";
import { declareSchema } from "./programs.ts";
import { objectsOf, variablesFor } from "./queries.ts";

const LEAVES: Record<string, unknown> = { Int: 1, Float: 1.5, Boolean: true };

/** What the executor gives for a query, if each resolver gives any value of its type. */
export function execute(schema: js.GraphQLSchema, query: string, seed: number): unknown {
  const random = createRandom(seed);
  function valueOf(wrapped: js.GraphQLType): unknown {
    if (!js.isNonNullType(wrapped) && random.chance(0.15)) return null;
    const type = js.getNullableType(wrapped);
    if (js.isListType(type)) return Array.from({ length: random.below(3) }, () => valueOf(type.ofType));
    if (js.isEnumType(type)) return random.choose(type.getValues()).value;
    if (js.isCompositeType(type)) return { __typename: random.choose(objectsOf(schema, type)).name };
    return LEAVES[String(type)] ?? "text";
  }
  const { data, errors } = js.executeSync({
    schema,
    document: createGraphQL<string>()(query),
    variableValues: variablesFor(schema, query, seed),
    fieldResolver: (_source, _args, _context, { returnType }) => valueOf(returnType),
  });
  if (errors) throw errors[0];
  return data;
}

/** The data with its last leaf replaced by what no field holds, if it has a leaf. */
function spoiled(json: string): string[] {
  const leaf = [...json.matchAll(/:("\w+"|[\d.]+|true|null)/g)].at(-1);
  return leaf ? [`${json.slice(0, leaf.index)}:1n${json.slice(leaf.index + leaf[0].length)}`] : [];
}

/** Each result that the checker refuses, and each spoiled one that it takes. `options` is the text of a `QueryOptions`. */
export async function misjudged(
  compiler: Compiler,
  schemaText: string,
  queries: string[],
  options = "{}",
): Promise<string[]> {
  const schema = js.buildSchema(schemaText, { assumeValid: true });
  const lines = queries.flatMap((query) => {
    const type = `QueryResult<Schema, ${JSON.stringify(query)}, Scalars, string, ${options}>`;
    const results = [0, 1, 2, 3].map((seed) => JSON.stringify(execute(schema, query, seed)));
    const wrong = spoiled(results[0]!);
    return [...results, ...wrong].map((data) => ({
      code: `(${data}) satisfies ${type};`,
      fits: !wrong.includes(data),
    }));
  });
  const scalars = Object.values(schema.getTypeMap()).filter(
    (type) => js.isScalarType(type) && !js.isSpecifiedScalarType(type),
  );
  const head = `import type { QueryResult } from "twintype/parsec/graphql"; import type { Schema } from "./schema.js"; type Scalars = Record<"${scalars.join('" | "')}", string>;`;
  const { diagnostics } = await check(compiler, {
    "schema.d.ts": declareSchema(schemaText),
    "main.ts": [head, ...lines.map(({ code }) => code)].join("\n"),
  });
  return [{ code: "the schema", fits: true }, ...lines].flatMap(({ code, fits }, index) => {
    const error = diagnostics.find(({ line }) => line === index + 1);
    return fits === !error ? [] : `${code}\n${error?.message ?? "This must not compile."}`;
  });
}
