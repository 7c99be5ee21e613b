import { afterEach, expect, test, vi } from "vitest";

const isForbidden = process.execArgv.includes("--disallow-code-generation-from-strings");

afterEach(() => vi.unstubAllGlobals());

async function countAttempts(disable: boolean): Promise<number> {
  vi.resetModules();
  Reflect.deleteProperty(globalThis, Symbol.for("twintype.validate.shared"));
  const v = await import("../src/index.ts");
  let attempts = 0;
  const counting = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
  vi.stubGlobal("Function", counting);
  if (disable) v.disableCodeGeneration();
  const schema = v.object({ a: v.array(v.string()) });
  for (let round = 0; round < 3; round++) {
    expect(v.parse(schema, { a: ["b"] })).toEqual({ a: ["b"] });
    expect(v.is(schema, { a: [1] })).toBe(false);
  }
  return attempts;
}

test("a schema generates one function to parse and one to test, and gives up after one refusal", async ({
  task,
}) => {
  expect(isForbidden).toBe(task.file.projectName === "no-eval");
  expect(await countAttempts(false)).toBe(isForbidden ? 1 : 2);
});

test("disableCodeGeneration prevents even the attempt", async () => {
  expect(await countAttempts(true)).toBe(0);
});
