// Runs the timings that depend on the version of Node, each in a process of its own.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { bundleScripts } from "../../type-tests/harness/bundle.ts";
import { STARTS } from "./cold.ts";
import { median, rounded, type Timing } from "./race.ts";

export interface Cold {
  readonly name: string;
  readonly loadMs: number;
  readonly firstParseMs: number;
}

const COLD_RUNS = 9;
const folder = join(import.meta.dirname, "../.scratch/runtime");

export function measureOn(executable: string): {
  node: string;
  speed: Record<string, Timing[]>;
  cold: Cold[];
} {
  // Node 20 can't run TypeScript.
  bundleScripts(
    ["speed.ts", "cold.ts"].map((name) => join(import.meta.dirname, name)),
    folder,
  );
  const run = (...command: string[]): string => execFileSync(executable, command, { encoding: "utf8" });

  const cold = Object.keys(STARTS).map((name) => {
    const runs: Cold[] = Array.from({ length: COLD_RUNS }, () =>
      JSON.parse(run(join(folder, "cold.js"), name)),
    );
    const middle = (key: "loadMs" | "firstParseMs"): number => rounded(median(runs.map((each) => each[key])));
    return { name, loadMs: middle("loadMs"), firstParseMs: middle("firstParseMs") };
  });
  return { node: run("--version").trim(), speed: JSON.parse(run(join(folder, "speed.js"))), cold };
}
