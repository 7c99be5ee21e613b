// The parsing engine: speed beside its peers, the first parse from cold, growth with the input, extreme inputs and
// bundle size. Build first. Speed and cold starts are also measured on each other Node that is named.
//
//   node bench/runtime/main.ts [PATH_OF_NODE ...]
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { measureBundles } from "./bundle.ts";
import { measureOn } from "./runtimes.ts";
import { EXTREME, GROWING } from "./workloads.ts";

const round = (value: number): number => Number(value.toFixed(1));

function runAlone(name: string, size: number, flags: string[] = []): { ms: number; megabytes: number } {
  const script = `${import.meta.dirname}/workloads.ts`;
  const command = [...flags, "--disallow-code-generation-from-strings", script, name, String(size)];
  const { ms, megabytes } = JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
  return { ms: round(ms), megabytes: round(megabytes) };
}

const runtimes = [process.execPath, ...process.argv.slice(2)].map(measureOn);
for (const { node, speed, cold } of runtimes) {
  console.log(`Node ${node}: time as a multiple of the yardstick's, which is in milliseconds`);
  const rows = Object.entries(speed).map(([race, timings]) => {
    const shares = timings.map(({ name, ofYardstick }) => [name, ofYardstick]);
    const yardstick = timings.find(({ ofYardstick }) => ofYardstick === 1)!.medianMs;
    return [race, { ...Object.fromEntries(shares), yardstick }];
  });
  console.table(Object.fromEntries(rows));
  console.log("From cold, in milliseconds");
  console.table(cold);
}

const growth = Object.keys(GROWING).map((name) => {
  const [small, large] = [runAlone(name, 1), runAlone(name, 10)];
  return {
    name,
    ...small,
    timeFactor: round(large.ms / small.ms),
    memoryFactor: round(large.megabytes / small.megabytes),
  };
});
console.log("Time and peak memory, and how much they grow with ten times the input");
console.table(growth);

const extremes = Object.keys(EXTREME).map((name) => ({
  name,
  ...runAlone(name, 1, ["--max-old-space-size=512"]),
}));
console.log("Extreme inputs, from cold, under a 512 MB heap");
console.table(extremes);

const bundles = measureBundles();
console.log("Bundles, minified and gzipped");
console.table(bundles);

const machine = { cpu: cpus()[0]?.model };
const folder = new URL("../results/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("runtime.json", folder),
  `${JSON.stringify({ machine, ...runtimes[0], otherRuntimes: runtimes.slice(1), growth, extremes, bundles }, null, 2)}\n`,
);
