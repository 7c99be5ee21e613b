// Seeded random queries that graphql-js finds valid, for any schema.
import * as js from "graphql";
import { createRandom, type Random } from "../../packages/parsec/test/reference/random.ts";

const SCALARS: Record<string, string[]> = {
  Int: ["1", "-2147483648"],
  Float: ["1", "1.5"],
  Boolean: ["true", "false"],
  ID: ["1", '"1"'],
};

export function objectsOf(schema: js.GraphQLSchema, type: js.GraphQLCompositeType) {
  return js.isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
}

/** A literal of the type. `orVariable` may replace a part of it. */
function literalOf(
  wrapped: js.GraphQLInputType,
  random: Random,
  orVariable: (type: js.GraphQLInputType) => string | undefined = () => undefined,
  depth = 2,
): string {
  const part = (type: js.GraphQLInputType) =>
    orVariable(type) ?? literalOf(type, random, orVariable, depth - 1);
  if (!js.isNonNullType(wrapped) && random.chance(0.1)) return "null";
  const type = js.getNullableType(wrapped);
  if (js.isListType(type)) {
    if (random.chance(0.2)) return literalOf(new js.GraphQLNonNull(js.getNamedType(type)), random);
    return `[${Array.from({ length: random.below(3) }, () => part(type.ofType)).join(" ")}]`;
  }
  if (js.isEnumType(type)) return random.choose(type.getValues()).name;
  if (js.isScalarType(type)) return random.choose(SCALARS[type.name] ?? ['"a"', '"b"']);
  const fields = Object.values(type.getFields());
  if (type.isOneOf) {
    const { name, type: chosen } = random.choose(fields);
    return `{ ${name}: ${part(new js.GraphQLNonNull(js.getNullableType(chosen)))} }`;
  }
  const given = fields.filter((field) => js.isRequiredInputField(field) || (depth > 0 && random.chance(0.3)));
  return `{ ${given.map((field) => `${field.name}: ${part(field.type)}`).join(" ")} }`;
}

function randomQuery(schema: js.GraphQLSchema, random: Random): string {
  const composites = Object.values(schema.getTypeMap()).filter(js.isCompositeType);
  const fragments: string[] = [];
  const variables = new Set<string>();
  const tag = random.chance(0.5) ? "tag: __typename" : "";

  function orVariable(type: js.GraphQLInputType): string | undefined {
    if (!random.chance(0.3)) return undefined;
    const name = `$v${variables.size}`;
    const fallback = () => literalOf(new js.GraphQLNonNull(js.getNullableType(type)), random);
    variables.add(
      random.chance(0.3) ? `${name}: ${js.getNullableType(type)} = ${fallback()}` : `${name}: ${type}`,
    );
    return name;
  }

  function guard(): string {
    if (!random.chance(0.2)) return "";
    const test = random.choose(["$a", "$a", "$b", "true"]);
    if (test !== "true") variables.add(`${test}: Boolean!`);
    return `@${random.choose(["skip", "include"])}(if: ${test})`;
  }

  function field(parent: js.GraphQLCompositeType, depth: number): string {
    const fields = js.isUnionType(parent) ? [] : Object.values(parent.getFields());
    const usable = fields.filter(({ type }) => depth > 0 || js.isLeafType(js.getNamedType(type)));
    if (usable.length === 0 || random.chance(0.15)) return `__typename ${guard()}`;
    const { name, type, args } = random.choose(usable);
    const inner = js.getNamedType(type);
    const given = args
      .filter((argument) => js.isRequiredArgument(argument) || random.chance(0.6 / args.length))
      .map(({ name, type }) => `${name}: ${orVariable(type) ?? literalOf(type, random, orVariable)}`);
    const list = given.length > 0 ? `(${given.join(" ")})` : "";
    const head = `${random.chance(0.2) ? `${name}2: ` : ""}${name}${list} ${guard()}`;
    return js.isCompositeType(inner) ? `${head} ${selections(inner, depth - 1)}` : head;
  }

  function fragment(parent: js.GraphQLCompositeType, depth: number): string {
    const overlapping = composites.filter((type) => js.doTypesOverlap(schema, type, parent));
    const subject = random.choose(overlapping.length > 0 ? overlapping : [parent]);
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

  const kind = random.choose(["query", "query", "query", "mutation", "subscription"] as const);
  const operation = schema.getRootType(kind) ? kind : "query";
  const root = schema.getRootType(operation)!;
  const body = operation === "subscription" ? `{ ${field(root, 2)} }` : selections(root, 3);
  const list = variables.size > 0 ? `(${[...variables].join(" ")})` : "";
  return `${operation} ${list} ${body} ${fragments.join(" ")}`.replace(/ +/g, " ");
}

export function randomQueries(schema: js.GraphQLSchema, count: number, longest = 1500, seed = 1): string[] {
  const random = createRandom(seed);
  const queries: string[] = [];
  while (queries.length < count) {
    const query = randomQuery(schema, random);
    if (query.length <= longest && js.validate(schema, js.parse(query)).length === 0) queries.push(query);
  }
  return queries;
}

/** Values for a query's variables. The seeds 0 to 3 give `$a` and `$b` each pair of values. */
export function variablesFor(schema: js.GraphQLSchema, query: string, seed: number): Record<string, unknown> {
  const random = createRandom(seed);
  const [operation] = js.parse(query).definitions as js.OperationDefinitionNode[];
  const entries = (operation!.variableDefinitions ?? []).map(({ variable, type }) => {
    const wanted = js.getNullableType(js.typeFromAST(schema, type) as js.GraphQLInputType);
    const literal = js.parseValue(literalOf(new js.GraphQLNonNull(wanted), random));
    return [variable.name.value, js.valueFromASTUntyped(literal)];
  });
  const flags: Record<string, boolean> = { a: seed % 2 === 0, b: seed % 4 < 2 };
  return Object.fromEntries(entries.map(([name, value]) => [name, flags[name as string] ?? value]));
}
