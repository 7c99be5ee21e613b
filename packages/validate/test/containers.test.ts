import { describe, expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { issuesOf } from "./support.ts";

const user = v.object({ id: v.number(), nick: v.optional(v.string()), name: v.string() });

describe("object", () => {
  test("strips unknown keys, and keeps the order of the schema", () => {
    const output = v.parse(user, { extra: 1, name: "a", nick: "b", id: 1 });
    expect(JSON.stringify(output)).toBe('{"id":1,"nick":"b","name":"a"}');
  });

  test("keeps a missing key missing, and an undefined one present", () => {
    expect(v.parse(user, { id: 1, name: "a" })).toStrictEqual({ id: 1, name: "a" });
    expect(v.parse(user, { id: 1, name: "a", nick: undefined })).toStrictEqual({
      id: 1,
      name: "a",
      nick: undefined,
    });
  });

  test("reports every issue with its path", () => {
    const team = v.object({ members: v.array(user) });
    expect(
      v.safeParse(team, {
        members: [
          { id: 1, name: "a" },
          { id: "2", nick: null },
        ],
      }),
    ).toMatchObject({
      ok: false,
      issues: [
        { message: "Must be a number, not a string", path: ["members", 1, "id"] },
        { message: "Must be a string, not null", path: ["members", 1, "nick"] },
        { message: "Required", path: ["members", 1, "name"] },
      ],
    });
  });

  test("refuses arrays and null", () => {
    expect(issuesOf(v.object({}), [])).toEqual(["Must be an object, not an array"]);
    expect(issuesOf(v.object({}), null)).toEqual(["Must be an object, not null"]);
  });

  test("reads a class's getters, and an object with no prototype", () => {
    class Account {
      id = 1;
      get name() {
        return "a";
      }
    }
    expect(v.parse(user, new Account())).toStrictEqual({ id: 1, name: "a" });
    expect(issuesOf(user, Object.assign(Object.create(null), { id: 1, name: "a" }))).toEqual([]);
  });

  test("strict and loose", () => {
    const data = { id: 1, b: [2], c: 3 };
    expect(issuesOf(v.strictObject({ id: v.number() }), data)).toEqual([
      "b: Is not a known field",
      "c: Is not a known field",
    ]);
    expect(v.parse(v.looseObject({ id: v.transform(v.number(), String) }), data)).toEqual({
      ...data,
      id: "1",
    });
  });

  test("pick, omit, partial and extend keep the treatment of unknown keys", () => {
    const base = v.strictObject({ a: v.number(), b: v.withDefault(v.number(), 2) });
    expect(issuesOf(v.pick(base, ["a"]), { a: 1, b: 2 })).toEqual(["b: Is not a known field"]);
    expect(issuesOf(v.omit(base, ["a"]), { a: 1, b: 2 })).toEqual(["a: Is not a known field"]);
    expect(v.parse(v.partial(base), {})).toStrictEqual({});
    expect(v.parse(v.partial(base, ["a"]), {})).toStrictEqual({ b: 2 });
    const wider = v.extend(base, { a: v.string(), c: v.boolean() });
    expect(issuesOf(wider, { a: "", c: true, d: 0 })).toEqual(["d: Is not a known field"]);
    expect(issuesOf(base, { a: 1 })).toEqual([]);
  });

  test("a schema too large to inline behaves the same", () => {
    let schema: v.AnySchema = v.string();
    // 2 ** 30 leaves if written out.
    for (let level = 0; level < 30; level++)
      schema = v.object({ a: v.optional(schema), b: v.optional(schema) });
    expect(issuesOf(schema, { b: { a: { b: 1 } } })).toEqual(["b.a.b: Must be an object, not a number"]);
    expect(v.parse(schema, { b: { a: { c: 1 } } })).toStrictEqual({ b: { a: {} } });
  });
});

describe("array, tuple and record", () => {
  test("lengths", () => {
    const pair = v.array(v.string(), { min: 2, max: 2 });
    expect(issuesOf(pair, ["a", "b"])).toEqual([]);
    expect(issuesOf(pair, [1])).toEqual(["Must have at least 2 items", "0: Must be a string, not a number"]);
    expect(issuesOf(pair, [1, 2, 3])).toEqual(["Must have at most 2 items"]);
    expect(issuesOf(v.array(v.string()), new Array(1))).toEqual(["0: Required"]);
  });

  test("tuples", () => {
    const entry = v.tuple([v.string(), v.number()]);
    expect(v.parse(entry, ["a", 1])).toEqual(["a", 1]);
    expect(issuesOf(entry, ["a", 1, 2])).toEqual(["Must have 2 items"]);
    const row = v.tuple([v.string()], v.number());
    expect(issuesOf(row, [])).toEqual(["Must have at least 1 item"]);
    expect(issuesOf(row, ["a", 1, "2"])).toEqual(["2: Must be a number, not a string"]);
  });

  test("records", () => {
    const stock = v.record(v.enum(["s", "m"]), v.number());
    expect(v.parse(stock, { s: 1 })).toStrictEqual({ s: 1 });
    expect(issuesOf(stock, { m: null, xl: 1 })).toEqual([
      "m: Must be a number, not null",
      'xl: Is not a valid key: must be "s" or "m"',
    ]);
    expect(issuesOf(v.record(v.number()), new Map())).toEqual([
      "Must be a plain object, not an instance of Map",
    ]);
  });

  test("a record never drops an entry whose key is transformed into another's", () => {
    const headers = v.record(
      v.transform(v.string(), (key) => key.toLowerCase()),
      v.number(),
    );
    expect(v.parse(headers, { A: 1 })).toEqual({ a: 1 });
    expect(issuesOf(headers, { A: 1, a: 2 })).toEqual(["a: Is the same key as an earlier one"]);
  });
});

describe("wrappers", () => {
  test("optional and nullable each allow only their own value", () => {
    expect(issuesOf(v.optional(v.string()), null)).toEqual(["Must be a string, not null"]);
    expect(issuesOf(v.nullable(v.string()), undefined)).toEqual(["Required"]);
    const either = v.object({ a: v.nullable(v.optional(v.string())) });
    expect([{}, { a: null }].map((data) => v.parse(either, data))).toStrictEqual([{}, { a: null }]);
  });

  test("a default is fresh each time, and goes through its schema", () => {
    let next = 0;
    const post = v.object({
      tags: v.withDefault(v.array(v.string()), []),
      id: v.withDefault(v.number(), () => next++),
    });
    v.parse(post, {}).tags.push("a");
    expect(v.parse(post, { tags: undefined })).toEqual({ tags: [], id: 1 });
    expect(v.parse(v.withDefault(v.transform(v.string(), Number), "8"), undefined)).toBe(8);
    expect(issuesOf(v.withDefault(v.string({ min: 1 }), ""), undefined)).toEqual(["Must not be empty"]);
  });

  test("refine sees only valid values, and can point inside them", () => {
    const span = v.refine(
      v.object({ from: v.number(), to: v.number() }),
      (it) => it.from <= it.to,
      "too early",
      ["to"],
    );
    expect(
      issuesOf(v.array(span), [{ from: 2, to: 1 }, null, { from: 1, to: 2 }, { from: 3, to: 1 }]),
    ).toEqual(["0.to: too early", "1: Must be an object, not null", "3.to: too early"]);
    const even = v.refine(
      v.number(),
      (n) => n % 2 === 0,
      (n) => `${n} is odd`,
    );
    expect(issuesOf(even, 3)).toEqual(["3 is odd"]);
  });

  test("a user's function runs once for each value, even when a neighbour fails", () => {
    const change = vi.fn((text: string) => text.length);
    v.safeParse(v.object({ a: v.transform(v.string(), change), b: v.number() }), { a: "x" });
    expect(change.mock.calls).toEqual([["x"]]);
  });

  test("an asynchronous test is an error, not a pass", () => {
    const schema = v.refine(v.string(), (async () => false) as any, "taken");
    expect(() => v.safeParse(schema, "a")).toThrow("Validation is synchronous");
  });

  test("what a user's function throws comes through", () => {
    const schema = v.lazy(() => v.transform(v.number(), (length) => new Array(length)));
    expect(() => v.safeParse(schema, -1)).toThrow(RangeError);
  });

  test("pipe", () => {
    const query = v.object({ page: v.pipe(v.transform(v.string(), Number), v.number({ min: 1 })) });
    expect(v.parse(query, { page: "2" })).toEqual({ page: 2 });
    expect(issuesOf(query, { page: "x" })).toEqual(["page: Must be a number, not NaN"]);
  });

  test("withMessage replaces only the issues with the value itself", () => {
    const name = v.withMessage(v.string({ min: 2, pattern: /a/ }), "Enter a name");
    const form = v.withMessage(v.object({ name, age: v.number() }), "Send a form");
    expect(issuesOf(form, { name: "" })).toEqual(["name: Enter a name", "age: Required"]);
    expect(issuesOf(v.array(form), [1])).toEqual(["0: Send a form"]);
    expect(v.parse(v.pick(form, ["name"]), { name: "ab", age: 1 })).toEqual({ name: "ab" });
  });

  test("a brand changes nothing at run time", () => {
    const id = v.brand(v.string({ min: 1 }), "Id");
    expect(v.parse(id, "a")).toBe("a");
    expect(issuesOf(id, "")).toEqual(["Must not be empty"]);
  });
});

test("parse throws a ValidationError that lists the issues", () => {
  const error = catching(() => v.parse(v.record(v.array(v.number())), { a: [null], "b.\nc": 1 }));
  expect(error).toBeInstanceOf(v.ValidationError);
  expect(error).toMatchObject({
    name: "ValidationError",
    truncated: false,
    issues: [{ path: ["a", 0] }, { path: ["b.\nc"] }],
  });
  expect(error.message).toBe('a.0: Must be a number, not null\n"b.\\nc": Must be an array, not a number');
  const many = (length: number) =>
    catching(() => v.parse(v.array(v.string()), new Array(length))).message.split("\n");
  expect(many(12).slice(9)).toEqual(["9: Required", "and 2 more"]);
  expect(many(500).at(-1)).toBe("and at least 91 more");
});

function catching(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error("Nothing was thrown");
}
