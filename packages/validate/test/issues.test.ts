import { describe, expect, test } from "vitest";
import { email } from "../src/formats/index.ts";
import * as v from "../src/index.ts";
import { issuesOf, reported } from "./support.ts";

const ring = v.array(v.lazy(() => ring));
const cyclic: unknown[] = [];
cyclic.push(cyclic);
const lower = v.transform(v.string(), (text) => text.toLowerCase());

test.each<[v.AnySchema, unknown, string, object]>([
  [v.string(), undefined, "missing", { expected: ["a string"], found: "nothing" }],
  [v.string(), 1, "wrong_type", { expected: ["a string"], found: "a number" }],
  [v.enum(["a", 1n]), "b", "not_allowed", { values: ["a", "1"] }],
  [v.union([v.literal(1), v.literal(2)]), 3, "not_allowed", { values: [1, 2] }],
  [v.string({ min: 2 }), "a", "too_short", { min: 2 }],
  [v.string({ max: 0 }), "a", "too_long", { max: 0 }],
  [v.string({ pattern: /b/i }), "a", "pattern", { pattern: "/b/i" }],
  [v.array(v.string(), { min: 1 }), [], "too_few", { min: 1 }],
  [v.tuple([]), [1], "too_many", { max: 0 }],
  [v.number({ min: 1 }), 0, "too_small", { min: 1, exclusive: false }],
  [v.number({ lt: 1 }), 1, "too_big", { max: 1, exclusive: true }],
  [v.bigint({ max: 1n }), 2n, "too_big", { max: "1", exclusive: false }],
  [v.date({ min: new Date(1) }), new Date(0), "too_small", { min: new Date(1), exclusive: false }],
  [v.number({ integer: true }), 0.5, "not_integer", {}],
  [v.number({ multipleOf: 5 }), 7, "not_multiple", { multipleOf: 5 }],
  [email, "a@b", "format", { format: "email", offset: 3, line: 1, column: 4, expected: ["'.'"] }],
  [v.strictObject({}), { a: 1 }, "unknown_key", {}],
  [
    v.record(v.string({ max: 1 }), v.unknown()),
    { ab: 1 },
    "bad_key",
    { cause: expect.objectContaining({ code: "too_long" }) },
  ],
  [v.record(lower, v.unknown()), { a: 1, A: 1 }, "duplicate_key", {}],
  [
    v.union([v.number({ max: 0 }), v.number({ min: 2 })]),
    1,
    "no_match",
    { causes: ["too_big", "too_small"].map((code) => expect.objectContaining({ code })) },
  ],
  [v.intersection([v.string(), lower]), "A", "conflict", {}],
  [ring, cyclic, "cycle", {}],
  [v.refine(v.string(), () => false, "no"), "", "custom", {}],
])("each issue has a code and parameters that survive JSON (%#: %2$s)", (schema, data, code, params) => {
  const issues = reported(schema, data);
  expect(issues.map((issue) => [issue.code, issue.params])).toEqual([[code, params]]);
  expect(JSON.parse(JSON.stringify(issues))[0].code).toBe(code);
});

