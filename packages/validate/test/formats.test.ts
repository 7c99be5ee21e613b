import { inspect } from "node:util";
import * as p from "@twintype/parsec";
import { describe, expect, test } from "vitest";
import * as formats from "../src/formats/index.ts";
import * as v from "../src/index.ts";
import { samples } from "./format-samples.ts";
import { issuesOf, reported, nest } from "./support.ts";

const { decimal, digits, extent } = formats;
const named = formats as unknown as Record<string, v.AnySchema & p.Parser>;

test("every format has samples", () => {
  expect(Object.keys(samples).sort()).toEqual(Object.keys(formats).sort());
});

test.each(Object.entries(samples))("%s", (name, { valid, invalid }) => {
  expect(valid.map((text) => v.parse(named[name]!, text))).toEqual(valid);
  expect(invalid.filter((text) => issuesOf(named[name]!, text).length !== 1)).toEqual([]);
  // A schema takes a shortcut through a regex, so the grammar is asked too.
  expect([...valid, ...invalid].filter((text) => p.safeParse(named[name]!, text).ok)).toEqual(valid);
});

// The engine counts its steps, so this bound holds on any machine. A regex that took quadratic time would not end.
test.each<[string, string, string]>([
  ["digits", "", "1"],
  ["extent", "1.", "1"],
  ["cssLength", "", "0"],
  ["hexColor", "#", "a"],
  ["semver", "1.0.0-", "1"],
  ["semver", "1.0.0-", "1a."],
  ["semver", "1.0.0+", "-."],
  ["isoDateTime", "2024-01-01T00:00:00.", "0"],
  ["email", "", "a."],
  ["email", "a@", "a-"],
  ["hostname", "", "a."],
  ["ipv6", "", "1:"],
  ["isoDuration", "PT", "1"],
  ["url", "http://", "a"],
  ["url", "http://", "a:"],
  ["url", "x://a/", "%20"],
  ["url", "", "a"],
  ["base64", "", "a"],
])("%s refuses a long run of %j and %j in linear time", (name, start, piece) => {
  const text = `${start}${piece.repeat(piece.length > 1 ? 20_000 : 1_000_000)}\n`;
  const result = p.safeParse(named[name]!, text, { maxSteps: 50 * text.length });
  expect(result).toMatchObject({ ok: false, error: { hint: undefined } });
  // The same holds for the regex that it is compiled to.
  expect(new RegExp(v.toJsonSchema(named[name]!)["pattern"] as string).test(text)).toBe(false);
});

test("megabytes of base64 pass, on their own and in a URI", () => {
  const text = "aGV5".repeat(4_000_000);
  expect([v.is(formats.base64, text), v.is(formats.uri, `data:;base64,${text}`)]).toEqual([true, true]);
});

describe("format", () => {
  test("gives the place and the reason, and never the data", () => {
    const schema = v.object({ width: extent });
    const params = { format: "extent", offset: 2, line: 1, column: 3, expected: ["'.'", "'pt'", "'px'"] };
    const issues = [{ message: "Must be a valid extent", path: ["width"], code: "format", params }];
    for (const copy of [structuredClone, (value: unknown) => JSON.parse(JSON.stringify(value))]) {
      expect(copy(reported(schema, { width: "12secret" }))).toEqual(issues);
    }
    expect(() => v.parse(schema, { width: "12secret" })).toThrow(
      "width: Must be a valid extent (1:3: expected '.', 'pt' or 'px')",
    );
    expect(inspect(reported(extent, "12secret")[0])).toContain("column: 3");
    expect(issuesOf(v.format(p.string("a")), "c")).toEqual(["Must be in the right format"]);
    expect(issuesOf(extent, 12)).toEqual(["Must be an extent, not a number"]);
  });

  test("takes any parser, and keeps the string", () => {
    const counted = p.gen(function* () {
      const count = Number(yield* p.token(/\d/));
      return yield* p.multiple(p.string("x"), { min: count, max: count });
    });
    expect(
      v.parse(
        v.format(() => counted),
        "2xx",
      ),
    ).toBe("2xx");
    expect(v.is(v.format(counted), "2x")).toBe(false);
    expect(() => v.format("a" as never)).toThrow("must be a parser");
  });

  test("is a parser too, also with a message of its own", () => {
    const size = p.concat(extent, p.string(" "), v.withMessage(extent, "no"));
    expect(p.parse(size, "1px 2pt")).toEqual(["1px", " ", "2pt"]);
  });

  test("tells converters apart", () => {
    const kinds = v.conversions(
      v.converter(digits, v.number(), Number),
      v.converter(formats.hexColor, v.number(), (color) => parseInt(color.slice(1), 16)),
    );
    expect(["10", "#010"].map((text) => kinds.convert(text, v.number()))).toEqual([10, 16]);
  });
});

test("parsed gives the grammar's value", () => {
  const numbers = v.parsed(p.sepBy(p.map(decimal, p.toNumber), p.string(",")), "a list");
  expect(v.parse(v.object({ numbers }), { numbers: "1.5,-2" })).toEqual({ numbers: [1.5, -2] });
  expect(issuesOf(numbers, "1,")).toEqual(["Must be a valid list"]);
});

describe("jsonText", () => {
  const schema = v.object({ body: v.jsonText(v.object({ ids: v.withDefault(v.array(v.number()), []) })) });

  test("gives the output of its schema, or issues inside the value", () => {
    expect(v.parse(schema, { body: '{ "__proto__": { "ids": [1] } }' })).toStrictEqual({ body: { ids: [] } });
    expect(issuesOf(schema, { body: '{ "ids": [null] }' })).toEqual([
      "body.ids.0: Must be a number, not null",
    ]);
  });

  test("says where the text is malformed", () => {
    expect(() => v.parse(schema, { body: '{\n  "ids": [1,]\n}' })).toThrow(
      "body: Must be valid JSON text (2:13: expected a value)",
    );
    expect(issuesOf(schema, { body: {} })).toEqual(["body: Must be JSON text, not an object"]);
  });

  test("deep text gives an issue", () => {
    const lists = v.array(v.lazy(() => lists));
    const text = nest(5000, (inner) => `[${inner}]`, "");
    expect(v.safeParse(v.jsonText(lists), text)).toMatchObject({
      issues: [{ message: "Is nested too deeply" }],
    });
  });
});
