import { expect, test } from "vitest";
import {
  checkFormula,
  evaluate,
  expression,
  type Formula,
  parseExpression,
  parseFormula,
  toPostfix,
} from "../src/languages/expression/index.ts";
import { codeFrame, parse, ParseError } from "../src/index.ts";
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

test("a tree has strings, booleans, fields and choices", () => {
  const text = `!a.b ? 'it\\'s' : true`;
  expect(parseExpression(text)).toStrictEqual({
    type: "conditional",
    test: {
      type: "unary",
      operator: "!",
      operand: { type: "member", object: { type: "variable", name: "a" }, name: "b" },
    },
    consequent: { type: "string", value: "it's" },
    alternate: { type: "boolean", value: true },
  });
  expect(toPostfix(text)).toBe(`a .b ! "it's" true ?:`);
  expect(toPostfix(`'"\\\\'`)).toBe(`"\\"\\\\"`);
});

const SCOPE = {
  qty: 3,
  name: "Ada",
  on: true,
  none: null,
  user: { age: 41, address: { city: "Oslo" }, save: () => 1 },
  items: [1, 2],
  half: (value: number) => value / 2,
  add: (one: number, other: number) => one + other,
  self: (value: unknown) => value,
};

test.each([
  ["qty > 2 && qty <= 3", true],
  ["1 + 2 < 4 == true", true],
  ["false && false || true", true],
  ["!on == false", true],
  ["qty != 3 || name >= 'B'", false],
  ["qty < 1 ? 'a' : qty < 5 ? 'b' : 'c'", "b"],
  ["on ? !on ? 1 : 2 : 3", 2],
  ["1 + (on ? 1 : 2) * 3", 4],
  ["on?.5:1", 0.5],
  [`name + " " + user.address.city`, "Ada Oslo"],
  [String.raw`"\"\\\n\t\r\u00e9'" + '"😀'`, `"\\\n\t\ré'"😀`],
  ["''", ""],
  ["name.length + items . length", 5],
  ["self(user).age + (on ? user : items).age", 82],
  ["-user.age ^ 2", -1681],
  ["none == 1 || none != none", false],
  ["0 / 0 == 0 / 0", false],
  ["PI + E", Math.PI + Math.E],
  ["user.address", SCOPE.user.address],
])("%s is %j", (text, value) => {
  expect(compute(text, SCOPE)).toBe(value);
  expect(() => checkFormula(text, SCOPE)).not.toThrow();
});

test("evaluate agrees with JavaScript on random logic", () => {
  const { below, choose } = createRandom(2);
  const number = (depth: number): string =>
    depth === 0 ?
      choose(["x", String(below(4))])
    : choose([
        () => `${number(depth - 1)} ${choose([..."+-*"])} ${number(depth - 1)}`,
        () => `(${truth(depth - 1)} ? ${number(depth - 1)} : ${number(depth - 1)})`,
        () => `note(${number(depth - 1)}, ${number(0)})`,
      ])();
  const truth = (depth: number): string =>
    depth === 0 ?
      choose(["true", "false"])
    : choose([
        () => `${number(depth - 1)} ${choose(["<", "<=", ">", ">=", "==", "!="])} ${number(depth - 1)}`,
        () => `${truth(depth - 1)} ${choose(["&&", "||"])} ${truth(depth - 1)}`,
        () => `!(${truth(depth - 1)})`,
      ])();
  for (let round = 0; round < 500; round++) {
    const text = choose([number, truth])(4);
    const [ours, theirs] = [[], []] as [number[], number[]];
    const noting = (calls: number[]) => (one: number, other: number) => (calls.push(one), other);
    expect(compute(text, { x: 3, note: noting(ours) }), text).toBe(
      new Function("x", "note", `return ${text}`)(3, noting(theirs)),
    );
    expect(ours, text).toEqual(theirs);
  }
});

test.each([
  ["2.5", 3],
  ["-2.5", -2],
  ["1.005, 2", 1.01],
  ["1.255, 2", 1.26],
  ["-1.005, 2", -1],
  ["0.1 + 0.2, 10", 0.3],
  ["1250, -2", 1300],
  ["1.25, 1.9", 1.3],
  ["1.5e-30, 30", 2e-30],
  ["1e300, 20", 1e300],
  ["1.5, 1 / 0", 1.5],
  ["1.5, -1e30", 0],
  ["1 / 0, 2", Infinity],
  ["0 / 0, 2", NaN],
  ["1, 0 / 0", NaN],
])("round(%s) is %d", (values, rounded) => expect(compute(`round(${values})`)).toBe(rounded));

