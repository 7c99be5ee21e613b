// GraphQL in the type checker beside gql.tada, and at run time beside graphql-js.
//
//   node bench/graphql/main.ts [DATA_FOLDER]
//
// With the data folder it also measures graphql/swapi-schema.graphql.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { github, githubQueries, swapiQueries } from "../../type-tests/graphql/everyday.ts";
import { editorCompilers } from "../../type-tests/harness/editor.ts";
import { type EverydayCost, measureEveryday, measureSizes } from "./cost.ts";
import { measureEdits } from "./editing.ts";
import { measureSpeed } from "./speed.ts";
import { subjectsFor } from "./subjects.ts";

const swapi = process.argv.slice(2, 3).map((folder) => ({
  title: "SWAPI",
  text: readFileSync(join(folder, "graphql/swapi-schema.graphql"), "utf8"),
  queries: swapiQueries,
}));
const schemas = [...swapi, { title: "GitHub", text: github, queries: githubQueries }];

const everyday: EverydayCost[] = [];
const edits: { name: string; twintypeMs: number; tadaMs: number; ratio: number }[] = [];
for (const { title, text, queries } of schemas) {
  const subjects = subjectsFor(text);
  for (const subject of subjects)
    everyday.push({ ...(await measureEveryday(subject, queries)), name: `${subject.name}, ${title}` });
  for (const compiler of editorCompilers) {
    for (const count of compiler === "7" ? [1, queries.length] : [1]) {
      const [ours, theirs] = await measureEdits(compiler, subjects, queries.slice(0, count));
      edits.push({
        name: `${title}, TypeScript ${compiler}, ${count} in the file`,
        twintypeMs: ours!.medianMs,
        tadaMs: theirs!.medianMs,
        ratio: Number((ours!.medianMs / theirs!.medianMs).toFixed(1)),
      });
    }
  }
}
const results = { everyday, edits, sizes: await measureSizes(), speed: measureSpeed(41) };

const TITLES = {
  everyday: "Instantiations for queries of about 150 characters",
  edits: "From an edit to its diagnostics",
  sizes: "Instantiations for one long query",
  speed: "Parsing GitHub's schema at run time",
};
for (const [key, title] of Object.entries(TITLES)) {
  console.log(title);
  console.table(results[key as keyof typeof TITLES]);
}
writeFileSync(
  join(import.meta.dirname, "../results/graphql.json"),
  `${JSON.stringify(results, undefined, 2)}\n`,
);
