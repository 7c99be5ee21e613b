// Every deep and path utility on large published types. It fails if one gives a compiler error or a wrong answer.
// Usage, after a build: node bench/big-types/main.ts [5.9 | 6 | 7] [PART_OF_A_UTILITY_NAME]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, compilers, runCompiler } from "../../type-tests/harness/index.ts";
import { subjects, tasks } from "./cases.ts";

const [, , version = "7", only] = process.argv;
const compiler = compilers.find((name) => name === version);
if (!compiler) throw new Error(`Unknown compiler "${version}": use ${compilers.join(", ")}`);

const bench = join(import.meta.dirname, "..");
const options = { workspace: "bench", compilerOptions: { lib: ["es2023", "dom"], noErrorTruncation: false } };
const printRow = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

console.log("Each cell: thousands of instantiations / seconds of checking.\n");
printRow("Utility", ...subjects.map(({ name }) => name));
printRow("---", ...subjects.map(() => "--:"));

const utilities: Record<string, { name: string; instantiations: number; seconds: number }[]> = {};
for (const task of tasks.filter(({ name }) => name.includes(only ?? ""))) {
  const rows = [];
  for (const subject of subjects) {
    const source = `import type * as L from "twintype/types"; type T = ${subject.type};\n${task.claims(subject)}`;
    const { diagnostics, instantiations, checkSeconds } = await check(compiler, source, options);
    for (const { code, message } of diagnostics) {
      console.error(`${task.name} on ${subject.name}: TS${code} ${message.slice(0, 300)}`);
      process.exitCode = 1;
    }
    rows.push({ name: subject.name, instantiations, seconds: checkSeconds });
  }
  utilities[task.name] = rows;
  printRow(
    task.name,
    ...rows.map(
      (row) => `${Math.ceil(row.instantiations / 1000).toLocaleString("en")} / ${row.seconds.toFixed(1)}`,
    ),
  );
}

if (only === undefined && process.exitCode === undefined) {
  const typescript = (await runCompiler(compiler, ["--version"], bench)).output.replace("Version", "").trim();
  mkdirSync(join(bench, "results"), { recursive: true });
  writeFileSync(
    join(bench, "results/big-types.json"),
    `${JSON.stringify({ typescript, utilities }, null, 2)}\n`,
  );
}
