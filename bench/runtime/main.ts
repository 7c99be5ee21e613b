// The parsing engine: speed beside its peers, growth with the input, extreme inputs and bundle size. Build first.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { measureBundles } from "./bundle.ts";
import { measureSpeed } from "./speed.ts";
import { EXTREME, GROWING } from "./workloads.ts";

const ROUNDS = 41;
const round = (value: number): number => Number(value.toFixed(1));

function runAlone(name: string, size: number, flags: string[] = []): { ms: number; megabytes: number } {
  const script = `${import.meta.dirname}/workloads.ts`;
  const command = [...flags, "--disallow-code-generation-from-strings", script, name, String(size)];
  const { ms, megabytes } = JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
  return { ms: round(ms), megabytes: round(megabytes) };
}

const speed = measureSpeed(ROUNDS);
for (const [input, timings] of Object.entries(speed)) {
  console.log(`Milliseconds for ${input}, over ${ROUNDS} interleaved rounds`);
  console.table(timings);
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

const machine = { node: process.version, cpu: cpus()[0]?.model };
const folder = new URL("../results/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("runtime.json", folder),
  `${JSON.stringify({ machine, speed, growth, extremes, bundles }, null, 2)}\n`,
);
