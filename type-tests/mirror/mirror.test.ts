// The mirror test. Seeded random grammars and texts go through the reference parser, the engine and three
// compilers. docs/mirror-test.md describes it, and main.ts runs it on other seeds and shrinks what fails.
import { expect, test } from "vitest";
import { call, data } from "../../packages/parsec/test/reference/index.ts";
import { addTo, createBatch } from "./batch.ts";
import { describe, judge } from "./judge.ts";

test.each([
  ["7", 0, 1000],
  ["6", 1000, 300],
  ["5.9", 2000, 300],
] as const)(
  "TypeScript %s, the engine and the reference agree, from seed %i",
  async (compiler, seed, cases) => {
    const findings = await judge(
      compiler,
      createBatch(seed, cases, { texts: 6, families: ["syntax", "regex"] }),
    );
    const shown = findings.violations
      .slice(0, 3)
      .map((each) => `Seed ${each.sample.seed}, ${describe(each)}`);
    expect(shown.join("\n\n")).toBe("");

    // A checker that always fell back would obey the law.
    const { syntax, regex } = addTo({}, findings);
    expect(syntax!.exact / syntax!.cases).toBeGreaterThan(0.8);
    expect(regex!.exact / regex!.cases).toBeGreaterThan(0.5);
  },
);

test("a wrong value, order, message or fallback is noticed", async () => {
  const string = (text: string) => call("string", data(text));
  const list = call("multiple", call("or", string("a"), string("aa")));
  const kindsAfter = async (only: string, texts: string[], right: string, wrong: string) => {
    const tamper = (claim: any) => ({ ...claim, type: claim.type.replace(right, wrong) });
    const { violations } = await judge("7", [{ rules: [list], texts }], { only: `checker: ${only}`, tamper });
    return violations.map(({ text }) => text);
  };
  expect(await kindsAfter("Parse", ["a", "aa"], `["a", "a"]`, `["aa"]`)).toEqual(["aa"]);
  expect(await kindsAfter("Parse", ["b", "ab"], "1:2", "1:1")).toEqual(["ab"]);
  expect(await kindsAfter("ParseAll", ["a", "aa"], `[["a", "a"], ["aa"]]`, `[["aa"], ["a", "a"]]`)).toEqual([
    "aa",
  ]);
});
