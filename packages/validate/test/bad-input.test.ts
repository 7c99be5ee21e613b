import { describe, expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { deepFreeze, issuesOf, nest } from "./support.ts";

const list = v.object({ next: v.optional(v.lazy(() => list)) });
const chain = (levels: number) => nest(levels, (next) => ({ next }), {});
const json = v.union([v.string(), v.number(), v.array(v.lazy(() => json)), v.record(v.lazy(() => json))]);

describe("depth", () => {
  test("500 levels pass, and one more is an issue at that place", () => {
    expect(issuesOf(list, chain(500))).toEqual([]);
    expect(
      issuesOf(
        json,
        nest(500, (inner) => [inner], 1),
      ),
    ).toEqual([]);
    expect(v.safeParse(list, chain(100_000))).toEqual({
      ok: false,
      issues: [
        { message: "Is nested too deeply", path: Array(501).fill("next"), code: "too_deep", params: {} },
      ],
    });
  });

  test("the limit can be changed", () => {
    expect(issuesOf(list, chain(2), { maxDepth: 1 })).toEqual(["next.next: Is nested too deeply"]);
    expect(issuesOf(list, chain(800), { maxDepth: 800 })).toEqual([]);
  });

  test("a limit beyond the stack still gives an issue", () => {
    const result = v.safeParse(
      json,
      nest(100_000, (inner) => [inner], 1),
      { maxDepth: Infinity },
    );
    expect(result).toMatchObject({ ok: false, issues: [{ message: "Is nested too deeply" }] });
  });

  test("a schema that never reaches the data gives an issue", () => {
    const endless: v.Schema = v.lazy(() => endless);
    expect(issuesOf(endless, 1)).toEqual(["Is nested too deeply"]);
  });
});

describe("cycles and sharing", () => {
  test("a cycle is an issue", () => {
    const ring: any = { next: {} };
    ring.next.next = ring;
    expect(issuesOf(list, ring)).toEqual(["next.next.next: Must not contain itself"]);
    const wide: unknown[] = [];
    wide.push(wide, wide, wide);
    expect(issuesOf(json, wide)).toHaveLength(9);
  });

  test("a shared object is not a cycle, and is reported at each place", () => {
    const shared = [null];
    const message = "Must be a string, a number, an array or an object, not null";
    expect(issuesOf(json, { a: shared, b: [shared] })).toEqual([`a.0: ${message}`, `b.0.0: ${message}`]);
    expect(
      issuesOf(
        json,
        nest(100, (inner) => [inner, inner], 1),
      ),
    ).toEqual([]);
  });

  test("branches that both descend do not take exponential time", () => {
    const seen = vi.fn(() => true);
    const child = v.optional(
      v.refine(
        v.lazy(() => node),
        seen,
        "unused",
      ),
    );
    const node: v.Schema = v.union([v.object({ child, a: v.string() }), v.object({ child, b: v.string() })]);
    expect(
      v.safeParse(
        node,
        nest(100, (child) => ({ child, b: "" }), undefined),
      ).ok,
    ).toBe(true);
    expect(seen).toHaveBeenCalledTimes(2 * 99);
    expect(
      v.safeParse(
        node,
        nest(100, (child) => ({ child, b: "" }), 1),
      ).ok,
    ).toBe(false);
  });
});

describe("the cap on issues", () => {
  const keys = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`k${index}`, null]));

  test.each<[v.AnySchema, unknown]>([
    [v.array(v.string()), Array(1000).fill(null)],
    [v.tuple([], v.string()), Array(1000).fill(null)],
    [v.record(v.string()), keys],
    [v.strictObject({}), keys],
    [v.union([v.array(v.string()), v.array(v.number())]), Array(1000).fill(null)],
  ])("is 100 (%#)", (schema, data) => {
    expect(v.safeParse(schema, data)).toMatchObject({ ok: false, truncated: true, issues: { length: 100 } });
  });

  test("stops the work, and is flagged only when something was left out", () => {
    const seen = vi.fn(() => false);
    const schema = v.array(v.refine(v.unknown(), seen, "no"));
    expect(v.safeParse(schema, Array(1000), { maxIssues: 2 })).toMatchObject({
      truncated: true,
      issues: { length: 2 },
    });
    expect(seen).toHaveBeenCalledTimes(3);
    expect(v.safeParse(schema, Array(2), { maxIssues: 2 })).not.toHaveProperty("truncated");
  });

  test("never hands a half-built value to a user's function", () => {
    const seen = vi.fn(() => true);
    const schema = v.object({
      bad: v.array(v.string()),
      good: v.refine(v.array(v.number()), seen, "unused"),
    });
    v.safeParse(schema, { bad: Array(200), good: [1, 2, 3] });
    expect(seen).not.toHaveBeenCalled();
  });
});

describe("keys", () => {
  const polluting = () => JSON.parse('{ "__proto__": { "admin": true } }');
  const inner = v.object({ admin: v.boolean() });

  test.each<v.AnySchema>([
    v.object({ ["__proto__"]: inner }),
    v.object({ ["__proto__"]: v.optional(inner) }),
    v.extend(v.object({}), { ["__proto__"]: inner }),
    v.partial(v.object({ ["__proto__"]: inner })),
    v.looseObject({}),
    v.record(inner),
  ])("__proto__ stays an own key (%#)", (schema) => {
    const output = v.parse(schema, polluting()) as object;
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    expect(Object.entries(output)).toEqual([["__proto__", { admin: true }]]);
    expect("admin" in {}).toBe(false);
  });

  test("__proto__ is unknown like any other key", () => {
    expect(Object.keys(v.parse(v.object({}), polluting()))).toEqual([]);
    expect(issuesOf(v.strictObject({}), polluting())).toEqual(["__proto__: Is not a known field"]);
  });

  test("what every object inherits is not data", () => {
    const schema = v.object({ constructor: v.optional(v.string()), ["__proto__"]: v.object({}) });
    expect(issuesOf(schema, {})).toEqual(["__proto__: Required"]);
    expect(Object.keys(v.parse(schema, polluting()))).toEqual(["__proto__"]);
  });

  test.each([
    '"',
    "'",
    "`",
    "${fail()}",
    "\\",
    '"]);fail();//',
    "*/",
    "\n",
    "\u2028",
    "\ud800",
    "",
    "$&",
    "v0",
    "0",
  ])("the key %j stays text", (key) => {
    const schema = v.strictObject({ [key]: v.object({ [key]: v.optional(v.literal(key)) }) });
    expect(v.parse(schema, { [key]: { [key]: key } })).toEqual({ [key]: { [key]: key } });
    expect(v.is(schema, { [key]: {} })).toBe(true);
    expect(v.safeParse(schema, { [key]: { [key]: 1 } })).toMatchObject({ issues: [{ path: [key, key] }] });
  });
});

test("the input is never changed, and the output shares no container with it", () => {
  const schema = v.object({
    list: v.array(v.object({ n: v.withDefault(v.number(), 1) })),
    pair: v.tuple([v.transform(v.string(), Number)]),
    map: v.record(v.array(v.string())),
  });
  const data = deepFreeze({ list: [{ extra: 0 }], pair: ["2"], map: { a: ["b"] } });
  const output = v.parse(schema, data);
  expect(output).toEqual({ list: [{ n: 1 }], pair: [2], map: { a: ["b"] } });
  expect([output, output.list, output.pair, output.map, output.map["a"]].some(Object.isFrozen)).toBe(false);
});
