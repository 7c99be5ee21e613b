/** A kind of difference from type-fest, and where a reader is told of it. */
export interface Explanation {
  /** The example in its row of differences.ts. */
  row: string;
  /** Our names for the utilities that it concerns. */
  names: string;
  /** It explains a difference whose arguments have one of these traits. */
  traits: string[];
  /** Or one whose call and message match this. */
  matches?: RegExp;
}

export const explanations: Explanation[] = [
  { row: "RequiredDeep<(1 | undefined)[]>", names: "DeepRequired", traits: ["top list", "undefined"] },
  { row: "PartialDeep<[1, ...2[]]>", names: "DeepPartial", traits: ["rest element"] },
  {
    row: "PartialDeep<Set<{ a: 1 }>>",
    names:
      "DeepPartial CamelCasedPropertiesDeep PascalCasedPropertiesDeep SnakeCasedPropertiesDeep KebabCasedPropertiesDeep",
    traits: ["collection"],
  },
  { row: "ReadonlyDeep<Date>", names: "DeepReadonly", traits: ["built-in"] },
  {
    row: "RequiredDeep<1[] & { total?: 2 }>",
    names:
      "DeepPartial DeepRequired DeepReadonly DeepWritable DeepNonNullable SimplifyDeep CamelCasedPropertiesDeep PascalCasedPropertiesDeep SnakeCasedPropertiesDeep KebabCasedPropertiesDeep CamelCasedProperties PascalCasedProperties SnakeCasedProperties KebabCasedProperties RequiredKeys ReadonlyKeys WritableKeys StringKeyOf ValueOf OmitIndexSignature Writable Entries",
    traits: ["hybrid"],
  },
  {
    row: "RequiredKeysOf<{ [key: string]: 1; a: 1 }>",
    names: "RequiredKeys WritableKeys",
    traits: ["record", "top any"],
  },
  {
    row: "KeyAsString<[1]>",
    names: "RequiredKeys ReadonlyKeys WritableKeys StringKeyOf ValueOf OmitIndexSignature",
    traits: ["top list"],
  },
  { row: "OmitIndexSignature<any>", names: "OmitIndexSignature PickIndexSignature", traits: ["top any"] },
  { row: "Entries<{ a?: 1 }>", names: "Entries", traits: ["optional", "record", "top any", "top union"] },
  {
    row: 'FromEntries<[["a", 1], ["a", 2]]>',
    names: "FromEntries",
    traits: [],
    matches: /\["foo", 1\], \[(?:"foo"|string),/,
  },
  { row: "ConditionalPick<{ a: 1 }, string>", names: "PickByValue", traits: [], matches: /\[\{\}, never\]/ },
  { row: "MergeDeep<{ a: 1 }, { a?: 2 }>", names: "DeepMerge", traits: ["optional"] },
  { row: "Jsonify<{ readonly a: 1 }>", names: "Jsonify", traits: ["readonly", "readonly list", "top union"] },
  { row: "Jsonify<{ a: unknown }>", names: "Jsonify", traits: ["unknown", "record"] },
  { row: "Jsonify<Map<1, 2>>", names: "Jsonify", traits: ["collection"] },
  {
    row: "Paths<{ a: 1[] }>",
    names: "DottedKey",
    traits: ["array", "tuple", "collection", "top list", "hybrid"],
  },
  { row: "Paths<{ a: any }>", names: "DottedKey", traits: ["any", "top any"] },
  { row: 'IsLiteral<"a" & { unit: 1 }>', names: "IsLiteral IsStringLiteral", traits: ["brand"] },
  { row: 'IsStringLiteral<"a" | 1>', names: "IsLiteral IsStringLiteral IsNumericLiteral", traits: ["union"] },
  { row: "ArrayReverse<[1 | undefined, 2]>", names: "Reverse Flatten At Zip Slice", traits: ["undefined"] },
  { row: "ArrayFlat<[1, 2?]>", names: "Flatten Slice Zip Join", traits: ["optional element"] },
  { row: "ArrayFlat<readonly [1]>", names: "Flatten Zip", traits: ["readonly list"] },
  { row: "ArrayFlat<[][]>", names: "Flatten", traits: ["maybe empty"] },
  { row: "ArraySlice<[1, ...2[]], 1, 2>", names: "Slice Zip", traits: ["rest element", "array"] },
  { row: 'StringLength<"😀">', names: "Length", traits: ["astral"] },
  {
    row: "Trim<`a${string}`>",
    names: "Trim Replace ReplaceAll Repeat CamelCase PascalCase SnakeCase KebabCase DelimiterCase",
    traits: ["wide"],
  },
  {
    row: 'SnakeCase<"1XML">',
    names: "CamelCase PascalCase SnakeCase KebabCase DelimiterCase Words",
    traits: ["capital after a digit"],
  },
  { row: 'CamelCase<" _a">', names: "CamelCase PascalCase", traits: ["underscore after a gap"] },
  { row: 'StringToNumber<"1.50">', names: "ToNumber", traits: ["loose"] },
  { row: "Sum<1, 1.5>", names: "Add Subtract", traits: ["fraction"] },
  { row: "IntRange<number, 4>", names: "IntRange", traits: ["wide"] },
];
