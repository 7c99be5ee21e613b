// A library that exports a compiled grammar: built in each usual way on Node 20, packed, and used by a second package.
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { startEditor } from "../../type-tests/harness/editor.ts";
import { compilers, repositoryRoot, runCompiler } from "../../type-tests/harness/index.ts";
import { openSandbox } from "./sandbox.ts";

const sandbox = await openSandbox();
afterAll(sandbox.remove);

const PARSERS = `import { action, or, type Parser, rule, sepBy, string, surround, token } from "twintype/parsec";
  const leaf = action(token("[a-z]+"), (name) => ({ name }));
  const branch = surround(string("("), sepBy(or(leaf, () => branch), string(",")), string(")"));`;

function sourcesFor(isAnnotated: boolean): Record<string, string> {
  const annotation = isAnnotated ? ": Parser" : "";
  return {
    "grammar.ts": `${PARSERS}
      export const tree${annotation} = branch;
      export const word${annotation} = rule("word", token("[a-z]+"));`,
    "index.ts": `import { type Checked, parse, type Parsed } from "twintype/parsec";
      import { tree } from "./grammar.compiled.js";
      export { tree };
      export { word } from "./grammar.js";
      export function read<const S extends string>(text: Checked<typeof tree, S>): Parsed<typeof tree, S> {
        return parse(tree, text);
      }`,
  };
}

/** What the manual says for a grammar in several files, under `isolatedDeclarations`. */
const GRAMMAR_PROJECT = {
  extends: "./tsconfig.json",
  compilerOptions: { composite: true, isolatedDeclarations: false },
  include: ["src/grammar.ts"],
};
const compilerOptions = {
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
  strict: true,
  declaration: true,
};
const isolated = { isolatedDeclarations: true };
/** tsup sets `baseUrl`, which TypeScript 6 deprecates. */
const forTsup = { ignoreDeprecations: "6.0" };

const libraries = [
  { name: "tsc-esm", type: "module", typescript: "typescript-7", options: {} },
  { name: "tsc-cjs", type: "commonjs", typescript: "typescript-5", options: {} },
  { name: "isolated-esm", type: "module", typescript: "typescript", options: isolated },
  { name: "isolated-cjs", type: "commonjs", typescript: "typescript-7", options: isolated },
  { name: "referenced", type: "module", typescript: "typescript-7", options: isolated },
  { name: "tsup", type: "module", typescript: "typescript", options: forTsup },
  { name: "isolated-tsup", type: "module", typescript: "typescript", options: { ...isolated, ...forTsup } },
];

const TSUP = `export default { entry: ["src/index.ts"], format: ["esm", "cjs"], dts: true };`;

const user = sandbox.folder("user", { "package.json": "{}" });

async function pack(folder: string): Promise<string> {
  const file = await sandbox.run(
    folder,
    "npm",
    "pack",
    "--silent",
    "--ignore-scripts",
    "--pack-destination",
    user,
  );
  return join(user, file.trim().split("\n").at(-1)!);
}

function install(folder: string, ...tarballs: string[]): Promise<string> {
  return sandbox.run(folder, "npm", "install", "--no-audit", "--prefer-offline", ...tarballs);
}

