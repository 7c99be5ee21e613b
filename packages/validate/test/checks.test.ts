import { describe, expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { issuesOf, reported } from "./support.ts";

describe("check", () => {
  const distinct = v.check(v.array(v.string()), (items, report) => {
    items.forEach((item, index) => {
      if (items.indexOf(item) < index)
        report({ message: "repeated", path: [index], code: "twice", params: { first: items.indexOf(item) } });
    });
    if (items.length > 3) report("too many");
  });

  test("reports several issues, and sees only a valid value", () => {
    expect(reported(v.object({ distinct }), { distinct: ["a", "a", "b", "b"] })).toEqual([
      { message: "repeated", path: ["distinct", 1], code: "twice", params: { first: 0 }, custom: true },
      { message: "repeated", path: ["distinct", 3], code: "twice", params: { first: 2 }, custom: true },
      { message: "too many", path: ["distinct"], code: "custom", params: {}, custom: true },
    ]);
    expect(issuesOf(distinct, ["a", "a", 1])).toEqual(["2: Must be a string, not a number"]);
    expect(v.parse(distinct, ["a"])).toEqual(["a"]);
  });

  test("keeps to the cap", () => {
    expect(v.safeParse(distinct, Array(500).fill("a"))).toMatchObject({
      truncated: true,
      issues: { length: 100 },
    });
  });

  test("a validation inside it does not disturb the one around it", () => {
    const nested = v.check(v.string(), (text, report) => {
      if (v.safeParse(v.number(), text).ok) report("a number");
    });
    v.parse(v.string(), "");
    expect(issuesOf(v.array(nested), ["a", "b"])).toEqual([]);
  });

  test.each<[() => unknown, string]>([
    [() => v.parse(v.check(v.string(), (async () => {}) as never), ""), "use checkAsync()"],
    [
      () =>
        v.parse(
          v.check(v.string(), (_, report) => report({} as never)),
          "",
        ),
      "Expected a message, found nothing",
    ],
    [
      () => v.check(v.string(), () => {}, { fields: ["length"] }),
      'The option "fields" needs an object schema',
    ],
    [() => v.check(v.object({}), () => {}, { fields: ["a" as never] }), 'The schema has no key "a"'],
  ])("misuse %# is refused", (misuse, message) => expect(misuse).toThrow(message));
});

describe("a check across fields", () => {
  const base = v.object({
    name: v.string({ min: 1 }),
    from: v.coerce(v.number()),
    to: v.number(),
    note: v.optional(v.string()),
  });
  const seen = vi.fn();
  const span = v.check(
    base,
    (part, report) => {
      seen(part);
      if (part.from > part.to) report({ message: "too early", path: ["to"] });
    },
    { fields: ["from", "to", "note"] },
  );

  test("runs though another field is invalid, on the outputs of its own fields alone", () => {
    expect(issuesOf(span, { name: "", from: "2", to: 1 })).toEqual([
      "name: Must not be empty",
      "to: too early",
    ]);
    expect(seen.mock.lastCall).toStrictEqual([{ from: 2, to: 1 }]);
  });

  test("does not run if one of its own is invalid, or there is no object", () => {
    seen.mockClear();
    expect(issuesOf(span, { name: "a", from: 2, to: "1" })).toEqual(["to: Must be a number, not a string"]);
    expect(issuesOf(span, null)).toEqual(["Must be an object, not null"]);
    expect(seen).not.toHaveBeenCalled();
  });

  test("several stack, through a message and an ordinary refinement, which waits for all", () => {
    const wrapped = v.withMessage(
      v.refine(span, () => false, "never"),
      "whole",
    );
    const both = v.check(wrapped, ({ from }, report) => report(`from ${from}`), { fields: ["from"] });
    expect(issuesOf(both, { from: 2, to: 1 })).toEqual(["name: Required", "to: too early", "from 2"]);
  });

  test("never sees a list that the cap cut short", () => {
    const lists = v.check(v.object({ bad: v.array(v.string()), good: v.array(v.number()) }), seen, {
      fields: ["good"],
    });
    seen.mockClear();
    v.safeParse(lists, { bad: Array(200), good: [1, 2] });
    expect(seen).not.toHaveBeenCalled();
  });

  test("extend keeps it, and the other reshapers refuse to drop it", () => {
    const booking = v.extend(
      v.refine(span, ({ name }) => name !== "x", "no x"),
      { room: v.number() },
    );
    expect(issuesOf(booking, { name: "a", from: 2, to: 1 })).toEqual(["room: Required", "to: too early"]);
    expect(issuesOf(booking, { name: "x", from: 1, to: 1, room: 1 })).toEqual(["no x"]);
    expect(v.parse(booking, { name: "a", from: 1, to: 1, room: 1 })).toEqual({
      name: "a",
      from: 1,
      to: 1,
      room: 1,
    });
    expect(() => v.partial(span as never)).toThrow("The schema has a check");
  });
});

describe("tryTransform", () => {
  const half = v.tryTransform(v.number(), (n, fail) =>
    n % 2 ? fail("odd", { message: "try again", code: "hint" }) : n / 2,
  );

  test("gives an output, or its problems, and later steps do not run", () => {
    expect(v.parse(half, 4)).toBe(2);
    expect(issuesOf(v.array(v.transform(half, () => expect.unreachable())), [3])).toEqual([
      "0: odd",
      "0: try again",
    ]);
  });

  test("a catch in the function cannot hide a failure, and other errors come through", () => {
    const hiding = v.tryTransform(v.string(), (_, fail) => {
      try {
        return fail("no");
      } catch {
        return "hidden";
      }
    });
    expect(issuesOf(hiding, "")).toEqual(["no"]);
    expect(() =>
      v.parse(
        v.tryTransform(v.string(), (text) => JSON.parse(text)),
        "{",
      ),
    ).toThrow(SyntaxError);
  });

  test("a plain transform still gets one argument", () => {
    const change = vi.fn();
    v.parse(v.transform(v.string(), change), "a");
    expect(change.mock.calls).toEqual([["a"]]);
  });
});
