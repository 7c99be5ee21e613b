// Validation beside its peers: speed, bundle size and the cost to the type checker. Build first.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { bundled, countInstantiations, libraries, measureBundle } from "./cost.ts";
import { measureSpeeds, type Speed } from "./speed.ts";
import { guards, parsers } from "./subjects.ts";

function printSpeeds(title: string, speeds: Speed[], baseline: string): void {
  const base = speeds.find(({ name }) => name === baseline)!;
  const ratio = (own: number, other: number): number => Number((other / own).toFixed(2));
  console.log(`${title}: nanoseconds for one call, and speed as a multiple of ${baseline}`);
  console.table(
    speeds.map((speed) => ({
      ...speed,
      "valid ×": ratio(speed.valid, base.valid),
      "invalid ×": ratio(speed.invalid, base.invalid),
    })),
  );
}

const parsing = measureSpeeds(parsers);
printSpeeds("Output or issues", parsing, "zod safeParse");

const guarding = measureSpeeds(guards);
printSpeeds("Yes or no", guarding, "TypeBox Check, compiled");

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
  `${JSON.stringify({ machine, parsing, guarding, bundles, types }, null, 2)}\n`,
);
