// The parsing engine: speed beside its peers, the first parse from cold, growth with the input, extreme inputs and
// bundle size. Build first. Speed and cold starts are also measured on each other Node that is named.
//
//   node bench/runtime/main.ts [--only speed|growth|extremes|bundles]... [PATH_OF_NODE]...
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureBundles } from "./bundle.ts";
import { compileGrammars } from "./compile.ts";
import { CLOCK } from "./race.ts";
import { measureOn } from "./runtimes.ts";
import { EXTREME, GROWING } from "./workloads.ts";

const round = (value: number): number => Number(value.toFixed(1));

function runAlone(name: string, size: number, flags: string[] = []): { ms: number; megabytes: number } {
  const script = `${import.meta.dirname}/workloads.ts`;
  const command = [...flags, "--disallow-code-generation-from-strings", script, name, String(size)];
  const { ms, megabytes } = JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
  return { ms: round(ms), megabytes: round(megabytes) };
}

function speed(otherNodes: string[]): object {
  const runtimes = [process.execPath, ...otherNodes].map(measureOn);
  for (const { node, speed, cold } of runtimes) {
    console.log(`Node ${node}: time as a multiple of the yardstick's, which is in milliseconds`);
    const rows = Object.entries(speed).map(([race, timings]) => {
      const shares = timings.map(({ name, ofYardstick }) => [name, ofYardstick]);
      const yardstick = timings.findLast(({ ofYardstick }) => ofYardstick === 1)!.medianMs;
      return [race, { ...Object.fromEntries(shares), yardstick }];
    });
    console.table(Object.fromEntries(rows));
    console.log("From cold, in milliseconds");
    console.table(cold);
  }
  return { ...runtimes[0], otherRuntimes: runtimes.slice(1) };
}

function growth(): object {
  const rows = Object.keys(GROWING).map((name) => {
    const [small, large] = [runAlone(name, 1), runAlone(name, 10)];
    const factors = {
      timeFactor: round(large.ms / small.ms),
      memoryFactor: round(large.megabytes / small.megabytes),
    };
    return { name, ...small, ...factors };
  });
  console.log("Time and peak memory, and how much they grow with ten times the input");
  console.table(rows);
  return { growth: rows };
}

function extremes(): object {
  const rows = Object.keys(EXTREME).map((name) => ({
    name,
    ...runAlone(name, 1, ["--max-old-space-size=512"]),
  }));
  console.log("Extreme inputs, from cold, under a 512 MB heap");
  console.table(rows);
  return { extremes: rows };
}

async function bundles(): Promise<object> {
  const rows = await measureBundles();
  console.log("Bundles, minified and gzipped");
  console.table(rows);
  return { bundles: rows };
}

const parts: Record<string, (otherNodes: string[]) => object | Promise<object>> = {
  speed,
  growth,
  extremes,
  bundles,
};
const { values, positionals } = parseArgs({
  options: { only: { type: "string", multiple: true } },
  allowPositionals: true,
});
const file = new URL("../results/runtime.json", import.meta.url);

compileGrammars();
for (const name of values.only ?? Object.keys(parts)) {
  const measure = parts[name];
  if (!measure) throw new Error(`--only must be one of ${Object.keys(parts).join(", ")}, but is ${name}`);
  const measured = { machine: { cpu: cpus()[0]?.model, clock: CLOCK }, ...(await measure(positionals)) };
  writeFileSync(
    file,
    `${JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), ...measured }, null, 2)}\n`,
  );
}
