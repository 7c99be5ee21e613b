// Faults that users of other parser libraries have hit, and what the rules of errors mean in practice.
import { describe, expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { errorOf } from "./support.ts";

const { concat, label, map, multiple, optional, or, parse, sepBy, string, surround, token } = p;

describe("backtracking", () => {
  test("a loop over something that may be empty ends", () => {
    expect(parse(multiple(optional(string(" "))), "  ")).toEqual([" ", " "]);
  });

  test("a later failure comes back to a choice", () => {
    expect(parse(concat(or(string("a"), string("ab")), string("c")), "abc")).toEqual(["ab", "c"]);
  });

  test("a separator is given back", () => {
    const words = sepBy(token("[a-z]+"), string(" "));
    expect(parse(concat(words, string(" "), token("\\d+")), "ab 42")).toEqual([["ab"], " ", "42"]);
  });

  test("an inner choice is tried before an outer one", () => {
    const inner = concat(or(string("a"), string("ab")), string("c"));
    expect(parse(or(inner, string("abc")), "abc")).toEqual(["ab", "c"]);
  });

  test("gen comes back to an earlier choice, and sees the new value", () => {
    const counted = p.gen(function* () {
      const count = Number(yield* p.text(multiple(token("\\d"), { min: 1 })));
      return yield* token(`.{${count}}`);
    });
    expect(parse(counted, "3123")).toBe("123");
    expect(errorOf(counted, "5ab").offset).toBe(1);
  });

  test("a map may itself parse, with the same grammar", () => {
    const word: any = map(token("[a-z]+"), (text) =>
      text.length > 1 ? [text[0], parse(word, text.slice(1))] : text,
    );
    expect(parse(concat(word, string("!")), "abc!")).toEqual([["a", ["b", "c"]], "!"]);
  });

  test.each([new RangeError("mine"), new p.ParseError("", 0, ["mine"])])(
    "what a map throws comes through: %s",
    (error) => {
      const throwing = map(string("a"), () => {
        throw error;
      });
      expect(() => p.safeParse(throwing, "a")).toThrow(error);
    },
  );
});

describe("regexes", () => {
  test.each([
    [/\p{L}+/u, "é"],
    [/[a-z]+/i, "Ab"],
    [/a.b/s, "a\nb"],
    [new RegExp("[[a-z]--[aeiou]]+", "v"), "xyz"],
    [/[^a]/u, "𝄪"],
    [/k/iu, "\u212a"],
    [/a+/gy, "aa"],
    ["a{ 1}", "a{ 1}"],
    ["\\xyz", "xyz"],
    ["a\\u{0}b", "ab"],
    ['[^"]+', "aé𝄪"],
  ])("%s reads %j", (pattern: any, text) => {
    expect(parse(token(pattern), text)).toBe(text);
  });

  test("a lookbehind sees consumed text", () => {
    const afterA = concat(token("[ab]"), token(/(?<=a)c/));
    expect(parse(afterA, "ac")).toEqual(["a", "c"]);
    expect(errorOf(afterA, "bc").offset).toBe(1);
  });

  test("the flag m doesn't let a token skip ahead", () => {
    expect(p.parsePrefix(token(/b/m), "a\nb").ok).toBe(false);
  });
});

describe("messages", () => {
  const list = surround(string("("), multiple(token("\\d")), string(")"));
  const pair = label(concat(string("<"), token("\\d")), "a pair");
  const byte = p.filter(token("\\d+"), (digits) => Number(digits) < 256, "a number below 256");

  test.each([
    [list, "(12", "1:4: expected ')' or /\\d/, found end of input"],
    [concat(p.not(string("if")), token("\\w+")), "if", "1:1: expected anything but 'if', found 'if'"],
    [concat(p.lookahead(string("#")), token(".+")), "x", "1:1: expected '#', found 'x'"],
    [pair, "x", "1:1: expected a pair, found 'x'"],
    [pair, "<x", "1:2: expected /\\d/, found 'x'"],
    [sepBy(byte, string(".")), "1.300.2", "1:3: expected a number below 256, found '300'"],
  ])("case %#", (parser, text, message) => {
    expect(errorOf(parser, text).message).toBe(message);
  });
});

test("25,000 lines get their spans from one reading of the text", () => {
  const lines = sepBy(p.span(token("\\w+")), string("\r\n"));
  const text = Array(25_000).fill("word").join("\r\n");
  const last = {
    value: "word",
    start: { offset: text.length - 4, line: 25_000, column: 1 },
    end: { offset: text.length, line: 25_000, column: 5 },
  };
  expect(parse(lines, text).at(-1)).toEqual(last);
  expect(p.parseAll(lines, text).next().value?.at(-1)).toEqual(last);
});

test("a prefix may start anywhere, and its errors count from the start of the text", () => {
  expect(p.parsePrefix(token("\\d+"), "ab\n12px", { start: 3 })).toEqual({ ok: true, value: "12", end: 5 });
  expect(p.parsePrefix(token("\\d+"), "ab\nxx", { start: 4 })).toMatchObject({
    error: { line: 2, column: 2 },
  });
});
