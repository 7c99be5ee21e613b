// Random selectors, within what both libraries type alike.
import * as fc from "fast-check";

const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((texts) => texts.join(""));

function separated(
  item: fc.Arbitrary<string>,
  separator: fc.Arbitrary<string>,
  most: number,
): fc.Arbitrary<string> {
  const others = fc.array(joined(separator, item), { maxLength: most - 1 });
  return fc.tuple(item, others).map(([first, others]) => first + others.join(""));
}

const tag = fc.constantFrom(..."a div input li h1 video circle title my-widget svg|rect *".split(" "));
const name = fc.stringMatching(/^-?[a-z_][\w-]{0,9}$/);
const value = fc.oneof(name, fc.constantFrom(`"a, b > c"`, `'x]'`, `""`, `"\\""`, `"a" i`));
const operator = fc.constantFrom("=", "~=", "|=", "^=", "$=", "*=");
// Where one comma has a line break after it and another a space, the original's types can hang the compiler.
const comma = fc.constantFrom(",", ", ");

const simple = fc.oneof(
  joined(fc.constantFrom(".", "#"), name),
  joined(fc.constant("["), name, fc.oneof(fc.constant(""), joined(operator, value)), fc.constant("]")),
);
const pseudoClass = fc.constantFrom(
  ":hover",
  ":first-child",
  ":nth-child(2n + 1)",
  ":not(p, .x)",
  ":has(> img)",
);
const compound = fc.oneof(tag, joined(fc.oneof(tag, fc.constant("")), separated(simple, fc.constant(""), 3)));
const combinator = fc.constantFrom(" ", ">", " > ", " + ", "~", "\n\t");

const choice = joined(
  fc.constantFrom(":is(", ":where("),
  separated(joined(tag, fc.oneof(fc.constant(""), simple)), comma, 3),
  fc.constant(")"),
);
const subject = fc.oneof(compound, joined(compound, pseudoClass), choice, joined(simple, choice));
const complex = fc.oneof(subject, joined(separated(compound, combinator, 3), combinator, subject));
const selector = separated(complex, comma, 2);

/** Valid selectors. */
export const randomSelectors = (seed: number, count: number): Promise<string[]> =>
  fc.sample(selector, { seed, numRuns: count });
