// The mirror test. Seeded random grammars and texts go through the reference parser, the engine and three
// compilers. docs/mirror-test.md describes it, and main.ts runs it on other seeds and shrinks what fails.
import { expect, test } from "vitest";
import * as p from "../../packages/parsec/src/index.ts";
import { call, code, data, type Term } from "../../packages/parsec/test/reference/index.ts";
import { addTo, createBatch, type Counts } from "./batch.ts";
import { describe, type Findings, judge } from "./judge.ts";
import { shrink } from "./shrink.ts";

const firstViolations = ({ violations }: Findings<any>) =>
  violations
    .slice(0, 3)
    .map((each) => `Seed ${each.sample.seed}, ${describe(each)}`)
    .join("\n\n");

const share = (counts: Counts | undefined, column: keyof Counts) => counts![column] / counts!.cases;

test("TypeScript 7, the engine and the reference agree", async () => {
  const findings = await judge("7", createBatch(0, 2000, { texts: 6 }));
  expect(firstViolations(findings)).toBe("");

  const tally = addTo({}, findings);
  expect(tally.all!.refereed / (tally.all!.cases - tally.left!.cases)).toBeGreaterThan(0.97);
  expect(share(tally.all, "judged")).toBeGreaterThan(0.97);
  expect(share(tally.all, "accepted")).toBeGreaterThan(0.4);
  expect(share(tally.all, "accepted")).toBeLessThan(0.75);
  expect(share(tally.all, "ambiguous")).toBeGreaterThan(0.06);
  expect(share(tally.tidy, "long")).toBeGreaterThan(0.08);

  // A checker that always fell back would obey the law.
  expect(share(tally.syntax, "exact")).toBeGreaterThan(0.93);
  for (const family of ["tangled", "tidy", "actions", "context", "regex"] as const)
    expect(share(tally[family], "exact"), family).toBeGreaterThan(0.78);
  expect(share(tally.declared, "exact")).toBeGreaterThan(0.5);
  // A rule that is left-recursive must fall back, and this family has few grammars here. In a long run its share is 0.6.
  expect(share(tally.left, "exact")).toBeGreaterThan(0.3);
  const known = findings.cases.flatMap(({ knowledge }) =>
    Object.keys(knowledge).filter((about) => knowledge[about] !== "fallback"),
  );
  for (const about of [
    "Output",
    "ParseAll",
    "parsePrefix",
    "parseRecovering",
    "completions",
    "strict",
    "hole",
  ])
    expect(known.filter((each) => each === about).length, about).toBeGreaterThan(20);
});

test.each([
  ["6", 1000],
  ["5.9", 2000],
] as const)("TypeScript %s agrees too, from seed %i", async (compiler, seed) => {
  const findings = await judge(compiler, createBatch(seed, 300, { texts: 5 }));
  expect(firstViolations(findings)).toBe("");
  expect(share(addTo({}, findings).all, "exact")).toBeGreaterThan(0.7);
});

const string = (text: string) => call("string", data(text));
const letters = call("multiple", call("or", string("a"), string("aa")));
const nested = [1, 2, 3, 4, 5, 6, 7, 8].reduce(
  (inner) => call("map", call("concat", inner), call("node", data("n"), data("of"))),
  letters,
);

test.each<[string, string, Term, string[], string, string]>([
  ["value", "Parse", letters, ["a", "aa"], `["a", "a"]`, `["aa"]`],
  ["value, deep in a tree", "Parse", nested, ["a", "aa"], `["a", "a"]`, `["a", "b"]`],
  ["message", "Parse", letters, ["b", "ab"], "1:2", "1:1"],
  ["order", "ParseAll", letters, ["a", "aa"], `[["a", "a"], ["aa"]]`, `[["aa"], ["a", "a"]]`],
  ["Output", "Output", letters, ["a", "aa"], `["a", "a"]`, `["a", undefined]`],
  [
    "value after a fallback",
    "Parse",
    call("multiple", call("token", data("a"), data("v"))),
    ["a", "aa"],
    `["a", "a"]`,
    "[1]",
  ],
])("a wrong %s is noticed", async (_, about, rule, texts, right, wrong) => {
  const tamper = (claim: any) => ({ ...claim, type: claim.type.replace(right, wrong) });
  const { violations } = await judge("7", [{ rules: [rule], texts }], { only: `checker: ${about}`, tamper });
  expect(violations.map(({ text }) => text)).toEqual(texts.slice(1));
});

test("a value whose shared parts unfold to trillions is passed over", async () => {
  const twice = code("(inner: unknown): unknown => [inner, inner]", () => (inner: unknown) => [inner, inner]);
  const rule = Array.from({ length: 40 }).reduce<Term>((inner) => call("map", inner, twice), string("a"));
  const { cases, violations } = await judge("7", [{ rules: [rule], texts: ["a", "b"] }]);
  expect(violations).toEqual([]);
  expect(cases.map(({ verdict }) => verdict !== undefined)).toEqual([false, true]);
});

test("a violation is shrunk", async () => {
  // A function that gives one thing in the product, and another in the reference parser.
  const broken = code("broken", (join) => () => join === p.join, { name: "join" });
  const rule = call(
    "concat",
    letters,
    call("optional", string("-")),
    call("map", string("b"), broken),
    letters,
  );
  const { violations } = await judge(undefined, [{ rules: [rule], texts: ["aaa-baa"] }]);
  const small = await shrink(undefined, violations[0]!);
  expect(describe(small)).toContain(`const rule0 = p.map(p.string("b"), broken);\ntext: "b"\n`);
});
