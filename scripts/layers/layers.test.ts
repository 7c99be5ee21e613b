import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createProject, repositoryRoot } from "../../type-tests/harness/index.ts";
import { findCircles } from "./circles.ts";

function circlesIn(...imports: string[]) {
  const links = imports.map((line) => line.split(" ")).map(([from, to]) => ({ from: from!, to: to! }));
  return findCircles(links).map((message) => /: (.*)/.exec(message)![1]);
}

test("a circle is found at any depth, and through a third folder, a file or subfolders", () => {
  expect(circlesIn("s/t/a/1 s/t/b/1", "s/t/b/2 s/t/a/2")).toEqual(["s/t/a/, s/t/b/"]);
  expect(circlesIn("a/1 b/1", "b/1 c/1", "c/1 a/2", "d/1 a/1")).toEqual(["a/, b/, c/"]);
  expect(circlesIn("a/1 file", "file b/1", "b/1 a/2")).toEqual(["a/, b/"]);
  expect(circlesIn("a/1 b/x/1", "b/y/1 a/2")).toEqual(["a/, b/"]);
});

test("a diamond is no circle, and nor are files of one folder that import each other", () => {
  expect(circlesIn("a/1 b/1", "a/1 c/1", "b/1 d/1", "c/1 d/1", "d/1 d/2", "d/2 d/1")).toEqual([]);
});

test("the command reports each forbidden import, even of a type, and no other", () => {
  const importing = (...paths: string[]) => paths.map((path) => `import type {} from "${path}";`).join("\n");
  const sources = {
    "types/src/index.ts": importing("@twintype/parsec"),
    "types/src/grammar.ts": "",
    "types/src/private.ts": "",
    "parsec/src/index.ts": importing("@twintype/types", "./engine/run.ts"),
    "parsec/src/engine/run.ts": importing("../errors/error.ts", "@twintype/validate"),
    "parsec/src/errors/error.ts": `export type Run = typeof import("../engine/run.ts");`,
    "parsec/src/languages/json/index.ts": importing("../../index.ts", "./own.ts", "../../engine/run.ts"),
    "parsec/src/languages/json/own.ts": importing("@twintype/types", "@twintype/types/grammar"),
    "validate/src/index.ts": importing("@twintype/parsec", "../../types/src/private.ts", "./absent.ts"),
  };
  const project = createProject({
    ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`packages/${path}`, text])),
    "tsconfig.json": readFileSync(join(repositoryRoot, "tsconfig.json"), "utf8"),
    "tsconfig.base.json": "{}",
  });
  onTestFinished(project.remove);

  const { status, stdout } = spawnSync(process.execPath, [join(import.meta.dirname, "main.ts")], {
    cwd: project.folder,
    encoding: "utf8",
  });
  expect(stdout.replace(/packages\/|\/src/g, "")).toMatchInlineSnapshot(`
    "Broken rule: a package imports only its own source and the entry points of others
      validate/index.ts → ./absent.ts
    Broken rule: a package imports only its own source and the entry points of others
      validate/index.ts → types/private.ts
    Broken rule: a shipped language imports only twintype/parsec and twintype/types
      parsec/languages/json/index.ts → parsec/engine/run.ts
    Broken rule: a shipped language imports only twintype/parsec and twintype/types
      parsec/languages/json/own.ts → types/grammar.ts
    Broken rule: parsec does not import validate
      parsec/engine/run.ts → validate/index.ts
    Broken rule: types imports no other package
      types/index.ts → parsec/index.ts
    These folders import each other: parsec/, types/, validate/
      parsec/languages/json/own.ts → types/grammar.ts
      types/index.ts → parsec/index.ts
    These folders import each other: parsec/engine/, parsec/errors/
      parsec/engine/run.ts → parsec/errors/error.ts
      parsec/errors/error.ts → parsec/engine/run.ts
    "
  `);
  expect(status).toBe(1);
});
