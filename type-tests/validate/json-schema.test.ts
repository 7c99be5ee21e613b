import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { string } from "twintype/parsec";
import * as v from "twintype/validate";
import { email } from "twintype/validate/formats";
import { describe, expect, test } from "vitest";

const options = {
  strict: true,
  strictTuples: false,
  allowUnionTypes: true,
  ownProperties: true,
  addUsedSchema: false,
};
const dialects = [
  ["draft-2020-12", addFormats.default(new Ajv2020(options))],
  ["draft-07", addFormats.default(new Ajv(options))],
] as const;

const point = v.named(v.object({ a: v.number() }), "Point");
const identified = v.annotate(v.array(v.number()), { $id: "https://example.org/numbers" });
const branch: v.Schema = v.annotate(v.object({ a: v.array(v.lazy(() => branch)) }), {
  $id: "https://example.org/branch",
});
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
  unknown: v.object({ a: v.unknown() }),
  "other keys": v.looseObject({ a: v.string() }, v.number()),
  "exact optional": v.object({ a: v.exactOptional(v.number()) }),
  "strict intersection": v.intersection([
    v.strictObject({ a: v.number() }),
    v.strictObject({ b: v.optional(v.string()) }),
  ]),
  pipe: v.pipe(v.string({ min: 1 }), v.string({ max: 2 })),
  multiple: v.number({ multipleOf: 2, gt: 0, min: -1 }),
  "short tuple": v.tuple([v.string(), v.withDefault(v.number(), 1), v.optional(v.string())]),
  intersection: v.intersection([point, v.object({ b: v.withDefault(v.number(), 1) })]),
  required: v.required(v.object({ a: v.optional(v.readonly(v.array(v.number()))) })),
  fallback: v.object({ a: v.withFallback(v.number(), 1) }),
  named: v.union([point, v.array(v.nullable(v.annotate(point, { description: "Where" })))]),
  "an $id, used twice": v.object({ a: identified, b: v.optional(identified) }),
  "an $id around a reference": v.union([v.array(branch), branch]),
  "an $id at the root": branch,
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

describe("openapi-3.0", () => {
  // The keywords of the Schema Object in OpenAPI 3.0.3 that a conversion has a use for.
  const KEYWORDS =
    "type nullable enum format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf items " +
    "minItems maxItems properties required additionalProperties anyOf allOf default description example $ref x-comment";

  /** Checks that a schema keeps to OpenAPI's rules, and gives it in draft 7, for Ajv. */
  function toDraft7(schema: any): any {
    if (typeof schema === "boolean") return schema;
    expect(KEYWORDS.split(" ")).toEqual(expect.arrayContaining(Object.keys(schema)));
    expect([undefined, "string", "number", "integer", "boolean", "array", "object"]).toContain(schema.type);
    if (schema.$ref) expect(Object.keys(schema)).toEqual(["$ref"]);
    if (schema.type === "array") expect(schema.items.constructor).toBe(Object);
    const { "x-comment": _, exclusiveMinimum, exclusiveMaximum, ...copy } = schema;
    for (const flag of [exclusiveMinimum, exclusiveMaximum]) expect([undefined, true]).toContain(flag);
    if (exclusiveMinimum) copy.exclusiveMinimum = copy.minimum;
    if (exclusiveMaximum) copy.exclusiveMaximum = copy.maximum;
    for (const key of ["items", "additionalProperties"]) if (key in copy) copy[key] = toDraft7(copy[key]);
    for (const key of ["anyOf", "allOf"]) if (key in copy) copy[key] = copy[key].map(toDraft7);
    return copy.properties ? { ...copy, properties: eachToDraft7(copy.properties) } : copy;
  }
  const eachToDraft7 = (schemas: object) =>
    Object.fromEntries(Object.entries(schemas).map(([key, each]) => [key, toDraft7(each)]));
  const ajv = new Ajv({ ...options, keywords: ["components"] });

  test.each(Object.entries(SCHEMAS))(
    "Ajv agrees on %s, or accepts more where the schema says so",
    (_name, schema) => {
      const [takes, gives] = (["input", "output"] as const).map((side) => {
        const { components, ...described } = v.toJsonSchema(schema, { target: "openapi-3.0", side }) as any;
        return ajv.compile({
          ...toDraft7(described),
          components: { schemas: eachToDraft7(components?.schemas ?? {}) },
        });
      });
      const isExact = !JSON.stringify(v.toJsonSchema(schema, { target: "openapi-3.0" })).includes(
        "x-comment",
      );
      const valid = samples.filter((data) => v.is(schema, data));
      expect((isExact ? samples : valid).filter((data) => takes!(data))).toEqual(valid);
      expect(valid.filter((data) => !gives!(v.parse(schema, data)))).toEqual([]);
    },
  );

  test("a comment never stands beside a reference, where it would be ignored", () => {
    expect(v.toJsonSchema(v.refine(point, Boolean, "no"), { target: "openapi-3.0" })).toMatchObject({
      allOf: [{ $ref: "#/components/schemas/Point" }],
      "x-comment": "Approximate. Not checked here: no.",
    });
  });

  test("named schemas are components, the root included", () => {
    const name = v.annotate(v.nullable(v.string()), { examples: ["Ada"] });
    const user: v.Schema = v.named(v.object({ name, boss: v.optional(v.lazy(() => user)) }), "User");
    const $ref = "#/components/schemas/User";
    const properties = { name: { type: "string", nullable: true, example: "Ada" }, boss: { $ref } };
    expect(user["~standard"].jsonSchema.input({ target: "openapi-3.0" })).toStrictEqual({
      $ref,
      components: { schemas: { User: { type: "object", properties, required: ["name"] } } },
    });
  });
});

