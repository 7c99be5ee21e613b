import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "../harness/bundle.ts";

test("evaluate bundles without the engine and the type checker's actions, and takes any depth", async () => {
  const code = bundle(`export { evaluate } from "twintype/parsec/expression";`, import.meta.dirname);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThan(6800);

  const { evaluate } = await import(`data:text/javascript;base64,${code.toString("base64")}`);
  expect(evaluate("a.b > 1 ? 'x\\n' : f()", { a: { b: 2 } })).toBe("x\n");
  expect(evaluate(`${"(true ? -".repeat(10_000)}7${" : 0)".repeat(10_000)}`)).toBe(7);
  expect(() => evaluate("1 +\n x")).toThrow("2:2: unknown name 'x'");
  expect(() => evaluate("(".repeat(1_000_000))).toThrow("1:50001: expected at most 50000 levels of nesting");
});
