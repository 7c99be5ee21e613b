// The functions that the compiler writes, and those that the build ships, as users get them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileModule } from "../../packages/parsec/src/compiler/index.ts";
import { bundle } from "../harness/bundle.ts";
import { compilers, createProject } from "../harness/index.ts";
import { compileAndCheck, TYPESCRIPT } from "./project.ts";

const GRAMMAR = `
export const pair = p.action(p.token("[a-z]+"), p.string("="), p.token("[0-9]+"), (key, _, value) => ({ key, value }));
export const word = p.or(p.string("on"), p.string("off"), p.string("once"));
export const column = p.lookup(p.context, p.token("[a-z]+"));
export const taken = p.string("t");
export const parseTaken = 1;
`;

/** Words that only the engine's search has. */
const ENGINE = "hidden left recursion";
const COMBINATORS = "the last argument";

const load = (code: Buffer) => import(`data:text/javascript;base64,${code.toString("base64")}`);

test.each(compilers)("a function has the type of parse, in TypeScript %s", async (compiler) => {
  const uses = `
const exact = compiled.parsePair("a=1");
same<typeof exact, { key: "a"; value: "1" }>();
const ordinary = compiled.parsePair(String("a=1"), { maxDepth: 3 });
same<typeof ordinary, { key: string; value: string }>();
const found = compiled.parseColumn("id", { context: { id: 1 } });
same<typeof found, ["id", 1]>();
same<typeof compiled.parseTaken, 1>();
compiled.parsePair("a=");`;
  const { errors } = await compileAndCheck(compiler, GRAMMAR, uses);
  expect(errors).toEqual([expect.stringMatching(/^compiled.parsePair\("a="\).*1:3: expected \/\[0-9\]\+\//)]);
});

test("a function bundles without the engine, unless the report says otherwise", async () => {
  const { folder, remove } = createProject({
    "package.json": JSON.stringify({ type: "module", sideEffects: false }),
    "grammar.ts": `import * as p from "twintype/parsec";${GRAMMAR}`,
  });
  try {
    const output = join(folder, "grammar.compiled.js");
    const { javascript, remarks } = await compileModule(join(folder, "grammar.ts"), {
      output,
      typescript: TYPESCRIPT["7"],
    });
    writeFileSync(output, javascript);
    expect(remarks.map(({ words }) => words)).toEqual([
      "gets no function to parse with, since its name is taken",
      "makes parseWord need the engine: two of its choices can start with the same text",
    ]);
    const only = (name: string) =>
      bundle(`export { ${name} as default } from "./grammar.compiled.js";`, folder);
    const [pair, word] = [only("parsePair"), only("parseWord")];
    expect(pair.includes(COMBINATORS)).toBe(false);
    expect([pair.includes(ENGINE), word.includes(ENGINE)]).toEqual([false, true]);
    const [parsePair, parseWord] = [(await load(pair)).default, (await load(word)).default];
    expect([parsePair("a=1"), parseWord("off")]).toEqual([{ key: "a", value: "1" }, "off"]);
    expect(() => parsePair("a=")).toThrow("1:3: expected /[0-9]+/, found end of input");
    expect(() => parseWord("o")).toThrow("1:1: expected 'off', 'on' or 'once', found 'o'");
  } finally {
    remove();
  }
});

test("a copied function keeps its imports, and no computed text is written out", async () => {
  const { folder, remove } = createProject({
    "helpers.ts": `
      export const UNITS: Record<string, number> = { k: 1000 };
      export const toCount = (digits: string): number => parseInt(digits, 10);`,
    "grammar.ts": `
      import { action, concat, constant, map, optional, token, when } from "twintype/parsec";
      import { toCount, UNITS } from "./helpers.ts";
      import { parse as parseQuery } from "graphql";
      export const query = map(token(".+"), (text) => parseQuery(text));
      export const here = map(token("a"), () => import.meta.url);
      const count = map(concat(token("\\\\d+"), token("k?")), ([digits, unit]) => toCount(digits) * (UNITS[unit] ?? 1));
      export const size = action(count, optional(token("!")), (count, mark) => ({ count, mark: when(mark, () => "loud") }));
      export const loaded = map(token("a"), constant(["load", "time"].join("-")));`,
  });
  try {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", sideEffects: false }));
    const output = join(folder, "grammar.compiled.js");
    const { javascript, remarks } = await compileModule(join(folder, "grammar.ts"), {
      output,
      typescript: TYPESCRIPT["7"],
    });
    writeFileSync(output, javascript);
    expect(remarks.map(({ words }) => words).filter((words) => words.startsWith("makes"))).toEqual([
      expect.stringMatching(/^makes parseHere need the combinators: .* cannot be copied/),
      expect.stringMatching(/^makes parseLoaded need the combinators: .* spelled in the source/),
    ]);
    expect(javascript).not.toMatch(/load-time|file:/);
    expect(javascript).toContain('from "graphql"');
    const code = bundle(
      `export { parseSize } from "./grammar.compiled.js"; export { UNITS } from "./helpers.ts";`,
      folder,
    );
    expect(code.includes(COMBINATORS)).toBe(false);
    const { parseSize, UNITS } = await load(code);
    UNITS.k = 1024;
    expect(parseSize("2k!")).toEqual({ count: 2048, mark: "loud" });
  } finally {
    remove();
  }
});

test("the built parseJson has no engine, and still names the cause of an error", async () => {
  const code = bundle(`export { parseJson } from "twintype/parsec/json";`, import.meta.dirname);
  expect(code.includes(ENGINE)).toBe(false);
  const { parseJson } = await load(code);
  expect(parseJson('{"a": [1, "\\n"]}')).toEqual({ a: [1, "\n"] });
  expect(() => parseJson("[1,\r\n]")).toThrow(
    "2:1: expected a value, found ']' (JSON allows no trailing comma)",
  );
});