test("a name is defined once, and belongs to one schema", () => {
  const make = (field: v.AnySchema) => v.named(v.object({ a: field }), "Point");
  expect(v.toJsonSchema(v.tuple([point, make(v.number())]))).toMatchObject({
    prefixItems: [{ $ref: "#/$defs/Point" }, { $ref: "#/$defs/Point" }],
    $defs: { Point: { type: "object" } },
  });
  expect(v.toJsonSchema(point)).toMatchObject({ type: "object" });
  expect(() => v.toJsonSchema(v.tuple([point, make(v.string())]))).toThrow(
    'Two different schemas are named "Point"',
  );
  expect(() => v.named(point, "a/b")).toThrow('found "a/b"');
  const endless = (): v.Schema => v.array(v.lazy(endless));
  expect(() => v.toJsonSchema(endless())).toThrow("a lazy() that makes new schemas without end");
});

test("an annotation with a type stands in for what JSON lacks", () => {
  const day = v.annotate(
    v.lazy(() => v.date()),
    { type: "string", format: "date" },
  );
  const big = v.withDefault(v.annotate(v.bigint(), { type: "string" }), 1n);
  expect(v.toJsonSchema(v.object({ day, big }), { target: "openapi-3.0" })).toStrictEqual({
    type: "object",
    properties: { day: { type: "string", format: "date" }, big: { type: "string", default: "1" } },
    required: ["day"],
  });
  expect(() => v.toJsonSchema(v.annotate(v.date(), { description: "When" }))).toThrow(
    "cannot express a Date",
  );
});

test("text input is described with no loss of valid data", () => {
  const schema = v.fields(
    v.object({ n: v.coerce(v.number()), at: v.optional(v.coerce(v.date())), list: v.array(v.string()) }),
  );
  for (const [target, ajv] of dialects) {
    expect(ajv.compile(v.toJsonSchema(schema, { target }))({ n: "1", at: "", list: "a" })).toBe(true);
    const takes = ajv.compile(v.toJsonSchema(schema.schema, { target }));
    expect(["1", 1, null].map((n) => takes({ n, list: [] }))).toEqual([true, true, false]);
  }
});

