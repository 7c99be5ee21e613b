import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as v from "../src/index.ts";
import { issuesOf } from "./support.ts";

const day = (text: string) => new Date(`${text}T00:00:00Z`);

test.each<[v.AnySchema, unknown, ...string[]]>([
  [v.string(), ""],
  [v.string(), 1, "Must be a string, not a number"],
  [v.string(), undefined, "Required"],
  [v.string(), new String("a"), "Must be a string, not an object"],
  [v.string({ min: 1 }), "", "Must not be empty"],
  [v.string({ min: 2 }), "𝄪", "Must have at least 2 characters"],
  [v.string({ min: 2 }), "𝄪a"],
  [v.string({ max: 2 }), "𝄪𝄪"],
  [v.string({ max: 2 }), "𝄪ab", "Must have at most 2 characters"],
  [v.string({ max: 0 }), "a", "Must have at most 0 characters"],
  [v.string({ pattern: /^a/g }), "ab"],
  [
    v.string({ min: 3, pattern: /^a/ }),
    "b",
    "Must have at least 3 characters",
    "Must be in the right format",
  ],
  [v.number(), -0],
  [v.number(), NaN, "Must be a number, not NaN"],
  [v.number(), -Infinity, "Must be a number, not -Infinity"],
  [v.number(), "1", "Must be a number, not a string"],
  [v.number({ min: 0, max: 0 }), 0],
  [v.number({ min: 0 }), -0.5, "Must be at least 0"],
  [v.number({ max: 1 }), 1.5, "Must be at most 1"],
  [v.number({ gt: 0 }), 0, "Must be more than 0"],
  [v.number({ lt: 0 }), 0, "Must be less than 0"],
  [v.number({ integer: true, min: 2 }), 1.5, "Must be a whole number", "Must be at least 2"],
  [v.number({ integer: true }), 2 ** 53, "Has too many digits"],
  [v.boolean(), false],
  [v.boolean(), null, "Must be a boolean, not null"],
  [v.bigint({ min: 0n }), 0n],
  [v.bigint({ max: 0n }), 1n, "Must be at most 0"],
  [v.bigint(), 1, "Must be a bigint, not a number"],
  [v.date(), runInNewContext("new Date(0)")],
  [v.date(), new Date(NaN), "Must be a valid date, not an object"],
  [v.date(), Object.create(Date.prototype), "Must be a valid date, not an object"],
  [v.date(), "2020-01-01", "Must be a valid date, not a string"],
  [v.date({ min: day("2020-01-01") }), day("2020-01-01")],
  [v.date({ min: day("2020-01-01") }), day("2019-12-31"), "Must not be before 2020-01-01"],
  [v.literal("a"), "b", 'Must be "a"'],
  [v.literal(1), 2, "Must be 1"],
  [v.literal(null), undefined, "Required"],
  [v.literal(NaN), NaN],
  [v.literal(1n), 1, "Must be 1n"],
  [v.enum(["a", "b"]), undefined, "Required"],
  [v.enum(["a", "b", "c"]), "c"],
  [v.enum([1, 2, 3, 4]), "4", "Must be 1, 2, 3 or 4"],
  [v.enum({ Up: 0, 0: "Up", Named: "Up!" }), "Up", 'Must be 0 or "Up!"'],
  [v.instanceOf(Map), new Set(), "Must be an instance of Map, not an object"],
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
