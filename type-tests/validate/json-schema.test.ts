import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { string } from "twintype/parsec";
import * as v from "twintype/validate";
import { describe, expect, test } from "vitest";

const options = { strict: true, strictTuples: false, allowUnionTypes: true, ownProperties: true };
const dialects = [
  ["draft-2020-12", addFormats.default(new Ajv2020(options))],
  ["draft-07", addFormats.default(new Ajv(options))],
] as const;

const tree = v.object({ a: v.array(v.lazy(() => tree)) });
const SCHEMAS: Record<string, v.AnySchema> = {
  string: v.string({ min: 1, max: 2 }),
  pattern: v.string({ pattern: /^a/ }),
  number: v.number({ gt: 0, max: 2 }),
  integer: v.number({ integer: true, lt: 2 }),
  boolean: v.boolean(),
  enum: v.enum(["a", 1, null]),
  nullable: v.nullable(v.literal("a")),
  array: v.array(v.number(), { min: 1, max: 2 }),
  tuple: v.tuple([v.string(), v.unknown()]),
  "empty tuple": v.tuple([]),
  "tuple with a rest": v.tuple([v.string()], v.number()),
  object: v.object({ a: v.number(), b: v.optional(v.string()) }),
  strict: v.strictObject({ a: v.withDefault(v.number(), 1), b: v.optional(v.unknown()) }),
  loose: v.looseObject({ a: v.withDefault(v.nullable(v.string()), null) }),
  partial: v.partial(v.object({ a: v.withDefault(v.number(), 1) })),
  record: v.record(v.enum(["a", "b"]), v.number()),
  union: v.union([v.string(), v.object({ a: v.literal(1) }), v.object({ a: v.literal("a"), b: v.number() })]),
  recursive: v.annotate(
    v.lazy(() => tree),
    { description: "A tree" },
  ),
};

// Few keys and values, so that random data often comes close to a schema.
const leaf = fc.constantFrom<unknown>(null, true, 0, 1, 1.5, 2, -(2 ** 53), "", "a", "ba", "abc", "𝄪𝄪");
const containers = (item: fc.Arbitrary<unknown>) => [
  fc.array(item, { maxLength: 3 }),
  fc.dictionary(fc.constantFrom("a", "b", "c"), item, { maxKeys: 2, noNullPrototype: true }),
];
const shallow = fc.oneof(leaf, ...containers(leaf));
const samples = [
  ...(await fc.sample(fc.oneof(shallow, ...containers(shallow)), { seed: 1, numRuns: 3000 })),
  { a: [{ a: [] }] },
  { a: [{ a: [1] }] },
];

describe.each(dialects)("%s", (target, ajv) => {
  test.each(Object.entries(SCHEMAS))("Ajv agrees on %s", (_name, schema) => {
    const { input, output } = (schema as v.Schema)["~standard"].jsonSchema;
    const [takes, gives] = [ajv.compile(input({ target })), ajv.compile(output({ target }))];
    const valid = samples.filter((data) => v.is(schema, data));
    expect(samples.filter((data) => takes(data))).toEqual(valid);
    expect(valid.filter((data) => !gives(v.parse(schema, data)))).toEqual([]);
    expect(valid.length).toBeGreaterThan(0);
    expect(valid.length).toBeLessThan(samples.length);
  });
});

test("the output side asks for defaults, and has no stripped keys", () => {
  expect(v.toJsonSchema(v.object({ a: v.withDefault(v.number(), 1) }), { side: "output" })).toMatchObject({
    required: ["a"],
    additionalProperties: false,
  });
});

test.each<[v.AnySchema, string]>([
  [v.object({ a: v.array(v.bigint()) }), "a bigint, at a.*"],
  [v.tuple([v.date()]), "a Date, at 0"],
  [v.literal(undefined), "undefined"],
  [v.parsed(string("a")), "the value of a grammar"],
  [v.instanceOf(Map), "an instance of Map"],
  [v.transform(v.string(), Number), "the output of a transform"],
])("what JSON lacks is an error (%#)", (schema, what) => {
  expect(() => v.toJsonSchema(schema, { side: "output" })).toThrow(
    new TypeError(`JSON Schema cannot express ${what}`),
  );
});

test.each<[v.AnySchema, string]>([
  [v.refine(v.string(), Boolean, "must not be blank"), "must not be blank"],
  [v.format(string("a"), "a grade"), "the grammar of a grade"],
  [v.jsonText(v.number()), "the content"],
  [v.string({ pattern: /a/i }), "/a/i"],
  [v.pipe(v.string(), v.literal("a")), "the schema that it is piped into"],
])("a check with no keyword is a stated approximation (%#)", (schema, what) => {
  expect(v.toJsonSchema(schema)).toMatchObject({
    type: "string",
    $comment: `Approximate. Not checked here: ${what}.`,
  });
});

test("an unknown target is an error", () => {
  expect(() => v.string()["~standard"].jsonSchema.input({ target: "draft-04" })).toThrow('found "draft-04"');
});
