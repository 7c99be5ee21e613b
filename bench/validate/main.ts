// Validation beside its peers: speed, bundle size and the cost to the type checker. Build first.
//
//   node bench/validate/main.ts [--seed N] [PART…]
//
// The parts are "peers", "random", "features", "bundles" and "checker". With none it runs all, and saves the results.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { editorCompilers } from "../../type-tests/harness/editor.ts";
import { bundled, measureBundle } from "./bundles.ts";
import { countInstantiations, timeEdits, type Workload, workloads } from "./checker.ts";
import { featureShapes } from "./shapes/features.ts";
import { generatedShapes } from "./shapes/generated.ts";
import { shapes } from "./shapes/index.ts";
import type { Shape } from "./shapes/shape.ts";
import { measureSpeeds, type Speed } from "./speed.ts";
import { guards, parsers, type Subject } from "./subjects.ts";

const { values, positionals } = parseArgs({
  options: { seed: { type: "string", default: "2027" } },
  allowPositionals: true,
});

const ZOD = "zod safeParse, compiled";
const ARKTYPE = "ArkType allows";

function printTable(title: string, [head, ...rows]: (string | number)[][]): void {
  const lines = [head!, head!.map((_, index) => (index === 0 ? "---" : "--:")), ...rows];
  console.log(
    `${title}\n\n${lines.map((row) => `| ${row.map((cell) => cell.toLocaleString("en")).join(" | ")} |\n`).join("")}`,
  );
}

/** Measures and prints a table, with a last row for the first subject's time as a multiple of `rival`'s. */
function compare(
  title: string,
  subjects: Subject[],
  rival: string,
  on: Shape[],
  areAllValid: boolean,
): Speed[] {
  const speeds = measureSpeeds(subjects, on, areAllValid);
  const names = on.map(({ name }) => name);
  const other = speeds.find(({ name }) => name === rival)!;
  printTable(`${title}: nanoseconds for one call`, [
    ["", ...names],
    ...speeds.map(({ name, times }) => [name, ...names.map((shape) => times[shape]!)]),
    [
      `Twintype ÷ ${rival}`,
      ...names.map((shape) => (speeds[0]!.times[shape]! / other.times[shape]!).toFixed(2)),
    ],
  ]);
  return speeds;
}

const against = (subjects: Subject[], rival: string): Subject[] =>
  subjects.filter(({ name }, index) => index === 0 || name === rival);

function compareParsers(
  title: string,
  subjects: Subject[],
  on: Shape[],
): { parsing: Speed[]; mixed: Speed[] } {
  return {
    parsing: compare(`${title}, all valid`, subjects, ZOD, on, true),
    mixed: compare(`${title}, a third invalid`, subjects, ZOD, on, false),
  };
}

const PARTS: Record<string, () => object | Promise<object>> = {
  peers: () => ({
    ...compareParsers("Six shapes", parsers, shapes),
    guarding: compare("Six shapes, yes or no", guards, ARKTYPE, shapes, true),
  }),
  random() {
    const drawn = generatedShapes(Number(values.seed), 10);
    const guarding = compare("Random shapes, yes or no", against(guards, ARKTYPE), ARKTYPE, drawn, true);
    return {
      random: {
        seed: values.seed,
        ...compareParsers("Random shapes", against(parsers, ZOD), drawn),
        guarding,
      },
    };
  },
  features: () => ({ features: compareParsers("Features", against(parsers, ZOD), featureShapes) }),
  bundles() {
    const bundles = bundled.map((name) => ({ name, bytes: measureBundle(name) }));
    printTable("A small object schema, minified and gzipped", [["", "Bytes"], ...bundles.map(Object.values)]);
    return { bundles };
  },
  async checker() {
    const checker = [];
    for (const workload of Object.keys(workloads) as Workload[]) {
      for (const compiler of editorCompilers) {
        const counts = [
          await countInstantiations("twintype", workload, compiler),
          await countInstantiations("zod", workload, compiler),
        ];
        checker.push({ workload, compiler, counts, edits: await timeEdits(workload, compiler) });
      }
    }
    const withRatio = ([ours, zods]: number[]): (string | number)[] => [
      ours!,
      zods!,
      (ours! / zods!).toFixed(2),
    ];
    printTable("Twenty schemas of thirty fields", [
      ["Fields", "TypeScript", "Instantiations", "zod's", "Ratio", "An edit, ms", "zod's", "Ratio"],
      ...checker.map(({ workload, compiler, counts, edits }) => [
        workload,
        compiler,
        ...withRatio(counts),
        ...withRatio(edits),
      ]),
    ]);
    return { checker };
  },
};

const results = { machine: { node: process.version, cpu: cpus()[0]?.model } };
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  if (!PARTS[name]) throw new Error(`Expected one of ${Object.keys(PARTS).join(", ")}, found ${name}`);
  Object.assign(results, await PARTS[name]());
}

if (positionals.length === 0) {
  const folder = new URL("../results/", import.meta.url);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("validate.json", folder), `${JSON.stringify(results, null, 2)}\n`);
}
