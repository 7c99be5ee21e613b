import { expect, test } from "vitest";
import * as p from "../src/index.ts";

test("toNumber gives NaN for what is not the text of a number", () => {
  expect(["", " \n", "x", null, undefined, [], ["1"]].map((text) => p.toNumber(text))).toEqual(
    Array(7).fill(NaN),
  );
  expect(["0", " 0 ", "-0", 2].map((text) => p.toNumber(text))).toEqual([0, 0, -0, 2]);
});

test("no two parses share what a constant or a node holds", () => {
  const value = () => ({
    list: [] as number[],
    day: new Date(0),
    set: new Set([[1]]),
    map: new Map([["a", [1]]]),
  });
  for (const twin of [p.constant(value()), p.constant(Object.freeze(value())), p.node(value())]) {
    const parser = p.map(p.end, twin);
    const first: any = p.parse(parser, "");
    first.list.push(1);
    first.day.setTime(1);
    first.set.forEach((item: number[]) => item.pop());
    first.map.get("a").pop();
    expect(p.parse(parser, "")).toEqual(value());
  }
  const empty = p.map(p.end, p.constant([]));
  expect(p.parse(empty, "")).not.toBe(p.parse(empty, ""));
});

test("a constant keeps its identity if it is frozen, a function or an instance, and its cycles if it is copied", () => {
  for (const value of [Object.freeze({ a: 1 }), Math.abs, new URL("https://example.com")])
    expect(p.constant(value)("")).toBe(value);
  const ring: unknown[] = [];
  ring.push(ring);
  const copy: unknown[] = p.constant(ring)("");
  expect([copy === ring, copy[0] === copy]).toEqual([false, true]);
});

test("numbers and logic take any value", () => {
  expect([
    p.add(1, 2),
    p.subtract(1, 2),
    p.add("1", 2),
    p.lessThan(1, 2),
    p.atMost(2, 2),
    p.atMost("1", 2),
  ]).toEqual([3, -1, NaN, true, true, false]);
  expect([p.both("a", 0), p.both("a", []), p.either("", null), p.either("", 1), p.negate(NaN)]).toEqual([
    false,
    true,
    false,
    true,
    true,
  ]);
  expect([null, [], {}, "", undefined].map((value) => p.kindOf(value))).toEqual([
    "null",
    "list",
    "object",
    "string",
    "undefined",
  ]);
});

test("keys and entries are sorted, mapValues keeps the order, and none reads what is inherited", () => {
  const object = p.toObject([
    ["b", 1],
    ["__proto__", 2],
    ["a", undefined],
  ]);
  expect(p.keys(object)).toEqual(["__proto__", "a", "b"]);
  expect(p.entries(object)[0]).toEqual(["__proto__", 2]);
  expect(Object.entries(p.mapValues(object, (value, key) => [key, value]))).toEqual([
    ["b", ["b", 1]],
    ["__proto__", ["__proto__", 2]],
    ["a", ["a", undefined]],
  ]);
  expect(["a", "c", "toString"].map((key) => p.has(object, key))).toEqual([true, false, false]);
  expect([p.keys([1]), p.entries("a"), p.mapValues(null, () => 1), p.has([1], 0)]).toEqual([
    [],
    [],
    {},
    false,
  ]);
});

test.each([
  ["dry-run", "dryRun", "DryRun", "dry_run"],
  ["XMLHttpRequest", "xmlHttpRequest", "XmlHttpRequest", "xml_http_request"],
  ["__utf8 decoder_", "__utf8Decoder", "__Utf8Decoder", "utf8_decoder"],
  ["", "", "", ""],
])("the cases of %j", (text, camel, pascal, snake) => {
  expect([p.camelCase(text), p.pascalCase(text), p.snakeCase(text), p.kebabCase(text)]).toEqual([
    camel,
    pascal,
    snake,
    snake.replaceAll("_", "-"),
  ]);
});
