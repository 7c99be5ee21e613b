// Small forms of the grammars on which the mirror test found compiled types wrong.
import { expect, test } from "vitest";
import { compileAndCheck } from "./project.ts";

const CASES: [what: string, parser: string, text: string, value: string][] = [
  [
    "a list of unknown length still reads the action's input",
    `p.action(p.string("a"), p.token("b"), (_, b) => [b].map((item) => item))`,
    "ab",
    `"b"[]`,
  ],
  [
    "a list has nothing at a fraction",
    `p.action(p.concat(p.string("a"), p.string("b")), (list) => [p.at(list, 0.5), p.at(list, -1)])`,
    "ab",
    `[undefined, "b"]`,
  ],
  [
    "white space may have comments, and be long",
    String.raw`p.multiple(p.lexeme(p.token("[a-z/]"), p.token("\\s*(?://.*\\s*)*")))`,
    `a // b\n\t// c\n/ d${" ".repeat(1200)}e\n${"\t".repeat(20)}f //`,
    `["a", "/", "d", "e", "f"]`,
  ],
  [
    "TypeScript 7 cannot look for half of a surrogate pair",
    String.raw`p.action(p.token("[^]*"), (text) => [text.split("\ud834"), text.split("\udd2a"), text.includes("\udd2aa"),
      text.startsWith("\ud834"), text.replaceAll("\ud834", ""), text.split("𝄪"), text.includes("")])`,
    "𝄪a",
    `[string[], string[], boolean, boolean, string, ["", "a"], true]`,
  ],
];

test("compiled types give the right value", async () => {
  const grammar = CASES.map(([, parser], index) => `export const parser${index} = ${parser};`);
  const uses = CASES.flatMap(([what, , text, value], index) => {
    const subject = `typeof compiled.parser${index}, ${JSON.stringify(text)}`;
    return [`Status<${subject}>, "matched"`, `p.Parse<${subject}>, ${value}`].map(
      (pair) => `/* ${what} */ same<${pair}>();`,
    );
  });
  expect((await compileAndCheck("7", grammar.join("\n"), uses.join("\n"))).errors).toEqual([]);
});

test("a union of nodes with unknown names is not merged into one object", async () => {
  const grammar = `const tag = "leaf" as "leaf" | { sort: "other" };
    export const leaf = p.map(p.concat(p.string("a")), p.node(tag, ["name"] as string[]));`;
  const uses = ["compiled", "source"].map(
    (module) => `({ type: "leaf", name: "a" }) as const satisfies p.Parse<typeof ${module}.leaf, "a">;`,
  );
  expect((await compileAndCheck("7", grammar, uses.join("\n"))).errors).toEqual([]);
});
