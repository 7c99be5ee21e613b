import { describe, expect, test } from "vitest";
import * as v from "../src/index.ts";
import { reported } from "./support.ts";

const text = v.string();
const number = v.coerce(v.number());
const texts = v.array(text);
const read = (schema: v.AnySchema, query: string) => v.parse(v.fields(schema), new URLSearchParams(query));
const faults = (schema: v.AnySchema, query: string) =>
  reported(v.fields(schema), new URLSearchParams(query)).map(
    ({ path, code }) => `${path.join(".")}: ${code}`,
  );

test("a fallback hides no list, on the field or round the object", () => {
  expect(read(v.object({ tag: v.withFallback(texts, []) }), "tag=a")).toEqual({ tag: ["a"] });
  expect(read(v.object({ tag: v.withFallback(texts, ["z"]) }), "")).toEqual({ tag: ["z"] });
  expect(read(v.withFallback(v.object({ tag: texts }), { tag: [] }), "tag=a")).toEqual({ tag: ["a"] });
});

test("a Blob with no name and no content is no file, as Bun reads an empty file input", () => {
  const upload = v.fields(
    v.object({ photo: v.optional(v.instanceOf(Blob)), more: v.array(v.instanceOf(Blob)) }),
  );
  expect(v.parse(upload, { photo: new Blob([]), more: new Blob([]) })).toStrictEqual({ more: [] });
  expect(v.parse(upload, { photo: new Blob(["a"]) }).photo?.size).toBe(1);
});

describe("brackets and dots", () => {
  const order = v.object({ lines: v.array(v.object({ sku: text, tags: texts, count: v.optional(number) })) });

  test.each([
    "lines[0].sku=a1&lines[0].tags[]=x&lines[1].sku=b2&lines[1].count=2&lines[0].count=",
    "lines[1][sku]=b2&lines[1][count]=2&lines[0][sku]=a1&lines[0][tags][0]=x",
    "lines.0.sku=a1&lines.0.tags=x&lines.1.sku=b2&lines.1.count=2",
  ])("nest: %s", (query) => {
    expect(read(order, query)).toStrictEqual({
      lines: [
        { sku: "a1", tags: ["x"] },
        { sku: "b2", tags: [], count: 2 },
      ],
    });
  });

  test("a flat key of the schema's wins", () => {
    const schema = v.object({
      "a.b": text,
      a: v.object({ c: text }),
      "tags[]": texts,
      "x.y": v.object({ z: text }),
    });
    expect(read(schema, "a.b=1&a.c=2&tags[]=3&x.y[z]=4")).toEqual({
      "a.b": "1",
      a: { c: "2" },
      "tags[]": ["3"],
      "x.y": { z: "4" },
    });
    expect(read(v.looseObject({ log: text }), "log=1&log.level=2&o[k]=3")).toEqual({
      log: "1",
      "log.level": "2",
      "o[k]": "3",
    });
  });

  test("in records, and under `unknown`", () => {
    expect(read(v.record(text), "a.b=1")).toEqual({ "a.b": "1" });
    expect(read(v.record(texts), "a.b[]=1")).toEqual({ "a.b": ["1"] });
    expect(read(v.object({ by: v.record(v.object({ n: number })) }), "by[a.b].n=1&by.c.n=2")).toEqual({
      by: { "a.b": { n: 1 }, c: { n: 2 } },
    });
    expect(read(v.object({ meta: v.unknown() }), "meta[a][]=1")).toEqual({ meta: { a: ["1"] } });
  });

  test("a group that is left blank is absent if it may be, and one that is not sent has its defaults", () => {
    const address = v.object({ city: v.string({ min: 1 }) });
    const flags = v.object({ news: v.withDefault(v.coerce(v.boolean()), false) });
    const schema = v.object({ a: v.optional(address), b: v.nullable(address), flags });
    expect(read(schema, "a.city=&b.city=")).toStrictEqual({ b: null, flags: { news: false } });
  });

  test("what cannot be placed is an issue", () => {
    expect(faults(order, "lines[4294967295].sku=a")).toEqual(["lines: bad_index"]);
    expect(faults(order, "lines[][sku]=a")).toEqual(["lines: bad_index"]);
    expect(faults(order, "lines[sku]=a")).toEqual(["lines: bad_index"]);
    expect(faults(order, "lines[1].sku=a")).toEqual(["lines.0: missing"]);
    expect(faults(order, "lines[0].sku=a&lines[0][sku]=b")).toEqual(["lines.0.sku: repeated"]);
    expect(faults(order, "lines[0]=a&lines[0].sku=b")).toEqual(["lines.0: repeated"]);
    expect(faults(v.object({ a: v.optional(text) }), "a[]=1")).toEqual(["a: wrong_type"]);
    expect(faults(v.record(v.array(v.optional(text))), "a[600]=1&b[600]=1")).toEqual(["b: bad_index"]);
    expect(faults(v.object({ a: v.unknown() }), `a${"[a]".repeat(100_000)}=1`)[0]).toMatch(/too_deep$/);
  });

  test("`__proto__` is an ordinary key", () => {
    const { a } = read(v.object({ a: v.unknown() }), "a[__proto__][x]=1") as any;
    expect([Object.keys(a), a.x, ({} as any).x]).toEqual([["__proto__"], undefined, undefined]);
  });
});

describe("unions", () => {
  const one = v.object({ do: v.literal("one"), id: number });
  const many = v.object({ do: v.literal("many"), id: v.array(number) });

  test("a tagged one, intersected with a common object", () => {
    const schema = v.intersection([v.object({ tags: texts }), v.union([one, many])]);
    expect(read(schema, "tags=a&do=many&id=1")).toEqual({ tags: ["a"], do: "many", id: [1] });
    expect(read(schema, "do=one&id=1")).toEqual({ tags: [], do: "one", id: 1 });
    expect(faults(schema, "do=none")).toEqual(["do: not_allowed"]);
  });

  test("a tag that is coerced", () => {
    const schema = v.union([
      v.object({ v: v.coerce(v.literal(1)), id: text }),
      v.object({ v: v.coerce(v.literal(2)), id: texts }),
    ]);
    expect([read(schema, "v=1&id=a"), read(schema, "v=2&id=a")]).toEqual([
      { v: 1, id: "a" },
      { v: 2, id: ["a"] },
    ]);
  });

  test("one with no tag, also with a check that waits", async () => {
    const schema = v.union([v.object({ id: number }), v.object({ id: texts }), v.object({ q: text })]);
    expect(["id=1", "id=a", "q=a"].map((query) => read(schema, query))).toEqual([
      { id: 1 },
      { id: ["a"] },
      { q: "a" },
    ]);
    const never = v.checkAsync(text, async (_, report) => report("no"));
    const waiting = v.fields(v.union([v.object({ id: never }), v.object({ id: texts })]));
    expect(await v.parseAsync(waiting, { id: "a" })).toEqual({ id: ["a"] });
  });

  test("a recursive one with no tag takes no exponential time", () => {
    const next = v.optional(v.lazy(() => node));
    const node: v.AnySchema = v.union([v.object({ a: text, next }), v.object({ b: text, next })]);
    expect(faults(node, `${"next.".repeat(60)}a=1`).length).toBeGreaterThan(0);
  });
});
