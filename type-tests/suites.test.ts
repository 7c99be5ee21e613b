import { expect, test } from "vitest";
import { checkFolder, compilers } from "./harness/index.ts";

test.each(compilers)("the expect-type suites compile on TypeScript %s", async (compiler) => {
  expect((await checkFolder(compiler, import.meta.dirname)).diagnostics).toEqual([]);
});
