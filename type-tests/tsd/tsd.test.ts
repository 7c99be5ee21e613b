import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, relative } from "node:path";
import type Tsd from "tsd";
import { expect, test } from "vitest";
import { createProject, repositoryRoot } from "../harness/index.ts";

const tsd = createRequire(import.meta.url)("tsd") as typeof Tsd;

const suites = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".test-d.ts"));

// It shows that tsd notices a type that is merely assignable to the expected one.
const WRONG = `import { expectType } from "tsd";
import type { Add } from "twintype/types";
declare const four: Add<2, 2>;
expectType<number>(four);`;

test("the tsd suites pass against the built declarations", async () => {
  const sources = Object.fromEntries(
    suites.map((name) => [name, readFileSync(join(import.meta.dirname, name), "utf8")]),
  );
  const project = createProject(
    {
      ...sources,
      "wrong.test-d.ts": WRONG,
      "package.json": `{ "type": "module" }`,
      // tsd checks every declaration file. Those of the compiler itself are not ours to check.
    },
    { compilerOptions: { skipDefaultLibCheck: true } },
  );
  try {
    const diagnostics = await tsd.default({
      cwd: project.folder,
      typingsFile: relative(project.folder, join(repositoryRoot, "dist/types.d.ts")),
      testFiles: [...suites, "wrong.test-d.ts"],
    });
    expect(
      diagnostics.map(({ fileName, line, message }) => `${basename(fileName)}:${line}: ${message}`),
    ).toEqual([expect.stringMatching(/^wrong\.test-d\.ts:4: .* too wide/)]);
  } finally {
    project.remove();
  }
});
