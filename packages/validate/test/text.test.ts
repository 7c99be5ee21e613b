import { parse as parseQuery } from "node:querystring";
import { type Parser, safeParse } from "@twintype/parsec";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as grammars from "../src/grammars/values.ts";
import * as v from "../src/index.ts";
import { coercions } from "./coercion-samples.ts";
import { issuesOf, reported } from "./support.ts";

describe.each(Object.entries(coercions))("coerce to %s", (sort, { valid, invalid }) => {
  const schema = v.coerce(v[sort as "number"]());

  test("reads text, and lets a value through", () => {
    for (const [text, value] of valid)
      expect([v.parse(schema, text), v.parse(schema, value)], text).toEqual([value, value]);
  });

  test("agrees with the grammar that the checker runs, on near misses", async () => {
    const grammar = {
      number: grammars.number,
      bigint: grammars.wholeNumber,
      boolean: grammars.boolean,
      date: grammars.moment,
    }[sort]!() as Parser;
    const starts = [...valid.map(([text]) => text), ...Object.values(invalid).flat()];
    const edits = fc.tuple(
      fc.constantFrom(...starts),
      fc.nat(30),
      fc.nat(1),
      fc.constantFrom("", ..."019 \t.,+-:eEZTn"),
    );
    for (const [start, at, cut, put] of await fc.sample(edits, { seed: 1, numRuns: 2000 })) {
      const text = [...start].toSpliced(at % (start.length + 1), cut, put).join("");
      const [ours, theirs] = [v.safeParse(schema, text), safeParse(grammar, text)];
      expect(ours.ok || ours.issues[0]!.code === "inexact", text).toBe(theirs.ok);
      if (ours.ok && theirs.ok && typeof theirs.value !== "string")
        expect(ours.value, text).toBe(theirs.value);
    }
  });

  test("refuses the rest, with the right code", () => {
    const found = Object.values(invalid)
      .flat()
      .map((text) => [text, reported(schema, text).map(({ code }) => code)]);
    expect(found).toEqual(
      Object.entries(invalid).flatMap(([code, texts]) => texts.map((text) => [text, [code]])),
    );
    for (const odd of [null, [], ["1"], { toString: 1 }, Symbol()])
      expect(reported(schema, odd)).toMatchObject([{ code: "wrong_type" }]);
  });
});

describe("coerce", () => {
  test("names the cause of an ambiguity", () => {
    expect(issuesOf(v.coerce(v.number()), "1,234")).toEqual(["Must have no comma, as in 1234 or 1.234"]);
    expect(issuesOf(v.coerce(v.date()), "03/04/2026")).toEqual([
      "Must have the year first, as in 2026-04-03",
    ]);
  });

  test("the inner schema has its say, and its message", () => {
    const age = v.coerce(v.optional(v.withMessage(v.number({ min: 18 }), "Enter your age")));
    expect(["17", "x"].flatMap((text) => issuesOf(age, text))).toEqual(["Enter your age", "Enter your age"]);
    expect(v.parse(v.object({ age }), {})).toStrictEqual({});
    expect(v.parse(v.coerce(v.enum([10, 20])), "20")).toBe(20);
    expect(issuesOf(v.coerce(v.literal(true)), "off")).toEqual(["Must be true"]);
  });

  test("needs one sort of value to aim at", () => {
    expect(() => v.coerce(v.string() as never)).toThrow("found one for string");
    expect(() => v.coerce(v.union([v.number(), v.boolean()]))).toThrow("found one for number and boolean");
  });
});

