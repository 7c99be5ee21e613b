// Every way in which a utility differs from its counterpart in type-fest 6, as far as a test can find. type-fest.test.ts
// runs each example in both libraries, and checks that no other difference shows on generated types.

export interface Difference {
  rule: string;
  /** In type-fest's names. */
  example: string;
  theirs: string;
  ours: string;
}

export const knownDifferences: Difference[] = [
  {
    rule: "Only `?` is removed. `DeepNonNullable` removes `undefined`.",
    example: "RequiredDeep<(1 | undefined)[]>",
    theirs: "1[]",
    ours: "(1 | undefined)[]",
  },
  {
    rule: "An array or a tuple with a rest element keeps its elements defined.",
    example: "PartialDeep<[1, ...2[]]>",
    theirs: "[1?, ...(2 | undefined)[]]",
    ours: "[1, ...2[]]",
  },
  {
    rule: "Only `DeepReadonly` and `DeepWritable` go into a `Map` or a `Set`.",
    example: "PartialDeep<Set<{ a: 1 }>>",
    theirs: "Set<{ a?: 1 }>",
    ours: "Set<{ a: 1 }>",
  },
  {
    rule: "Built-ins stay whole. The methods of a `ReadonlyMap` are not made readonly either.",
    example: "ReadonlyDeep<Date>",
    theirs: "ReadonlyDate",
    ours: "Date",
  },
  {
    rule: "An array or a function keeps both its parts, in every utility.",
    example: "RequiredDeep<1[] & { total?: 2 }>",
    theirs: "1[]",
    ours: "1[] & { total: 2 }",
  },
  {
    rule: "The keys are the named properties. An index signature and `any` have none.",
    example: "RequiredKeysOf<{ [key: string]: 1; a: 1 }>",
    theirs: "string | number",
    ours: '"a"',
  },
  {
    rule: "The keys and values of an array are its elements, without `length` and the methods.",
    example: "KeyAsString<[1]>",
    theirs: "`${keyof [1] & (string | number)}`",
    ours: '"0"',
  },
  { rule: "`any` stays `any`.", example: "OmitIndexSignature<any>", theirs: "{}", ours: "any" },
  {
    rule: "An absent property has no entry. The keys of a record or of `any` are just `string`.",
    example: "Entries<{ a?: 1 }>",
    theirs: '["a", 1 | undefined][]',
    ours: '["a", 1][]',
  },
  {
    rule: "The last entry wins. A key as wide as `string` makes an index signature.",
    example: 'FromEntries<[["a", 1], ["a", 2]]>',
    theirs: "{ a: 1 | 2 }",
    ours: "{ a: 2 }",
  },
  {
    rule: "Nothing picked is an empty object.",
    example: "ConditionalPick<{ a: 1 }, string>",
    theirs: "never",
    ours: "{}",
  },
  {
    rule: "Where either side may be absent, the result allows for it.",
    example: "MergeDeep<{ a: 1 }, { a?: 2 }>",
    theirs: "{ a?: 2 }",
    ours: "{ a: 1 | 2 }",
  },
  {
    rule: "Parsed JSON is writable.",
    example: "Jsonify<{ readonly a: 1 }>",
    theirs: "{ readonly a: 1 }",
    ours: "{ a: 1 }",
  },
  {
    rule: "`unknown` may be `undefined`, which JSON leaves out.",
    example: "Jsonify<{ a: unknown }>",
    theirs: "{ a: JsonValue }",
    ours: "{ a?: JsonValue }",
  },
  {
    rule: "Both mean an empty object.",
    example: "Jsonify<Map<1, 2>>",
    theirs: "EmptyObject",
    ours: "Record<string, never>",
  },
  {
    rule: "A path that does not exist is refused, in every edit by path.",
    example: 'OmitDeep<{ a: 1 }, "b">',
    theirs: "{ a: 1 }",
    ours: "an error",
  },
  {
    rule: "`{ length: false }` leaves `length` out. The `size` of a `Map` or a `Set` is a path too.",
    example: "Paths<{ a: 1[] }>",
    theirs: '"a" | `a.${number}`',
    ours: '"a" | `a.${number}` | "a.length"',
  },
  { rule: "A path is always a string.", example: "Paths<{ 1: 1 }>", theirs: '1 | "1"', ours: '"1"' },
  { rule: "`any` has every path.", example: "Paths<{ a: any }>", theirs: '"a"', ours: '"a" | `a.${string}`' },
  {
    rule: "An intersection equals its flat form.",
    example: "IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>",
    theirs: "false",
    ours: "true",
  },
  {
    rule: "A branded literal is not a literal.",
    example: 'IsLiteral<"a" & { unit: 1 }>',
    theirs: "true",
    ours: "false",
  },
  {
    rule: "A union is judged as a whole, here and in `IsLiteral`.",
    example: 'IsStringLiteral<"a" | 1>',
    theirs: "boolean",
    ours: "false",
  },
  {
    rule: "An `undefined` element is kept, in every utility.",
    example: "ArrayReverse<[1 | undefined, 2]>",
    theirs: "[2, 1]",
    ours: "[2, 1 | undefined]",
  },
  {
    rule: "An optional element gives a union, with a member for each length.",
    example: "ArrayFlat<[1, 2?]>",
    theirs: "[1, ...2[]]",
    ours: "[1] | [1, 2]",
  },
  {
    rule: "`Flatten` and `Zip` give a new, writable array.",
    example: "ArrayFlat<readonly [1]>",
    theirs: "readonly [1]",
    ours: "[1]",
  },
  { rule: "Both mean an empty array.", example: "ArrayFlat<[][]>", theirs: "never[]", ours: "[]" },
  {
    rule: "A rest element may be empty, so what reaches into one is an array.",
    example: "ArraySlice<[1, ...2[]], 1, 2>",
    theirs: "[2]",
    ours: "(1 | 2)[]",
  },
  { rule: "`Length` is JavaScript's `length`.", example: 'StringLength<"😀">', theirs: "1", ours: "2" },
  {
    rule: "A pattern or `string` gives `string`, here and in the cases, `Replace` and `Repeat`.",
    example: "Trim<`a${string}`>",
    theirs: "`a${string}`",
    ours: "string",
  },
  {
    rule: "A capital after a digit or a symbol starts a word.",
    example: 'SnakeCase<"1XML">',
    theirs: '"1xml"',
    ours: '"1_xml"',
  },
  {
    rule: "Underscores before the first word are kept.",
    example: 'CamelCase<" _a">',
    theirs: '"a"',
    ours: '"_a"',
  },
  {
    rule: "`ToNumber` reads what `Number` reads.",
    example: 'StringToNumber<"1.50">',
    theirs: "never",
    ours: "1.5",
  },
  { rule: "What cannot be computed is `number`.", example: "Sum<1, 1.5>", theirs: "never", ours: "number" },
  {
    rule: "A bound that is `number` gives `number`.",
    example: "IntRange<number, 4>",
    theirs: "never",
    ours: "number",
  },
  {
    rule: "Arithmetic, `Abs` and `Negate` take `number`, not `bigint`.",
    example: "Absolute<-1n>",
    theirs: "1n",
    ours: "an error",
  },
];
