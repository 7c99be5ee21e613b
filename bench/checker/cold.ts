// What a whole `tsc` run takes: each example, compiled and interpreted.
//
//   node bench/checker/cold.ts [PART_OF_A_LANGUAGE'S_NAME]
//
// With a name it only prints.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  compiledSubject,
  type Port,
  PORTS,
  portSubject,
  programOf,
} from "../../type-tests/costs/subjects.ts";
import { type Compiler, createProject, runCompiler } from "../../type-tests/harness/index.ts";

const ROUNDS = 3;
const RUNS = [
  { literals: 1, skipLibCheck: true },
  { literals: 50, skipLibCheck: true },
  { literals: 50, skipLibCheck: false },
];

/** For each folder, the least milliseconds from starting the compiler until it exits. The folders take turns. */
async function timeRuns(compiler: Compiler, folders: Map<string, string>): Promise<Record<string, number>> {
  const least: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, folder] of folders) {
      const started = performance.now();
      const { status, output } = await runCompiler(compiler, ["-p", "."], folder);
      if (status !== 0) throw new Error(`${name}: ${output.slice(0, 1000)}`);
      least[name] = Math.min(least[name] ?? Infinity, Math.round(performance.now() - started));
    }
  return least;
}

async function measure(language: string, port: Port) {
  const subjects = Object.entries({
    compiled: await compiledSubject(port),
    interpreted: await portSubject(port),
  });
  const runs: Record<string, Record<string, number>> = {};
  for (const { literals, skipLibCheck } of RUNS) {
    const projects = subjects.map(([name, subject]) => {
      const compilerOptions = { ...subject.options.compilerOptions, skipLibCheck, skipDefaultLibCheck: true };
      return {
        name,
        ...createProject(programOf(subject, literals), { ...subject.options, compilerOptions }),
      };
    });
    try {
      const folders = new Map(projects.map(({ name, folder }) => [name, folder]));
      for (const compiler of ["6", "7"] as const)
        runs[`${literals}${skipLibCheck ? "" : ", libraries checked,"} on ${compiler}`] = await timeRuns(
          compiler,
          folders,
        );
    } finally {
      for (const { remove } of projects) remove();
    }
  }
  console.log(language);
  console.table(runs);
  return { language, runs };
}

const [only] = process.argv.slice(2);
const rows = [];
for (const [language, port] of Object.entries(PORTS))
  if (language.includes(only ?? "")) rows.push(await measure(language, port));
if (!only)
  writeFileSync(join(import.meta.dirname, "../results/cold.json"), `${JSON.stringify(rows, undefined, 2)}\n`);
