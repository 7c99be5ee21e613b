// The time from an edit of a query to its diagnostics, in a compiler's own language service.
import { typing } from "../../type-tests/graphql/programs.ts";
import { type Editor, type EditorCompiler, startEditor } from "../../type-tests/harness/editor.ts";
import type { Subject } from "./subjects.ts";

export interface EditTime {
  name: string;
  medianMs: number;
}

const WARM_UP = 3;
const EDITS = 7;

/** Each edit renames the first operation. The subjects take turns, so that a busy machine slows them alike. */
export async function measureEdits(
  compiler: EditorCompiler,
  subjects: Subject[],
  queries: string[],
): Promise<EditTime[]> {
  const editors: Editor[] = [];
  try {
    for (const { setUp } of subjects)
      editors.push(await startEditor(compiler, typing(setUp, queries), { workspace: "bench" }));
    const times = editors.map((): number[] => []);
    for (let turn = 0; turn < WARM_UP + EDITS; turn++) {
      for (const [index, editor] of editors.entries()) {
        const { errors, milliseconds } = await editor.edit('"query ', '"query A');
        if (errors[0]) throw new Error(`${subjects[index]!.name} fails: ${errors[0].message.slice(0, 500)}`);
        if (turn >= WARM_UP) times[index]!.push(milliseconds);
      }
    }
    return subjects.map(({ name }, index) => ({
      name,
      medianMs: Math.round(times[index]!.sort((one, other) => one - other)[EDITS >> 1]!),
    }));
  } finally {
    await Promise.all(editors.map((editor) => editor.close()));
  }
}
