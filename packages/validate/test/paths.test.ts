import { describe, expect, test } from "vitest";
import * as v from "../src/index.ts";
import { deepFreeze, nest } from "./support.ts";

// The types refuse most of these paths, but a JavaScript caller can pass any.
const get = v.get as (data: unknown, path: unknown) => unknown;
const set = v.set as (data: unknown, path: unknown, value: unknown) => any;

describe("get", () => {
  test.each<[unknown, string, unknown]>([
    [{ a: [{ b: 1 }] }, "a.0.b", 1],
    [{ a: [1, 2] }, "a.length", 2],
    [{ a: [] }, "a.0.b", undefined],
    [{ a: null }, "a.b", undefined],
    [{ a: "text" }, "a.length", undefined],
    [{ "": { "": 1 } }, ".", 1],
    [{ a: new Map([[1, 2]]) }, "a.size", 1],
    [{}, "constructor.name", undefined],
    [{}, "__proto__", undefined],
    [JSON.parse('{ "__proto__": 1 }'), "__proto__", 1],
    [undefined, "a", undefined],
    [{ "x.y": 1 }, "x.y", 1],
    [{ x: { z: 0 }, "x.y": { z: 1 } }, "x.y.z", 1],
    [{ x: { y: 1 }, "x.y": 2 }, "x.y", 1],
    [{ "x.yz": 1 }, "x.y", undefined],
    [{ a: [{ b: 1 }] }, "a[0].b", 1],
    [[[0, 1]], "[0][1]", 1],
    [{ a: [] }, "a[0].b", undefined],
    [{ "x.y": [1] }, "x.y[0]", 1],
    [{ "a[0]": 1, a: [2] }, "a[0]", 1],
    [{ "filter[name]": [1] }, "filter[name].0", 1],
    [{ a: { b: 1 } }, "a[b]", undefined],
    [{ a: [{ b: 1 }] }, "a[0]b", undefined],
    [{ a: [1] }, "a[0", undefined],
  ])("%j at %j", (data, path, value) => {
    expect(get(data, path)).toBe(value);
  });

  test("a path with very many readings is still quick", () => {
    const ring: any = {};
    ring.a = ring["a.a"] = ring;
    expect(get(ring, `${"a.".repeat(5000)}b`)).toBe(undefined);
  });

  test("a path must be a string", () => {
    expect(() => get({}, ["a"])).toThrow("Expected a path as a string, found an array");
  });
});

describe("set", () => {
  test("copies only what is on the path", () => {
    const data = deepFreeze({ a: [{ b: 1 }, { b: 2 }], c: {} });
    const changed = v.set(data, "a.1.b", 3);
    expect(changed).toEqual({ a: [{ b: 1 }, { b: 3 }], c: {} });
    expect(changed.a[0]).toBe(data.a[0]);
    expect(changed.c).toBe(data.c);
  });

  test.each<[unknown, string, unknown]>([
    [{}, "a.0.b", { a: [{ b: 0 }] }],
    [{}, "a[0][0].b", { a: [[{ b: 0 }]] }],
    [{ a: [1, 2] }, "a[1]", { a: [1, 0] }],
    [{ "a[1]": 1 }, "a[1]", { "a[1]": 0 }],
    [{}, "filter[name]", { "filter[name]": 0 }],
    [{ a: null }, "a.b", { a: { b: 0 } }],
    [{ a: [1] }, "a.1", { a: [1, 0] }],
    [{ a: [1] }, "a.length", { a: [] }],
    [{ a: {} }, "a.7", { a: { 7: 0 } }],
    [{ "x.y": 1 }, "x.y", { "x.y": 0 }],
    [{ "x.y": {} }, "x.y.z", { "x.y": { z: 0 } }],
  ])("%j at %j", (data, path, changed) => {
    expect(set(deepFreeze(data), path, 0)).toStrictEqual(changed);
  });

  test("keeps a class, and the lack of one", () => {
    class Point {
      x = 1;
    }
    expect(v.set(new Point(), "x", 2)).toStrictEqual(Object.assign(new Point(), { x: 2 }));
    expect(Object.getPrototypeOf(set(Object.create(null), "a", 1))).toBe(null);
  });

  test.each(["__proto__.admin", "constructor.prototype.admin", "a.__proto__.admin", "__proto__"])(
    "%s makes own keys, and touches no prototype",
    (path) => {
      const changed = set({ a: {} }, path, { admin: true });
      expect(get(JSON.parse(JSON.stringify(changed)), path)).toEqual({ admin: true });
      expect([changed.admin, changed.a.admin, ({} as any).admin]).toEqual([undefined, undefined, undefined]);
    },
  );

  test.each<[unknown, string, string]>([
    [{ a: "text" }, "a.b", "Cannot set a.b: its parent is a string"],
    [{ a: [] }, "a.__proto__.b", "Cannot set a.__proto__: its parent is an array, and that is not an index"],
    [{ a: [] }, "a.-1", "Cannot set a.-1: its parent is an array, and that is not an index"],
    [{ a: [1] }, "a.4000000000", "Cannot set a.4000000000: the array has only 1 item"],
    [{ a: [1] }, "a[2]", "Cannot set a.2: the array has only 1 item"],
    [{ a: [1] }, "a.length", "Cannot set a.length: the array has only 1 item"],
    [{ a: new Map() }, "a.size", "Cannot set a.size: an instance of Map cannot be copied"],
  ])("refuses %j at %j", (data, path, message) => {
    expect(() => set(data, path, 5)).toThrow(new TypeError(message));
  });

  test("a long path needs no stack", () => {
    const path = Array(20_000).fill("a").join(".");
    const data = nest(20_000, (a) => ({ a }), 1);
    expect([get(set(data, path, 2), path), get(data, path)]).toEqual([2, 1]);
  });
});

test("flatten groups messages by dotted path", () => {
  const form = v.strictObject({ ages: v.array(v.number({ integer: true, min: 0 })) });
  const result = v.safeParse(form, JSON.parse('{ "ages": [1, -0.5], "__proto__": 1 }'));
  const { root, fields } = v.flatten(form, [
    ...(result.ok ? [] : result.issues),
    { message: "no", path: [], code: "custom", params: {} },
  ]);
  expect(root).toEqual(["no"]);
  expect(Object.entries(fields)).toEqual([
    ["ages.1", ["Must be a whole number", "Must be at least 0"]],
    ["__proto__", ["Is not a known field"]],
  ]);
});
