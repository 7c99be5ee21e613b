import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { run } from "../../src/command/run.ts";

const root = resolve(import.meta.dirname, "../../../..");
const GRAMMAR = `import { concat, string, token } from "twintype/parsec";
export const size = concat(token("\\\\d+"), string("px"));
`;
const CONFIG = `{
  // Comments are allowed here.
  "compilerOptions": { "module": "nodenext", "strict": true, "lib": ["es2022"], "types": [], "noUnusedLocals": true },
}`;

let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), "utf8");
const written = () => fs.readdirSync(folder).filter((name) => name.includes("compiled"));

function save(name: string, contents: string | Uint8Array): string {
  fs.mkdirSync(dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), contents);
  return at(name);
}

function install(name: string, source: string): void {
  fs.rmSync(at(`node_modules/${name}`), { force: true });
  fs.symlinkSync(join(root, source), at(`node_modules/${name}`), "junction");
}

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "twintype-compile-")));
  fs.mkdirSync(at("node_modules"));
  install("twintype", ".");
  install("typescript", "node_modules/typescript-7");
  save("package.json", '{ "type": "module" }');
  save("tsconfig.json", CONFIG);
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function start(args: string[], signal?: AbortSignal) {
  const said = { printed: "", warned: "" };
  const short = (text: string) => text.replaceAll(at("/"), "");
  const print = (text: string) => void (said.printed += short(text));
  const warn = (text: string) => void (said.warned += short(text));
  return { said, status: run(["compile", ...args], { print, warn, ...(signal && { signal }) }) };
}

async function compile(...args: string[]) {
  const { said, status } = start(args);
  return { status: await status, ...said };
}

test("it writes a module and its declaration, which --check holds to the module", async () => {
  const file = save("grammar.ts", GRAMMAR);
  expect((await compile(file, "--check")).warned).toContain("grammar.compiled.js is missing");
  expect(await compile(file)).toEqual({
    status: 0,
    printed: "Wrote grammar.compiled.js: size\n",
    warned: "",
  });
  expect(written()).toEqual(["grammar.compiled.d.ts", "grammar.compiled.js"]);
  const text = read("grammar.compiled.js");
  save("grammar.compiled.js", `\ufeff${text.replaceAll("\n", "\r\n")}`);
  expect((await compile(file, "--check")).status).toBe(0);
  save("grammar.ts", GRAMMAR.replace("px", "em"));
  expect(await compile(file, "--check")).toMatchObject({
    status: 1,
    warned: expect.stringContaining("out of date"),
  });
});

test("TypeScript, asked for, is one file", async () => {
  await compile(save("grammar.ts", GRAMMAR), "--out", at("grammar.compiled.ts"));
  expect(written()).toEqual(["grammar.compiled.ts"]);
});

test("it reports what hands over", async () => {
  const file = save("grammar.ts", `${GRAMMAR}export const loose = token("a" as string);`);
  expect((await compile(file)).printed).toContain(
    "The rule loose hands over in /a/: its pattern is not a literal",
  );
});

test("JavaScript, asked for or given, gets a module and its declaration", async () => {
  await compile(save("grammar.ts", GRAMMAR), "--out", at("out/size.js"));
  expect(fs.readdirSync(at("out"))).toEqual(["size.d.ts", "size.js"]);
  expect(read("out/size.js")).toContain('from "../grammar.js"');
  expect((await compile(save("plain.js", GRAMMAR))).printed).toBe("Wrote plain.compiled.mjs: size\n");
  expect(written()).toEqual(["plain.compiled.d.mts", "plain.compiled.mjs"]);
  expect((await compile(at("grammar.ts"), "--out", at("size.d.ts"))).status).toBe(2);
});

test("it replaces no file that it did not write, and leaves no half of a pair", async () => {
  const file = save("grammar.ts", GRAMMAR);
  for (const [name, ...options] of [["grammar.compiled.js"], ["mine.d.ts", "--out", at("mine.js")]]) {
    save(name!, "export {};");
    expect((await compile(file, ...options)).warned).toContain(`${name} was not written by this command`);
    expect(read(name!)).toBe("export {};");
  }
  expect(fs.existsSync(at("mine.js"))).toBe(false);
});

test.each([
  ['import "./absent.js";', /it cannot be loaded: Cannot find module '\.\/absent\.js'/],
  ["export const size = (;", /it cannot be loaded: [^]*grammar\.ts:1:21/],
  ['throw new Error("no config");', /it cannot be loaded: no config/],
  ["process.exit(0);", /it exits, or waits for ever, while it is loaded/],
  ["setInterval(() => {}, 1000);", /it exports no parser\n/],
  ["export const count = 1;", /it exports no parser, only count/],
])("%s is refused", async (source, message) => {
  expect(await compile(save("grammar.ts", source))).toEqual({
    status: 1,
    printed: "",
    warned: expect.stringMatching(message),
  });
  expect(written()).toEqual([]);
});

test("a tsconfig.json that is broken is named", async () => {
  save("tsconfig.json", '{ "extends": "./absent.json" }');
  expect((await compile(save("grammar.ts", GRAMMAR))).warned).toMatch(/tsconfig\.json[^]*absent\.json/);
});

describe.each([
  ["5.9", "typescript-5"],
  ["6", "typescript"],
  ["7", "typescript-7"],
])("with TypeScript %s", (_, name) => {
  test("a type error is refused, with its place", async () => {
    install("typescript", `node_modules/${name}`);
    const file = save("grammar.ts", `\ufeff${GRAMMAR}const unused = 1;\r\n/* é😀 */ const n: number = "1";`);
    expect((await compile(file)).warned).toBe(
      "twintype: cannot compile grammar.ts: it has a type error at 4:17: Type 'string' is not assignable to type 'number'.\n",
    );
  });

  test("the output is the same from any folder, however the files were saved", async () => {
    await compile(save("grammar.ts", GRAMMAR));
    install("typescript", `node_modules/${name}`);
    const asOnWindows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
    save("a b#/tsconfig.json", asOnWindows(CONFIG));
    const file = save("a b#/grammar.ts", asOnWindows(GRAMMAR));
    expect((await compile(relative(process.cwd(), file))).warned).toBe("");
    for (const file of written()) expect(read(`a b#/${file}`)).toBe(read(file));
  });
});

test.each(["ts", "js"])("--watch follows an imported .%s file, and outlives a bad save", async (ending) => {
  const unit = (text: string) => save(`unit.${ending}`, `export const unit = "${text}";`);
  unit("furlong");
  const file = save("grammar.ts", `import { unit } from "./unit.js";\n${GRAMMAR.replace('"px"', "unit")}`);
  const stop = new AbortController();
  const { said, status } = start([file, "--watch"], stop.signal);
  const soon = (check: () => void) => vi.waitFor(check, 20_000);
  try {
    await soon(() => expect(read("grammar.compiled.d.ts")).toContain("urlong"));
    unit('"');
    await soon(() => expect(said.warned).toContain("it cannot be loaded"));
    unit("fathom");
    await soon(() => expect(read("grammar.compiled.d.ts")).toContain("athom"));
  } finally {
    stop.abort();
    await status;
  }
});
