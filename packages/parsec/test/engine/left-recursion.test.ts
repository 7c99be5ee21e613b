import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { build, print, randomSample, reference } from "../reference/index.ts";
import { errorOf, SCALE, take } from "./support.ts";

const { concat, lazy, map, or, parse, parseAll, string, token } = p;
const digit = token("\\d");
const bracketed = (parts: any) => `(${parts.join("")})`;
const infix = (left: any, operator: string, right: any): any =>
  map(concat(left, string(operator), right), bracketed);

const sum: any = or(
  infix(() => sum, "+", digit),
  digit,
);

test("a rule that starts with itself groups to the left", () => {
  expect(parse(sum, "1+2+3")).toBe("((1+2)+3)");
  expect(parse(sum, "1")).toBe("1");
  expect(errorOf(sum, "1+2+").message).toBe("1:5: expected /\\d/, found end of input");
  expect(errorOf(sum, "1+2x").expected).toEqual(["'+'", "end of input"]);
});

test("it gives its longest match first, in whichever order its branches are written", () => {
  const baseFirst: any = or(
    digit,
    infix(() => baseFirst, "+", digit),
  );
  for (const parser of [sum, baseFirst]) {
    expect(p.parsePrefix(parser, "1+2+3+x")).toEqual({ ok: true, value: "((1+2)+3)", end: 5 });
    expect(parse(concat(parser, string("+3")), "1+2+3")).toEqual(["(1+2)", "+3"]);
  }
});

test("recursion may go through other rules, or hide behind an empty match", () => {
  const member: any = infix(() => primary, ".", token("[a-z]"));
  const call: any = map(
    concat(() => primary, string("()")),
    bracketed,
  );
  const primary: any = or(
    lazy(() => member),
    lazy(() => call),
    token("[a-z]"),
  );
  expect(parse(primary, "a.b().c")).toBe("(((a.b)()).c)");
  expect(parse(call, "a.b()()")).toBe("(((a.b)())())");

  const hidden: any = or(
    map(
      concat(token(" *"), () => hidden, string("!")),
      bracketed,
    ),
    digit,
  );
  expect(parse(hidden, "1!!")).toBe("((1!)!)");
});

test("recursion may go through the first parser that gen yields", () => {
  const total: any = or(
    p.gen(function* (): any {
      const left = yield* total;
      yield* string("-");
      return left - Number(yield* digit);
    }),
    map(digit, Number),
  );
  expect(parse(total, "9-2-3")).toBe(4);
});

test("left recursion that the analysis can't see is named", () => {
  const nothing = p.custom((_, at) => [{ value: 0, end: at }]);
  const endless: any = or(
    concat(nothing, () => endless),
    digit,
  );
  expect(errorOf(endless, "1").message).toMatch(/^1:1: expected a rule that consumes text.*left recursion/);
});

test("an ambiguous rule groups to the left first, and parseAll gives every grouping", () => {
  const difference: any = or(
    infix(
      () => difference,
      "-",
      () => difference,
    ),
    digit,
  );
  expect(parse(difference, "1-2-3-4")).toBe("(((1-2)-3)-4)");
  expect([...parseAll(difference, "1-2-3-4")]).toEqual([
    "(((1-2)-3)-4)",
    "((1-(2-3))-4)",
    "((1-2)-(3-4))",
    "(1-((2-3)-4))",
    "(1-(2-(3-4)))",
  ]);
});

test("a filter can choose among the groupings", () => {
  const pair = p.filter(
    concat(
      () => power,
      string("^"),
      () => power,
    ),
    ([left]) => !String(left).includes("^"),
    "right",
  );
  const power: any = or(map(pair, bracketed), digit);
  expect([...parseAll(power, "1^2^3^4")]).toEqual(["(1^(2^(3^4)))"]);
});

test("a rule that can be just itself ends", () => {
  const circular: any = or(() => circular, digit);
  expect([...parseAll(circular, "1")]).toEqual(["1"]);
});

test("long chains take linear work, through fifteen levels", () => {
  const signs = [..."*/%+-<>=&^|?:,;"];
  const top = signs.reduce(
    (tighter: any, sign) => {
      const level: any = or(
        map(
          concat(() => level, string(sign), tighter),
          ([a, , b]: any) => a + b,
        ),
        tighter,
      );
      return level;
    },
    map(digit, Number),
  );
  const mixed = Array.from({ length: 1500 }, (_, index) => `1${signs[(index * 7) % 15]}`).join("");
  for (const text of [mixed, "1*".repeat(1500), "1;".repeat(1500)]) {
    const options = { maxSteps: 300 * text.length };
    expect(parse(top, `${text}1`, options)).toBe(1501);
    expect(errorOf(top, text, options).expected).toEqual(["/\\d/"]);
  }
});

test(
  "random left-recursive grammars have the reference's parses and errors",
  { timeout: 60_000 * SCALE },
  () => {
    const seen = { refused: 0, accepted: 0, ambiguous: 0 };
    const sorted = (values: unknown[]) => values.map((value) => JSON.stringify([value])).sort();
    for (let seed = 0; seed < 700 * SCALE; seed++) {
      const { rules, texts } = randomSample(seed, { leftRecursive: true, depth: 2, without: ["label"] });
      const parser = build(rules, p);
      for (const text of texts.filter(({ length }) => length <= 6)) {
        const truth = reference(rules, text, 1500);
        const deeper = truth && reference(rules, text, 3000, 1);
        if (!truth || !deeper) continue;
        const context = `seed ${seed}, text ${JSON.stringify(text)}\n${print(rules)}\n`;
        const all = take(5000, parseAll(parser, text));
        if (deeper.error) {
          seen.refused++;
          const { offset, expected } = deeper.error;
          expect({ ...errorOf(parser, text), all }, context).toMatchObject({ offset, expected, all: [] });
          continue;
        }
        expect([parse(parser, text)], context).toEqual(all.slice(0, 1));
        // Where going deeper finds more, a rule can be just itself, and the parses are endless.
        if (deeper.values.length > truth.values.length) continue;
        seen[all.length > 1 ? "ambiguous" : "accepted"]++;
        expect(sorted(all), context).toEqual(sorted(truth.values));
      }
    }
    for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(30);
  },
);
