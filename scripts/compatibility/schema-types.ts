// The schemas in released examples whose types have gained a field. Each new type extends the released one.

export const SCHEMA_FIELDS =
  "A field was added: `values` to an enum or a literal, or a mark by which `is` and `extend` know a schema's kind.";

// prettier-ignore
export const schemaTypes: [example: string, released: string, current: string][] = [
  [
    "docs/validate/index.md:6",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; width: import("twintype/validate/formats").Format<"extent">; tags: v.OptionalSchema<v.ArraySchema<v.Schema<string, string>>>; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; width: import("twintype/validate/formats").Format<"extent">; tags: v.OptionalSchema<v.ListSchema<v.TypeSchema<string>>>; }, "strip">',
  ],
  [
    "docs/validate/index.md:88",
    '//=> v.ObjectSchema<{ lines: v.ArraySchema<v.ObjectSchema<{ sku: v.Schema<string, string>; }, "strip">>; }, "strip">',
    '//=> v.ObjectSchema<{ lines: v.ListSchema<v.ObjectSchema<{ sku: v.Schema<string, string>; }, "strip">>; }, "strip">',
  ],
  [
    "packages/validate/README.md:6",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; width: import("twintype/validate/formats").Format<"extent">; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; width: import("twintype/validate/formats").Format<"extent">; }, "strip">',
  ],
  [
    "packages/validate/src/core/schema.ts:10",
    '//=> <Item extends v.AnySchema>(item: Item) => v.ObjectSchema<{ items: v.ArraySchema<Item>; }, "strip">',
    '//=> <Item extends v.AnySchema>(item: Item) => v.ObjectSchema<{ items: v.ListSchema<Item>; }, "strip">',
  ],
  [
    "packages/validate/src/core/schema.ts:10",
    '//=> v.ObjectSchema<{ items: v.ArraySchema<v.Schema<string, string>>; }, "strip">',
    '//=> v.ObjectSchema<{ items: v.ListSchema<v.TypeSchema<string>>; }, "strip">',
  ],
  [
    "packages/validate/src/paths/flatten.ts:28",
    '//=> v.ObjectSchema<{ tags: v.ArraySchema<v.Schema<string, string>>; }, "strip">',
    '//=> v.ObjectSchema<{ tags: v.ListSchema<v.TypeSchema<string>>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/array.ts:52",
    "//=> v.ArraySchema<v.Schema<string, string>>",
    "//=> v.ArraySchema<v.TypeSchema<string>>",
  ],
  [
    "packages/validate/src/schemas/json-text.ts:28",
    '//=> v.JsonTextSchema<v.ObjectSchema<{ dark: v.Schema<boolean, boolean>; }, "strip">>',
    '//=> v.JsonTextSchema<v.ObjectSchema<{ dark: v.TypeSchema<boolean>; }, "strip">>',
  ],
  [
    "packages/validate/src/schemas/literal.ts:42",
    "//=> v.Schema<2, 2>",
    "//=> v.LiteralSchema<2>",
  ],
  [
    "packages/validate/src/schemas/literal.ts:57",
    '//=> v.Schema<"small" | "large", "small" | "large">',
    '//=> v.EnumSchema<readonly ["small", "large"]>',
  ],
  [
    "packages/validate/src/schemas/notes.ts:19",
    "//=> v.Schema<string, string>",
    "//=> v.TypeSchema<string>",
  ],
  [
    "packages/validate/src/schemas/object.ts:154",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; age: v.OptionalSchema<v.NumberSchema<{}>>; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; age: v.OptionalSchema<v.NumberSchema<{}>>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/object.ts:183",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; }, "loose">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; }, "loose">',
  ],
  [
    "packages/validate/src/schemas/optional.ts:80",
    '//=> v.ObjectSchema<{ title: v.OptionalSchema<v.Schema<string, string>>; }, "strip">',
    '//=> v.ObjectSchema<{ title: v.OptionalSchema<v.TypeSchema<string>>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/optional.ts:104",
    "//=> v.NullableSchema<v.Schema<string, string>>",
    "//=> v.NullableSchema<v.TypeSchema<string>>",
  ],
  [
    "packages/validate/src/schemas/optional.ts:132",
    '//=> v.ObjectSchema<{ tags: v.DefaultSchema<v.ArraySchema<v.Schema<string, string>>>; }, "strip">',
    '//=> v.ObjectSchema<{ tags: v.DefaultSchema<v.ListSchema<v.TypeSchema<string>>>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/record.ts:39",
    '//=> v.RecordSchema<v.Schema<"m" | "s", "m" | "s">, v.NumberSchema<{}>>',
    '//=> v.RecordSchema<v.EnumSchema<readonly ["s", "m"]>, v.NumberSchema<{}>>',
  ],
  [
    "packages/validate/src/schemas/reshape.ts:39",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/reshape.ts:60",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/reshape.ts:90",
    '//=> v.ObjectSchema<{ id: v.NumberSchema<{}>; name: v.OptionalSchema<v.Schema<string, string>>; }, "strip">',
    '//=> v.ObjectSchema<{ id: v.NumberSchema<{}>; name: v.OptionalSchema<v.TypeSchema<string>>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/reshape.ts:112",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; id: v.NumberSchema<{}>; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; id: v.NumberSchema<{}>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/simple.ts:10",
    "//=> v.Schema<boolean, boolean>",
    "//=> v.TypeSchema<boolean>",
  ],
  [
    "packages/validate/src/schemas/simple.ts:31",
    '//=> v.ObjectSchema<{ payload: v.Schema<unknown, unknown>; }, "strip">',
    '//=> v.ObjectSchema<{ payload: v.TypeSchema<unknown>; }, "strip">',
  ],
  [
    "packages/validate/src/schemas/simple.ts:46",
    "//=> v.Schema<RegExp, RegExp>",
    "//=> v.TypeSchema<RegExp>",
  ],
  [
    "packages/validate/src/schemas/steps.ts:61",
    '//=> v.StepSchema<v.ObjectSchema<{ from: v.NumberSchema<{}>; to: v.NumberSchema<{}>; }, "strip">, { from: number; to: number; }, v.ObjectSchema<{ from: v.NumberSchema<{}>; to: v.NumberSchema<{}>; }, "strip">>',
    '//=> v.CheckSchema<v.ObjectSchema<{ from: v.NumberSchema<{}>; to: v.NumberSchema<{}>; }, "strip">, { from: number; to: number; }>',
  ],
  [
    "packages/validate/src/schemas/steps.ts:116",
    "//=> v.StepSchema<v.Schema<string, string>, string[], unknown>",
    "//=> v.StepSchema<v.TypeSchema<string>, string[], unknown>",
  ],
  [
    "packages/validate/src/schemas/steps.ts:146",
    "//=> v.StepSchema<v.StepSchema<v.Schema<string, string>, number, unknown>, number, v.NumberSchema<{ readonly integer: true; readonly min: 1; }>>",
    "//=> v.StepSchema<v.StepSchema<v.TypeSchema<string>, number, unknown>, number, v.NumberSchema<{ readonly integer: true; readonly min: 1; }>>",
  ],
  [
    "packages/validate/src/schemas/tuple.ts:47",
    "//=> v.TupleSchema<readonly [v.Schema<string, string>], NoInfer<v.NumberSchema<{}>>>",
    "//=> v.TupleSchema<readonly [v.TypeSchema<string>], NoInfer<v.NumberSchema<{}>>>",
  ],
  [
    "packages/validate/src/schemas/union.ts:73",
    '//=> v.UnionSchema<readonly [v.ObjectSchema<{ kind: v.Schema<"circle", "circle">; radius: v.NumberSchema<{}>; }, "strip">, v.ObjectSchema<{ kind: v.Schema<"square", "square">; side: v.NumberSchema<{}>; }, "strip">]>',
    '//=> v.UnionSchema<readonly [v.ObjectSchema<{ kind: v.LiteralSchema<"circle">; radius: v.NumberSchema<{}>; }, "strip">, v.ObjectSchema<{ kind: v.LiteralSchema<"square">; side: v.NumberSchema<{}>; }, "strip">]>',
  ],
  [
    "packages/validate/src/static/schema-for.ts:128",
    '//=> v.ObjectSchema<{ name: v.Schema<string, string>; age: v.OptionalSchema<v.NumberSchema<{}>>; }, "strip">',
    '//=> v.ObjectSchema<{ name: v.TypeSchema<string>; age: v.OptionalSchema<v.NumberSchema<{}>>; }, "strip">',
  ],
];
