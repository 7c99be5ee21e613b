// Validation beside its peers: speed, bundle size and the cost to the type checker. Build first.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { bundled, countInstantiations, libraries, measureBundle } from "./cost.ts";
import { shapes } from "./shapes/index.ts";
import { measureSpeeds, type Speed } from "./speed.ts";
import { guards, parsers } from "./subjects.ts";

/** Prints a Markdown table, with a last row for the first subject's time as a multiple of `rival`'s. */
function printSpeeds(title: string, speeds: Speed[], rival: string): void {
  const names = shapes.map(({ name }) => name);
  const other = speeds.find(({ name }) => name === rival)!;
  const rows = [
    ["", ...names],
    ["---", ...names.map(() => "--:")],
    ...speeds.map(({ name, times }) => [name, ...names.map((shape) => times[shape]!.toLocaleString("en"))]),
    [
      `Twintype ÷ ${rival}`,
      ...names.map((shape) => (speeds[0]!.times[shape]! / other.times[shape]!).toFixed(2)),
    ],
  ];
  console.log(
    `${title}: nanoseconds for one call\n\n${rows.map((row) => `| ${row.join(" | ")} |\n`).join("")}`,
  );
}

const parsing = measureSpeeds(parsers, shapes, true);
printSpeeds("Valid data, to its output", parsing, "zod safeParse, compiled");

const guarding = measureSpeeds(guards, shapes, true);
printSpeeds("Valid data, yes or no", guarding, "ArkType allows");

const refusing = measureSpeeds(parsers, shapes, false);
printSpeeds("Invalid data, to its issues", refusing, "zod safeParse, compiled");

const bundles = bundled.map((name) => ({ name, bytes: measureBundle(name) }));
console.log("A small object schema, minified and gzipped");
console.table(bundles);

const types = [];
for (const name of libraries) types.push({ name, instantiations: await countInstantiations(name, "6") });
console.log("A schema of 20 fields, on TypeScript 6");
console.table(types);

const machine = { node: process.version, cpu: cpus()[0]?.model };
const folder = new URL("../results/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("validate.json", folder),
  `${JSON.stringify({ machine, parsing, guarding, refusing, bundles, types }, null, 2)}\n`,
);
