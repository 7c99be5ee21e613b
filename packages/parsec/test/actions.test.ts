import { expect, test } from "vitest";
import * as p from "../src/index.ts";

const word = p.token("[a-z]+");
const digit = p.map(p.token("\\d"), p.toNumber);
const words = p.sepBy(word, p.string(","));

test("one parser gives one value, list or not, and several give one each", () => {
  expect(
    p.parse(
      p.action(words, (all) => ({ all })),
      "a,b",
    ),
  ).toEqual({ all: ["a", "b"] });
  expect(
    p.parse(
      p.action(words, digit, (all, count) => [count, all]),
      "a,b2",
    ),
  ).toEqual([2, ["a", "b"]]);
});

test("as a twin, it spreads a list, and a rest parameter gets what its type says", () => {
  const swap = p.action((first, second) => [second, first]);
  expect([swap([1, 2]), swap("ab")]).toEqual([
    [2, 1],
    [undefined, "ab"],
  ]);
  expect(p.action((...all) => all)([1])).toEqual([1, ...Array(11).fill(undefined)]);
});

test("results are fresh for each parse", () => {
  const empty = p.action(word, () => ({ children: [] }));
  expect(p.parse(empty, "a").children).not.toBe(p.parse(empty, "a").children);
});

test("at reads data, and nothing that every object or list inherits", () => {
  expect([p.at([1, 2], -1), p.at([1, 2], "length"), p.at({ a: { b: 3 } }, "a", "b")]).toEqual([2, 2, 3]);
  expect(p.at(new URL("https://example.com"), "protocol")).toBe("https:");
  const nothing = [
    p.at({}, "constructor"),
    p.at({}, "__proto__"),
    p.at([], "map"),
    p.at("ab", 0),
    p.at(null, 0),
    p.at({ a: 1 }, ["a"]),
  ];
  expect(nothing).toEqual(Array(6).fill(undefined));
});

test("each, when, match and equals take any value", () => {
  expect([p.each([1], (item) => [item]), p.each("ab", (item) => item)]).toEqual([[[1]], []]);
  expect(
    [0, false, null, undefined].map((value) =>
      p.when(
        value,
        () => "yes",
        () => "no",
      ),
    ),
  ).toEqual(["yes", "yes", "no", "no"]);
  const choose = (tag: unknown) =>
    p.match(tag, { a: () => "A", 1: () => "one", true: () => "yes" }, () => "other");
  expect(["a", 1, true, "toString", ["a"]].map(choose)).toEqual(["A", "one", "yes", "other", "other"]);
  expect([p.equals(1, 1), p.equals(1, "1")]).toEqual([true, false]);
});

test("collect lists parents first, in the order of its keys, at any depth", () => {
  const leaf = (name: string) => ({ name });
  const tree = { name: "a", left: [leaf("b"), "text", [leaf("c")]], right: leaf("d"), skipped: leaf("e") };
  expect(p.each(p.collect(tree, "right", "left"), (node) => p.at(node, "name"))).toEqual([
    "a",
    "d",
    "b",
    "c",
  ]);
  const deep = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), undefined);
  expect(p.collect(deep, "inner")).toHaveLength(20_000);
});

test("fields are plain data", () => {
  expect(p.optionalFields([p.field("id", p.ofType<string>())])).toStrictEqual({
    optionalFields: [{ fieldName: "id", fieldType: {} }],
  });
});

test("a mistake is named where it is made", () => {
  expect(() => p.action(word, word as never)).toThrow(
    "action: the last argument must be a function, but is an object",
  );
  expect(() => p.action(word, "," as never, () => 1)).toThrow("action: argument 2 must be a parser");
  expect(() => p.check(word, "no" as never)).toThrow(
    'check: the complaint must be a function, but is the string "no"',
  );
  expect(() => p.lookup(p.context, word, 1 as never)).toThrow(
    "lookup: the complaint must be a function, but is 1",
  );
  expect(() => p.within(word, undefined as never)).toThrow("within: the body must be a parser");
});
