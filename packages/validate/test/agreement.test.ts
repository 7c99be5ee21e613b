import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import type * as Library from "../src/index.ts";

type V = typeof Library;
/** How to make a schema with either copy of the library, and data that is often valid for it. */
interface Recipe {
  make: (v: V) => Library.AnySchema;
  data: fc.Arbitrary<unknown>;
}

const junk = fc.constantFrom<unknown>(undefined, null, true, 0, -1, 1.5, NaN, "", "a", "b", [], {}, [1], {
  k: "a",
});
const recipe = (make: Recipe["make"], data: fc.Arbitrary<unknown>): Recipe => ({
  make,
  data: fc.oneof({ arbitrary: data, weight: 6 }, { arbitrary: junk, weight: 1 }),
});
const list = ({ data }: Recipe) => fc.array(data, { maxLength: 3 });
const objects = ["object", "strictObject", "looseObject"] as const;

const leaves = fc.constantFrom(
  recipe((v) => v.string({ min: 1 }), fc.constant("a")),
  recipe((v) => v.number({ integer: true, min: 0 }), fc.nat(2)),
  recipe((v) => v.enum(["a", null]), fc.constantFrom("a", null)),
  recipe((v) => v.unknown(), junk),
  recipe((v) => v.string({ min: 2, max: 2, pattern: /a/ }), fc.constantFrom("ab", "a😀", "😀", "bb", "abc")),
  recipe((v) => v.number({ gt: -1, lt: 1.5, multipleOf: 0.1 }), fc.constantFrom(0.3, 0.35, -1, 1.4)),
  recipe((v) => v.trim(v.lowercase(v.literal("a"))), fc.constantFrom(" A", "a")),
  recipe((v) => v.coerce(v.boolean()), fc.constantFrom<unknown>("on", "No", true)),
  recipe((v) => v.coerce(v.number()), fc.constantFrom<unknown>("1", 2)),
);

const combinations = (a: Recipe, b: Recipe): Recipe[] => [
  recipe((v) => v.optional(a.make(v)), a.data),
  recipe((v) => v.nullable(a.make(v)), a.data),
  recipe((v) => v.exactOptional(a.make(v)), a.data),
  recipe((v) => v.pipe(a.make(v), b.make(v)), a.data),
  recipe((v) => v.looseObject({ x: a.make(v) }, b.make(v)), fc.record({ x: a.data, y: b.data })),
  recipe(
    (v) => v.record(v.number(), a.make(v)),
    fc.record({ 1: a.data, "01": a.data }, { requiredKeys: ["1"] }),
  ),
  recipe(
    (v) => v.intersection([v.strictObject({ x: a.make(v) }), v.strictObject({ y: b.make(v) })]),
    fc.record({ x: a.data, y: b.data, z: junk }, { requiredKeys: ["x", "y"] }),
  ),
  recipe(
    (v) => v.partial(v.union([v.object({ x: a.make(v) }), v.object({ y: b.make(v) })])),
    fc.record({ x: a.data, y: b.data }, { requiredKeys: [] }),
  ),
  recipe(
    (v) =>
      v.union(
        Array.from({ length: 30 }, (_, k) => v.object({ k: v.literal(k), x: (k % 2 ? a : b).make(v) })),
      ),
    fc.record({ k: fc.nat(31), x: fc.oneof(a.data, b.data) }),
  ),
  recipe((v) => v.withDefault(a.make(v), "a" as never), a.data),
  recipe((v) => v.withMessage(a.make(v), "custom"), a.data),
  recipe((v) => v.brand(a.make(v), "Brand"), a.data),
  recipe((v) => v.refine(a.make(v), (value) => value !== "a", "not a"), a.data),
  recipe((v) => v.transform(a.make(v), (value) => [value]), a.data),
  recipe((v) => v.check(a.make(v), (value, report) => (value === 1 ? report("not 1") : undefined)), a.data),
  recipe((v) => v.tryTransform(a.make(v), (value, fail) => (value === 0 ? fail("not 0") : value)), a.data),
  recipe(
    (v) =>
      v.check(v.object({ x: a.make(v), y: b.make(v) }), ({ x }, report) => (x ? undefined : report("no x")), {
        fields: ["x"],
      }),
    fc.record({ x: a.data, y: b.data }),
  ),
  recipe((v) => v.withFallback(a.make(v), "fallback" as never), a.data),
  recipe((v) => v.readonly(a.make(v)), a.data),
  recipe((v) => v.required(v.partial(v.object({ x: a.make(v) }))), fc.record({ x: a.data })),
  recipe(
    (v) => v.intersection([v.object({ x: a.make(v) }), v.object({ y: b.make(v) })]),
    fc.record({ x: a.data, y: b.data }),
  ),
  recipe(
    (v) => v.setOf(a.make(v)),
    list(a).map((items) => new Set(items)),
  ),
  recipe(
    (v) => v.mapOf(a.make(v), b.make(v)),
    fc.array(fc.tuple(a.data, b.data), { maxLength: 2 }).map((entries) => new Map(entries)),
  ),
  recipe(
    (v) => v.tuple([a.make(v), v.optional(b.make(v))]),
    fc.oneof(fc.tuple(a.data), fc.tuple(a.data, b.data)),
  ),
  recipe(
    (v) => v.record(v.enum(["x"]), a.make(v)),
    fc.record({ x: a.data, y: a.data }, { requiredKeys: ["x"] }),
  ),
  recipe(
    (v) =>
      v.union([
        v.object({ k: v.literal("a"), x: a.make(v) }),
        v.object({ k: v.optional(v.literal("b")), x: b.make(v) }),
      ]),
    fc.record({ k: fc.constantFrom("a", "b", undefined), x: fc.oneof(a.data, b.data) }),
  ),
  recipe((v) => ((target) => v.lazy(() => target))(a.make(v)), a.data),
  recipe((v) => v.array(a.make(v), { min: 1, max: 2 }), list(a)),
  recipe((v) => v.tuple([a.make(v), b.make(v)]), fc.tuple(a.data, b.data)),
  recipe(
    (v) => v.tuple([a.make(v)], b.make(v)),
    fc.tuple(a.data, list(b)).map(([head, rest]) => [head, ...rest]),
  ),
  recipe((v) => v.record(a.make(v)), fc.record({ x: a.data, y: a.data })),
  recipe((v) => v.union([a.make(v), b.make(v)]), fc.oneof(a.data, b.data)),
  recipe(
    (v) =>
      v.union([
        v.string(),
        v.object({ k: v.enum(["a", "c"]), x: a.make(v) }),
        v.object({ k: v.optional(v.enum(["b", "c"])), x: b.make(v) }),
      ]),
    fc.record({ k: fc.constantFrom("a", "b", "c", undefined), x: fc.oneof(a.data, b.data) }),
  ),
  ...objects.map((kind) =>
    recipe(
      (v) => (v[kind] as typeof v.object)({ x: a.make(v), valueOf: b.make(v) }),
      fc.record({ x: a.data, valueOf: b.data, z: junk }, { requiredKeys: [] }),
    ),
  ),
];

