import { expect, test } from "vitest";
import * as p from "../src/index.ts";

test("toNumber, toCharacter, pick and constant", () => {
  expect(["1.50", "-0", "1e3", "007"].map((text) => p.toNumber(text))).toEqual([1.5, -0, 1000, 7]);
  expect(["41", "00e9", "1D12A"].map((digits) => p.toCharacter(digits))).toEqual(["A", "é", "𝄪"]);
  expect(p.pick(1)(["a", "b"])).toBe("b");
  expect(p.constant(null)("anything")).toBeNull();
  expect(() => p.pick(-1)).toThrow("pick: the index must be a whole number, but is -1");
});

test("join goes into arrays, and leaves out undefined", () => {
  expect(p.join(["a", undefined, [1, ["b"]], []])).toBe("a1b");
});

test("toObject keeps the last of a repeated key, and __proto__ as its own", () => {
  const object = p.toObject([
    ["a", 1],
    ["__proto__", { polluted: true }],
    ["a", 2],
  ]);
  expect(Object.entries(object)).toEqual([
    ["a", 2],
    ["__proto__", { polluted: true }],
  ]);
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
});

test("node makes a new tagged object each time", () => {
  const range = p.node("range", ["from", null, "to"]);
  expect(range([1, "..", 3])).toStrictEqual({ type: "range", from: 1, to: 3 });
  expect(range([1, "..", 3])).not.toBe(range([1, "..", 3]));
  expect(p.node({ kind: "List", open: true }, "items")([1, 2])).toStrictEqual({
    kind: "List",
    open: true,
    items: [1, 2],
  });
  expect(p.node("empty")("ignored")).toStrictEqual({ type: "empty" });
  expect(() => p.node("a", ["type"])).toThrow('a repeat, but is the string "type"');
  expect(() => p.node("a", "__proto__")).toThrow("not __proto__");
});

test("the folds spread a step that is an array", () => {
  const show = (parts: unknown[]) => `(${parts.join(" ")})`;
  expect(p.foldLeft(show)([1, [["+", 2], 3]])).toBe("((1 + 2) 3)");
  expect(p.foldRight(show)([[[1, "^"], "-"], 3])).toBe("(1 ^ (- 3))");
  expect(p.foldLeft(show)([1, []])).toBe(1);
});
