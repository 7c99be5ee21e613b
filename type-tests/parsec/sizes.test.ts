// Each budget is a few percent above what the bundle weighs, in bytes, minified and gzipped. The engine alone is 12,000.
import { expect, test } from "vitest";
import { PROGRAMS, sizeOf, sizeOfCompiledRoutes } from "./programs.ts";

const BUDGETS: Record<keyof typeof PROGRAMS, number> = {
  "the README's routes": 14_300,
  parseJson: 6800,
  evaluate: 6700,
  gql: 7000,
  parseGraphQL: 8300,
  "a form with email, url and uuid": 10_400,
  "a form of plain strings": 7400,
};

test.each(Object.entries(PROGRAMS))("the bundle of %s is within its budget", (name, program) => {
  expect(sizeOf(program, import.meta.dirname)).toBeLessThan(BUDGETS[name as keyof typeof PROGRAMS]);
});

test.each([
  [false, 2400],
  [true, 3600],
])("so is that of the README's routes, compiled, where sideEffects is %s", async (sideEffects, budget) => {
  expect(await sizeOfCompiledRoutes(sideEffects)).toBeLessThan(budget);
});
