import { describe, expect, test } from "vitest";
import { functionNames } from "../../src/compiler/javascript/names.ts";
import { expression } from "../../src/expression.ts";
import { graphql } from "../../src/graphql.ts";
import * as p from "../../src/index.ts";
import { executable } from "../../src/languages/graphql/grammar/document.ts";
import { json } from "../../src/json.ts";
import { createRandom } from "../reference/index.ts";
import { compileInMemory, outcomeOf } from "./in-memory.ts";

const LANGUAGES: [string, any, string][] = [
  ["JSON", json, ' {"a": [1, -2.5e3, true, null], "é\\n\\u00e9😀": {"__proto__": [[], {}], "b": false}} '],
  ["expressions", expression, " -max(1.5, é𝐱 ^ +2e3, f()) * (y - .5) % 3 <= a.b && !c ? 'x\\n' : d != e"],
  [
    "GraphQL",
    graphql,
    'query Q($a: [Int!] = [1.5]) @d { a: b(c: {d: "é\\n", e: $a, f: null}) { ...F ... on T { on } } } # c\n"""x""" type T implements A & B { f(a: Int = 1): T! } extend enum E { A }',
  ],
  [
    "GraphQL's schema language",
    graphql,
    '"d" input I { "e" a: Int } "f" interface J implements & K @d union U = | A | B scalar S type E { a: B } {a} "g" directive @d(a: B) repeatable on FIELD | ENUM_VALUE "h" schema { query: Q } extend type T implements A extend schema @d extend union U = A extend input I { a: B } "i" fragment F on T { a }',
  ],
  [
    "GraphQL's operations",
    executable,
    '"\\u{1F600}\\ud83d\\ude00\\u00e9" query ("d" $a: B = {c: [-0, 1e3, true, nul]}) { ...on1 } "f" fragment F on T { a }',
  ],
];

test.each(LANGUAGES)(
  "%s, compiled, agrees with the engine on a text and on its typos",
  (_, parser, sample) => {
    const { parse, obstacle } = compileInMemory(parser);
    expect(obstacle).toBeUndefined();
    expect(parse(sample)).toStrictEqual(p.parse(parser, sample));
    const random = createRandom(1);
    for (let at = 0; at < sample.length; at++) {
      const [before, other] = [sample.slice(0, at), random.choose(sample.split(""))];
      for (const text of [before, before + sample.slice(at + 1), before + other + sample.slice(at)])
        expect(
          outcomeOf(() => parse(text)),
          text,
        ).toEqual(outcomeOf(() => p.parse(parser, text)));
    }
  },
);

describe("without the engine", () => {
  const { parse } = compileInMemory(json);

  test("nesting takes no native stack", () => {
    let depth = 0;
    for (let list: any = parse("[".repeat(50_000) + "]".repeat(50_000)); list; list = list[0]) depth++;
    expect(depth).toBe(50_000);
  });

  test("nor does it in a grammar with many rules to a level", () => {
    const operand = p.or(
      p.token("\\d"),
      p.surround(p.string("("), () => sum, p.string(")")),
    );
    const sum: any = p.operators(
      operand,
      Array.from({ length: 80 }, (_, level) => ({ left: p.string(String.fromCharCode(0x100 + level)) })),
    );
    const many = compileInMemory(sum);
    expect([many.obstacle, many.parse(`${"(".repeat(300)}1${")".repeat(300)}`)]).toEqual([undefined, "1"]);
  });

  test.each([5, 200, 201, 1000])("maxDepth %i is the engine's", (maxDepth) => {
    for (const text of [-1, 0, 1].flatMap((more) =>
      ["[", '{"a":'].map((open) => `${open.repeat(maxDepth + more)}1`),
    ))
      expect(outcomeOf(() => parse(text, { maxDepth }))).toEqual(
        outcomeOf(() => p.parse(json, text, { maxDepth })),
      );
  });

  test("arguments are checked", () => {
    expect(() => parse(1 as never)).toThrow("parse: the text must be a string, but is 1");
    expect(() => parse("1", { maxDepth: -1 })).toThrow("maxDepth must be a number from 0 up, but is -1");
  });
});

