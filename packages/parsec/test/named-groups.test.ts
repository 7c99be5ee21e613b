import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import * as p from "../src/index.ts";
import { compileInMemory } from "./compiler/in-memory.ts";

const size = p.regex("(?<size>\\d+)( )?(?<unit>px|em)?");

test("a regex gives its named groups, in the descent, in the search and compiled", () => {
  const values: any[] = [p.parse(size, "12"), ...p.parseAll(size, "12"), compileInMemory(size).parse("12")];
  expect(values).toHaveLength(3);
  for (const value of values) {
    deepStrictEqual(value.groups, { size: "12", unit: undefined });
    deepStrictEqual(value, ["12", "12", undefined, undefined]);
  }
});

test("so does a RegExp, whatever the names are, and one with no names has no groups", () => {
  const { groups } = p.parse(p.regex(/(?<größe>a)(?<__proto__>b)/), "ab");
  expect(Object.entries(groups!)).toEqual([
    ["größe", "a"],
    ["__proto__", "b"],
  ]);
  expect(p.parse(p.regex("(a)"), "a")).not.toHaveProperty("groups");
});

test("an action reads them", () => {
  const length = p.action(size, (match) => [p.toNumber(match.groups.size), p.at(match, "groups", "unit")]);
  expect(p.parse(length, "3em")).toEqual([3, "em"]);
});