test("round agrees with rounding the written digits", () => {
  const { below } = createRandom(3);
  for (let round = 0; round < 3000; round++) {
    const [whole, kept, dropped] = [below(10 ** below(10)), below(5) + 1, below(3) + 1];
    const expected = Number(`${Math.floor((whole + 10 ** dropped / 2) / 10 ** dropped)}e-${kept}`);
    expect(compute(`round(${whole}e-${kept + dropped}, ${kept})`)).toBe(expected);
  }
});

test("a scope's names come before the built-in ones", () => {
  expect(compute("größe * 数_2", { größe: 4, 数_2: 2 })).toBe(8);
  expect(evaluate("abs(half(x))", { x: 4, half: (value) => value / 2, abs: () => 9 })).toBe(9);
  expect(evaluate("E * max(max, 1)", { E: 2, max: 5 })).toBe(10);
  expect(evaluate("biggest(1)", { biggest: Math.max })).toBe(1);
});

function errorOf(run: () => unknown): ParseError {
  try {
    run();
  } catch (error) {
    return error as ParseError;
  }
  throw new Error("Nothing was thrown");
}

test.each([
  ["1 +\n* 2", SyntaxError, "2:1: expected a value, found '*'"],
  ["(1 2", SyntaxError, "1:4: expected ')' or an operator, found '2'"],
  ["qty = 1", SyntaxError, "1:5: expected an operator or end of input, found '='"],
  ["", SyntaxError, "1:1: expected a value, found end of input"],
  ["on ? 1", SyntaxError, "1:7: expected ':' or an operator, found end of input"],
  ["'abc", SyntaxError, "1:5: expected a closing quote or more text, found end of input"],
  ["'\\q'", SyntaxError, "1:3: expected an escape, found 'q'"],
  ["user.", SyntaxError, "1:6: expected a name, found end of input"],
  ["user.save()", SyntaxError, "1:10: expected an operator or end of input, found '('"],
  ["qty +\r\n  prize", ReferenceError, "2:3: unknown name 'prize'"],
  ["user.address.town", ReferenceError, "1:14: unknown field 'town'"],
  ["none.a", ReferenceError, "1:6: unknown field 'a'"],
  ["1 + qty(2)", ReferenceError, "1:5: unknown function 'qty'"],
  ["half + 1", TypeError, "1:1: 'half' is a function, so it needs brackets"],
  ["sqrt(1, 2)", TypeError, "1:1: 'sqrt' needs 1 argument, not 2"],
  ["max()", TypeError, "1:1: 'max' needs at least 1 argument, not 0"],
  ["round(1, 2, 3)", TypeError, "1:1: 'round' needs 1 or 2 arguments, not 3"],
  ["max(1, name)", TypeError, "1:1: 'max' needs a number, not a string"],
  ["name * 2", TypeError, "1:6: '*' needs a number, not a string"],
  ["+name", TypeError, "1:1: '+' needs a number, not a string"],
  ["name + 2", TypeError, "1:6: '+' cannot mix a string and a number"],
  ["qty == '3'", TypeError, "1:5: '==' cannot mix a number and a string"],
  ["1 < qty < 5", TypeError, "1:9: '<' needs a number or a string, not a boolean"],
  ["items == user", TypeError, "1:7: '==' needs a number, a string or a boolean, not a list"],
  ["none - 1", TypeError, "1:6: '-' needs a number, not null"],
  ["qty && prize", TypeError, "1:5: '&&' needs true or false, not a number"],
  ["!on || user", TypeError, "1:5: '||' needs true or false, not an object"],
  ["!name", TypeError, "1:1: '!' needs true or false, not a string"],
  ["qty ? 1 : 2", TypeError, "1:5: '?' needs true or false, not a number"],
])("%j is refused, in the same words by evaluate and checkFormula", (text, kind, message) => {
  const [line, column] = message.split(":").map(Number);
  for (const error of [errorOf(() => compute(text, SCOPE)), errorOf(() => checkFormula(text, SCOPE))]) {
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toBeInstanceOf(kind);
    expect(error).toMatchObject({ message, line, column, text });
  }
});