describe("fields", () => {
  const number = v.coerce(v.number());
  const form = v.fields(
    v.strictObject({
      name: v.string({ min: 1 }),
      age: v.optional(number),
      page: v.withDefault(number, 1),
      boss: v.nullable(number),
      news: v.withDefault(v.coerce(v.boolean()), false),
      tag: v.array(v.string()),
    }),
  );
  const formData = (query: string) => {
    const data = new FormData();
    for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
    return data;
  };

  describe.each([
    ["URLSearchParams", (query: string) => new URLSearchParams(query)],
    ["FormData", formData],
    ["a plain object", (query: string) => parseQuery(query)],
  ])("from %s", (_name, make) => {
    test("repeated keys are arrays", () => {
      expect(v.parse(form, make("name=a&age=3&page=2&boss=7&news=on&tag=x&tag=y"))).toStrictEqual({
        name: "a",
        age: 3,
        page: 2,
        boss: 7,
        news: true,
        tag: ["x", "y"],
      });
      expect(v.parse(form, make("name=a&boss=1&tag=x")).tag).toEqual(["x"]);
    });

    test("an empty field is absent where the schema allows, and only there", () => {
      expect(v.parse(form, make("name=a&age=&page=&boss=&tag="))).toStrictEqual({
        name: "a",
        page: 1,
        boss: null,
        news: false,
        tag: [],
      });
      expect(issuesOf(form, make("name=&boss=1"))).toEqual(["name: Must not be empty"]);
    });

    test("nothing is dropped in silence", () => {
      expect(issuesOf(form, make("name=a&name=b&boss=1&__proto__=x&other="))).toEqual([
        "name: Must be given only once",
        "__proto__: Is not a known field",
        "other: Is not a known field",
      ]);
    });
  });

  test("process.env", () => {
    vi.stubEnv("APP_PORT", "8080").stubEnv("APP_DEBUG", "false").stubEnv("APP_HOST", "");
    const env = v.fields(
      v.object({
        APP_PORT: number,
        APP_DEBUG: v.coerce(v.boolean()),
        APP_HOST: v.withDefault(v.string(), "localhost"),
      }),
    );
    expect(v.parse(env, process.env)).toStrictEqual({
      APP_PORT: 8080,
      APP_DEBUG: false,
      APP_HOST: "localhost",
    });
    vi.unstubAllEnvs();
    expect(reported(env, process.env).map(({ code }) => code)).toEqual(["missing", "missing"]);
  });

  test("a file input with no file chosen is absent", () => {
    const upload = v.fields(v.object({ photo: v.instanceOf(File), extra: v.array(v.instanceOf(File)) }));
    const data = new FormData();
    for (const name of ["photo", "extra"]) data.append(name, new File([], ""));
    expect(issuesOf(upload, data)).toEqual(["photo: Required"]);
    data.set("photo", new File([], "empty.txt"));
    expect(v.parse(upload, data)).toMatchObject({ photo: { name: "empty.txt" }, extra: [] });
  });

  test("it sees through checks, tagged unions, intersections, records, tuples and sets", () => {
    const read = (schema: v.AnySchema, query: string) =>
      v.parse(v.fields(schema), new URLSearchParams(query));
    const action = v.union([
      v.object({ do: v.literal("one"), id: number }),
      v.object({ do: v.literal("many"), id: v.array(number) }),
    ]);
    expect([read(action, "do=one&id=1"), read(action, "do=many&id=1")]).toEqual([
      { do: "one", id: 1 },
      { do: "many", id: [1] },
    ]);
    const both = v.intersection([
      v.refine(v.object({ a: v.setOf(number) }), Boolean, "no"),
      v.object({ b: v.tuple([v.optional(number), number]) }),
    ]);
    expect(read(both, "a=1&b=&b=2")).toEqual({ a: new Set([1]), b: [undefined, 2] });
    expect(read(v.record(v.array(number)), "a=1&b=2&b=3")).toEqual({ a: [1], b: [2, 3] });
  });

  test("refuses what it cannot read", () => {
    expect(issuesOf(form, new Map())).toEqual([
      "Must be a form, a query or an object, not an instance of Map",
    ]);
    expect(() => v.fields(v.string())).toThrow("Expected an object schema, found one made by string()");
  });
});
