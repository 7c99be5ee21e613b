// What short literals cost: each example, compiled and interpreted, beside the package that it can replace.
//
//   node bench/checker/edits.ts [PART_OF_A_LANGUAGE'S_NAME]
//
// With a name it only prints.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  compiledSubject,
  costOf,
  type Port,
  PORTS,
  portSubject,
  programOf,
  type Subject,
} from "../../type-tests/costs/subjects.ts";
import { type EditorCompiler, editorCompilers, startEditor } from "../../type-tests/harness/editor.ts";

const WARM_UP_EDITS = 3;
const TIMED_EDITS = 7;

interface File {
  literals: number;
  isLastMalformed?: true;
}

const FILES: Record<string, File> = {
  one: { literals: 1 },
  fifty: { literals: 50 },
  malformed: { literals: 50, isLastMalformed: true },
};

function sourcesOf(
  subject: Subject,
  port: Port,
  { literals, isLastMalformed }: File,
): Record<string, string> {
  const use = (index: number): string =>
    isLastMalformed && index === literals - 1 ? subject.use(index).replace(...port.typo) : subject.use(index);
  return programOf({ ...subject, use, prelude: `${subject.prelude} // edit 0` }, literals);
}

/**
 * For each subject, the median milliseconds from an edit until the file's diagnostics, by a real language service. Any edit
 * makes it check the whole file anew. The subjects take turns, so that a busy moment slows all of them.
 */
async function timeEdits(
  compiler: EditorCompiler,
  port: Port,
  subjects: Map<string, Subject>,
  file: File,
): Promise<Record<string, number>> {
  const runs = [];
  try {
    for (const [name, subject] of subjects) {
      const editor = await startEditor(compiler, sourcesOf(subject, port, file), subject.options);
      runs.push({ name, editor, times: [] as number[] });
      const [error] = await editor.errors();
      if (error && !file.isLastMalformed) throw new Error(`${port.folder}, ${name}: ${error.message}`);
      // A peer need not notice.
      if (!error && file.isLastMalformed && name !== "peer")
        throw new Error(`${port.folder}: the typo is valid`);
    }
    for (let round = 0; round < WARM_UP_EDITS + TIMED_EDITS; round++)
      for (const { editor, times } of runs) {
        const { milliseconds } = await editor.edit(`// edit ${round}`, `// edit ${round + 1}`);
        if (round >= WARM_UP_EDITS) times.push(milliseconds);
      }
    const median = (times: number[]): number => times.toSorted((a, b) => a - b)[TIMED_EDITS >> 1]!;
    return Object.fromEntries(runs.map(({ name, times }) => [name, Number(median(times).toFixed(1))]));
  } finally {
    for (const { editor } of runs) await editor.close();
  }
}

async function measure(language: string, port: Port) {
  const interpreted = await portSubject(port);
  const subjects = new Map([
    ["compiled", await compiledSubject(port)],
    ["interpreted", interpreted],
  ]);
  if (port.original) subjects.set("peer", { ...interpreted, ...port.original });

  const instantiations: Record<string, unknown> = {};
  for (const [name, subject] of subjects) instantiations[name] = await costOf(subject);
  const edits: Record<string, Record<string, number>> = {};
  for (const compiler of editorCompilers)
    for (const [name, file] of Object.entries(FILES))
      edits[`${name} on ${compiler}`] = await timeEdits(compiler, port, subjects, file);

  console.log(language);
  console.table(instantiations);
  console.table(edits);
  return { language, peer: port.original?.name, instantiations, edits };
}

const [only] = process.argv.slice(2);
const rows = [];
for (const [language, port] of Object.entries(PORTS))
  if (language.includes(only ?? "")) rows.push(await measure(language, port));
if (!only)
  writeFileSync(
    join(import.meta.dirname, "../results/edits.json"),
    `${JSON.stringify(rows, undefined, 2)}\n`,
  );
