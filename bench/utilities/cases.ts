export const libraries = ["twintype", "type-fest", "ts-toolbelt", "hotscript"] as const;
export type Library = (typeof libraries)[number];

/** Up to two type arguments, and the right answer for them. */
interface Sample {
  a: string;
  b?: string;
  expected: string;
}

export interface Case {
  name: string;
  /** What `size` counts. */
  unit: string;
  /** The size of an everyday input. */
  typical: number;
  /** The sizes to try for the largest input, in rising order. */
  sizes: number[];
  /** Each `salt` gives an input that shares no answer with another. */
  sample(size: number, salt: number): Sample;
  /** How each library that has the utility applies it to `A` and `B`. */
  calls: Partial<Record<Library, string>>;
}

const SIZES = [10, 30, 100, 300, 500, 900, 2000, 5000];

/** A number in letters, so that words look like those in an identifier. */
const spell = (value: number): string =>
  String(value).replace(/\d/g, (digit) => "aeiounrstl"[Number(digit)]!);
const words = (size: number, salt: number): string[] =>
  Array.from({ length: size }, (_, at) => `k${spell(salt)}x${spell(at)}`);
const quote = (value: unknown): string => JSON.stringify(value);
const members = (keys: string[], value: string, before = "", after = ""): string =>
  keys.map((key) => `${before}${key}${after}: ${value};`).join(" ");

/** Three levels, each with `keys`. It has no array, since the libraries disagree about those. */
function nested(keys: string[], value: string, before = "", after = ""): string {
  const level = (inner: string): string => `{ ${members(keys, value, before, after)}  ${inner} }`;
  return level(members(["next"], level(members(["next"], level(""), before, after)), before, after));
}

/** A utility on an object, given the first two of its keys apart from the others. */
function onObject(
  name: string,
  calls: Case["calls"],
  sample: (two: string[], others: string[]) => Sample,
): Case {
  return {
    name,
    unit: "properties",
    typical: 8,
    sizes: SIZES,
    calls,
    sample(size, salt) {
      const keys = words(size, salt);
      return sample(keys.slice(0, 2), keys.slice(2));
    },
  };
}

function onWords(
  name: string,
  unit: string,
  calls: Case["calls"],
  sample: (words: string[]) => Sample,
  most = 9999,
): Case {
  const sizes = [...SIZES.filter((size) => size < most), most];
  return { name, unit, typical: 5, sizes, calls, sample: (size, salt) => sample(words(size, salt)) };
}

const object = (...parts: string[]): string => `{ ${parts.join(" ")} }`;
const union = (keys: string[]): string => keys.map(quote).join(" | ");

