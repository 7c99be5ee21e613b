import { expect, onTestFinished, test } from "vitest";
import { editorCompilers, startEditor } from "./editor.ts";

const keys = Array.from({ length: 200 }, (_, index) => `key${index}`);
const sources = {
  "paint.ts": `export declare function paint(colour: "red" | "green", options?: { gloss?: true }): void;`,
  "main.ts": `import { paint } from "./paint.ts";
/** A doc comment is no part of the hover. */
const wide = { ${keys.map((key) => `${key}: 1`).join()} };
"😀"; paint("red", {  });`,
};

test.each(editorCompilers)("an editor on TypeScript %s answers, and follows edits", async (compiler) => {
  const editor = await startEditor(compiler, sources, { compilerOptions: { noErrorTruncation: false } });
  onTestFinished(editor.close);

  expect(await editor.errors()).toEqual([]);
  expect(await editor.hover("wide")).toBe(`const wide: { ${keys.map((key) => `${key}: number; `).join("")}}`);
  expect(await editor.completionsAfter(`"red", { `)).toEqual(["gloss"]);

  const { errors, milliseconds } = await editor.edit(`"red"`, `""`);
  const message = expect.stringContaining(`Argument of type '""' is not assignable`);
  expect(errors).toEqual([{ file: "main.ts", line: 4, column: 13, code: 2345, message }]);
  expect(milliseconds).toBeGreaterThan(0);
  expect(await editor.completionsAfter(`paint("`)).toEqual(["green", "red"]);

  expect((await editor.edit(`paint("`, `paint("green`)).errors).toEqual([]);
  await expect(editor.edit("blue", "")).rejects.toThrow("The source has no blue");
});
