// Runs random queries on graphql-js's executor, and asks a compiler whether the data fits `QueryResult`.
import * as js from "graphql";
import { createGraphQL } from "twintype/parsec/graphql";
import { createRandom, type Random } from "../../packages/parsec/test/reference/random.ts";
import { check, type Compiler } from "../harness/index.ts";

const LEAVES: Record<string, unknown> = { Int: 1, Float: 1.5, Boolean: true };
const GUARDS = [
  "@skip(if: $a)",
  "@include(if: $a)",
  "@include(if: $b)",
  "@skip(if: true)",
  "@include(if: true)",
];

/** A selection that may be empty has the type `{}`, which takes any value. One with this field in it never is. */
const TAG = "tag: __typename";

function objectsOf(schema: js.GraphQLSchema, type: js.GraphQLCompositeType) {
  return js.isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
}

function randomQuery(schema: js.GraphQLSchema, random: Random): string {
  const composites = Object.values(schema.getTypeMap()).filter(js.isCompositeType);
  const fragments: string[] = [];
  const tag = random.chance(0.5) ? TAG : "";
  const guard = () => (random.chance(0.2) ? random.choose(GUARDS) : "");

  function field(parent: js.GraphQLCompositeType, depth: number): string {
    const fields = js.isUnionType(parent) ? [] : Object.values(parent.getFields());
    const usable = fields.filter(({ type }) => depth > 0 || js.isLeafType(js.getNamedType(type)));
    if (usable.length === 0 || random.chance(0.15)) return `__typename ${guard()}`;
    const { name, type, args } = random.choose(usable);
    const inner = js.getNamedType(type);
    const given = args.filter(js.isRequiredArgument).map((argument) => `(${argument.name}: "1")`);
    const head = `${random.chance(0.2) ? `${name}2: ` : ""}${name}${given.join("")} ${guard()}`;
    return js.isCompositeType(inner) ? `${head} ${selections(inner, depth - 1)}` : head;
  }

  function fragment(parent: js.GraphQLCompositeType, depth: number): string {
    const subject = random.choose(composites.filter((type) => js.doTypesOverlap(schema, type, parent)));
    const body = selections(subject, depth - 1);
    if (random.chance(0.5)) return `... on ${subject.name} ${guard()} ${body}`;
    fragments.push(`fragment F${fragments.length} on ${subject.name} ${body}`);
    return `...F${fragments.length - 1} ${guard()}`;
  }

  function selections(parent: js.GraphQLCompositeType, depth: number): string {
    const odds = js.isAbstractType(parent) ? 0.6 : 0.2;
    const one = () => (depth >= 0 && random.chance(odds) ? fragment : field)(parent, depth);
    return `{ ${tag} ${Array.from({ length: 1 + random.below(3) }, one).join(" ")} }`;
  }

  const body = selections(schema.getQueryType()!, 3);
  return `query ($a: Boolean!, $b: Boolean!) ${body} ${fragments.join(" ")}`;
}

/** Queries that graphql-js finds valid, but for a variable that goes unused. */
export function randomQueries(schema: js.GraphQLSchema, count: number): string[] {
  const random = createRandom(1);
  const rules = js.specifiedRules.filter((rule) => rule !== js.NoUnusedVariablesRule);
  const queries: string[] = [];
  while (queries.length < count) {
    const query = randomQuery(schema, random);
    if (js.validate(schema, js.parse(query), rules).length === 0) queries.push(query);
  }
  return queries;
}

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
    variableValues: { a: seed % 2 === 0, b: seed % 4 < 2 },
    fieldResolver: (_source, _args, _context, { returnType }) => valueOf(returnType),
  });
  if (errors) throw errors[0];
  return data;
}

/** The data with its last leaf replaced by what no field holds. */
function spoiled(json: string): string {
  const leaf = [...json.matchAll(/:("\w+"|[\d.]+|true|null)/g)].at(-1)!;
  return `${json.slice(0, leaf.index)}:1n${json.slice(leaf.index + leaf[0].length)}`;
}

/** Each result that the checker refuses, and each spoiled one that it takes. */
export async function misjudged(
  compiler: Compiler,
  schemaText: string,
  queries: string[],
): Promise<string[]> {
  const schema = js.buildSchema(schemaText);
  const lines = queries.flatMap((query) => {
    const type = `QueryResult<Schema, ${JSON.stringify(query)}, { Date: string }>`;
    const results = [0, 1, 2, 3].map((seed) => JSON.stringify(execute(schema, query, seed)));
    const wrong = query.includes(TAG) ? [spoiled(results[0]!)] : [];
    return [...results, ...wrong].map((data) => ({
      code: `(${data}) satisfies ${type};`,
      fits: !wrong.includes(data),
    }));
  });
  const head = `import type { QueryResult } from "twintype/parsec/graphql"; type Schema = ${JSON.stringify(schemaText)};`;
  const { diagnostics } = await check(compiler, [head, ...lines.map(({ code }) => code)].join("\n"));
  return [{ code: "the schema", fits: true }, ...lines].flatMap(({ code, fits }, index) => {
    const error = diagnostics.find(({ line }) => line === index + 1);
    return fits === !error ? [] : `${code}\n${error?.message ?? "This must not compile."}`;
  });
}
