import { expect, test } from "vitest";
import { check, compilers } from "../../harness/index.ts";

// Counts up in decimal, least significant digit first.
const countTo = (goal: number) => `
  import { expectTypeOf } from "expect-type";
  import type { Defer, Result, x1e9 } from "twintype/types";
  interface Successor { 0: "1"; 1: "2"; 2: "3"; 3: "4"; 4: "5"; 5: "6"; 6: "7"; 7: "8"; 8: "9" }
  type Increment<N> =
    N extends \`9\${infer Rest}\` ? \`0\${Increment<Rest>}\`
    : N extends \`\${infer Digit extends keyof Successor}\${infer Rest}\` ? \`\${Successor[Digit]}\${Rest}\`
    : "1";
  type Goal = "${[...String(goal)].reverse().join("")}";
  type Count<N> = N extends Goal ? Result<N> : Defer<Count<Increment<N>>>;
  expectTypeOf<x1e9<Count<"0">>>().toEqualTypeOf<Goal>();`;

test.each(compilers)("takes 100,000 steps on TypeScript %s", async (compiler) => {
  expect((await check(compiler, countTo(100_000))).diagnostics).toEqual([]);
});

test("pays only for the steps taken", async () => {
  const [few, many] = await Promise.all([check("7", countTo(10)), check("7", countTo(1010))]);
  expect([...few.diagnostics, ...many.diagnostics]).toEqual([]);
  expect(few.instantiations).toBeLessThan(10_000);
  expect((many.instantiations - few.instantiations) / 1000).toBeLessThan(45);
});
