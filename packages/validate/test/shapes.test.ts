// Intersections, collections, and the schemas that change what may be absent.
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { issuesOf } from "./support.ts";

describe("what may be absent", () => {
  test.each<v.AnySchema>([
    v.unknown(),
    v.literal(undefined),
    v.union([v.string(), v.literal(undefined)]),
    v.refine(v.unknown(), () => true, "no"),
    v.lazy(() => v.unknown()),
  ])("a key that the type requires must be there, even if it may hold undefined (%#)", (a) => {
    expect(issuesOf(v.object({ a }), {})).toEqual(["a: Required"]);
    expect(issuesOf(v.object({ valueOf: a }), {})).toEqual(["valueOf: Required"]);
    expect(v.parse(v.object({ a }), { a: undefined })).toStrictEqual({ a: undefined });
    expect(v.parse(v.object({ a: v.optional(a) }), {})).toStrictEqual({});
  });

  test("every mix of optional keys keeps the schema's order", () => {
    const keys = [..."abcdefg"];
    const schema = v.object(
      Object.fromEntries(keys.map((key) => [key, "bf".includes(key) ? v.number() : v.optional(v.number())])),
    );
    for (let mask = 0; mask < 128; mask++) {
      const present = keys.filter((key, index) => "bf".includes(key) || mask & (1 << index));
      expect(
        Object.keys(v.parse(schema, Object.fromEntries(present.toReversed().map((key) => [key, 1])))),
      ).toEqual(present);
    }
  });

  test("a tuple may stop before its optional places, and a default fills its own", () => {
    const optional = v.optional(v.number());
    const pair = v.tuple([v.string(), optional]);
    expect([["a"], ["a", undefined], ["a", 1]].map((data) => v.parse(pair, data))).toStrictEqual([
      ["a"],
      ["a", undefined],
      ["a", 1],
    ]);
    expect([[], ["a", 1, 2], [1]].flatMap((data) => issuesOf(pair, data))).toEqual([
      "Must have at least 1 item",
      "Must have at most 2 items",
      "0: Must be a string, not a number",
    ]);
    const filled = v.tuple([optional, v.withDefault(v.number(), 2), optional], v.string());
    expect(v.parse(v.object({ filled }), { filled: [] })).toStrictEqual({ filled: [undefined, 2] });
    expect(issuesOf(v.tuple([optional, v.number()]), [1])).toEqual(["Must have 2 items"]);
  });

  test("required undoes partial, and keeps messages and defaults", () => {
    const post = v.object({
      title: v.withMessage(v.optional(v.string()), "Give a title"),
      note: v.nullable(v.optional(v.string())),
      author: v.object({ id: v.number() }),
      size: v.withDefault(v.number(), 1),
    });
    const whole = v.required(v.partial(post));
    expect(issuesOf(whole, { note: undefined })).toEqual([
      "title: Give a title",
      "note: Required",
      "author: Required",
    ]);
    expect(v.parse(whole, { title: "", note: null, author: { id: 1 } }).size).toBe(1);
    expect(Object.keys(whole.shape.author.shape)).toEqual(["id"]);
    expect(issuesOf(v.required(v.partial(post), ["title"]), {})).toEqual(["title: Give a title"]);
  });
});

describe("an object schema and a built-in", () => {
  const sent = new URLSearchParams("name=a");

  test.each<[string, unknown]>([
    ["FormData", new FormData()],
    ["URLSearchParams", sent],
    ["Headers", new Headers()],
    ["Map", new Map([["name", "a"]])],
    ["Promise", Promise.resolve({ name: "a" })],
    ["Date", new Date()],
    ["Uint8Array", new Uint8Array(1)],
  ])("a %s is refused, and never taken for an empty object", (name, data) => {
    for (const make of [v.object, v.strictObject, v.looseObject] as ((
      shape: Record<string, v.AnySchema>,
    ) => v.AnySchema)[]) {
      expect(issuesOf(make({ name: v.optional(v.string()) }), data)).toEqual([
        `Must be an object, not an instance of ${name}`,
      ]);
    }
  });

  test("a key that a collection happens to have does not let it in", () => {
    expect(issuesOf(v.partial(v.object({ name: v.string(), size: v.number() })), sent)).toHaveLength(1);
  });

  test("its own properties can be read", () => {
    expect(v.parse(v.object({ size: v.number() }), new Set([1]))).toEqual({ size: 1 });
    expect(v.parse(v.object({ message: v.string(), code: v.optional(v.string()) }), new Error("a"))).toEqual({
      message: "a",
    });
  });
});

