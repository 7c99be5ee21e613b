// Vitest runs the examples' tests without their types. This compiles them, so that each `expectTypeOf` counts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, type Compiler, compilers } from "../type-tests/harness/index.ts";

/** The directive hides which errors it met, so it is taken out. The one error must contain the text after it. */
const DIRECTIVE = /\/\/ @ts-expect-error(.*)/g;

/** Loading the declarations of vitest and Node would double the time of the older compilers. */
const SMALL_VITEST = `
  export { expectTypeOf } from "expect-type";
  export declare const expect: (actual: unknown) => any;
  export declare const test: { (name: string, run: () => void): void; each(cases: unknown[]): Each };
  type Each = (name: string, run: (...values: any[]) => void) => void;
`;

const parsers = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !/^(?:solid-modeller|node_modules|\..*)$/.test(entry.name))
  .map(({ name }) => name);

function read(folders: string[]): [file: string, code: string][] {
  return folders
    .flatMap((folder) => readdirSync(join(import.meta.dirname, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => /\.(?:ts|json)$/.test(file))
    .sort()
    .map((file) => [file, readFileSync(join(import.meta.dirname, file), "utf8")]);
}

async function expectOnlyClaimedErrors(compiler: Compiler, files: [string, string][], types: string[]) {
  const claimed = files.flatMap(([file, code]) =>
    [...code.matchAll(DIRECTIVE)].map(({ 1: text, index }) => ({
      file,
      line: code.slice(0, index).split("\n").length + 1,
      message: expect.stringContaining(text!.trim()),
    })),
  );
  const sources = files.map(([file, code]) => [
    file,
    code.replace(DIRECTIVE, "").replace('"vitest"', '"../vitest.ts"'),
  ]);
  const { diagnostics } = await check(
    compiler,
    { ...Object.fromEntries(sources), "vitest.ts": SMALL_VITEST },
    { workspace: "examples", compilerOptions: { types } },
  );
  expect(files).not.toHaveLength(0);
  expect(diagnostics.map(({ file, line, message }) => ({ file, line, message }))).toEqual(claimed);
}

test.each(compilers)(
  "the parsers give just the errors that they claim on TypeScript %s",
  async (compiler) => {
    await expectOnlyClaimedErrors(compiler, read(parsers), []);
  },
);

test("the solid modeller compiles", async () => {
  await expectOnlyClaimedErrors("7", read(["solid-modeller"]), ["node"]);
});
