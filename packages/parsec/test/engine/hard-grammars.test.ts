// Work is bounded with maxSteps, not with a clock: a search that goes past it gives a different error.
import { describe, expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { errorOf, take } from "./support.ts";

const { concat, map, multiple, optional, or, parse, parseAll, string, surround, token } = p;
const a = string("a");

function sharedPrefix(wrap: (parser: any) => any = (parser) => parser): any {
  const term = wrap(
    or(
      surround(string("("), () => sum, string(")")),
      token("\\d"),
    ),
  );
  const sum: any = or(
    concat(term, string("+"), () => sum),
    concat(term, string("-"), () => sum),
    term,
  );
  return sum;
}

describe("polynomial time", () => {
  test.each([
    ["plain", (parser: any) => parser],
    ["labelled", (parser: any) => p.label(parser, "a term")],
    ["atomic", p.atomic],
    ["filtered", (parser: any) => p.filter(parser, () => true, "anything")],
    ["looked ahead at", (parser: any) => concat(p.lookahead(parser), parser)],
  ])("branches that share a prefix, which is %s", (_, wrap) => {
    const sum = sharedPrefix(wrap);
    const options = { maxSteps: 100_000 };
    expect(errorOf(sum, `${"(".repeat(40)}4+`, options)).toMatchObject({ offset: 42, hint: undefined });
    expect(errorOf(sum, `${"(".repeat(40)}4${")".repeat(39)}`, options)).toMatchObject({
      offset: 80,
      hint: undefined,
    });
    expect(parse(p.text(sum), `${"(".repeat(40)}4${")".repeat(40)}`, options)).toHaveLength(81);
  });

  test("a shared prefix on each of forty levels that don't recur", () => {
    let level: any = a;
    for (let count = 0; count < 40; count++)
      level = or(concat(level, string("+")), concat(level, string("-")), level);
    expect(parse(level, "a", { maxSteps: 10_000 })).toBe("a");
    expect(errorOf(level, "a?", { maxSteps: 10_000 }).expected).toEqual(["'+'", "'-'", "end of input"]);
  });

  const spaces = multiple(string(" "));
  const palindrome: any = or(
    concat(a, () => palindrome, a),
    a,
    string(""),
  );
  const pairs: any = or(
    concat(
      () => pairs,
      () => pairs,
    ),
    a,
  );
  const nothingTwice = () => optional(optional(string("b")));
  test.each([
    ["nested loops", multiple(multiple(multiple(multiple(a)))), "a".repeat(5000), 400_000],
    [
      "rounds whose second branch is a long loop",
      multiple(or(token("a(?=a{9})"), concat(a, multiple(a)))),
      "a".repeat(5000),
      800_000,
    ],
    ["overlapping rounds", multiple(or(a, string("aa"))), "a".repeat(5000), 100_000],
    [
      "overlapping rounds that are counted",
      multiple(or(a, string("aa")), { max: 90 }),
      "a".repeat(100),
      100_000,
    ],
    ["adjacent whitespace", multiple(concat(spaces, a, spaces)), "a   ".repeat(1000), 400_000],
    ["six runs of whitespace in a row", concat(...Array(6).fill(spaces)), " ".repeat(200), 1_000_000],
    ["forty ways to match nothing twice", concat(...Array.from({ length: 40 }, nothingTwice)), "", 10_000],
    ["palindromes", palindrome, "a".repeat(300), 1_000_000],
    ["every binary tree", pairs, "a".repeat(60), 3_000_000],
  ])("%s", (_, parser, text, maxSteps) => {
    expect(p.safeParse(parser, text, { maxSteps }).ok).toBe(true);
    for (const whole of [parser, p.filter(concat(parser, p.end), () => true, "anything")]) {
      expect(errorOf(whole, `${text}!`, { maxSteps })).toMatchObject({
        offset: text.length,
        hint: undefined,
      });
      expect([...parseAll(whole, `${text}!`, { maxSteps })]).toEqual([]);
    }
  });

  test("giving back the rounds of a long loop copies nothing", () => {
    let calls = 0;
    const all = map(multiple(token("[ab]")), (items) => (calls++, items.length));
    expect(parse(concat(all, string("b"), token("a*")), `ab${"a".repeat(20_000)}`)[0]).toBe(1);
    expect(calls).toBeLessThanOrEqual(2);
  });
});

describe("parseAll is lazy", () => {
  const options = { maxSteps: 1_000_000 };

  test("among 2⁶⁴ parses", () => {
    const bits = multiple(
      or(
        map(a, () => 0),
        map(a, () => 1),
      ),
    );
    const values = take(4, parseAll(bits, "a".repeat(64), options));
    expect(values.map((value) => parseInt(value.join(""), 2))).toEqual([0, 1, 2, 3]);
  });

  test("among the binary trees with forty leaves", () => {
    const tree: any = or(
      concat(
        () => tree,
        () => tree,
      ),
      a,
    );
    const trees = take(200, parseAll(tree, "a".repeat(40), options));
    expect(new Set(trees.map((each) => JSON.stringify(each))).size).toBe(200);
  });

  test("over an endless hand-written parser", () => {
    const naturals = p.custom(function* (_, end) {
      for (let value = 0; ; value++) yield { value, end };
    });
    expect(take(3, parseAll(naturals, ""))).toEqual([0, 1, 2]);
  });
});

describe("grammars of any size", () => {
  test("one that a function makes without end", () => {
    const level = (depth: number): any =>
      or(
        surround(string("("), () => level(depth + 1), string(")")),
        surround(string("["), () => level(depth + 10), string("]")),
        map(a, () => depth),
      );
    const text = `${"([".repeat(40)}a${"])".repeat(40)}`;
    const parser = level(0);
    expect(parse(parser, text)).toBe(440);
    expect(errorOf(parser, text.replace("a", "b"))).toMatchObject({
      offset: 80,
      expected: ["'('", "'['", "'a'"],
    });
  });

  test("one that is nested 20,000 deep", () => {
    let parser: any = string("0");
    for (let count = 1; count < 20_000; count++) parser = or(parser, string(String(count)));
    expect(parse(parser, "19999")).toBe("19999");
    expect(parse(parser, "0")).toBe("0");
  });
});

describe("mistakes in a grammar are named", () => {
  test("a rule with no way out", () => {
    const list: any = concat(string("("), () => list, string(")"));
    expect(errorOf(list, "(())").message).toBe(
      "1:3: expected '(', found ')' (the rule 'list' can never match)",
    );
    const self: any = p.rule(
      "sum",
      concat(() => self, string("+")),
    );
    expect(errorOf(self, "+").hint).toContain("the rule 'sum'");
  });

  test("a lazy rule that gives no parser, each time it is used", () => {
    const missing = undefined as any;
    const parser = or(a, () => missing);
    for (let use = 0; use < 2; use++)
      expect(() => parse(parser, "a")).toThrow(/lazy: missing must be a parser/);
  });

  test("a generator that yields no parser", () => {
    const parser = p.gen(function* (): any {
      yield "a";
    });
    expect(() => parse(parser, "a")).toThrow(
      new TypeError("gen: the body yielded something that is not a parser"),
    );
  });

  test.each([-1, 3, 0.5, undefined])("a hand-written parser that ends at %s", (end: any) => {
    const parser = p.custom(() => [{ value: 0, end }]);
    const error = new TypeError(`custom: a match must have an end from 0 to 2, not ${end}`);
    expect(() => parse(parser, "ab")).toThrow(error);
    expect(() => [...parseAll(parser, "ab")]).toThrow(error);
  });
});