const recipes = (depth: number): fc.Arbitrary<Recipe> =>
  depth === 0 ? leaves : (
    fc
      .tuple(recipes(depth - 1), fc.oneof(leaves, recipes(depth - 1)))
      .chain((pair) => fc.constantFrom(...combinations(...pair)))
  );

test("generated code, the interpreter, asynchronous validation and `is` agree on random schemas", async () => {
  const generating = await import("../src/index.ts");
  // A copy that shares no settings with the first.
  vi.resetModules();
  vi.doMock("../src/core/copies.ts", async (original) => ({
    ...(await original<object>()),
    shared: () => ({ mayNotGenerate: true }),
  }));
  const interpreting = await import("../src/index.ts");

  // The same library, but each check and each transform that can fail waits first.
  const waiting = {
    ...generating,
    check: (inner: any, inspect: any, options: any) =>
      generating.checkAsync(inner, async (...given) => inspect(...(await given)), options),
    tryTransform: (inner: any, change: any) =>
      generating.transformAsync(inner, async (...given) => change(...(await given))),
    string: (options: any) => generating.checkAsync(generating.string(options), async () => {}),
  } as unknown as V;

  const verdicts = { true: 0, false: 0 };
  for (const { make, data } of await fc.sample(fc.oneof(recipes(2), recipes(3)), {
    seed: 1,
    numRuns: 1000,
  })) {
    const [quick, plain, slow] = [make(generating), make(interpreting), make(waiting)];
    for (const value of await fc.sample(data, { seed: 2, numRuns: 10 })) {
      const wanted = interpreting.safeParse(plain, value);
      expect(generating.safeParse(quick, value)).toStrictEqual(wanted);
      expect([generating.is(quick, value), interpreting.is(plain, value)]).toEqual([wanted.ok, wanted.ok]);
      expect(await generating.safeParseAsync(slow, value)).toStrictEqual(wanted);
      verdicts[`${wanted.ok}`]++;
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1500);
});
