// The mirror test. Seeded random grammars and texts go through the reference parser, the engine and three
// compilers, and all must give the same values, in the same order, and the same errors.
//
//   MIRROR_CASES=20000 MIRROR_SEED=7 npm test -- mirror
import { describe, expect, test } from "vitest";
import * as parsec from "../../packages/parsec/src/index.ts";
import {
  build,
  call,
  data,
  print,
  randomSample,
  reference,
} from "../../packages/parsec/test/reference/index.ts";
import { compilers } from "../harness/index.ts";
import { randomTable, TABLE_DECLARATIONS } from "./random-tables.ts";
import { type Case, judge, messageOf } from "./verdicts.ts";

const WANTED = Number(process.env["MIRROR_CASES"] ?? 1000);
const SEED = Number(process.env["MIRROR_SEED"] ?? 0) * 1_000_000;
const BATCH = 1000;
/** The checker lists at most a hundred parses, and long lists only slow the test. */
const MOST_PARSES = 12;

const twins = [
  call("constant", data(7)),
  call("node", data("leaf"), data("value")),
  call("node", data({ tag: 1 }), data("value")),
];

interface Trial extends Case {
  readonly built: parsec.Parser;
  readonly values: unknown[];
}

function generate(firstSeed: number, count: number) {
  const trials: Trial[] = [];
  const declarations = [TABLE_DECLARATIONS];
  for (let seed = firstSeed; trials.length < count; seed++) {
    const { rules, texts } = seed % 8 === 0 ? randomTable(seed) : randomSample(seed, { twins });
    const built = build(rules, parsec);
    declarations.push(print(rules, `g${seed}r`));
    for (const text of texts) {
      const verdict = reference(built, text, 2000);
      if (!verdict) continue;
      const { values, error } = verdict;
      trials.push({
        title: declarations.at(-1)!,
        parser: `g${seed}r0`,
        text,
        built,
        values,
        outcome: error ? { message: messageOf(error) } : { value: values[0] },
        all: values.length <= MOST_PARSES ? values : undefined,
      });
    }
  }
  return { trials, declarations: declarations.join("\n") };
}

const batches = Array.from({ length: Math.ceil(WANTED / BATCH) }, (_, index) => SEED + index * BATCH);

describe.each(batches)("random grammars from seed %i", (seed) => {
  const { trials, declarations } = generate(seed, Math.min(WANTED, BATCH));

  test("include many valid, invalid and ambiguous texts", () => {
    const share = (wanted: (trial: Trial) => boolean) => trials.filter(wanted).length / trials.length;
    expect(share(({ values }) => values.length === 0)).toBeGreaterThan(0.25);
    expect(share(({ values }) => values.length > 0)).toBeGreaterThan(0.25);
    expect(share(({ values }) => values.length > 1)).toBeGreaterThan(0.03);
  });

  test("the engine agrees with the reference", () => {
    for (const { built, text, values, outcome, title } of trials) {
      const result = parsec.safeParse(built, text);
      const got = result.ok ? { value: result.value } : { message: messageOf(result.error) };
      expect(got, `${title}\non ${JSON.stringify(text)}`).toStrictEqual(outcome);
      expect([...parsec.parseAll(built, text)], title).toStrictEqual(values);
    }
  });

  test.each(compilers)("TypeScript %s agrees with the reference", async (compiler) => {
    const { disagreements, fallbacks } = await judge(compiler, declarations, trials);
    expect(disagreements.slice(0, 5).join("\n\n")).toBe("");
    // A negated class without the flag u cannot take half of "𝄪". Little else may fall back.
    expect(fallbacks.length, fallbacks.slice(0, 10).join("\n\n")).toBeLessThan(trials.length / 100);
  });
});

test("a wrong value, order, message or fallback is noticed", async () => {
  const declarations = `const a = p.multiple(p.or(p.string("a"), p.string("aa"))); const b = p.token(/b/);`;
  const right: Case = {
    title: "",
    parser: "a",
    text: "aa",
    outcome: { value: ["a", "a"] },
    all: [["a", "a"], ["aa"]],
  };
  const { disagreements, fallbacks } = await judge("7", declarations, [
    right,
    { ...right, outcome: { value: ["aa"] } },
    { ...right, all: [["aa"], ["a", "a"]] },
    { ...right, text: "ab", outcome: { message: "1:1: expected 'a', 'aa' or end of input" } },
    { title: "", parser: "b", text: "b", outcome: { value: "b" } },
  ]);
  expect(disagreements).toHaveLength(3);
  expect(fallbacks).toHaveLength(1);
});
