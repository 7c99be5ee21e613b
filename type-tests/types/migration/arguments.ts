// Seeded random type arguments, as text. Each carries the names of the awkward things in it, its *traits*, so that a
// difference from type-fest can be matched with the row of the migration guide that explains it.
import * as fc from "fast-check";

export interface Sample {
  text: string;
  traits: string[];
}

/** An object type, with what a second argument may name in it. */
export interface ObjectSample extends Sample {
  keys: string[];
  paths: string[];
}

const plain = (text: string, ...traits: string[]): Sample => ({ text, traits });
const oneOf = (...samples: (string | Sample)[]): fc.Arbitrary<Sample> =>
  fc.constantFrom(...samples.map((each) => (typeof each === "string" ? plain(each) : each)));

export const joined = (text: string, parts: Sample[], ...traits: string[]): Sample =>
  plain(text, ...traits, ...parts.flatMap((part) => part.traits));

/** Mostly `usual`, and one time in five `rare`. */
export const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>): fc.Arbitrary<T> =>
  fc.oneof({ weight: 4, arbitrary: usual }, { weight: 1, arbitrary: rare });

const ANY = plain("any", "any");
const NEVER = plain("never", "never");

const leaf = mostly(
  oneOf("string", "number", `"a"`, "1", "true", "null"),
  oneOf(
    plain("boolean", "union"),
    plain("string | null", "union"),
    plain("1 | undefined", "union", "undefined"),
    plain("unknown", "unknown"),
    plain("Date", "built-in"),
    plain("Map<string, { a_b: 1 }>", "built-in", "collection"),
    plain("() => void", "function"),
    plain("string & { unit: 1 }", "brand"),
    plain(`"a" & { unit: 1 }`, "brand"),
    ANY,
  ),
);

function lists(item: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> {
  const ending = mostly<"" | "optional" | "rest">(fc.constant(""), fc.constantFrom("optional", "rest"));
  const frozen = mostly(fc.constant(false), fc.constant(true));
  const tuple = fc.tuple(fc.array(item, { maxLength: 4 }), ending, item).map(([items, end, last]) => {
    const extra = { "": [], optional: [`(${last.text})?`], rest: [`...(${last.text})[]`] }[end];
    const text = `[${[...items.map((each) => each.text), ...extra].join(", ")}]`;
    const traits = [end && `${end} element`, items.length === 0 && "maybe empty"].filter(
      (each) => !!each,
    ) as string[];
    return joined(text, end ? [...items, last] : items, "tuple", ...traits);
  });
  const array = item.map((each) => joined(`(${each.text})[]`, [each], "array"));
  return fc
    .tuple(frozen, mostly(tuple, array))
    .map(([isFrozen, list]) => (isFrozen ? joined(`readonly ${list.text}`, [list], "readonly list") : list));
}

function objects(value: fc.Arbitrary<Sample | ObjectSample>): fc.Arbitrary<ObjectSample> {
  const property = fc.record({
    key: fc.constantFrom("id", "user_name", "zipCode", "is-on", "a1"),
    modifier: fc.constantFrom("", "", "?", "readonly "),
    value,
  });
  return fc
    .uniqueArray(property, { minLength: 1, maxLength: 4, selector: ({ key }) => key })
    .map((properties) => {
      const lines = properties.map(({ key, modifier, value }) =>
        modifier === "?" ? `"${key}"?: ${value.text}` : `${modifier}"${key}": ${value.text}`,
      );
      const modifiers = properties.flatMap(
        ({ modifier }) => ({ "": [], "?": ["optional"], "readonly ": ["readonly"] })[modifier],
      );
      return {
        ...joined(
          `{ ${lines.join("; ")} }`,
          properties.map(({ value }) => value),
          ...modifiers,
        ),
        keys: properties.map(({ key }) => key),
        paths: properties.flatMap(({ key, value }) => [
          key,
          ...("paths" in value ? value.paths : []).map((path) => `${key}.${path}`),
        ]),
      };
    });
}

const either = (member: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> =>
  fc
    .array(member, { minLength: 2, maxLength: 3 })
    .map((members) => joined(members.map(({ text }) => `(${text})`).join(" | "), members, "union"));

export const flatObject = objects(leaf);
export const object = objects(mostly(fc.oneof(leaf, flatObject), lists(fc.oneof(leaf, flatObject))));
export const objectUnion = either(flatObject);
/** What is passed where an object is expected, but is not a plain one. */
export const oddObject = oneOf(
  plain("any", "top any"),
  plain("never", "top never"),
  plain("{ a_b?: 1 } | { readonly c: 2 }", "top union"),
  plain("{ [key: string]: unknown; a_b?: 1 }", "record"),
  plain("readonly ({ a_b?: 1 } | undefined)[]", "top list"),
  plain("{ (): 1; a_b?: 1 }", "hybrid"),
  plain("{ a_b?: 1 }[] & { c?: 1 }", "hybrid"),
);
export const list = lists(leaf);
export const nestedList = lists(fc.oneof(leaf, list));
export const anything = fc.oneof(leaf, leaf, list, flatObject, either(leaf), oneOf(NEVER));
export const literals = either(oneOf(`"a"`, `"b"`, "1", "2", "null"));
export const truth = mostly(oneOf("true", "false"), oneOf(plain("boolean", "union"), NEVER, ANY));

const TEXT_TRAITS = {
  "capital after a digit": /(?:\d|😀)[A-Z]/u,
  "underscore after a gap": /^[-/ _]*[-/ ]_/,
  empty: /^$/,
  astral: /😀/,
};

export const text = mostly(
  fc
    .array(fc.constantFrom("foo", "foo", "Bar", "Bar", "XML", "a", "1", "_", "-", " ", "/", "😀"), {
      maxLength: 4,
    })
    .map((parts) => {
      const whole = parts.join("");
      return plain(
        JSON.stringify(whole),
        ...Object.entries(TEXT_TRAITS).flatMap(([trait, test]) => (test.test(whole) ? [trait] : [])),
      );
    }),
  oneOf(plain("string", "wide"), plain("`a${string}`", "wide"), plain(`"a-b" | "foo"`, "union")),
);
export const search = mostly(
  oneOf(`"/"`, `"o"`, `"foo"`),
  oneOf(plain(`""`, "empty"), plain("string", "wide")),
);
export const words = lists(oneOf(`"a"`, `"bc"`, "1", "true", "null"));
export const numeral = oneOf(
  `"12"`,
  `"-1.5"`,
  `"0"`,
  `"px"`,
  plain(`"1.50"`, "loose"),
  plain(`"1e3"`, "loose"),
  plain("string", "wide"),
);

const integer = (min: number, max: number) =>
  fc.integer({ min, max }).map((n) => plain(String(n), ...(n < 0 ? ["negative"] : [])));
export const number = mostly(
  integer(-40, 99),
  oneOf(plain("number", "wide"), plain("1.5", "fraction"), plain("1 | 5", "union")),
);
export const small = mostly(integer(-2, 5), oneOf(plain("number", "wide")));

/** One or two of `names`, as a union of literals. */
export const someOf = (names: string[]): fc.Arbitrary<Sample> =>
  fc
    .subarray(names, { minLength: 1, maxLength: Math.min(2, names.length) })
    .map((chosen) => plain(chosen.map((name) => `"${name}"`).join(" | ")));
