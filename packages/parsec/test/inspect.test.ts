import { describe, expect, test } from "vitest";
import * as p from "../src/index.ts";
import { build, randomSample } from "./reference/index.ts";

const { concat, multiple, optional, or, rule, sepBy, string, toEbnf, token, trace } = p;
const [a, b] = [string("a"), string("b")];

describe("trace", () => {
  test("shows each try, and the backtracking", () => {
    const word = rule("word", or(a, string("ab")));
    expect(
      String(trace(rule("line", concat(word, p.label(string("!"), "a mark"))), "ab!")).split("\n"),
    ).toEqual([
      "1:1     line",
      "1:1       word",
      "1:1         'a' matched 'a'",
      "1:1       word matched 'a'",
      "1:2       a mark",
      "1:2         '!' failed",
      "1:2       a mark failed",
      "1:1         'ab' matched 'ab'",
      "1:1       word matched 'ab'",
      "1:3       a mark",
      "1:3         '!' matched '!'",
      "1:3       a mark matched '!'",
      "1:1     line matched 'ab!'",
    ]);
  });

  test("gives events as data, names lazy rules, and ends with the error", () => {
    const digit = token("\\d");
    const result = trace(
      concat(string("\n"), () => digit),
      "\nx",
    );
    const start = { offset: 1, line: 2, column: 1 };
    expect(result.events.slice(1)).toEqual([
      { type: "try", name: "digit", depth: 0, start, end: 1 },
      { type: "fail", name: "/\\d/", depth: 1, start, end: 1 },
      { type: "fail", name: "digit", depth: 0, start, end: 1 },
    ]);
    expect(String(result)).toMatch(/\n2:1: expected \/\\d\/, found 'x'$/);
  });

  test("keeps at most maxEvents, and says how many it left out", () => {
    const result = trace(multiple(a), "a".repeat(9), { maxEvents: 2 });
    expect([result.events.length, result.omitted, result.error]).toEqual([2, 8, undefined]);
    expect(String(result)).toMatch(/… and 8 more$/);
  });

  test("has the verdict of parse, on random grammars", () => {
    for (let seed = 0; seed < 300; seed++) {
      const { rules, texts } = randomSample(seed, { unmirrored: true });
      const parser = build(rules, p);
      for (const text of texts)
        expect(trace(parser, text).error?.message).toBe((p.safeParse(parser, text) as any).error?.message);
    }
  });
});

describe("toEbnf", () => {
  test.each([
    [concat(or(a, b), optional(concat(a, b))), '("a" | "b") ("a" "b")?'],
    [or(concat(a, b), or(b, p.end)), '"a" "b" | "b" | <end>'],
    [multiple(optional(a), { min: 1 }), '("a"?)+'],
    [
      concat(multiple(a, { min: 2, max: 2 }), multiple(a, { min: 2 }), multiple(a, { max: 3 })),
      '"a"{2} "a"{2,} "a"{0,3}',
    ],
    [sepBy(a, b), '("a" ("b" "a")*)?'],
    [sepBy(a, b, { min: 2, max: 4 }), '"a" ("b" "a"){1,3}'],
    [concat(p.not(or(a, b)), p.lookahead(a), token(/\w/i)), '!("a" | "b") &"a" /\\w/i'],
    [p.filter(or(a, b), () => true, "not */ b"), '("a" | "b") /* not   b */'],
    [
      concat(
        string('"\n'),
        p.custom(() => []),
      ),
      '"\\"\\n" <custom>',
    ],
  ])("case %#", (parser, written) => {
    expect(toEbnf(parser)).toBe(`start ::= ${written}`);
  });

  test("names recursive rules, and keeps names apart", () => {
    const sum: any = or(
      concat(() => sum, rule("an item", a)),
      rule("an item", b),
    );
    expect(toEbnf(sum)).toBe('sum ::= sum an_item | an_item_2\nan_item ::= "a"\nan_item_2 ::= "b"');
  });

  test("stays short when parts are shared, and copes with depth", () => {
    let doubled: any = a;
    for (let count = 0; count < 60; count++) doubled = concat(doubled, doubled);
    expect(toEbnf(doubled).length).toBeLessThan(2000);
    let deep: any = a;
    for (let count = 0; count < 20_000; count++) deep = optional(deep);
    expect(toEbnf(deep).match(/\?/g)).toHaveLength(20_000);
  });

  test("refuses a grammar with no end", () => {
    const endless = (): any => concat(a, () => endless());
    expect(() => toEbnf(endless())).toThrow("toEbnf: the grammar makes new parsers without end");
  });
});

test("EBNF and traces show the kinds that use a context", () => {
  const name = p.check(p.hole(p.token("\\w+")), () => undefined);
  const parser = p.strict(
    p.within(p.lookup(p.context, name), p.concat(p.string("="), p.echo(p.string("x")))),
  );
  expect(p.toEbnf(parser)).toBe('start ::= <within <lookup <context>: /\\w+/>: "=" <echo "x">>');
  const events = p.trace(parser, "a=xy").events.map(({ type, name }) => `${type} ${name}`);
  expect(events).toEqual([
    "try lookup",
    "match /\\w+/",
    "match lookup",
    "match '='",
    "try echo",
    "match 'x'",
    "fail echo",
  ]);
});