describe("withMessage", () => {
  test("keeps the code and the position", () => {
    expect(reported(v.withMessage(email, "Enter a valid email address"), "ada@example")).toMatchObject([
      { message: "Enter a valid email address", code: "format", params: { column: 12 }, custom: true },
    ]);
  });

  test("takes a message for each code", () => {
    const password = v.withMessage(v.string({ min: 8, max: 9, pattern: /\d/ }), {
      too_short: ({ min }) => `Use ${min} or more`,
      pattern: "Include a digit",
    });
    expect(issuesOf(v.object({ password }), { password: "a" })).toEqual([
      "password: Use 8 or more",
      "password: Include a digit",
    ]);
    expect(issuesOf(password, "1234567890")).toEqual(["Must have at most 9 characters"]);
  });

  test("`otherwise` is for the rest, but not for the words of a check", () => {
    const name = v.withMessage(
      v.refine(v.string(), (text) => text !== "root", "Reserved"),
      { otherwise: "Enter a name" },
    );
    expect([1, "root"].flatMap((data) => issuesOf(name, data))).toEqual(["Enter a name", "Reserved"]);
  });

  test("refuses a code that no issue has", () => {
    expect(() => v.withMessage(v.string(), { to_short: "a" } as never)).toThrow(
      'No issue has the code "to_short"',
    );
    expect(() => v.withMessage(v.string(), undefined as never)).toThrow("Expected a message, found nothing");
  });

  test("is shown from a union's tag", () => {
    const kind = <const Kind extends string>(name: Kind) =>
      v.withMessage(v.literal(name), "Choose how to pay");
    const payment = v.union([
      v.object({ kind: kind("card") }),
      v.object({ kind: kind("cash") }),
      v.object({ kind: v.literal("gift") }),
    ]);
    expect(reported(payment, { kind: "iou" })).toMatchObject([
      {
        message: "Choose how to pay",
        path: ["kind"],
        code: "not_allowed",
        params: { values: ["card", "cash", "gift"] },
      },
    ]);
    expect(issuesOf(payment, {})).toEqual(["kind: Choose how to pay"]);
  });

  test("is shown from a union's branch, whether or not the value is of its sort", () => {
    const contact = v.union([
      v.optional(v.withMessage(email, "Enter an address")),
      v.string({ max: 0 }),
      v.number(),
    ]);
    expect([true, "ada"].flatMap((data) => issuesOf(contact, data))).toEqual([
      "Enter an address",
      "Enter an address",
    ]);
    const both = v.union([
      v.withMessage(v.object({ k: v.literal(1) }), "A"),
      v.withMessage(v.object({ k: v.literal(2) }), "B"),
    ]);
    expect(issuesOf(both, Object.assign([], { k: 1 }))).toEqual(["A; or B"]);
  });

  test("is shown from a member of a branch that is an intersection", () => {
    const short = v.intersection([v.withMessage(email, "Enter an address"), v.string({ max: 9 })]);
    expect(issuesOf(v.union([short, v.number()]), true)).toEqual(["Enter an address"]);
  });

  test("is shown for a missing key, and for a record's key", () => {
    expect(issuesOf(v.object({ a: v.withMessage(v.unknown(), "Send a") }), {})).toEqual(["a: Send a"]);
    expect(issuesOf(v.record(v.withMessage(email, "Not an address"), v.unknown()), { a: 1 })).toEqual([
      "a: Not an address",
    ]);
  });
});

describe("translation", () => {
  const french: v.Translator = (issue) => {
    if (issue.custom) return { "name.reserved": "Nom réservé" }[issue.message];
    return issue.code === "too_short" ? `${issue.path.join(".")} : au moins ${issue.params.min}` : undefined;
  };
  const form = v.object({
    tags: v.array(v.string({ min: 2 })),
    name: v.refine(v.string(), () => false, "name.reserved"),
    age: v.number(),
  });
  const data = { tags: ["a"], name: "root" };
  const wanted = ["tags.0 : au moins 2", "Nom réservé", "Required"];
  const messages = (issues: readonly v.Issue[] = []) => issues.map(({ message }) => message);

  test("one hook serves a call, a schema and Standard Schema", () => {
    expect(messages(reported(form, data, { translate: french }))).toEqual(wanted);
    expect(messages(reported(v.translate(form, french), data))).toEqual(wanted);
    expect(
      messages(form["~standard"].validate(data, { libraryOptions: { translate: french } }).issues),
    ).toEqual(wanted);
    expect(() => v.parse(form, data, { translate: french })).toThrow("name: Nom réservé");
  });

  test("it leaves no trace on later calls", () => {
    reported(form, data, { translate: french });
    expect(messages(reported(form, data))[0]).toBe("Must have at least 2 characters");
  });
});
