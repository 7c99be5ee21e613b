// Runs the files of docs/types/testing.md with the tools that it names. Beside each test is a copy with a wrong message,
// which must fail.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { check, createProject, repositoryRoot } from "../harness/index.ts";

const TSD = "type-tests/node_modules/tsd/dist/cli.js";
const VITEST = "node_modules/vitest/vitest.mjs";

const page = readFileSync(join(repositoryRoot, "docs/types/testing.md"), "utf8");
const files = new Map(
  [...page.matchAll(/^```mts\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, name, code]) => [name!, code!]),
);

function sourcesFor(name: string, ...others: string[]): Record<string, string> {
  return {
    ...Object.fromEntries(["size.ts", name, ...others].map((each) => [each, files.get(each)!])),
    [`wrong-${name}`]: files.get(name)!.replace("1:3: expected", "1:4: expected"),
  };
}

/** What the script of a tool prints when it is run in a project of `sources`. */
function run(sources: Record<string, string>, script: string, ...args: string[]): string {
  const project = createProject(
    { ...sources, "package.json": `{ "type": "module" }` },
    { compilerOptions: { skipDefaultLibCheck: true } },
  );
  onTestFinished(project.remove);
  const options = {
    cwd: project.folder,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1" },
    timeout: 200_000,
  } as const;
  const { stdout, stderr } = spawnSync(process.execPath, [join(repositoryRoot, script), ...args], options);
  return stdout + stderr;
}

test("the manual's expect-type test passes", async () => {
  const { diagnostics } = await check("7", sourcesFor("size.types.ts"));
  expect(diagnostics.map(({ file }) => file)).toEqual(["wrong-size.types.ts"]);
});

test("the manual's tsd test passes on TypeScript 5.9", () => {
  const output = run(sourcesFor("size.test-d.ts"), TSD, "--typings", "size.ts", "--files", "*.test-d.ts");
  expect(output.match(/[\w-]+\.test-d\.ts/g), output).toEqual(["wrong-size.test-d.ts"]);
  expect(output).toContain("1 error");
});

test("the manual's vitest test passes on TypeScript 6", () => {
  const output = run(sourcesFor("size.test.ts", "vitest.config.ts"), VITEST, "run", "--maxWorkers=1");
  // Each file runs twice, for its values and for its types.
  expect(output).toMatch(/Tests +2 failed \| 6 passed/);
  expect(output).toContain("TypeCheckError");
  expect(output.match(/(?<=FAIL +)[\w.-]+/g)).toEqual(["wrong-size.test.ts", "wrong-size.test.ts"]);
});
