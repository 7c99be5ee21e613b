import { expect, onTestFinished, test } from "vitest";
import { readReport } from "../check.ts";
import { createProject, runCompiler } from "../index.ts";
import { runResident } from "./index.ts";

function folderWith(source: string) {
  const project = createProject(source);
  onTestFinished(project.remove);
  return project.folder;
}

test.each(["5.9", "6"] as const)("a resident TypeScript %s answers as a fresh one does", async (compiler) => {
  // What one project adds to a library must not reach the next.
  const adding = folderWith(`import "twintype/types";
    declare global { interface String { added: 1 } }
    declare module "twintype/types" { interface Added {} }
    "".added;`);
  expect(readReport(await runResident(compiler, adding)).diagnostics).toEqual([]);

  const folder = folderWith(`import type { Add, Added } from "twintype/types";
    "".added;
    const wrong: { sum: Add<2, 2> } = { sum: 5 } as { sum: 5 };`);
  const fresh = readReport(await runCompiler(compiler, ["-p", ".", "--extendedDiagnostics"], folder));
  expect(fresh.diagnostics.map(({ line }) => line)).toEqual([1, 2, 3]);
  expect(readReport(await runResident(compiler, folder))).toMatchObject({
    diagnostics: fresh.diagnostics,
    instantiations: fresh.instantiations,
  });
});
