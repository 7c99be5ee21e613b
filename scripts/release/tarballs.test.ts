import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compilers, repositoryRoot, runCompiler } from "../../type-tests/harness/index.ts";
import { listEntryPoints, packageFolders, readManifest } from "../api/entry-points.ts";
import { pnpm } from "../setup/steps.js";
import { consumer, consumerOutput, openSandbox } from "./sandbox.ts";

const sandbox = await openSandbox();
afterAll(sandbox.remove);

/** The consumer, which also loads every entry point that starts with `prefix`. */
function consumerOf(prefix: string): string {
  const loads = listEntryPoints().flatMap(({ name }, index) =>
    name.startsWith(prefix) ? [`export * as entry${index} from "${name}";`] : [],
  );
  return [consumer.replaceAll('"twintype/', `"${prefix}`), ...loads].join("\n");
}

const sources = { umbrella: consumerOf("twintype/"), scoped: consumerOf("@twintype/") };
const files = Object.fromEntries(
  Object.entries(sources).flatMap(([name, text]) => [".mts", ".cts"].map((ending) => [name + ending, text])),
);
const project = sandbox.folder("project", { "package.json": "{}", ...files });
const release = sandbox.folder("release");
const names = packageFolders.map((folder) => readManifest(folder).name);

function tarballs(): string[] {
  return readdirSync(join(release, "packages")).map((name) => join(release, "packages", name));
}

async function compile(
  compiler: (typeof compilers)[number],
  options: object,
  roots = Object.keys(files),
): Promise<void> {
  // Neither the DOM's types nor Node's: the declarations must need only the language's own.
  const base = {
    target: "es2022",
    lib: ["es2022"],
    types: [],
    strict: true,
    skipLibCheck: false,
    declaration: true,
  };
  const config = { compilerOptions: { ...base, ...options }, files: roots };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify(config));
  expect(await runCompiler(compiler, ["-p", "."], project)).toEqual({ status: 0, output: "" });
}

beforeAll(async () => {
  const repository = await sandbox.snapshot();
  const runPnpm = (...args: string[]) => sandbox.run(repository, "npx", "-y", pnpm, ...args);
  writeFileSync(join(repository, ".changeset/trial.md"), '---\n"@twintype/parsec": patch\n---\n\nA trial.\n');
  // Packing builds, so `prepare` need not.
  await runPnpm(
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--filter",
    ".",
    "--filter",
    "./packages/*",
  );
  await runPnpm("rebuild", "node");
  await runPnpm("exec", "changeset", "version");

  // With a plan at hand, changesets doesn't ask the registry what is already published.
  const { version } = readManifest(repository);
  const plan = [names.map((name) => ({ kind: "publish", name, version, access: "public", tag: "latest" }))];
  const planFile = join(
    sandbox.folder("plan", { "plan.json": JSON.stringify({ version: 1, plan }) }),
    "plan.json",
  );
  await runPnpm("exec", "changeset", "pack", "--from-publish-plan", planFile, "--out-dir", release);
  await sandbox.run(project, "npm", "install", "--prefer-offline", "--no-audit", ...tarballs());
});

test("changesets gives the four packages one new version, and they bring only the command's libraries", () => {
  const versions = new Set(names.map((name) => readManifest(join(project, "node_modules", name)).version));
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(readManifest(repositoryRoot).version);
  const lock = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")) as { packages: object };
  const libraries = [
    "jiti",
    "@eslint-community/regexpp",
    "acorn",
    "eslint-scope",
    "estraverse",
    "@types/estree",
  ];
  expect(Object.keys(lock.packages).sort()).toEqual(
    ["", ...[...names, ...libraries].map((name) => `node_modules/${name}`)].sort(),
  );
});

test("publint and arethetypeswrong find nothing", async () => {
  const tools = join(import.meta.dirname, "../node_modules/.bin");
  expect(tarballs()).toHaveLength(names.length);
  for (const tarball of tarballs()) {
    expect(await sandbox.run(release, join(tools, "publint"), tarball, "--strict")).toContain("All good!");
    const verdict = await sandbox.run(release, join(tools, "attw"), tarball, "--no-definitely-typed");
    expect(verdict).toContain("No problems found");
  }
});

const nodenext = { module: "nodenext", moduleResolution: "nodenext" };
const bundler = { module: "preserve", moduleResolution: "bundler" };

describe.each(compilers)("on TypeScript %s", (compiler) => {
  test.each([
    { resolution: nodenext, isStricter: true, file: "umbrella.mts" },
    { resolution: nodenext, isStricter: false, file: "scoped.cts" },
    { resolution: bundler, isStricter: true, file: "scoped.mts" },
    { resolution: bundler, isStricter: false, file: "umbrella.cts" },
  ])(
    "the consumer compiles with $resolution.moduleResolution, stricter: $isStricter",
    ({ resolution, isStricter, file }) => {
      const strictness = { exactOptionalPropertyTypes: isStricter, noUncheckedIndexedAccess: isStricter };
      const options = { ...resolution, ...strictness, outDir: "checked", emitDeclarationOnly: true };
      // The native compiler takes all four forms each time. The slower two take one form for each setting.
      return compile(compiler, options, compiler === "7" ? undefined : [file]);
    },
  );
});

describe("on Node 20", () => {
  beforeAll(async () => {
    expect(await sandbox.run(project, "node", "--version")).toMatch(/^v20\./);
    await compile("7", { module: "nodenext", outDir: "built" });
  });

  test.each(["umbrella.mjs", "umbrella.cjs", "scoped.mjs", "scoped.cjs"])(
    "%s runs the main job",
    async (file) => {
      expect(JSON.parse(await sandbox.run(project, "node", `built/${file}`))).toEqual(consumerOutput);
    },
  );

  test("a grammar that was loaded as CJS parses in ESM", async () => {
    const program = `
      import { parse } from "twintype/parsec";
      import { createRequire } from "node:module";
      const { json } = createRequire(import.meta.url)("@twintype/parsec/json");
      console.log(JSON.stringify(parse(json, "[1, {}]")));`;
    expect(await sandbox.run(project, "node", "--input-type=module", "-e", program)).toBe("[1,{}]\n");
  });
});