describe("intersection", () => {
  const a = v.object({ at: v.object({ x: v.number() }), list: v.array(v.object({ p: v.number() })) });
  const b = v.object({
    at: v.object({ y: v.withDefault(v.number(), 0) }),
    list: v.array(v.object({ q: v.number() })),
  });

  test("merges the outputs at every depth", () => {
    expect(v.parse(v.intersection([a, b]), { at: { x: 1, z: 1 }, list: [{ p: 1, q: 2 }] })).toStrictEqual({
      at: { x: 1, y: 0 },
      list: [{ p: 1, q: 2 }],
    });
    const sets = v.intersection([v.setOf(v.number()), v.setOf(v.number({ min: 0 }))]);
    expect(v.parse(sets, new Set([1]))).toStrictEqual(new Set([1]));
  });

  test("reports each issue once", () => {
    expect(issuesOf(v.intersection([a, b]), { list: [{}] })).toEqual([
      "at: Required",
      "list.0.p: Required",
      "list.0.q: Required",
    ]);
  });

  test("outputs that disagree are an issue at that place", () => {
    const clash = v.intersection([v.object({ n: v.string() }), v.object({ n: v.coerce(v.number()) })]);
    expect(issuesOf(clash, { n: "1" })).toEqual(["n: Can be read in ways that disagree"]);
  });

  test("an instance stays itself", () => {
    const file = new File(["ab"], "a.txt");
    expect(
      v.parse(v.intersection([v.instanceOf(File), v.object({ size: v.number({ max: 2 }) })]), file),
    ).toBe(file);
  });

  test("__proto__ stays an own key", () => {
    const output = v.parse(
      v.intersection([v.object({}), v.looseObject({})]),
      JSON.parse('{ "__proto__": { "a": 1 } }'),
    );
    expect([Object.keys(output), Object.getPrototypeOf(output)]).toEqual([["__proto__"], Object.prototype]);
  });

  test("a union finds a tag inside it, and a conversion a route through it", () => {
    const tagged = (kind: string) =>
      v.intersection([v.object({ id: v.number() }), v.object({ kind: v.literal(kind) })]);
    expect(issuesOf(v.union([tagged("a"), tagged("b")]), { kind: "c" })).toEqual([
      'kind: Must be "a" or "b"',
    ]);
    const routes = v.conversions(
      v.converter(v.number(), tagged("a"), (id) => ({ id, kind: "a" })),
      v.converter(v.object({ id: v.number() }), v.string(), ({ id }) => `#${id}`),
    );
    expect(routes.convert(1, v.string())).toBe("#1");
  });
});

