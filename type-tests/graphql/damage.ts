// Damages valid queries at random, and compares what the checker refuses with what graphql-js's `validate` does.
import * as js from "graphql";
import { createRandom, type Random } from "../../packages/parsec/test/reference/random.ts";
import { check, type Compiler } from "../harness/index.ts";
import { declareSchema } from "./programs.ts";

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
  /** Queries that the checker still refuses, with the rules turned off that graphql-js finds broken. */
  misnamed: string[];
  /** The names of the rules that refused something. */
  rules: Set<string>;
}

/** These are faults of syntax to the checker. */
const NOT_OPTIONAL = "ExecutableDefinitionsRule";

/** graphql-js 17 takes an empty selection, but the specification and a server on version 16 do not. */
function rulesBrokenBy(schema: js.GraphQLSchema, document: js.DocumentNode): string[] {
  const names: string[] = [];
  js.visit(document, {
    SelectionSet: ({ selections }) => void (selections.length === 0 && names.push("ScalarLeafsRule")),
  });
  if (js.validate(schema, document).length === 0) return names;
  const broken = js.specifiedRules.filter((rule) => js.validate(schema, document, [rule]).length > 0);
  return [...names, ...broken.map(({ name }) => name)];
}

/** `schema` is what graphql-js makes of the text. */
export async function compareWithValidate(
  compiler: Compiler,
  schemaText: string,
  schema: js.GraphQLSchema,
  queries: string[],
): Promise<Comparison> {
  const brokenRules = queries.map((query) => rulesBrokenBy(schema, js.parse(query)));
  const head = `import type { QueryResult } from "twintype/parsec/graphql"; import type { Schema } from "./schema.js";
    type Fault<Result> = Result extends { "~message": infer Message } ? Message : string extends keyof Result ? "unchecked" : never;`;
  const asking = (query: string, rules: string[]): string => {
    const off = rules.map((name) => `"${name.replace(/Rule$/, "")}"`).join(" | ") || "never";
    return `null! as Fault<QueryResult<Schema, ${JSON.stringify(query)}, {}, string, { off: ${off} }>> satisfies never;`;
  };
  const lines = queries.flatMap((query, index) => {
    const rules = brokenRules[index]!;
    return [
      asking(query, []),
      rules.length === 0 || rules.includes(NOT_OPTIONAL) ? "" : asking(query, rules),
    ];
  });
  const { diagnostics } = await check(compiler, {
    "schema.d.ts": declareSchema(schemaText),
    "main.ts": [head, ...lines].join("\n"),
  });
  // With its rule off, an unknown type or root has a result of which nothing is known.
  const messages = diagnostics.filter(
    ({ line, message }) => line % 2 === 1 || !message.includes('"unchecked"'),
  );
  const broken = messages.find(({ code, message }) => code !== 1360 || message.includes('"unchecked"'));
  if (broken) throw new Error(`${queries[(broken.line - 3) >> 1]}\n${broken.message.slice(0, 500)}`);

  const comparison: Comparison = {
    accepted: brokenRules.filter((rules) => rules.length === 0).length,
    refused: brokenRules.filter((rules) => rules.length > 0).length,
    falseAlarms: [],
    missed: [],
    misnamed: [],
    rules: new Set(brokenRules.flat()),
  };
  for (const [index, query] of queries.entries()) {
    const [ours, lenient] = [3, 4].map(
      (first) => messages.find(({ line }) => line === first + 2 * index)?.message,
    );
    const theirs = brokenRules[index]!.join(", ");
    if (ours && !theirs) comparison.falseAlarms.push(`${query}\n${ours}`);
    if (theirs && !ours) comparison.missed.push(`${query}\n${theirs}`);
    if (lenient) comparison.misnamed.push(`${query}\n${theirs}\n${lenient}`);
  }
  return comparison;
}
