import { expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { issuesOf } from "./support.ts";

const circle = v.object({ version: v.literal(1), kind: v.literal("circle"), radius: v.number() });
const square = v.object({ version: v.literal(1), kind: v.enum(["square", "box"]), side: v.number() });
const shape = v.union([circle, square]);

test("a tag picks the branch, wherever it stands", () => {
  expect(issuesOf(shape, { version: 1, kind: "box", radius: 1 })).toEqual(["side: Required"]);
  expect(issuesOf(shape, { version: 1, kind: "cone" })).toEqual([
    'kind: Must be "circle", "square" or "box"',
  ]);
  expect(issuesOf(shape, 1)).toEqual(["Must be an object, not a number"]);
});

test("the other branches of a tagged union do not run", () => {
  const seen = vi.fn(() => true);
  const spied = v.object({ first: v.refine(v.unknown(), seen, "unused"), kind: v.literal("other") });
  expect(issuesOf(v.union([spied, shape]), { version: 1, kind: "circle", radius: 1 })).toEqual([]);
  expect(seen).not.toHaveBeenCalled();
});

test("tags are found through wrappers, inner unions and other sorts of branch", () => {
  const line = v.refine(v.object({ kind: v.literal("line") }), () => false, "no lines");
  const wide = v.union([v.string(), v.lazy(() => shape), v.nullable(line)]);
  expect(issuesOf(wide, { version: 1, kind: "circle" })).toEqual(["radius: Required"]);
  expect(issuesOf(wide, { kind: "line" })).toEqual(["no lines"]);
  expect(issuesOf(wide, null)).toEqual([]);
  expect(issuesOf(wide, 1)).toEqual(["Must be a string, an object or null, not a number"]);
});

test("a tag may be optional, or shared", () => {
  const event = v.union([
    v.object({ type: v.withDefault(v.literal("a"), "a"), n: v.number() }),
    v.object({ type: v.literal("b"), x: v.number() }),
    v.object({ type: v.literal("b"), y: v.number() }),
  ]);
  expect(v.parse(event, { n: 1 })).toEqual({ type: "a", n: 1 });
  expect(v.parse(event, { type: "b", y: 1 })).toEqual({ type: "b", y: 1 });
  expect(issuesOf(event, { type: "b", y: "1" })).toEqual(["y: Must be a number, not a string"]);
});

test.each<[v.AnySchema, unknown]>([
  [v.date(), new Date(0)],
  [v.instanceOf(Map), new Map()],
  [v.record(v.string()), { kind: "cone" }],
  [v.unknown(), {}],
])("a tag does not hide a branch for other objects (%#)", (other, data) => {
  expect(issuesOf(v.union([circle, square, other]), data)).toEqual([]);
});

test("with no tag, the branch is chosen by sort and then by keys", () => {
  const contact = v.union([
    v.string({ min: 3 }),
    v.array(v.string()),
    v.object({ email: v.string() }),
    v.object({ street: v.string(), city: v.string(), zip: v.string() }),
  ]);
  expect(issuesOf(contact, "a")).toEqual(["Must have at least 3 characters"]);
  expect(issuesOf(contact, [1])).toEqual(["0: Must be a string, not a number"]);
  expect(issuesOf(contact, { email: 1 })).toEqual(["email: Must be a string, not a number"]);
  expect(issuesOf(contact, { street: "a" })).toEqual(["city: Required", "zip: Required"]);
});

test("among arrays, the branch that got furthest wins", () => {
  const list = v.union([v.tuple([v.string()]), v.array(v.string()), v.array(v.number())]);
  expect(issuesOf(list, [1, 2, null])).toEqual(["2: Must be a number, not null"]);
});

test("rival rules for a primitive are all named", () => {
  const outside = v.union([v.number({ max: 0 }), v.number({ min: 10 })]);
  expect(issuesOf(outside, 5)).toEqual(["Must be at most 0; or must be at least 10"]);
});

test("the first branch that accepts gives the output", () => {
  const first = v.union([v.transform(v.string({ max: 1 }), () => 1), v.transform(v.string(), () => 2)]);
  expect(v.parse(v.array(first), ["a", "ab"])).toEqual([1, 2]);
});

test("a test that skips the tag agrees with `parse`, whatever the branch or the value", () => {
  class Circle {
    version = 1;
    kind = "circle";
    radius = 1;
  }
  const strict = v.strictObject({ kind: v.literal("strict") });
  const needy = v.object({ kind: v.literal("needy"), any: v.unknown() });
  const refined = v.object({ kind: v.refine(v.literal("refined"), () => false, "never") });
  const all = v.union([circle, strict, needy, refined]);
  const values = [
    new Circle(),
    Object.assign([], new Circle()),
    { kind: "strict" },
    { kind: "strict", more: 1 },
    { kind: "needy" },
    { kind: "refined" },
    null,
  ];
  expect(values.map((value) => issuesOf(all, value).length)).toEqual([0, 1, 0, 1, 1, 1, 1]);
});