async function build({ name, type, typescript, options }: (typeof libraries)[number]): Promise<string> {
  const isBundled = name.endsWith("tsup");
  const exports = isBundled ? { import: "./dist/index.js", require: "./dist/index.cjs" } : "./dist/index.js";
  const references = name === "referenced" ? [{ path: "./tsconfig.grammar.json" }] : [];
  const config = {
    compilerOptions: { ...compilerOptions, ...options, rootDir: "src", outDir: "dist" },
    include: ["src"],
    references,
  };
  const manifest = {
    name: `library-${name}`,
    version: "1.0.0",
    type,
    exports,
    files: ["dist"],
    peerDependencies: { twintype: "*" },
  };
  const folder = sandbox.folder(`author/${name}`, {
    "package.json": JSON.stringify(manifest),
    "tsconfig.json": JSON.stringify(config),
    "tsconfig.grammar.json": JSON.stringify(GRAMMAR_PROJECT),
    "tsup.config.mjs": TSUP,
  });
  sandbox.folder(`author/${name}/src`, sourcesFor(name.startsWith("isolated")));
  const tools = join(repositoryRoot, "node_modules");
  symlinkSync(join(tools, typescript), join(sandbox.folder(`author/${name}/node_modules`), "typescript"));

  const said = await sandbox.run(
    folder,
    "../node_modules/.bin/twintype",
    "compile",
    "src/grammar.ts",
    "--out",
    "src/grammar.compiled.ts",
  );
  expect(said).toBe("Wrote src/grammar.compiled.ts: tree, word\n");
  if (isBundled) await sandbox.run(folder, "node", join(tools, "tsup/dist/cli-default.js"));
  else await sandbox.run(folder, "node", "node_modules/typescript/bin/tsc", "-b");
  return pack(folder);
}

beforeAll(async () => {
  const twintype = await pack(repositoryRoot);
  const author = sandbox.folder("author", { "package.json": "{}" });
  await install(author, twintype);
  expect(await sandbox.run(author, "node", "--version")).toMatch(/^v20\./);
  const tarballs = await Promise.all(libraries.map(build));
  rmSync(author, { recursive: true });
  await install(user, twintype, ...tarballs);
});

const uses = libraries.flatMap(({ name, type }) => {
  const endings = type === "module" && !name.endsWith("tsup") ? ["mts"] : ["mts", "cts"];
  return endings.map((ending) => ({ library: `library-${name}`, file: `${name}.${ending}` }));
});

test("its users get exact types, errors and values, as ESM and as CJS", async () => {
  const programOf = (library: string): string => `import { read } from "${library}";
    declare const console: { log(text: string): void };
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const value = read("(a,(b))");
    const isExact: Same<typeof value, [{ name: "a" }, [{ name: "b" }]]> = true;
    console.log(JSON.stringify(value));
    export const malformed = () => read("(a;");`;
  const config = {
    compilerOptions: {
      ...compilerOptions,
      declaration: false,
      rootDir: ".",
      outDir: "built",
    },
  };
  const programs = Object.fromEntries(uses.map(({ library, file }) => [file, programOf(library)]));
  sandbox.folder("user", { ...programs, "tsconfig.json": JSON.stringify(config) });

  for (const compiler of compilers) {
    const { output } = await runCompiler(compiler, ["-p", "."], user);
    const errors = output.split("\n").filter((line) => line.includes("error TS"));
    expect(errors).toEqual(
      uses.map(() => expect.stringMatching(/^[\w-]+\.[cm]ts\(7,.*1:3: expected .*'\)'/) as string),
    );
  }
  for (const { file } of uses)
    expect(await sandbox.run(user, "node", `built/${file.replace(/ts$/, "js")}`)).toBe(
      '[{"name":"a"},[{"name":"b"}]]\n',
    );
});

test.each(["tsc-esm", "tsup", "isolated-esm", "isolated-tsup"])(
  "their hovers show the grammar's name, from %s",
  async (name) => {
    // The editor has a project of its own, so it reaches the package by its path.
    const index = join(user, `node_modules/library-${name}/dist/index.js`);
    const editor = await startEditor(
      "7",
      `import * as library from ${JSON.stringify(index)};\nconst tree = library.tree;\nconst word = library.word;`,
    );
    onTestFinished(() => editor.close());
    expect(await editor.hover("tree")).toMatch(/^const tree: (\w+\.)?CompiledTree$/);
    if (!name.startsWith("isolated"))
      expect(await editor.hover("word")).toMatch(/^const word: [^&]*RuleName<\{ name: "word"; \}> & /);
  },
);
