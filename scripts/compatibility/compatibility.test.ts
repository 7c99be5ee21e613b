import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../type-tests/harness/index.ts";
import { readExamples } from "../examples/find.ts";
import { verify } from "../examples/verify.ts";
import { amend } from "./amend.ts";
import { exportsOf, findMissing } from "./exports.ts";
import { readSnapshot } from "./snapshot.ts";

test("a lost entry point, value or type is a break, and a new export is none", () => {
  const project = createProject({
    "parts.ts": `export const one = 1, two = 2; export type Three = 3; export class Four {}`,
    "before.ts": `export { one, type Three, Four } from "./parts.ts";`,
    "after.ts": `export { two, type Four } from "./parts.ts";`,
  });
  onTestFinished(project.remove);
  const files = ["before.ts", "after.ts"].map((name) => join(project.folder, name));
  const program = ts.createProgram(files, { noLib: true, types: [] });
  const [before, after] = files.map((file) => exportsOf(program, file));

  expect(findMissing({ a: before!, b: before!, c: before! }, { a: after!, b: before! })).toEqual([
    "a no longer exports the value Four",
    "a no longer exports the value one",
    "a no longer exports the type Three",
    "The entry point c is gone",
  ]);
});

test("a released example fails if its type is not the recorded one", async () => {
  // Changing the record is the same, to the check, as changing the library.
  const change = { example: "README.md:7", released: "[0, 1, [2]]", current: "[0, 1, 2]", reason: "" };
  const [first] = readExamples("released", amend(readSnapshot().examples, [change]));
  expect(await verify("7", [first!])).toEqual([expect.stringContaining("actual: [0, 1, [2]]")]);
});

test("an exception changes one place, or is refused", () => {
  const examples = "# a.md:1\none; two; two;\n# a.md:10\none;\n";
  const amended = (example: string, released: string) =>
    amend(examples, [{ example, released, current: "$&", reason: "" }]);
  expect(amended("a.md:10", "one")).toBe("# a.md:1\none; two; two;\n# a.md:10\n$&;\n");
  expect(() => amended("a.md:1", "two")).toThrow("not 2 times");
  expect(() => amended("a.md:10", "two")).toThrow("not 0 times");
  expect(() => amended("b.md:1", "one")).toThrow("not a released example");
});
