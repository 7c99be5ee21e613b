// The time of an edit in a file that calls `t(key, values)` of examples/icu-messages, as its catalogue grows. Build first.
//
//   node bench/checker/catalogue.ts
import { editorCompilers, startEditor } from "../../type-tests/harness/editor.ts";
import { catalogueProject } from "../../examples/icu-messages/test/large-catalogue.ts";

const CALLS = 10;
const EDITS = 7;

const calls = Array.from({ length: CALLS }, (_, index) => `t("g0.m${index}", { who: "b", n: 1 });`).join(
  "\n",
);
const rows: object[] = [];
for (const compiler of editorCompilers)
  for (const messages of [20, 2000]) {
    const editor = await startEditor(compiler, catalogueProject(messages, calls), { workspace: "examples" });
    try {
      await editor.errors();
      const [misspelt, valid]: [number[], number[]] = [[], []];
      for (let edit = 0; edit < EDITS; edit++) {
        const [wrong, right] = [
          await editor.edit('"g0.m0"', '"g0.m"'),
          await editor.edit('"g0.m"', '"g0.m0"'),
        ];
        if (wrong.errors.length !== 1 || right.errors.length > 0)
          throw new Error("The errors are not those meant");
        misspelt.push(wrong.milliseconds);
        valid.push(right.milliseconds);
      }
      const median = (times: number[]): number => Math.round(times.sort((a, b) => a - b)[EDITS >> 1]!);
      rows.push({ compiler, messages, "valid, ms": median(valid), "a misspelt key, ms": median(misspelt) });
    } finally {
      await editor.close();
    }
  }
console.table(rows);
