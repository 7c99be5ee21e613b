// Schemas of other libraries, as members of ours.
import { Ajv2020 } from "ajv/dist/2020.js";
import * as v from "twintype/validate";
import * as valibot from "valibot";
import { expect, test, vi } from "vitest";
import * as z from "zod";

const pathsOf = (result: v.Result<unknown>) =>
  result.ok ? [] : result.issues.map(({ path }) => path.join("."));

test("a member gives its output and its issues, wherever it stands", () => {
  const schema = v.object({
    user: z.object({ name: z.string().trim().min(1, "Enter a name") }),
    tags: v.array(valibot.object({ id: valibot.number() })),
    either: v.union([v.number(), z.string().transform((text) => text.length)]),
  });
  expect(v.parse(schema, { user: { name: " a " }, tags: [], either: "ab" })).toEqual({
    user: { name: "a" },
    tags: [],
    either: 2,
  });
  const result = v.safeParse(schema, { user: { name: "" }, tags: [{ id: "" }], either: 1 });
  expect(pathsOf(result)).toEqual(["user.name", "tags.0.id"]);
  expect(result).toMatchObject({
    issues: [{ message: "Enter a name", code: "custom", params: { vendor: "zod" } }, {}],
  });
});

test("it decides whether its key may be missing", () => {
  const schema = v.object({ a: z.string().optional(), b: z.number().default(1), c: z.string() });
  expect(v.parse(schema, { c: "" })).toStrictEqual({ b: 1, c: "" });
  expect(pathsOf(v.safeParse(schema, {}))).toEqual(["c"]);
  expect(v.parse(v.partial(schema), {})).toStrictEqual({});
  expect(pathsOf(v.safeParse(v.required(schema), { c: "" }))).toEqual(["a"]);
  expect(v.toJsonSchema(schema)["required"]).toEqual(["c"]);
  const form = v.fields(v.object({ tag: z.array(z.string()), note: z.string().min(1).optional() }));
  expect(v.parse(form, new URLSearchParams("tag=a&note="))).toStrictEqual({ tag: ["a"] });
});

test("it is not run while a schema is made, and once for each value", () => {
  const seen = vi.fn(() => true);
  const list = v.array(v.optional(v.nullable(z.any().refine(seen))));
  expect(seen).not.toHaveBeenCalled();
  v.safeParse(v.tuple([list, v.string()]), [[1], 2]);
  expect(seen).toHaveBeenCalledTimes(1);
});

test("one that waits needs parseAsync, or Standard Schema", async () => {
  const schema = v.object({ name: z.string().refine(async (name) => name !== "root", "Taken") });
  expect(() => v.parse(schema, { name: "a" })).toThrow("use parseAsync()");
  expect(await v.parseAsync(schema, { name: "a" })).toEqual({ name: "a" });
  expect((await schema["~standard"].validate({ name: "root" })).issues).toMatchObject([
    { message: "Taken", path: ["name"] },
  ]);
  expect(v.array(z.string())["~standard"].validate(["a"])).toEqual({ value: ["a"] });
});

test("its JSON Schema is used, with its references moved", () => {
  const node = z.object({
    size: z.number(),
    get kids() {
      return z.array(node);
    },
  });
  const accepts = new Ajv2020().compile(v.toJsonSchema(v.object({ a: node, b: v.optional(node) })));
  const sample = (size: unknown) => ({ a: { size: 1, kids: [{ size, kids: [] }] } });
  expect([accepts(sample(1)), accepts(sample(""))]).toEqual([true, false]);
  expect(v.toJsonSchema(v.array(valibot.string()))["items"]).toEqual({
    $comment: expect.stringContaining("valibot"),
  });
});
