// Checks long literals with TypeScript 6 under a 512 MB heap. Each must get its value, its error or a fallback.
//
//   node type-tests/conformance/checker-sizes.ts [PART_OF_A_CASE'S_NAME]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileModule } from "../../packages/parsec/src/compiler/index.ts";
import { readReport } from "../harness/check.ts";
import { createProject, runCompiler } from "../harness/index.ts";
import { usersDocument } from "../parsec/documents.ts";

const GRAMMAR = String.raw`import * as p from "twintype/parsec";
const [word, comma] = [p.token("[a-z]+"), p.string(",")] as const;
export const list = p.sepBy(word, comma);
export const mapped = p.action(list, (words) => words.map((word) => ({ word })));
export const filtered = p.action(list, (words) => words.filter((word) => p.equals(word, "a")));
export const sliced = p.action(list, (words) => words.slice(1));
export const keyed = p.action(list, (words) => p.keys(p.toObject(words.map((word, index) => [index, word]))));
export const flattened = p.map(p.multiple(p.concat(word, comma, word, comma)), p.flat);
export const collected = p.action(mapped, (nodes) => p.collect(nodes));
export const rightRecursive = p.map(p.concat(word, p.optional(p.after(comma, () => rightRecursive))), p.flat);
export const folded = p.map(p.concat(p.concat(word), p.multiple(p.concat(comma, word))), p.foldLeft(p.flat));
export const cased = p.multiple(p.or(p.action(word, (word) => p.camelCase(word)), p.text(p.concat(comma, p.multiple(p.string("-")), p.multiple(p.string("+")), p.multiple(p.string("*")), p.multiple(p.string("/"))))));
export const endless = p.text(p.concat(p.multiple(p.multiple(p.or(p.string("a"), p.token("a|b")))), p.string("c")));`;

const HEAD = `import * as p from "twintype/parsec";
import { type CheckedFormula, evaluate, toPostfix } from "twintype/parsec/expression";
import { createGraphQL } from "twintype/parsec/graphql";
import { json, type ParseJson, parseJson } from "twintype/parsec/json";
import type { ResultOf } from "@graphql-typed-document-node/core";
import type { JsonValue, Throw } from "twintype/types";
import { expectTypeOf } from "expect-type";
import * as compiled from "./grammar.compiled.js";
import * as source from "./grammar.ts";
`;

const quote = JSON.stringify;
const words = (count: number): string => quote(`${"a,".repeat(count - 1)}a`);
const times = (count: number, text: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => text(index)).join("\n");

const SCHEMA = "type Query { user(id: ID): User } type User { id: ID! friends(first: Int): [User] }";
const query = (fields: number): string =>
  `{ ${times(fields, (index) => `user${index}: user(id: "${index}") { id friends(first: 10) { id } }`)} }`;
const longSchema = (types: number): string =>
  `type Query { t: T0! } ${times(types, (index) => `type T${index} { id: ID! name: String owner: T0 createdAt: String! items(first: Int, after: String): [T${index}!]! }`)}`;

/** The same for a grammar and for what the command makes of it. */
function bothWays(name: string, use: (module: string) => string): Record<string, string> {
  return { [name]: use("source"), [`${name}, compiled`]: use("compiled") };
}

/** The length is exact, or the list is an array. */
const listOf = (parser: string, text: string, length: number): string =>
  `const { length } = p.parse(${parser}, ${text}); expectTypeOf(length).toBeNumber(); const fits: typeof length = ${length};`;

