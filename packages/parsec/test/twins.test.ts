import { describe, expect, test } from "vitest";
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

test("flat opens one level, and leaves out undefined", () => {
  expect(p.flat([1, undefined, [2, undefined, [3]], null])).toEqual([1, 2, [3], null]);
  expect([p.flat("a"), p.flat(undefined)]).toEqual([["a"], []]);
});

test("merge and compact leave out undefined, and keep __proto__ as a key", () => {
  expect(p.merge([{ a: 1, b: 1 }, undefined, "x", [1], { a: 2, b: undefined }])).toStrictEqual({
    a: 2,
    b: 1,
  });
  expect(p.compact({ a: undefined, b: null })).toStrictEqual({ b: null });
  const merged = p.merge([p.toObject([["__proto__", { polluted: true }]])]);
  expect(Object.keys(merged)).toEqual(["__proto__"]);
  expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
});

describe("no shipped twin throws", () => {
  const [w, d] = [p.token("[a-z]"), p.token("\\d")];
  const entry = p.concat(w, d);

  test("on an absent part", () => {
    expect(p.safeParse(p.map(p.optional(entry), p.pick(1)), "")).toEqual({ ok: true, value: undefined });
    expect(p.parse(p.map(p.optional(entry), p.node("n", ["a"])), "")).toStrictEqual({
      type: "n",
      a: undefined,
    });
    expect(p.parse(p.map(p.concat(entry, p.optional(entry)), p.toObject), "a1")).toStrictEqual({ a: "1" });
    expect(p.parse(p.map(p.concat(w, p.optional(p.concat(d))), p.foldLeft(p.join)), "a")).toBe("a");
    expect(p.parse(p.map(p.optional(entry), p.foldRight(p.join)), "")).toBeUndefined();
  });

  test("on a part that was skipped", () => {
    const comma = p.string(",");
    const entries = p.map(p.sepBy(p.recover(entry, p.or(comma, p.end)), comma), p.toObject);
    expect(p.parseRecovering(entries, "a1,?,b2").value).toStrictEqual({ a: "1", b: "2" });
  });

  test("on what is not the code of a character", () => {
    expect(["110000", "", "x", "-1", undefined].map((code) => p.toCharacter(code))).toEqual(
      Array(5).fill("\ufffd"),
    );
  });

  test("on an object whose parsed keys hide its toString", () => {
    const object = p.toObject([
      ["toString", 1],
      ["valueOf", 1],
    ]);
    expect(p.toNumber(object)).toBeNaN();
    expect(p.join([object])).toBe("[object Object]");
    expect(Object.keys(p.toObject([[object, 1]]))).toEqual(["[object Object]"]);
  });

  test("on 20,000 levels", () => {
    const letters: p.Parser = p.concat(
      w,
      p.optional(() => letters),
    );
    const text = "ab".repeat(10_000);
    expect(p.parse(p.map(letters, p.join), text)).toBe(text);
    expect(p.parse(p.map(letters, p.toNumber), text)).toBeNaN();
  });
});