test("a check, and a token that looks ahead but cannot fail, need no engine", () => {
  const word = p.check(p.token("[a-z]+"), (text) => (text.length > 2 ? `${text} is long` : undefined));
  const words = p.sepBy(p.lexeme(word, p.token("(?:,(?= *$))?")), p.string(","));
  const { parse, obstacle } = compileInMemory(words);
  expect(obstacle).toBeUndefined();
  expect(() => parse("a,bcd,efg")).toThrow("1:3: bcd is long");
  for (const text of ["a,b", "a,b,", "a,bcd,efg", "bcd,1", "a,,", "a, "])
    expect(outcomeOf(() => parse(text))).toEqual(outcomeOf(() => p.parse(words, text)));
});

test("a shared prefix does not take exponential time", () => {
  const term: any = p.or(
    p.surround(p.string("("), () => sum, p.string(")")),
    p.token("\\d"),
  );
  const sum: any = p.or(
    p.label(
      p.concat(term, p.string("+"), () => sum),
      "a sum",
    ),
    p.label(
      p.concat(term, p.string("-"), () => sum),
      "a sum",
    ),
    term,
  );
  const { parse, obstacle } = compileInMemory(sum);
  expect(obstacle?.words).toBe("two of its choices can start with the same text");
  expect(parse(`${"(".repeat(60)}4${")".repeat(60)}`)).toBe("4");
  expect(parse(`${"(".repeat(3000)}4${")".repeat(3000)}`)).toBe("4");
  expect(() => parse(`${"(".repeat(60)}4+`)).toThrow("1:63: expected '(', /\\d/ or a sum");
});

test("a grammar's strings stay text", () => {
  const text = '"`${x}\\ */ {\n}</script>\u2028$&';
  const { parse } = compileInMemory(p.concat(p.string(text), p.label(p.regex("[/\"'`]\n"), text)));
  expect(parse(`${text}/\n`)).toEqual([text, ["/\n"]]);
  expect(outcomeOf(() => parse(text)).error?.expected).toEqual([text]);
});

test("a function may parse with the same parser, and its own errors pass through", () => {
  const inner = p.map(p.token("<[^>]*>"), (text) => parse(text.slice(1, -1)));
  const { parse } = compileInMemory(p.sepBy(p.or(p.token("\\d"), inner), p.string(",")));
  expect(parse("1,<2,3>,4")).toEqual(["1", ["2", "3"], "4"]);
  expect(() => parse("1,<2,x>")).toThrow("1:3: expected /<[^>]*>/ or /\\d/, found 'x'");
});

test("a function never takes a name that is in use", () => {
  const names = functionNames(["selectList", "select-list", "default", "route"], ["parseRoute"]);
  expect(Object.fromEntries(names)).toEqual({ selectList: "parseSelectList", default: "parseDefault" });
});

test("each node gets its own copy of a fixed field", () => {
  const { parse } = compileInMemory(p.multiple(p.map(p.token("\\w"), p.node({ notes: [] }, "name"))));
  const [one, other] = parse("ab") as any[];
  expect([one, other]).toEqual([
    { notes: [], name: "a" },
    { notes: [], name: "b" },
  ]);
  expect(one.notes).not.toBe(other.notes);
});

test("a rule that could end where it stops has its caller's expectations too", () => {
  const tail = p.concat(p.string("a"), p.or(p.optional(p.string("b")), p.string("c")));
  const { parse, obstacle } = compileInMemory(p.concat(() => tail, p.string(";")));
  expect(obstacle).toBeUndefined();
  expect(() => parse("a?")).toThrow("1:2: expected ';', 'b' or 'c', found '?'");
});