export const cases: Case[] = [
  onObject(
    "Simplify",
    { twintype: "Simplify<A>", "type-fest": "Simplify<A>", "ts-toolbelt": 'Any.Compute<A, "flat">' },
    (two, others) => ({
      a: `${object(members(two, "string"))} & ${object(members(others, "number"))}`,
      expected: object(members(two, "string"), members(others, "number")),
    }),
  ),
  onObject(
    "Merge",
    {
      twintype: "Merge<A, B>",
      "type-fest": "Merge<A, B>",
      "ts-toolbelt": "Object.Merge<B, A>",
    },
    (two, others) => ({
      a: object(members([...two, ...others], "number")),
      b: object(members([...two, "extra"], "string")),
      expected: object(members([...two, "extra"], "string"), members(others, "number")),
    }),
  ),
  onObject(
    "StrictOmit",
    {
      twintype: "StrictOmit<A, B>",
      "type-fest": "Except<A, B>",
      "ts-toolbelt": "Object.Omit<A, B>",
      hotscript: "Objects.Omit<B, A>",
    },
    (two, others) => ({
      a: object(members([...two, ...others], "number")),
      b: union(two),
      expected: object(members(others, "number")),
    }),
  ),
  onObject(
    "SetOptional",
    {
      twintype: "SetOptional<A, B>",
      "type-fest": "SetOptional<A, B>",
      "ts-toolbelt": "Object.Optional<A, B>",
    },
    (two, others) => ({
      a: object(members([...two, ...others], "number")),
      b: union(two),
      expected: object(members(two, "number", "", "?"), members(others, "number")),
    }),
  ),
  onObject(
    "SetRequired",
    {
      twintype: "SetRequired<A, B>",
      "type-fest": "SetRequired<A, B>",
      "ts-toolbelt": "Object.Required<A, B>",
    },
    (two, others) => ({
      a: object(members([...two, ...others], "number", "", "?")),
      b: union(two),
      expected: object(members(two, "number"), members(others, "number", "", "?")),
    }),
  ),
  onObject(
    "ValueOf",
    {
      twintype: "ValueOf<A>",
      "type-fest": "ValueOf<A>",
      "ts-toolbelt": "Object.UnionOf<A>",
      hotscript: "Objects.Values, A",
    },
    (two, others) => ({
      a: object(members(two, "string"), members(others, "number")),
      expected: "string | number",
    }),
  ),
  onObject(
    "RequireAtLeastOne",
    {
      twintype: "RequireAtLeastOne<A, B>",
      "type-fest": "RequireAtLeastOne<A, B>",
      "ts-toolbelt": "Object.AtLeast<A, B>",
    },
    (two, others) => ({
      a: object(members([...two, ...others], "number", "", "?")),
      b: union(two),
      expected: [two, two.toReversed()]
        .map(([one, other]) => object(`${one}: number;`, members([other!, ...others], "number", "", "?")))
        .join(" | "),
    }),
  ),
  onObject(
    "IsEqual",
    {
      twintype: "IsEqual<A, B>",
      "type-fest": "IsEqual<A, B>",
      "ts-toolbelt": "Any.Equals<A, B> extends 1 ? true : false",
      hotscript: "Booleans.Equals<A, B>",
    },
    (two, others) => ({
      a: object(members([...two, ...others], "number")),
      b: object(members([...others, ...two], "number")),
      expected: "true",
    }),
  ),
  onWords(
    "DeepPartial",
    "properties a level",
    {
      twintype: "DeepPartial<A>",
      "type-fest": "PartialDeep<A>",
      "ts-toolbelt": 'Object.Partial<A, "deep">',
      hotscript: "Objects.PartialDeep<A>",
    },
    (keys) => ({
      a: nested(keys, "number"),
      expected: nested(keys, "number", "", "?"),
    }),
    5000,
  ),
  onWords(
    "DeepReadonly",
    "properties a level",
    {
      twintype: "DeepReadonly<A>",
      "type-fest": "ReadonlyDeep<A>",
      "ts-toolbelt": 'Object.Readonly<A, PropertyKey, "deep">',
      hotscript: "Objects.ReadonlyDeep<A>",
    },
    (keys) => ({
      a: nested(keys, "number"),
      expected: nested(keys, "number", "readonly "),
    }),
    5000,
  ),
  onWords(
    "DeepMerge",
    "properties a level",
    {
      twintype: "DeepMerge<A, B>",
      "type-fest": "MergeDeep<A, B>",
      "ts-toolbelt": 'Object.Merge<B, A, "deep">',
    },
    (keys) => ({
      a: nested(keys, "number"),
      b: nested(["extra"], "number"),
      expected: nested([...keys, "extra"], "number"),
    }),
    5000,
  ),
  onWords(
    "Jsonify",
    "properties a level",
    { twintype: "Jsonify<A>", "type-fest": "Jsonify<A>" },
    (keys) => ({
      a: nested(keys, "Date"),
      expected: nested(keys, "string"),
    }),
    5000,
  ),
  onWords(
    "UnionToIntersection",
    "members",
    {
      twintype: "UnionToIntersection<A>",
      "type-fest": "UnionToIntersection<A>",
      "ts-toolbelt": "Union.IntersectOf<A>",
      hotscript: "Unions.ToIntersection<A>",
    },
    (keys) => ({
      a: keys.map((key) => object(members([key], "number"))).join(" | "),
      expected: object(members(keys, "number")),
    }),
    2000,
  ),
  onWords(
    "UnionToTuple",
    "members",
    {
      twintype: 'UnionToTuple<A>["length"]',
      "type-fest": 'UnionToTuple<A>["length"]',
      "ts-toolbelt": 'Union.ListOf<A>["length"]',
      hotscript: "Tuples.Length<Call<Unions.ToTuple<A>>>",
    },
    (keys) => ({
      a: union(keys),
      expected: quote(keys.length),
    }),
    1000,
  ),
  onWords(
    "CamelCase",
    "words",
    { twintype: "CamelCase<A>", "type-fest": "CamelCase<A>", hotscript: "Strings.CamelCase, A" },
    (parts) => ({
      a: quote(parts.join("_")),
      expected: quote(parts.join("").replace(/(?!^)k/g, "K")),
    }),
    2000,
  ),
  onWords(
    "Split",
    "elements",
    {
      twintype: "Split<A, B>",
      "type-fest": "Split<A, B>",
      "ts-toolbelt": "String.Split<A, B>",
      hotscript: "Strings.Split<B, A>",
    },
    (parts) => ({
      a: quote(parts.join("/")),
      b: '"/"',
      expected: quote(parts),
    }),
  ),
  onWords(
    "Join",
    "elements",
    {
      twintype: "Join<A, B>",
      "type-fest": "Join<A, B>",
      "ts-toolbelt": "String.Join<A, B>",
      hotscript: "Tuples.Join<B, A>",
    },
    (parts) => ({
      a: quote(parts),
      b: '"/"',
      expected: quote(parts.join("/")),
    }),
  ),
  onWords(
    "ReplaceAll",
    "matches",
    {
      twintype: 'ReplaceAll<A, B, ".">',
      "type-fest": 'Replace<A, B, ".", { all: true }>',
      "ts-toolbelt": 'String.Replace<A, B, ".">',
      hotscript: 'Strings.Replace<B, ".", A>',
    },
    (parts) => ({
      a: quote(`${parts.join("/")}/`),
      b: '"/"',
      expected: quote(`${parts.join(".")}.`),
    }),
    10_000,
  ),
  onWords(
    "Reverse",
    "elements",
    {
      twintype: "Reverse<A>",
      "type-fest": "ArrayReverse<A>",
      "ts-toolbelt": "List.Reverse<A>",
      hotscript: "Tuples.Reverse<A>",
    },
    (parts) => ({
      a: quote(parts),
      expected: quote(parts.toReversed()),
    }),
  ),
  {
    name: "Add",
    unit: "digits",
    typical: 2,
    sizes: [1, 2, 3, 4, 5, 10, 15],
    calls: {
      twintype: "Add<A, B>",
      "type-fest": "Sum<A, B>",
      "ts-toolbelt": "Number.Add<A, B>",
      hotscript: "Numbers.Add<A, B>",
    },
    sample(size, salt) {
      const [a, b] = [Number("2".repeat(size)) + 3 * salt, Number("3".repeat(size)) + salt];
      return { a: quote(a), b: quote(b), expected: quote(a + b) };
    },
  },
];
