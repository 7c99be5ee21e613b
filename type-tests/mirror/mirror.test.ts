// The mirror test. Seeded random grammars and texts go through the reference parser, the engine and three
// compilers. docs/mirror-test.md describes it, and main.ts runs it on other seeds and shrinks what fails.
import { expect, test } from "vitest";
import * as p from "../../packages/parsec/src/index.ts";
import { call, code, data, doubtful, script, type Term } from "../../packages/parsec/test/reference/index.ts";
import { addTo, createBatch } from "./batch.ts";
import { share, shortfalls } from "./floors.ts";
import { describe, type Findings, judge } from "./judge.ts";
import { shrink } from "./shrink.ts";

const firstViolations = ({ violations }: Findings<any>) =>
  violations
    .slice(0, 3)
    .map((each) => `Seed ${each.sample.seed}, ${describe(each)}`)
    .join("\n\n");

test("TypeScript 7, the engine and the reference agree", async () => {
  const findings = await judge("7", createBatch(0, 1350, { texts: 3 }));
  expect(firstViolations(findings)).toBe("");

  const tally = addTo({}, findings);
  expect(tally.all!.refereed / (tally.all!.cases - tally.left!.cases)).toBeGreaterThan(0.97);
  expect(share(tally.all, "judged")).toBeGreaterThan(0.97);
  expect(share(tally.all, "accepted")).toBeGreaterThan(0.4);
  expect(share(tally.all, "accepted")).toBeLessThan(0.75);
  expect(share(tally.all, "ambiguous")).toBeGreaterThan(0.06);
  expect(share(tally.tidy, "long")).toBeGreaterThan(0.08);

  expect(shortfalls(tally, "small")).toEqual([]);
  // Were all plain JavaScript refused, or none, half of the law on actions would go untested.
  for (const by of ["probe", "compiler"])
    expect(findings.refusals.filter((refusal) => refusal.by === by).length, by).toBeGreaterThan(2);
  expect(tally.javascript!.refused / tally.javascript!.grammars).toBeLessThan(0.8);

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

test("tangled grammars are often ambiguous", async () => {
  const findings = await judge(undefined, createBatch(0, 750, { texts: 3, families: ["tangled"] }));
  expect(firstViolations(findings)).toBe("");
  expect(share(addTo({}, findings).tangled, "ambiguous")).toBeGreaterThan(0.04);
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

/** The second text of each is claimed to give something wrong. */
const FAULTS: [what: string, about: string, Term, texts: string[], right: string, wrong: string][] = [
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
];

test("a wrong value, message, order or Output is noticed", async () => {
  const samples = FAULTS.map(([what, about, rule, texts, right, wrong]) => ({
    what,
    about,
    right,
    wrong,
    rules: [rule],
    texts,
  }));
  const { violations } = await judge("7", samples, {
    tamper: (claim, { about, right, wrong }) =>
      claim.about === about ? { ...claim, type: claim.type.replace(right, wrong) } : claim,
  });
  expect(violations.map(({ sample, kind, text }) => [sample.what, kind, text])).toEqual(
    samples.map(({ what, about, texts }) => [what, `checker: ${about}`, texts[1]]),
  );
});

test("only a doubtful action may be refused, by the probe or the compiler", async () => {
  const samples = ["$0 ?? 1", "$0.nmae"].flatMap((source) => {
    const body = script(source, { variable: "value" });
    return [body, doubtful(body)].map((body) => ({
      rules: [call("action", string("a"), { parameters: ["value"], body })],
      texts: ["a"],
    }));
  });
  const { violations, refusals } = await judge("7", samples);
  expect(violations.map(({ sample }) => samples.indexOf(sample))).toEqual([0, 2]);
  expect(refusals.map(({ sample, by }) => [samples.indexOf(sample), by])).toEqual([
    [1, "probe"],
    [3, "compiler"],
  ]);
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