test("a mistake can be shown in its line", () => {
  expect(codeFrame(errorOf(() => compute("qty + prize", SCOPE)))).toBe("> 1 | qty + prize\n    |       ^");
});

test("a call that fails for its number of arguments says so, and a function's own error passes through", () => {
  expect(() => compute("add(1)", SCOPE)).toThrow("1:1: 'add' has too few arguments: it needs 2, not 1");
  expect(() => compute(`max(${"1,".repeat(200_000)}1)`)).toThrow(
    "'max' needs at most 10000 arguments, not 200001",
  );
  expect(() => checkFormula(`max(${"1,".repeat(10_000)}1)`)).toThrow(
    "needs at most 10000 arguments, not 10001",
  );
  const own = new RangeError("mine");
  const fail = () => {
    throw own;
  };
  expect(errorOf(() => compute("fail()", { fail }))).toBe(own);
});

test("nothing inherited is read or called", () => {
  let reads = 0;
  class Account {
    id = 1;
    get secret() {
      return ++reads;
    }
    close() {
      return ++reads;
    }
  }
  const names = [
    "secret",
    "close",
    "constructor",
    "__proto__",
    "toString",
    "hasOwnProperty",
    "prototype",
    "map",
  ];
  const scope = Object.assign(new Account(), { account: new Account(), list: [], text: "a", f: Account });
  for (const name of names)
    for (const text of [name, `${name}()`, ...["account", "list", "text", "id"].map((of) => `${of}.${name}`)])
      for (const use of [compute, checkFormula]) expect(() => use(text, scope), text).toThrow(ReferenceError);
  expect(() => compute("f.prototype", scope)).toThrow("'f' is a function");
  expect(() => compute("get().name", { get: () => Account })).toThrow("unknown field 'name'");
  expect(() => compute("user.save", SCOPE)).toThrow("unknown field 'save'");
  expect(() => compute("random()")).toThrow("unknown function 'random'");
  expect(reads).toBe(0);

  expect(compute("account.id", scope)).toBe(1);
  expect(compute("__proto__.a", JSON.parse('{"__proto__": {"a": 7}}'))).toBe(7);
  expect(compute("x", Object.assign(Object.create(null), { x: 1 }))).toBe(1);
});

test("what is skipped is not run, but checkFormula looks into it and calls nothing", () => {
  const boom = () => expect.unreachable();
  for (const text of [
    "false && prize",
    "!(true || boom())",
    "true ? false : 1 * 'a'",
    "false ? boom() : false",
  ])
    expect(compute(text, { boom })).toBe(false);
  expect(() => checkFormula("false && prize")).toThrow("1:10: unknown name 'prize'");
  expect(() => checkFormula("true ? 1 : 1 * 'a'")).toThrow("1:14: '*' needs a number, not a string");
  expect(() => checkFormula("boom(1).a + boom() + 'a'", { boom })).not.toThrow();
});

test("a parsed formula lists its variables, and can be evaluated again, even from inside itself", () => {
  const formula = parseFormula(String("b.c * PI + max(a, b.d) * (true ? E : z)"));
  expect(formula.variables).toEqual(["b", "a", "z"]);
  expect(formula.variables).toEqual(["b", "a", "z"]);

  const factorial: Formula = parseFormula("n < 2 ? 1 : n * again(n - 1)");
  const again = (n: number): unknown => factorial.evaluate({ n, again });
  expect([again(5), again(3)]).toEqual([120, 6]);
  expect(() => factorial.evaluate()).toThrow("1:1: unknown name 'n'");
});

test("49,000 levels of brackets, signs or powers need no call stack", () => {
  expect(compute(`${"(".repeat(49_000)}7${")".repeat(49_000)}`)).toBe(7);
  expect(compute(`${"-".repeat(49_000)}7`)).toBe(7);
  expect(compute(`${"1^".repeat(49_000)}7`)).toBe(1);
  expect(compute(`${"false?1:".repeat(49_000)}7`)).toBe(7);
  expect(compute(`${"true&&".repeat(100_000)}true`)).toBe(true);
  expect(toPostfix(`${"1+".repeat(100_000)}7`)).toHaveLength(400_001);
});

test("checkFormula needs none either", () => {
  expect(() => checkFormula(`${"-(".repeat(3000)}x${")".repeat(3000)}`)).toThrow("1:6001: unknown name 'x'");
});