describe("Map and Set", () => {
  const stock = v.mapOf(v.union([v.string({ min: 1 }), v.date()]), v.coerce(v.number()), { max: 3 });

  test("the output is a new one, from any realm", () => {
    expect(v.parse(stock, runInNewContext('new Map([["a", "1"]])'))).toStrictEqual(new Map([["a", 1]]));
    expect(v.parse(v.setOf(v.coerce(v.number())), new Set(["1", 1, "2"]))).toStrictEqual(new Set([1, 2]));
  });

  test("issues are at the key, or else at the position", () => {
    expect(
      issuesOf(
        stock,
        new Map<unknown, unknown>([
          ["a", null],
          [new Date(), null],
          ["", 1],
        ]),
      ),
    ).toEqual([
      "a: Must be a number, not null",
      "1: Must be a number, not null",
      ": Is not a valid key: must not be empty",
    ]);
    expect(issuesOf(v.setOf(v.string(), { min: 3 }), new Set(["a", 1]))).toEqual([
      "Must have at least 3 items",
      "1: Must be a string, not a number",
    ]);
  });

  test("a transform can neither lose an entry nor get round a bound", () => {
    const number = v.coerce(v.number());
    expect(
      issuesOf(
        v.mapOf(number, v.unknown()),
        new Map([
          ["1", 0],
          ["01", 0],
        ]),
      ),
    ).toEqual(["01: Is the same key as an earlier one"]);
    expect(issuesOf(v.setOf(number, { min: 2 }), new Set(["1", "01"]))).toEqual([
      "Must have at least 2 items",
    ]);
  });

  test("lookalikes are refused, and a tag does not hide them in a union", () => {
    for (const data of [{}, Object.create(Map.prototype), { [Symbol.toStringTag]: "Map" }, new Set()]) {
      expect(issuesOf(stock, data)).toEqual(["Must be a Map, not an object"]);
    }
    const either = v.union([
      v.object({ k: v.literal(1) }),
      v.object({ k: v.literal(2) }),
      stock,
      v.setOf(v.string()),
    ]);
    expect([new Map(), new Set()].flatMap((data) => issuesOf(either, data))).toEqual([]);
  });
});

test("a fallback stands in for any failure, and leaves other issues alone", () => {
  const supply = vi.fn(() => ["none"]);
  const schema = v.object({
    n: v.number(),
    tags: v.withFallback(v.array(v.string()), supply),
    note: v.withFallback(v.optional(v.string()), "?"),
  });
  expect(v.parse(schema, { n: 1, tags: ["a", 1] })).toStrictEqual({ n: 1, tags: ["none"] });
  expect(supply.mock.lastCall).toMatchObject([[{ code: "wrong_type", path: [1] }]]);
  expect(v.parse(schema, { n: 1, note: 1 })).toStrictEqual({ n: 1, tags: ["none"], note: "?" });
  expect(issuesOf(schema, { tags: Array(500) })).toEqual(["n: Required"]);
});

test("readonly freezes the output, and never the input", () => {
  const data = { list: [1] };
  for (const inner of [v.object({ list: v.array(v.number()) }), v.unknown()]) {
    const output = v.parse(v.readonly(inner), data) as typeof data;
    expect([output, [output, output.list, data].map(Object.isFrozen)]).toEqual([data, [true, false, false]]);
  }
  expect(Object.isFrozen(v.parse(v.readonly(v.tuple([])), []))).toBe(true);
});

test("multipleOf is exact for whole steps, and right for every price", () => {
  const cents = v.number({ multipleOf: 0.01 });
  const prices = Array.from({ length: 20_000 }, (_, index) => index * 50_021);
  expect(prices.filter((n) => !v.is(cents, n / 100) || v.is(cents, (n * 10 + 1) / 1000))).toEqual([]);
  expect([2 ** 53 - 2, 2 ** 53 - 1, -4, 1e-20].map((n) => v.is(v.number({ multipleOf: 2 }), n))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(issuesOf(v.bigint({ multipleOf: 2n }), 3n)).toEqual(["Must be a multiple of 2"]);
  expect(() => v.number({ multipleOf: 0 })).toThrow('The option "multipleOf" of number() cannot be 0');
});

test("an enum lists its values", () => {
  expect(v.withMessage(v.enum(["b", "a"]), "no").values).toEqual(["b", "a"]);
  expect(v.enum({ Up: 0, 0: "Up" }).values).toEqual([0]);
});

test("a lazy key is required, as its type says, even if its target is optional", () => {
  const schema = v.object({ a: v.lazy(() => v.optional(v.string())) });
  expect([v.is(schema, {}), v.is(schema, { a: undefined })]).toEqual([false, true]);
  expect(v.toJsonSchema(schema)["required"]).toEqual(["a"]);
});
