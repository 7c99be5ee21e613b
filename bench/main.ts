// Runs every benchmark that measures time, in turn, and rewrites their files in bench/results.
// Build first, and leave the machine alone.
//
//   node bench/main.ts DATA_FOLDER [--node PATH_OF_NODE_20] [--schema SCHEMA --operations OPERATIONS]
//
// The last two name a second GraphQL client: see graphql/main.ts.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  options: { node: { type: "string" }, schema: { type: "string" }, operations: { type: "string" } },
  allowPositionals: true,
});
const [data] = positionals;
if (data === undefined) throw new Error("Give the data folder, such as ../shared/data");

const BENCHMARKS: [script: string, ...args: (string | undefined)[]][] = [
  ["runtime/main.ts", values.node],
  ["validate/main.ts"],
  ["graphql/main.ts", data, values.schema, values.operations],
  ["checker/edits.ts"],
  ["checker/cold.ts"],
  ["checker/main.ts", data],
  ["checker/catalogue.ts"],
  ["utilities/time.ts"],
];

for (const [script, ...args] of BENCHMARKS) {
  console.log(`\n# ${script}, at ${new Date().toLocaleTimeString()}`);
  const given = args.filter((each) => each !== undefined);
  execFileSync(process.execPath, [join(import.meta.dirname, script), ...given], { stdio: "inherit" });
}
