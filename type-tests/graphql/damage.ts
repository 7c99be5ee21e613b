// Damages valid queries at random, and compares what the checker refuses with what graphql-js's `validate` does.
import * as js from "graphql";
import { createRandom, type Random } from "../../packages/parsec/test/reference/random.ts";
import { check, type Compiler } from "../harness/index.ts";

/** graphql-js knows these only if a schema declares them. */
export const INCREMENTAL = `
directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
directive @stream(initialCount: Int! = 0, if: Boolean! = true, label: String) on FIELD
`;

const VALUES = ["null", "1", "2147483648", "1.5", '"a"', "true", "PAPER", "$a", "$v0", "[1]", "[null]", "{}"];
const DIRECTIVES = [
  ...[
    "@skip",
    "@skip(if: true)",
    "@include(if: $a)",
    "@deprecated",
    "@nope",
    "@cached(seconds: 1)",
    "@note @note",
  ],
  ...[
    "@defer",
    "@defer(if: false)",
    '@defer(label: "x")',
    "@stream",
    '@stream(label: "x")',
    "@defer(label: $a)",
  ],
];
const PIECES = [
  ...[
    "{ __typename }",
    "query A { __typename } query A { __typename }",
    "fragment F0 on Node { id }",
    "...F0",
  ],
  ...["__typename", "scalar Extra", '... @defer(label: "x") { __typename }', "(x: 1)", "= null", "= 1"],
  "__schema { types { fields { type { fields { type { interfaces { name } } } } } } }",
];

/** The text of a random node of one of these kinds, as its start and end. */
function spanOf(query: string, kinds: string[], random: Random): [number, number] {
  const spans: [number, number][] = [];
  js.visit(js.parse(query), {
    enter: ({ kind, loc }) =>
      void (kinds.some((each) => kind.includes(each)) && spans.push([loc!.start, loc!.end])),
  });
  return spans.length > 0 ? random.choose(spans) : [0, 0];
}

function damage(query: string, typeNames: string[], random: Random): string {
  const textOf = (...kinds: string[]) => query.slice(...spanOf(query, kinds, random));
  function replace(kinds: string[], change: (text: string) => string): string {
    const [start, end] = spanOf(query, kinds, random);
    return `${query.slice(0, start)} ${change(query.slice(start, end))} ${query.slice(end)}`;
  }
  const anyPart = ["Field", "Argument", "Definition", "Directive", "Fragment", "SelectionSet"];
  return random.choose([
    () => replace(["Name"], () => textOf("Name")),
    () => replace(["NamedType"], () => random.choose(typeNames)),
    () => replace(["Type"], (type) => random.choose([`[${type}]`, `${type}!`, type.replace("!", "")])),
    () => replace(["Value", "Variable"], () => random.choose(VALUES)),
    () => replace(["Value"], () => textOf("Value")),
    () => replace(anyPart, () => ""),
    () =>
      replace(
        [random.choose(["Argument", "ObjectField", "Definition", "Directive"])],
        (part) => `${part} ${part}`,
      ),
    () => replace(["Field"], (field) => `${field} ${textOf("Field", "Fragment")}`),
    () =>
      replace(["Field"], (field) => `${field} ${field.replace(/\d/, "2").replace("@skip", "@stream @skip")}`),
    () =>
      query
        .replace(/\b\w+2:/g, "same:")
        .replace(/\b(id|title|name)\b(?!:)/g, (name) => random.choose([name, `same: ${name}`])),
    () => replace(["Name", "Type", "Directive"], (part) => `${part} ${random.choose(DIRECTIVES)}`),
    () =>
      query.replace(/\.\.\.(?: on)? ?\w+/g, (start) => `${start} ${random.choose(DIRECTIVES.slice(7, 10))}`),
    () => replace([...anyPart, "Type"], (part) => `${part} ${random.choose(PIECES)}`),
  ])();
}

/** A text of fragments alone is no request: it lends them to others, and so they are not unused. */
function isRequest(query: string): boolean {
  try {
    return js.parse(query).definitions.some(({ kind }) => kind === "OperationDefinition");
  } catch {
    return false;
  }
}

/** Well-formed queries, each one of the valid ones with something changed. Some are still valid. */
export function damagedQueries(schema: js.GraphQLSchema, valid: string[], count: number, seed = 1): string[] {
  const random = createRandom(seed);
  const damaged = new Set<string>();
  while (damaged.size < count) {
    const query = random.choose(valid);
    const typeNames = [...Object.keys(schema.getTypeMap()).slice(0, 30), "Nope"];
    const changed = damage(query, typeNames, random);
    if (changed !== query && isRequest(changed)) damaged.add(changed);
  }
  return [...damaged];
}

export interface Comparison {
  accepted: number;
  refused: number;
  /** Queries that graphql-js accepts and the checker refuses. */
  falseAlarms: string[];
  /** Queries that graphql-js refuses and the checker accepts. */
  missed: string[];
  /** The names of the rules that refused something. */
  rules: Set<string>;
}

/** `schema` is what graphql-js makes of the text. */
export async function compareWithValidate(
  compiler: Compiler,
  schemaText: string,
  schema: js.GraphQLSchema,
  queries: string[],
): Promise<Comparison> {
  const head = `import type { QueryResult } from "twintype/parsec/graphql"; type Schema = ${JSON.stringify(schemaText)};
    type Fault<Result> = Result extends { "~message": infer Message } ? Message : string extends keyof Result ? "unchecked" : never;`;
  const lines = queries.map(
    (query) => `null! as Fault<QueryResult<Schema, ${JSON.stringify(query)}>> satisfies never;`,
  );
  const { diagnostics } = await check(compiler, [head, ...lines].join("\n"));
  const broken = diagnostics.find(({ code, message }) => code !== 1360 || message.includes('"unchecked"'));
  if (broken) throw new Error(`${queries[broken.line - 3]}\n${broken.message.slice(0, 500)}`);

  const comparison: Comparison = { accepted: 0, refused: 0, falseAlarms: [], missed: [], rules: new Set() };
  for (const [index, query] of queries.entries()) {
    const ours = diagnostics.find(({ line }) => line === index + 3);
    const document = js.parse(query);
    const [theirs] = js.validate(schema, document);
    comparison[theirs ? "refused" : "accepted"]++;
    if (ours && !theirs) comparison.falseAlarms.push(`${query}\n${ours.message}`);
    if (theirs && !ours) comparison.missed.push(`${query}\n${theirs.message}`);
    const unmet = js.specifiedRules.filter(({ name }) => theirs && !comparison.rules.has(name));
    for (const rule of unmet)
      if (js.validate(schema, document, [rule]).length > 0) comparison.rules.add(rule.name);
  }
  return comparison;
}
