import { expect, test } from "vitest";
import { evaluate, expression, toPostfix } from "../src/languages/expression/index.ts";
import { parse, ParseError } from "../src/index.ts";
import { createRandom } from "./reference/index.ts";

const compute = (text: string, scope?: object) => evaluate(text, scope);

test("expression gives a tree", () => {
  expect(parse(expression, " f(-x, 1.50) ")).toStrictEqual({
    type: "call",
    name: "f",
    args: [
      { type: "unary", operator: "-", operand: { type: "variable", name: "x" } },
      { type: "number", value: 1.5, text: "1.50" },
    ],
  });
});

test.each([
  ["1 + 2 * 3", "1 2 3 * +", 7],
  ["2 ^ 3 ^ 2", "2 3 2 ^ ^", 512],
  ["-2 ^ 2", "2 2 ^ neg", -4],
  ["2 ^ -1 * 4", "2 1 neg ^ 4 *", 2],
  ["10 - 3 - 2", "10 3 - 2 -", 5],
  ["(1 + 6) % 4 / 2", "1 6 + 4 % 2 /", 1.5],
  ["2^+3", "2 3 ^", 8],
  ["-+2 ^ 2 * +-1", "2 2 ^ neg 1 neg *", 4],
  ["1--1", "1 1 neg -", 2],
  ["max(1e1, .5, min(3))", "1e1 .5 3 min/1 max/3", 10],
])("%s is %s, which is %d", (text, postfix, value) => {
  expect(toPostfix(text)).toBe(postfix);
  expect(compute(text)).toBe(value);
});

test("evaluate agrees with JavaScript on random expressions", () => {
  const { below, choose, chance } = createRandom(1);
  const write = (depth: number): string =>
    depth === 0 || chance(0.2) ? choose(["x", String(below(9)), "2.5"])
    : chance(0.2) ? `(-(${write(depth - 1)}))`
    : `${write(depth - 1)} ${choose([..."+-*/%^"])} ${write(depth - 1)}`;
  for (let round = 0; round < 500; round++) {
    const text = write(4);
    const expected = new Function("x", `return ${text.replaceAll("^", "**")}`)(3);
    expect(compute(text, { x: 3 }), text).toBe(expected);
  }
});

test("variables and functions come from the scope, and nowhere else", () => {
  expect(evaluate("x * 2", { x: 4 })).toBe(8);
  expect(compute("größe * 数_2", { größe: 4, 数_2: 2 })).toBe(8);
  expect(evaluate("abs(half(x))", { x: 4, half: (value) => value / 2, abs: () => 9 })).toBe(9);
  expect(() => compute("x + y", { x: 1 })).toThrow(
    new ReferenceError("evaluate: the variable y is not defined"),
  );
  expect(() => compute("constructor(1)")).toThrow("the function constructor is not defined");
  expect(() => compute("__proto__")).toThrow("the variable __proto__ is not defined");
  expect(() => compute("x", { x: "1" })).toThrow("the variable x is not a number");
  expect(() => compute("sqrt(1, 2)")).toThrow("sqrt takes 1 argument, but has 2");
  expect(() => compute("max()")).toThrow("max takes at least 1 argument, but has 0");
  expect(() => compute(`max(${"1,".repeat(200_000)}1)`)).toThrow("max has more than 10000 arguments");
});

test("a malformed expression is a ParseError", () => {
  expect(() => compute("1 +\n* 2")).toThrow(ParseError);
  expect(() => compute("1 +\n* 2")).toThrow("2:1: expected '(', '+', '-', a name or a number, found '*'");
  expect(() => compute("(1 2")).toThrow("1:4: expected ')' or an operator, found '2'");
});

test("49,000 levels of brackets, signs or powers need no call stack", () => {
  expect(compute(`${"(".repeat(49_000)}7${")".repeat(49_000)}`)).toBe(7);
  expect(compute(`${"-".repeat(49_000)}7`)).toBe(7);
  expect(compute(`${"1^".repeat(49_000)}7`)).toBe(1);
  expect(toPostfix(`${"1+".repeat(100_000)}7`)).toHaveLength(400_001);
});
