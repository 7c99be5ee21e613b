import { expect, test } from "vitest";
import { compilers, runCompiler } from "./harness/index.ts";

test.each(compilers)("the expect-type suites compile on TypeScript %s", async (compiler) => {
  expect(await runCompiler(compiler, ["-p", "."], import.meta.dirname)).toEqual({ status: 0, output: "" });
});
