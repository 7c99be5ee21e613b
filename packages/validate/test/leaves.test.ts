import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as v from "../src/index.ts";
import { issuesOf } from "./support.ts";

const day = (text: string) => new Date(`${text}T00:00:00Z`);

test.each<[v.AnySchema, unknown, ...string[]]>([
  [v.string(), ""],
  [v.string(), 1, "expected a string, found a number"],
  [v.string(), undefined, "expected a string, found nothing"],
  [v.string(), new String("a"), "expected a string, found an object"],
  [v.string({ min: 1 }), "", "expected at least 1 character"],
  [v.string({ min: 2 }), "𝄪", "expected at least 2 characters"],
  [v.string({ min: 2 }), "𝄪a"],
  [v.string({ max: 2 }), "𝄪𝄪"],
  [v.string({ max: 2 }), "𝄪ab", "expected at most 2 characters"],
  [v.string({ max: 0 }), "a", "expected at most 0 characters"],
  [v.string({ pattern: /^a/g }), "ab"],
  [v.string({ min: 3, pattern: /^a/ }), "b", "expected at least 3 characters", "expected a match for /^a/"],
  [v.number(), -0],
  [v.number(), NaN, "expected a number, found NaN"],
  [v.number(), -Infinity, "expected a number, found -Infinity"],
  [v.number(), "1", "expected a number, found a string"],
  [v.number({ min: 0, max: 0 }), 0],
  [v.number({ min: 0 }), -0.5, "expected at least 0"],
  [v.number({ max: 1 }), 1.5, "expected at most 1"],
  [v.number({ gt: 0 }), 0, "expected more than 0"],
  [v.number({ lt: 0 }), 0, "expected less than 0"],
  [v.number({ integer: true, min: 2 }), 1.5, "expected a safe integer", "expected at least 2"],
  [v.number({ integer: true }), 2 ** 53, "expected a safe integer"],
  [v.boolean(), false],
  [v.boolean(), null, "expected a boolean, found null"],
  [v.bigint({ min: 0n }), 0n],
  [v.bigint({ max: 0n }), 1n, "expected at most 0"],
  [v.bigint(), 1, "expected a bigint, found a number"],
  [v.date(), runInNewContext("new Date(0)")],
  [v.date(), new Date(NaN), "expected a valid date, found an object"],
  [v.date(), Object.create(Date.prototype), "expected a valid date, found an object"],
  [v.date(), "2020-01-01", "expected a valid date, found a string"],
  [v.date({ min: day("2020-01-01") }), day("2020-01-01")],
  [v.date({ min: day("2020-01-01") }), day("2019-12-31"), "expected at least 2020-01-01T00:00:00.000Z"],
  [v.literal("a"), "b", 'expected "a", found another string'],
  [v.literal(1), 2, "expected 1, found another number"],
  [v.literal(null), undefined, "expected null, found nothing"],
  [v.literal(NaN), NaN],
  [v.literal(1n), 1, "expected 1n, found a number"],
  [v.enum(["a", "b"]), undefined, 'expected "a" or "b", found nothing'],
  [v.enum(["a", "b", "c"]), "c"],
  [v.enum([1, 2, 3, 4]), "4", "expected 1, 2, 3 or 4, found a string"],
  [v.enum({ Up: 0, 0: "Up", Named: "Up!" }), "Up", 'expected 0 or "Up!", found another string'],
  [v.instanceOf(Map), new Set(), "expected an instance of Map, found an object"],
  [v.unknown(), Symbol()],
])("case %#", (schema, data, ...issues) => {
  expect(issuesOf(schema, data)).toEqual(issues);
  // Inside a container the same checks are inlined.
  expect(issuesOf(v.array(schema), [data])).toEqual(issues.map((issue) => `0: ${issue}`));
  if (issues.length === 0) expect(v.parse(schema, data)).toBe(data);
});

test.each<[() => unknown, string]>([
  [() => v.number({ maximum: 1 } as any), 'number() has no option "maximum"'],
  [() => v.number({ min: NaN }), 'The option "min" of number() cannot be NaN'],
  [() => v.number({ min: 2, max: 1 }), "The min of number() is above its max"],
  [() => v.string({ min: -1 }), 'The option "min" of string() cannot be -1'],
  [() => v.string("required" as any), "The options of string() must be an object"],
  [() => v.enum([]), "An enum needs at least one value"],
  [() => v.literal({} as any), "Expected a primitive value, found an object"],
  [() => v.object({ name: v.string as any }), 'Expected a schema as the key "name", found a function'],
  [() => v.object(v.string() as any), "Expected an object of schemas, found a schema"],
  [() => v.union(v.string() as any), "Expected an array of schemas, found an object"],
  [() => v.tuple([v.string(), undefined as any]), "Expected a schema as item 1, found nothing"],
  [() => v.pick(v.object({}), ["a" as never]), 'The schema has no key "a"'],
  [() => v.partial(v.string() as any), "Expected an object schema, found one made by string()"],
  [() => v.refine(v.string(), () => true, undefined as any), "Expected a reason, found nothing"],
  [
    () =>
      v.parse(
        v.lazy(() => 1),
        1,
      ),
    "Expected a schema as the result of lazy(), found a number",
  ],
  [() => v.parse("data" as any, v.string()), "Expected a schema as the first argument, found a string"],
  [() => v.parse(v.string(), "", { maxIssues: 0 }), "Expected a limit of at least 1, found 0"],
])("misuse %# is refused", (misuse, message) => {
  expect(misuse).toThrow(message);
});
