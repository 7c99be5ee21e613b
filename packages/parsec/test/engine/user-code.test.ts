// The engine around a user's own functions: it keeps their values, errors and properties apart from its own.
import { describe, expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { errorOf } from "./support.ts";

const { concat, gen, map, multiple, or, parse, sepBy, string, token } = p;
const digit = token("\\d");
const digits = sepBy(digit, string(","));

test("a hand-written parser with no match fails where it starts, under its label", () => {
  const never = p.custom(function* () {});
  expect(errorOf(concat(string("a"), p.label(never, "a thing")), "ab").message).toBe(
    "1:2: expected a thing, found 'b'",
  );
  expect(errorOf(concat(string("a"), or(never, string("c"))), "ab").expected).toEqual(["'c'"]);
});

describe("a gen that is sent a long list", () => {
  const items = Array(8000).fill("1").join(",");
  const statement = (list: any) =>
    gen(function* (): any {
      const value = yield* list;
      yield* token("\\s*");
      yield* string(";");
      return value;
    });

  test.each([
    ["alone", statement(digits)],
    ["in a tuple", statement(concat(string(""), digits))],
    ["in a loop", multiple(statement(digits))],
    [
      "from another gen",
      statement(
        gen(function* () {
          return yield* digits;
        }),
      ),
    ],
  ])("gives the syntax error in linear time, with the list %s", (_, parser: any) => {
    const options = { maxSteps: 100 * items.length };
    const wanted = { offset: items.length, expected: ["','", "';'"] };
    expect(errorOf(parser, `${items}?`, options)).toMatchObject(wanted);
    expect(p.parseRecovering(parser, `${items}?`, options).errors).toMatchObject([wanted]);
  });

  test.each([
    ["reads", (list: string[]) => list.length],
    ["clones", (list: string[]) => structuredClone(list).length],
  ])("sees each shorter list if it %s it, and gives a plain array", (_, lengthOf) => {
    const fifty = gen(function* () {
      const list = yield* multiple(digit);
      yield* token(lengthOf(list) === 50 ? ".*" : "!");
      return list;
    });
    expect(structuredClone(parse(fifty, "1".repeat(60)))).toEqual(Array(50).fill("1"));
  });
});

describe("each run of a gen's body gets values of its own", () => {
  const tail = concat(or(string("a"), string("ab"), string("abc")), string(""));
  const changing = (source: any, change: (value: any) => void) =>
    concat(
      gen(function* (): any {
        const value = yield* source;
        change(value);
        yield* tail;
        return value;
      }),
      string("!"),
    );
  const fromGen = gen(function* () {
    return { list: yield* digits };
  });

  test.each([
    ["a list", digits, (list: any) => list.unshift("0"), ["0", "1", "2"]],
    ["a part of a tuple", concat(digits), ([list]: any) => list.pop(), [["1"]]],
    ["a mapped value", map(digits, () => ({ count: 0 })), (value: any) => value.count++, { count: 1 }],
    ["a regex's groups", p.regex("(1),(2)"), (groups: any) => groups.shift(), ["1", "2"]],
    ["a filtered value", p.filter(digits, () => true, "any"), (list: any) => list.pop(), ["1"]],
    ["the result of another gen", fromGen, ({ list }: any) => list.pop(), { list: ["1"] }],
  ])("%s", (_, source, change, wanted) => {
    expect(parse(changing(source, change), String("1,2abc!"))[0]).toEqual(wanted);
  });
});

test("a function with a property `index` is called like any other", () => {
  const size = Object.assign((parts: unknown[]) => parts.length, { index: 0 });
  expect(parse(map(concat(digit, digit), size), "12")).toBe(2);
});

test("the limit of a parse inside a map is not taken for the outer parse's", () => {
  const outer = map(token(".+"), (text) => parse(digits, text, { maxSteps: 1 }));
  for (const run of [p.safeParse, p.parseRecovering, p.complete] as any[])
    expect(() => run(outer, "1,2,3")).toThrow("at most 1 steps");
});

test("a RangeError from a map is not taken for the end of the stack", () => {
  const repeated = map(digit, (count) => "x".repeat(-count));
  expect(() => p.safeParse(concat(repeated, string("!")), "1?")).toThrow(RangeError);
});

test("a function that makes a rule from itself is called little more than the text needs", () => {
  let calls = 0;
  function block(indent: string): any {
    calls++;
    const inner = or(
      () => block(`${indent}  `),
      () => block(`${indent}    `),
    );
    const line = concat(string(indent), token("[a-z]+"), or(string("\n"), p.after(string(":\n"), inner)));
    return multiple(line, { min: 1 });
  }
  expect(parse(p.text(block("")), "a:\n  b:\n      c\n      d\n  e\nf\n")).toHaveLength(30);
  expect(calls).toBeLessThan(200);
});

test("a map is called only once the whole of its parser has matched", () => {
  const quoted = map(p.surround(string("'"), token("[^']*"), string("'")), (): string =>
    expect.fail("it was called"),
  );
  expect(parse(or(quoted, token(".+")), "'open")).toBe("'open");
});