const CASES: Record<string, string> = {
  "100 KB of JSON": `expectTypeOf(parseJson(${quote(usersDocument(1000))}).users[999].id).toEqualTypeOf<1000>();
    expectTypeOf<p.IsExact<typeof json, ${quote(usersDocument(1000))}>>().toEqualTypeOf<true>();`,
  "32 KB of JSON, interpreted": `expectTypeOf(p.parse(p.concat(json), ${quote(usersDocument(320))})[0].users[319].id).toEqualTypeOf<320>();`,
  "100 KB of JSON, interpreted": `expectTypeOf(p.parse(p.concat(json), ${quote(usersDocument(1000))})).toEqualTypeOf<[JsonValue]>();`,
  "an error at the end of 5 KB of JSON": `expectTypeOf<ParseJson<${quote(usersDocument(50).slice(0, -1))}>>()
    .toEqualTypeOf<Throw<"1:${usersDocument(50).length}: expected ',' or '}'">>();`,
  "an object with many keys, read with options": `const wide = parseJson('{${times(1150, (index) => `"k${index}":1,`).replaceAll("\n", "")}}', { trailingCommas: true, uniqueKeys: true });
    expectTypeOf(wide.k1149).toEqualTypeOf<1>();`,
  "a string of 1,000 escapes": `expectTypeOf(parseJson(${quote(quote("ab\n".repeat(1000)))})).toEqualTypeOf<${quote("ab\n".repeat(1000))}>();`,
  "a string of 8,000 escapes": `expectTypeOf(parseJson(${quote(quote("ab\n".repeat(8000)))})).toEqualTypeOf<JsonValue>();`,
  "4 KB of arithmetic": `expectTypeOf(toPostfix("${"1+".repeat(2000)}1")).toEqualTypeOf<string>();`,
  "the longest formula, and longer ones": `expectTypeOf(evaluate("${"x<x?1:".repeat(84)}x>1?1:''", { x: 1 })).toEqualTypeOf<number | string>();
    expectTypeOf(evaluate("${"x<x?1:".repeat(85)}1+1", { x: 1 })).toEqualTypeOf<number | string | boolean>();
    expectTypeOf(evaluate("${"1+".repeat(2000)}1")).toEqualTypeOf<number>();`,
  "a long formula, malformed": `expectTypeOf<CheckedFormula<"${"(1+x)*".repeat(85)}", { x: 1 }>>()
    .toEqualTypeOf<Throw<"1:511: expected a value">>();`,
  "a malformed formula whose error is past the budget": `expectTypeOf(evaluate("${"x^".repeat(256)}", { x: 1 })).toEqualTypeOf<number>();`,
  "a query of 30 KB": `const document = createGraphQL<${quote(SCHEMA)}>()(${quote(query(550))});
    expectTypeOf<NonNullable<ResultOf<typeof document>["user549"]>["id"]>().toEqualTypeOf<string>();`,
  "an inline schema of 40 KB": `const document = createGraphQL<${quote(longSchema(370))}>()("{ t { id } }");
    expectTypeOf<ResultOf<typeof document>>().toEqualTypeOf<{ t: { id: string } }>();`,
  ...bothWays(
    "endless backtracking",
    (module) => `expectTypeOf(p.parse(${module}.endless, "${"a".repeat(40)}")).toEqualTypeOf<string>();`,
  ),
  ...bothWays(
    "a list of 5,000",
    (module) => `expectTypeOf(p.parse(${module}.list, ${words(5000)}).length).toEqualTypeOf<5000>();`,
  ),
  ...bothWays(
    "a list of 20,000",
    (module) => `expectTypeOf(p.parse(${module}.list, ${words(20_000)})).toEqualTypeOf<string[]>();`,
  ),
  ...bothWays("a map over a long list", (module) => listOf(`${module}.mapped`, words(5000), 5000)),
  ...bothWays("an operation in each round", (module) =>
    listOf(
      `${module}.cased`,
      quote(
        times(
          4000,
          (index) => `${index.toString(8).replace(/\d/g, (digit) => "abcdefgh"[Number(digit)]!)},`,
        ).replaceAll("\n", ""),
      ),
      8000,
    ),
  ),
  ...bothWays("a filter over a long list", (module) => listOf(`${module}.filtered`, words(890), 890)),
  ...bothWays("a slice of a long list", (module) => listOf(`${module}.sliced`, words(3000), 2999)),
  ...bothWays("an object of a long list", (module) => listOf(`${module}.keyed`, words(2000), 2000)),
  ...bothWays("many lists, flattened", (module) =>
    listOf(`${module}.flattened`, quote("a,a,".repeat(890)), 3560),
  ),
  ...bothWays("a long list, collected", (module) => listOf(`${module}.collected`, words(2400), 2400)),
  ...bothWays("a right-recursive list", (module) => listOf(`${module}.rightRecursive`, words(3000), 3000)),
  ...bothWays("a list that a fold copies", (module) => listOf(`${module}.folded`, words(1900), 3799)),
};

const project = createProject({ "grammar.ts": GRAMMAR, "main.ts": "" });
const inProject = (name: string): string => join(project.folder, name);
try {
  const output = inProject("grammar.compiled.js");
  const { declaration } = await compileModule(inProject("grammar.ts"), {
    output,
    typescript: "typescript-7",
  });
  writeFileSync(inProject("grammar.compiled.d.ts"), declaration);

  for (const [name, use] of Object.entries(CASES)) {
    if (!name.includes(process.argv[2] ?? "")) continue;
    writeFileSync(inProject("main.ts"), HEAD + use);
    const fault = await runCompiler("6", ["-p", ".", "--extendedDiagnostics"], project.folder, 512).then(
      (run) => readReport(run).diagnostics[0]?.message.slice(0, 200),
      () => "the compiler ran out of memory or time",
    );
    console.log(fault ? `FAILED: ${name}: ${fault}` : `ok: ${name}`);
    if (fault) process.exitCode = 1;
  }
} finally {
  project.remove();
}
