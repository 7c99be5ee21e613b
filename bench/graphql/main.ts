// GraphQL in the type checker beside gql.tada.
//
//   node bench/graphql/main.ts DATA_FOLDER [SCHEMA OPERATIONS]
//
// It checks graphql/github-operations.graphql of the data folder against GitHub's schema. SCHEMA, a .graphql file or an
// introspection result, and OPERATIONS, a .graphql file, add a second client.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildClientSchema, printSchema } from "graphql";
import { github, githubQueries } from "../../type-tests/graphql/everyday.ts";
import {
  type Definition,
  definitionsIn,
  typingAll,
  withFragments,
} from "../../type-tests/graphql/operations.ts";
import { editorCompilers } from "../../type-tests/harness/editor.ts";
import { measureEdits } from "./editing.ts";
import { measureMemory } from "./memory.ts";
import { type Pair, subjectsFor } from "./subjects.ts";

const [data = "", otherSchema, otherOperations] = process.argv.slice(2);
const read = (path: string): string => readFileSync(path, "utf8");

function readSchema(path: string): string {
  if (!path.endsWith(".json")) return read(path);
  const json = JSON.parse(read(path));
  return printSchema(buildClientSchema(json.data ?? json));
}

type Case = [name: string, pair: Pair, definitions: Definition[]];

function casesFor(title: string, schema: string, file: string, extra: string[] = []): Case[] {
  const { strict, lenient, masking } = subjectsFor(schema);
  const all = definitionsIn(file);
  const operations = all.filter(({ isFragment }) => !isFragment);
  const sizeOf = (definitions: Definition[]): number =>
    definitions.reduce((sum, { text }) => sum + text.length, 0);
  const singles = operations
    .map((each) => withFragments([each], all))
    .sort((one, other) => sizeOf(one) - sizeOf(other));
  const whole = withFragments(operations, all);
  return [
    [`${title}: all ${operations.length}`, strict, whole],
    [`${title}: all, the merging rule off`, lenient, whole],
    [`${title}: all, masked, that rule off`, masking, whole],
    [`${title}: the largest`, strict, singles.at(-1)!],
    [`${title}: the median`, strict, singles[singles.length >> 1]!],
    [`${title}: the smallest`, strict, singles[0]!],
    ...extra.map((query): Case => [`${title}: ${query.length} characters`, strict, definitionsIn(query)]),
  ];
}

const cases = casesFor(
  "GitHub",
  github,
  read(join(data, "graphql/github-operations.graphql")),
  githubQueries.slice(0, 1),
);
if (otherSchema && otherOperations)
  cases.push(
    ...casesFor(basename(otherSchema).split(".")[0]!, readSchema(otherSchema), read(otherOperations)),
  );

const edits = [];
for (const compiler of editorCompilers) {
  for (const [name, { twintype, tada }, definitions] of cases) {
    const programs = [twintype, tada].map((setUp) => typingAll(setUp, definitions));
    const [ours, theirs] = await measureEdits(compiler, programs);
    edits.push({
      name,
      compiler,
      twintypeMs: Math.round(ours!.medianMs),
      tadaMs: Math.round(theirs!.medianMs),
      ratio: Number((ours!.medianMs / theirs!.medianMs).toFixed(2)),
      errors: `${ours!.errors} / ${theirs!.errors}`,
    });
  }
}
const memory = [];
for (const fields of [1100, 2200, 4400]) memory.push(await measureMemory(fields));
const results = { edits, memory };

const TITLES = {
  edits: "From an edit to its diagnostics",
  memory: "TypeScript 7's memory for one query",
};
for (const [key, title] of Object.entries(TITLES)) {
  console.log(title);
  console.table(results[key as keyof typeof TITLES]);
}
writeFileSync(
  join(import.meta.dirname, "../results/graphql.json"),
  `${JSON.stringify(results, undefined, 2)}\n`,
);
