// What short literals cost: the example ports beside their originals.
import { costOf, PORTS, portSubject, programOf, type Subject } from "../../type-tests/costs/subjects.ts";
import { type EditorCompiler, startEditor } from "../../type-tests/harness/editor.ts";

const LITERALS_IN_A_FILE = 50;
const WARM_UP_EDITS = 10;
const TIMED_EDITS = 15;

/** The median milliseconds from an edit until the file's diagnostics, by a real language service. Any edit makes it check the whole file anew. */
async function timeEdits(compiler: EditorCompiler, subject: Subject, literalCount: number): Promise<number> {
  const editor = await startEditor(
    compiler,
    programOf({ ...subject, prelude: `${subject.prelude} // a` }, literalCount),
    subject.options,
  );
  try {
    await editor.errors();
    const times: number[] = [];
    for (let round = 0; round < WARM_UP_EDITS + TIMED_EDITS; round++) {
      const { milliseconds } = await (round % 2 === 0 ?
        editor.edit("// a", "// b")
      : editor.edit("// b", "// a"));
      if (round >= WARM_UP_EDITS) times.push(milliseconds);
    }
    return Math.round(times.sort((a, b) => a - b)[TIMED_EDITS >> 1]!);
  } finally {
    await editor.close();
  }
}

async function measure(name: string, subject: Subject) {
  return {
    name,
    ...(await costOf(subject)),
    editOn6: await timeEdits("6", subject, LITERALS_IN_A_FILE),
    editOn7: await timeEdits("7", subject, LITERALS_IN_A_FILE),
  };
}

export async function measurePorts() {
  const rows = [];
  for (const [language, port] of Object.entries(PORTS)) {
    const subject = await portSubject(port);
    rows.push(await measure(`${language}, Twintype`, subject));
    const { original } = port;
    if (original) rows.push(await measure(`${language}, ${original.name}`, { ...subject, ...original }));
  }
  return rows;
}

/** The times for a file of routes with no literal in it, and with one malformed literal, as there is while typing. */
export async function measureExtremes() {
  const routes = await portSubject(PORTS["Express routes"]!);
  const typing = { ...routes, prelude: `${routes.prelude} route("/users/:id/posts/:");` };
  const rows = [];
  for (const [name, subject, count] of [
    ["No route", routes, 0],
    ["50 routes, and one half typed", typing, LITERALS_IN_A_FILE],
  ] as const) {
    rows.push({
      name,
      editOn6: await timeEdits("6", subject, count),
      editOn7: await timeEdits("7", subject, count),
    });
  }
  return rows;
}
