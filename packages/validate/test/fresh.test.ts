import { expect, test } from "vitest";
import * as v from "../src/index.ts";
import { reported } from "./support.ts";

const anything = v.unknown();
const refusing = v.refine(anything, () => false, "no");

test.each([
  ["withDefault", (value: unknown) => v.withDefault(anything, value)],
  ["withFallback", (value: unknown) => v.withFallback(refusing, value)],
])("%s gives each result its own copy, at every depth", (_name, make) => {
  const sample = () => ({
    list: [{ tags: ["a"] }],
    at: new Date(5),
    map: new Map([["k", [1]]]),
    set: new Set([{}]),
  });
  const given = sample();
  const schema = make(given);
  for (const value of [given, v.parse(schema, undefined) as typeof given]) {
    value.list[0]!.tags.push("b");
    value.at.setTime(0);
    value.map.get("k")!.push(2);
    value.set.clear();
  }
  expect(v.parse(schema, undefined)).toStrictEqual(sample());

  class Money {
    cents = 0;
  }
  const zero = Object.freeze(new Money());
  const ring: unknown[] = [];
  ring.push(ring);
  expect(v.parse(make(zero), undefined)).toBe(zero);
  expect(() => make({ price: new Money() })).toThrow(
    "An instance of Money cannot be copied for each result: give a function",
  );
  expect(() => make(ring)).toThrow("contains itself");
});

test("a change to an issue does not reach the next caller", () => {
  const schema = v.object({ a: v.string(), b: v.date({ min: new Date(5) }), c: v.unknown() });
  const data = { a: 1, b: new Date(0) };
  const wanted = structuredClone(reported(schema, data));
  for (const { params } of reported(schema, data) as any[]) {
    params.expected?.push("x");
    params.min?.setTime(0);
  }
  expect(reported(schema, data)).toEqual(wanted);
});
