import { describe, expect, test, vi } from "vitest";
import { email } from "../src/formats/index.ts";
import * as v from "../src/index.ts";
import { issuesOf } from "./support.ts";

const text = v.string();
const number = v.number();

test("a string is tidied before its bounds apply, and JSON Schema keeps them", () => {
  const name = v.trim(v.string({ min: 1, max: 3 }));
  expect(v.parse(name, "  Ada ")).toBe("Ada");
  expect([" ", 1].flatMap((data) => issuesOf(name, data))).toEqual([
    "Must not be empty",
    "Must be a string, not a number",
  ]);
  expect(v.parse(v.trim(v.lowercase(email)), " Ada@Example.org")).toBe("ada@example.org");
  expect(v.parse(v.union([number, v.uppercase(v.enum(["EUR"]))]), "eur")).toBe("EUR");
  for (const side of ["input", "output"] as const) {
    expect(v.toJsonSchema(v.lowercase(name), { side })).toMatchObject({
      type: "string",
      minLength: 1,
      maxLength: 3,
    });
  }
});

describe("a missing key", () => {
  test("nullish", () => {
    const schema = v.object({ a: v.nullish(text) });
    expect([{}, { a: null }].map((data) => v.parse(schema, data))).toStrictEqual([{}, { a: null }]);
    expect(issuesOf(schema, { a: 1 })).toHaveLength(1);
  });

  test("exactOptional allows it, and not `undefined`, and no step runs for it", () => {
    const schema = v.object({
      a: v.exactOptional(text),
      b: v.transform(v.exactOptional(text), (b) => b.length),
    });
    expect(v.parse(schema, {})).toStrictEqual({});
    expect(v.parse(schema, { a: "", b: "" })).toStrictEqual({ a: "", b: 0 });
    expect(issuesOf(schema, { a: undefined })).toEqual(["a: Required"]);
    expect(issuesOf(v.required(schema), {})).toEqual(["a: Required", "b: Required"]);
    expect(v.toJsonSchema(schema)["required"]).toBeUndefined();
  });

  test("gets a default through `optional`, but not through `partial`", () => {
    const view = v.withDefault(text, "list");
    const schema = v.object({
      a: v.optional(view),
      b: v.nullish(view),
      c: v.optional(v.withFallback(text, "x")),
    });
    expect(v.parse(schema, {})).toStrictEqual({ a: "list", b: "list" });
    expect(v.parse(v.partial(schema), {})).toStrictEqual({});
  });
});

test("the other keys of an object may have a schema, which reshaping keeps", () => {
  const schema = v.pick(v.looseObject({ name: text, id: text }, v.coerce(number)), ["name"]);
  expect(v.parse(schema, { name: "a", x: "1" })).toEqual({ name: "a", x: 1 });
  expect(issuesOf(schema, { name: "a", x: null })).toEqual(["x: Must be a number, not null"]);
  expect(v.toJsonSchema(schema, { side: "output" })["additionalProperties"]).toEqual({ type: "number" });
});

describe("records", () => {
  test("a complete one needs each key", () => {
    const prices = v.completeRecord(v.enum(["s", "m"]), number);
    expect(issuesOf(prices, { s: 1, l: 2 })).toEqual(["m: Required", "l: Is not a known field"]);
    expect(() => v.completeRecord(text, number)).toThrow("Expected an enum");
  });

  test("keys may be numbers, spelt as JavaScript does", () => {
    const byId = v.record(v.number({ min: 0 }), text);
    expect(v.parse(byId, { 1: "a", 2.5: "b" })).toEqual({ 1: "a", 2.5: "b" });
    expect(["01", "", "-1", "NaN"].map((key) => v.is(byId, { [key]: "a" }))).toEqual([
      false,
      false,
      false,
      false,
    ]);
    expect(v.is(v.record(v.enum([1, "a"]), text), { 1: "", a: "" })).toBe(true);
  });
});

describe("intersections", () => {
  test("a loose member gives way on a key that another reads", () => {
    const page = v.object({ page: v.coerce(number) });
    const query = v.looseObject({ q: text });
    for (const members of [
      [query, page],
      [page, query],
    ]) {
      expect(v.parse(v.intersection(members), { q: "a", page: "2", x: 1 })).toEqual({
        q: "a",
        page: 2,
        x: 1,
      });
      const nested = v.intersection(members.map((member) => v.object({ in: v.array(member) })));
      expect(v.parse(nested, { in: [{ q: "a", page: "2" }] })).toEqual({ in: [{ q: "a", page: 2 }] });
    }
  });

  test("strict members know each other's keys, and no others", () => {
    const schema = v.intersection([
      v.strictObject({ id: number }),
      v.union([
        v.strictObject({ a: text }),
        v.refine(v.strictObject({ b: text, id: number }), ({ id }) => id > 0, "no"),
      ]),
    ]);
    for (const data of [
      { id: 1, a: "" },
      { id: 1, b: "" },
    ])
      expect(v.parse(schema, data)).toEqual(data);
    expect(issuesOf(schema, { id: 1, a: "", c: 1 })).toEqual(["c: Is not a known field"]);
    expect(v.is(schema, { id: 1, a: "", b: "" })).toBe(false);
  });
});

