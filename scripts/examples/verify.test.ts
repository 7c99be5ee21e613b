import { expect, test } from "vitest";
import { readExamples } from "./find.ts";
import { verify } from "./verify.ts";

function page(...blocks: string[]) {
  return readExamples("page.md", blocks.map((block) => `\`\`\`ts${block}\n\`\`\``).join("\n"));
}

test("true claims pass, and each false one is reported at its line", async () => {
  const lines: [code: string, fault?: string][] = [
    ["const a = [1] as const; //=> readonly [1]"],
    ["type B = never; //=> never"],
    ["[1].length; //=> number"],
    ["if (a) { const inner = 1; //=> 1"],
    ["}"],
    ["const c: string = 1; //! not assignable"],
    ["type D = any; //=> 1", "actual: any"],
    ["type E = never; //=> 1", "actual: never"],
    ["type F = { a: any }; //=> { a: 1 }", "actual: F"],
    ["const g = 1; //=> number", "actual: 1"],
    ["const [h] = [1]; //=> number", "must follow"],
    ["const i: string = 1; //! something else", "not assignable"],
    ["const j = 1; //! not assignable", "no error"],
    ["missing();", "Cannot find name"],
  ];
  const faults = await verify("7", page(`\n${lines.map(([code]) => code).join("\n")}`));
  const expected = lines.flatMap(([, fault], index) =>
    fault ? [expect.stringMatching(new RegExp(`^page.md:${index + 2}: .*${fault}`))] : [],
  );
  expect(faults).toEqual(expect.arrayContaining(expected));
  expect(faults).toHaveLength(expected.length);
});

test("a block sees an earlier one only if it continues it", async () => {
  const faults = await verify("7", page("\nconst a = 1;", " continued\nconst b = a; //=> 1", "\nb;"));
  expect(faults).toEqual(["page.md:8: Cannot find name 'b'."]);
});

test("a doc comment's margin is not code", () => {
  const [example] = readExamples("a.ts", "/**\n * ```ts\n * one;\n *\n * two;\n * ```\n */");
  expect(example).toMatchObject({ code: "one;\n\ntwo;", lines: [3, 4, 5] });
});