test("a pattern is kept only if it means the same under the flag u", async () => {
  const patternOf = (pattern: RegExp) => v.toJsonSchema(v.string({ pattern }))["pattern"];
  expect(v.toJsonSchema(v.string({ pattern: /^.{2,4}$/ }))).toMatchObject({
    $comment: "Approximate. Not checked here: /^.{2,4}$/.",
  });
  for (const kept of [/^.{2,4}$/u, /^[^@]+@[^@]+$/, /^\S+$/, /^[a-z.]{2}\.\d$/, /^(?!-)[\w-]+$/])
    expect(patternOf(kept)).toBe(kept.source);

  const atom = fc.constantFrom(
    ".",
    "[^a]",
    "\\S",
    "\\W",
    "[\\D]",
    "a",
    "@",
    "𝄪",
    "[𝄪]",
    "[\\u0080-\\uffff]",
    "(.*)",
    "(?:a|.+)",
  );
  const piece = fc.oneof(
    {
      arbitrary: fc
        .tuple(atom, fc.constantFrom("", "*", "+", "*", "+", "?", "{2}", "*?"))
        .map((parts) => parts.join("")),
      weight: 6,
    },
    { arbitrary: fc.constantFrom("\\b", "\\B", "(?!a)", "(?<!^)", "(?!$)", "(?=.+@)", "(?=.*$)"), weight: 1 },
  );
  const sources = await fc.sample(fc.array(piece, { minLength: 1, maxLength: 3 }), {
    seed: 1,
    numRuns: 3000,
  });
  const texts = ["", "a", "𝄪", "𝄪𝄪", "a𝄪", "𝄪a", "a𝄪a", "𝄪@𝄪", "@𝄪", "𝄪@"];
  const kept = sources
    .flatMap((pieces) => [pieces.join(""), `^${pieces.join("")}$`])
    .filter((source) => patternOf(new RegExp(source)));
  const differs = (source: string) =>
    texts.some((text) => new RegExp(source).test(text) !== new RegExp(source, "u").test(text));
  expect(kept.filter(differs)).toEqual([]);
  expect(kept.length).toBeGreaterThan(500);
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
  [v.setOf(v.string()), "a Set"],
  [v.instanceOf(Map), "an instance of Map"],
  [v.transform(v.string(), Number), "the output of a transform"],
])("what JSON lacks is an error (%#)", (schema, what) => {
  expect(() => v.toJsonSchema(schema, { side: "output" })).toThrow(
    new TypeError(`JSON Schema cannot express ${what}`),
  );
});

test.each<[v.AnySchema, string]>([
  [v.refine(v.string(), Boolean, "must not be blank"), "must not be blank"],
  [v.tryTransform(v.string(), Number), "a transform"],
  [v.coerce(v.date()), "that it spells a date"],
  [v.format(string("a"), "a grade"), "the grammar of a grade"],
  [v.jsonText(v.number()), "the content"],
  [v.string({ pattern: /a/i }), "/a/i"],
  [v.pipe(v.transform(v.string(), String), v.literal("a")), "the schema that it is piped into"],
])("a check with no keyword is a stated approximation (%#)", (schema, what) => {
  expect(v.toJsonSchema(schema)).toMatchObject({
    type: "string",
    $comment: `Approximate. Not checked here: ${what}.`,
  });
});

test("an unknown target is an error", () => {
  expect(() => v.string()["~standard"].jsonSchema.input({ target: "draft-04" })).toThrow('found "draft-04"');
});

test.each(["input", "output"] as const)(
  "a pipe of two checks has the keywords of both, on the %s side",
  (side) => {
    expect(v.toJsonSchema(v.pipe(email, v.string({ max: 100 })), { side })).toMatchObject({
      format: "email",
      maxLength: 100,
    });
  },
);

test("ajv needs `multipleOfPrecision` to agree on a fractional step", () => {
  const price = v.number({ multipleOf: 0.01 });
  const verdicts = (ajv: Ajv2020) =>
    [19.99, 19.995].map((value) => ajv.validate(v.toJsonSchema(price), value));
  expect([19.99, 19.995].map((value) => v.is(price, value))).toEqual([true, false]);
  expect(verdicts(new Ajv2020())).toEqual([false, false]);
  expect(verdicts(new Ajv2020({ multipleOfPrecision: 8 }))).toEqual([true, false]);
});

describe.each(["openapi-3.0", "openapi-3.1"] as const)("a tagged union in %s", (target) => {
  const cat = v.object({ kind: v.enum(["cat", "kitten"]), lives: v.number() });
  const dog = v.object({ kind: v.literal("dog") });

  test("has a discriminator, with a mapping if its branches are named", () => {
    const [Cat, Dog] = ["Cat", "Dog"].map((name) => `#/components/schemas/${name}`);
    expect(v.toJsonSchema(v.union([v.named(cat, "Cat"), v.named(dog, "Dog")]), { target })).toMatchObject({
      oneOf: [{ $ref: Cat }, { $ref: Dog }],
      discriminator: { propertyName: "kind", mapping: { cat: Cat, kitten: Cat, dog: Dog } },
    });
    const inline = v.toJsonSchema(v.union([cat, dog]), { target });
    const accepts = new Ajv2020({ discriminator: true, strictTypes: false }).compile(inline);
    expect([{ kind: "dog" }, { kind: "cat" }].map((data) => accepts(data))).toEqual([true, false]);
  });

  test("has none unless a required string tells every branch apart", () => {
    const others = [
      dog,
      v.string(),
      v.object({ kind: v.literal(1) }),
      v.object({ kind: v.optional(v.literal("eel")) }),
    ];
    for (const other of others)
      expect(Object.keys(v.toJsonSchema(v.union([cat, dog, other]), { target }))).toEqual(["anyOf"]);
  });
});
