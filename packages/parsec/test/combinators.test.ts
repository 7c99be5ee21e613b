import { describe, expect, test } from "vitest";
import * as p from "../src/index.ts";
import { errorOf } from "./engine/support.ts";

const digit = p.map(p.token("\\d"), p.toNumber);
const word = p.token("[a-z]+");
const run = (parser: p.ParserLike, text: string) => p.parse(parser as p.Parser, text);

test("the main job", () => {
  const group = p.surround(p.string("("), p.multiple(p.lazy(() => element)), p.string(")"));
  const element = p.or(digit, group);
  expect(p.parse(element, "(01(2))")).toEqual([0, 1, [2]]);
  const error = errorOf(element, "(01(2)");
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({ offset: 6, line: 1, column: 7, expected: ["'('", "')'", "/\\d/"] });
  expect(() => run(element, "(01(2)")).toThrow(/^1:7: expected /);
});

test("a bare function stands for a parser, and is called once", () => {
  let calls = 0;
  const later = () => (calls++, word);
  expect(run(p.concat(later, p.string(" "), p.optional(later)), "a b")).toEqual(["a", " ", "b"]);
  expect(run(later, "c")).toBe("c");
  expect(calls).toBe(1);
});

describe("words", () => {
  test("lexeme skips the space after a parser", () => {
    expect(run(p.multiple(p.lexeme(word)), "to  be\n")).toEqual(["to", "be"]);
    expect(run(p.multiple(p.lexeme(word, p.token("[, ]*"))), "a, b")).toEqual(["a", "b"]);
  });

  test("after drops a prefix, and oneOf comes back for a longer text", () => {
    expect(run(p.after(p.oneOf("-", "--"), word), "--all")).toBe("all");
    expect(errorOf(p.oneOf("px", "em"), "pt").expected).toEqual(["'em'", "'px'"]);
  });

  test("keyword stops at a boundary, and fails where it starts", () => {
    const statement = p.or(p.concat(p.lexeme(p.keyword("if")), word), word);
    expect(run(statement, "if x")).toEqual(["if", "x"]);
    expect(run(statement, "iffy")).toBe("iffy");
    expect(errorOf(p.keyword("if"), "iffy").message).toBe("1:1: expected 'if', found 'iffy'");
    expect(errorOf(p.keyword("a", { notBefore: "[\\w-]" }), "a-b").offset).toBe(0);
    expect(run(p.keyword("select", { caseless: true }), "SeLeCt")).toBe("select");
  });

  test("regex syntax in a word stays text", () => {
    const text = "^$\\.*+?()[]{}|/-";
    expect(run(p.caseless(`a${text}`), `A${text}`)).toBe(`a${text}`);
    expect(errorOf(p.keyword("a.b"), "axb").expected).toEqual(["'a.b'"]);
  });
});

describe("operators", () => {
  const show = (parts: unknown[]) => `(${parts.join("")})`;
  const table = [
    { postfix: p.string("!"), build: show },
    { right: p.string("^"), build: show },
    { prefix: p.string("-"), build: show },
    { left: p.token("[*/]"), build: show },
    { left: p.token("[+-]"), build: show },
    { prefix: p.string("~"), build: show },
  ];
  const sum = p.operators(digit, table);

  test.each([
    ["1-2-3", "((1-2)-3)"],
    ["1^2^3", "(1^(2^3))"],
    ["1+2*3!!", "(1+(2*((3!)!)))"],
    ["--1^2", "(-(-(1^2)))"],
    ["2^-1^3*4", "((2^(-(1^3)))*4)"],
    ["1*~2+3", "(1*(~(2+3)))"],
    ["-~1", "(-(~1))"],
  ])("reads %s as %s, and in no other way", (text, grouped) => {
    expect([...p.parseAll(sum, text)]).toEqual([grouped]);
  });

  test("builds tagged nodes by default", () => {
    const tree = p.operators(digit, [
      { postfix: p.string("!") },
      { prefix: p.string("-") },
      { left: p.string("+") },
    ]);
    expect(run(tree, "-1+2!")).toStrictEqual({
      type: "binary",
      left: { type: "prefix", operator: "-", operand: 1 },
      operator: "+",
      right: { type: "postfix", operand: 2, operator: "!" },
    });
    expect(run(p.operators(digit, []), "1")).toBe(1);
  });
});

test("parsePrefix leaves the rest, and can start further in", () => {
  expect(p.parsePrefix(word, "ab1cd")).toEqual({ ok: true, value: "ab", end: 2 });
  expect(p.parsePrefix(word, "ab1cd", { start: 3 })).toEqual({ ok: true, value: "cd", end: 5 });
  expect(p.parsePrefix(word, "ab1cd", { start: 2 })).toMatchObject({ ok: false, error: { column: 3 } });
});

describe("a mistake in a grammar is named where it is made", () => {
  const q = p as any;
  test.each<[() => unknown, string]>([
    [() => q.concat(word, undefined), "concat: argument 2 must be a parser (for one that is defined later"],
    [
      () => q.or("a"),
      'or: argument 1 must be a parser (for exact text, write string(text)), but is the string "a"',
    ],
    [() => q.or([word, digit]), "or: argument 1 must be a parser, but is an array"],
    [() => q.optional(/a/), "write token(pattern)), but is the RegExp /a/"],
    [() => q.or(), "or: with no parsers, it can never match"],
    [() => q.string(1), "string: the text must be a string, but is 1"],
    [() => q.token("a("), "/a(/: Unterminated group"],
    [() => q.token("a", "x"), "Invalid flags"],
    [() => q.regex(null), "regex: the pattern must be a string or a RegExp, but is null"],
    [() => q.multiple(word, { min: -1 }), "multiple: min must be a whole number, but is -1"],
    [() => q.multiple(word, { min: 2, max: 1 }), "multiple: max must be a whole number from 2 up, but is 1"],
    [() => q.multiple(word, digit), "multiple: the bounds must be { min?, max? }"],
    [() => q.multiple(word, null), "multiple: the bounds must be { min?, max? }, but is null"],
    [() => q.multiple(q.string), "multiple: the item must be a parser, or a function with no parameters"],
    [() => q.sepBy(word), "sepBy: the separator must be a parser"],
    [() => q.map(word), "map: argument 2 must be a function, but is undefined"],
    [() => q.filter(word, Boolean), "filter: the reason must be a string"],
    [() => q.lazy(word), "lazy: the argument must be a function"],
    [
      () =>
        q.parse(
          q.lazy(() => 4),
          "",
        ),
      "lazy: the function's result must be a parser, but is 4",
    ],
    [
      () => q.operators(digit, [{ left: word, right: word }]),
      "operators: row 1 must be an object with exactly one",
    ],
    [() => q.operators(digit, [{ left: word, build: 1 }]), "operators: row 1: build must be a function"],
    [() => q.parse(word, new Uint8Array()), "parse: the text must be a string, but is an object"],
    [
      () => q.parsePrefix(word, "a", { start: 2 }),
      "parsePrefix: start must be an offset from 0 to 1, but is 2",
    ],
  ])("%s", (make, message) => {
    expect(make).toThrow(message);
  });
});
