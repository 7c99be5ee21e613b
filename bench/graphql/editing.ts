// The time from an edit of a query to its diagnostics, in a compiler's own language service.
import { type Editor, type EditorCompiler, startEditor } from "../../type-tests/harness/editor.ts";
import type { Sources } from "../../type-tests/harness/index.ts";

export interface EditTime {
  medianMs: number;
  errors: number;
}

const WARM_UP = 3;
const EDITS = 7;

/** Each edit adds a blank to the first text. The programs take turns, so that a busy machine slows them alike. */
export async function measureEdits(compiler: EditorCompiler, programs: Sources[]): Promise<EditTime[]> {
  const editors: Editor[] = [];
  try {
    for (const program of programs)
      editors.push(await startEditor(compiler, program, { workspace: "bench" }));
    const rounds = editors.map((): EditTime[] => []);
    for (let turn = 0; turn < WARM_UP + EDITS; turn++) {
      for (const [index, editor] of editors.entries()) {
        const { errors, milliseconds } = await editor.edit('gql("', 'gql(" ');
        if (turn >= WARM_UP) rounds[index]!.push({ medianMs: milliseconds, errors: errors.length });
      }
    }
    return rounds.map((each) => each.sort((one, other) => one.medianMs - other.medianMs)[EDITS >> 1]!);
  } finally {
    await Promise.all(editors.map((editor) => editor.close()));
  }
}
