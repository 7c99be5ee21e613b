// GraphQL at run time beside graphql-js, and in the type checker beside gql.tada.
//
//   node bench/graphql/main.ts [DATA_FOLDER]
//
// With the data folder it also parses graphql/swapi-schema.graphql in the checker.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureCost } from "./cost.ts";
import { measureSpeed } from "./speed.ts";

const folders = process.argv.slice(2, 3);
const schemas = folders.map((folder) => readFileSync(join(folder, "graphql/swapi-schema.graphql"), "utf8"));

const speed = measureSpeed(41);
console.log("GitHub's schema at run time");
console.table(speed);

const results: Record<string, unknown> = { speed };
for (const compiler of ["7", "6"] as const) {
  const tables = (results[`typescript${compiler}`] = await measureCost(compiler, schemas));
  for (const [task, rows] of Object.entries(tables)) {
    console.log(`TypeScript ${compiler}: ${task}`);
    console.table(rows);
  }
}
writeFileSync(
  join(import.meta.dirname, "../results/graphql.json"),
  `${JSON.stringify(results, undefined, 2)}\n`,
);