describe("reshaping distributes", () => {
  const shape = v.union([
    v.object({ kind: v.literal("circle"), id: number, radius: number }),
    v.object({ kind: v.literal("square"), id: number, side: number }),
  ]);
  const stored = v.intersection([shape, v.object({ at: number })]);
  const square = { kind: "square", id: 1, side: 2, at: 3 };

  test("over a union", () => {
    expect(v.parse(v.omit(shape, ["id", "radius"]), square)).toEqual({ kind: "square", side: 2 });
    expect(v.parse(v.extend(shape, { at: v.coerce(number) }), { ...square, at: "3" })).toEqual(square);
    expect(() => v.pick(shape, ["at" as never])).toThrow('The schema has no key "at"');
  });

  test("a branch that has lost its required keys does not swallow the others", () => {
    expect(v.parse(v.partial(shape), { side: 2 })).toEqual({ side: 2 });
    expect(v.parse(v.pick(shape, ["side"]), square)).toEqual({ side: 2 });
  });

  test("over an intersection", () => {
    expect(v.parse(v.partial(stored), {})).toEqual({});
    expect(v.parse(v.pick(stored, ["kind", "at"]), square)).toEqual({ kind: "square", at: 3 });
    expect(issuesOf(v.required(v.partial(stored), ["at"]), {})).toEqual(["at: Required"]);
    expect(v.parse(v.extend(stored, { id: text }), { ...square, id: "a" })).toEqual({ ...square, id: "a" });
  });
});

test("deepPartial reaches every object, applies no default, and keeps bounds and checks", () => {
  const point = v.object({ x: number, y: v.withDefault(number, 0) });
  const tree = v.object({
    at: v.nullable(point),
    list: v.array(point, { max: 1 }),
    by: v.record(v.tuple([point])),
    checked: v.refine(point, ({ x }) => x > 0, "no"),
    next: v.optional(v.lazy(() => tree)),
  });
  const patch = v.deepPartial(tree);
  const data = { at: {}, list: [{ y: 1 }], by: { a: [{}] }, next: { next: { at: { x: 1 } } } };
  expect(v.parse(patch, data)).toStrictEqual(data);
  expect(issuesOf(patch, { list: [{}, {}], checked: {}, next: { at: { x: "" } } })).toEqual([
    "list: Must have at most 1 item",
    "checked.x: Required",
    "next.at.x: Must be a number, not a string",
  ]);
  expect(Object.keys(v.toJsonSchema(patch)["$defs"]!)).toHaveLength(1);
});

describe("large inputs", () => {
  test.each([
    ["with a tag", (k: number) => v.object({ k: v.literal(`k${k}`), x: number }), { k: "k4999", x: 1 }],
    ["with none", (k: number) => v.object({ [`k${k}`]: number }), { k4999: 1 }],
  ])("a union of 5,000 objects %s", (_name, branch, data) => {
    const schema = v.union(Array.from({ length: 5000 }, (_, k) => branch(k)));
    expect([v.parse(schema, data), v.is(schema, data)]).toEqual([data, true]);
    const [issue, ...others] = issuesOf(schema, { k: "none" });
    expect([issue!.length < 200, others]).toEqual([true, []]);
  });

  test("a check that waits runs on a bounded number of items at a time, at any depth", async () => {
    let open = 0;
    let most = 0;
    const item = v.checkAsync(number, async (value, report) => {
      most = Math.max(most, ++open);
      await Promise.resolve();
      open--;
      if (value < 0) report("negative");
    });
    const rows = Array.from({ length: 100 }, () => Array.from({ length: 300 }, () => 1));
    rows[99]![299] = -1;
    const result = await v.safeParseAsync(v.array(v.array(item)), rows);
    expect(result).toMatchObject({ issues: [{ path: [99, 299] }] });
    expect(most).toBeGreaterThan(100);
    expect(most).toBeLessThanOrEqual(300);
  });
});

test("a function of the user's runs once for each value, though the data is invalid", () => {
  const seen = vi.fn(() => true);
  const fields = [
    v.refine(text, seen, "no"),
    v.transform(text, seen),
    v.withDefault(v.boolean(), seen),
    v.withFallback(v.boolean(), seen),
  ];
  const data = ["", "", undefined, ""];
  fields.forEach((field, index) => v.safeParse(v.tuple([field, number]), [data[index], "not a number"]));
  expect(seen).toHaveBeenCalledTimes(fields.length);
});
