// What the path types cost beside their peers, on a small type, on estree and on HTMLElement.
// Usage, after a build: node bench/paths/main.ts [5.9 | 6 | 7]
// Some peers run until the harness stops them, which takes minutes each. `ulimit -t 15` stops them sooner.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, compilers, type Report, runCompiler } from "../../type-tests/harness/index.ts";
import { subjects, tasks } from "./cases.ts";

interface Row {
  name: string;
  outcome: "right" | "wrong answer" | "compiler limit" | "did not finish";
  /** `null` unless the answer was right. */
  instantiations: number | null;
}

const compiler = compilers.find((name) => name === (process.argv[2] ?? "7"));
if (!compiler) throw new Error(`Unknown compiler "${process.argv[2]}": use ${compilers.join(", ")}`);

const bench = join(import.meta.dirname, "..");
const options = { workspace: "bench", compilerOptions: { lib: ["es2023", "dom"] } };

/** Too deep, too complex, or a property that refers to itself. */
const LIMIT_CODES = new Set([2321, 2589, 2590, 2615, 2859, 5114, 5115]);
const NOT_ASSIGNABLE_CODES = new Set([2322, 2820]);

function outcomeOf(report: Report | undefined): Row["outcome"] {
  if (!report) return "did not finish";
  if (report.diagnostics.some(({ code }) => LIMIT_CODES.has(code))) return "compiler limit";
  const fault = report.diagnostics.find(({ code }) => !NOT_ASSIGNABLE_CODES.has(code));
  if (fault) throw new Error(`The benchmark's own program is at fault: TS${fault.code} ${fault.message}`);
  return report.diagnostics.length === 0 ? "right" : "wrong answer";
}

const results: Record<string, Record<string, Row[]>> = {};
for (const task of tasks) {
  console.log(`\n| ${[task.name, ...task.entrants.map(({ name }) => name)].join(" | ")} |`);
  console.log(`| --- |${" --: |".repeat(task.entrants.length)}`);
  for (const subject of subjects) {
    const rows: Row[] = [];
    for (const entrant of task.entrants) {
      const { use, guard } = task.claims(entrant, subject);
      const source = `import type * as L from "${entrant.module}"; type T = ${subject.type}; ${use}`;
      const outcome = outcomeOf(await check(compiler, source + guard, options).catch(() => undefined));
      const instantiations =
        outcome === "right" ? (await check(compiler, source, options)).instantiations : null;
      rows.push({ name: entrant.name, outcome, instantiations });
    }
    (results[task.name] ??= {})[subject.name] = rows;
    const cells = rows.map((row) => row.instantiations?.toLocaleString("en") ?? row.outcome);
    console.log(`| ${[subject.name, ...cells].join(" | ")} |`);
  }
}

const typescript = (await runCompiler(compiler, ["--version"], bench)).output.replace("Version", "").trim();
mkdirSync(join(bench, "results"), { recursive: true });
writeFileSync(join(bench, "results/paths.json"), `${JSON.stringify({ typescript, ...results }, null, 2)}\n`);
