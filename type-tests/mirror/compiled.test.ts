// The mirror test, on what `twintype compile` makes of the random grammars.
import { expect, test } from "vitest";
import { call, data } from "../../packages/parsec/test/reference/index.ts";
import { addTo, createBatch } from "./batch.ts";
import { compiledShortfalls } from "./floors.ts";
import { describe, judge } from "./judge.ts";

test.each([
  ["7", 0, 540],
  ["6", 1000, 120],
  ["5.9", 2000, 120],
] as const)("compiled grammars agree on TypeScript %s, from seed %i", async (compiler, seed, cases) => {
  const findings = await judge(compiler, createBatch(seed, cases, { texts: 4 }), { isCompiled: true });
  expect(
    findings.violations.slice(0, 3).map((each) => `Seed ${each.sample.seed}, ${describe(each)}`),
  ).toEqual([]);
  expect(compiledShortfalls(addTo({}, findings))).toEqual([]);
});

test("a compiled run that ends in the wrong way is noticed", async () => {
  const sample = { rules: [call("string", data("a"))], texts: ["a", "b"] };
  const { violations } = await judge("7", [sample], {
    isCompiled: true,
    tamper: (claim) =>
      /^compiled (?:match|refusal)/.test(claim.about) ?
        { ...claim, type: claim.type.replace(/"[ab]"/, (text) => (text === '"a"' ? '"b"' : '"a"')) }
      : claim,
  });
  expect(violations.map(({ kind }) => kind)).toEqual([
    "checker: compiled match",
    "checker: compiled refusal",
  ]);
});
