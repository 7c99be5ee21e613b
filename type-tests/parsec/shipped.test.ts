// The shipped parsers are compiled by the build, so the tests of the source do not run them. Here they are held to the engine.
import { createRequire } from "node:module";
import * as p from "twintype/parsec";
import { expression, parseExpression } from "twintype/parsec/expression";
import { createGraphQL, graphql, parseGraphQL } from "twintype/parsec/graphql";
import * as v from "twintype/validate";
import { email, url, uuid } from "twintype/validate/formats";
import { expect, test } from "vitest";
import { spanned } from "../../packages/parsec/src/languages/graphql/grammar/document.ts";

/** A text, each start of it, and the text with each character left out or with another before it. */
function typosOf(text: string): string[] {
  return text.split("").flatMap((_, at) => {
    const [before, after] = [text.slice(0, at), text.slice(at)];
    return [text, before, before + after.slice(1), before + text[(at * 7) % text.length] + after];
  });
}

function outcomeOf(parse: () => unknown) {
  try {
    return { value: parse() };
  } catch (error) {
    if (!(error instanceof p.ParseError)) throw error;
    return { error: { ...error, message: error.message } };
  }
}

const QUERY = `"d" query Q($a: [Int!]! = [1.5e3, {b: null}] @c) { a: b(c: "\\u{e9}\\n", d: $a, e: truer) ... on T { on } ... @d { f } } # c\r\n`;
const SCHEMA = `"""\n  d\n""" type T implements & A { f(a: Int = -1): T! } "e" union U = | A | B directive @d repeatable on FIELD extend type T @d {a: B} {a}`;

const required = createRequire(import.meta.url)("twintype/parsec/graphql");
const gql: any = createGraphQL();

test.each<[string, (text: any) => unknown, (text: string) => unknown, string]>([
  ["parseGraphQL", parseGraphQL, (text) => p.parse(graphql, text), QUERY + SCHEMA],
  ["parseGraphQL, as CommonJS,", required.parseGraphQL, (text) => p.parse(graphql, text), SCHEMA],
  [
    "gql",
    (text) => gql(text).definitions,
    (text) => p.parse(spanned, text).definitions.map(({ value }) => value),
    QUERY,
  ],
  [
    "parseExpression",
    parseExpression,
    (text) => p.parse(expression, text),
    "-max(1.5, é ^ +2, f()) <= a.b ? 'c\\n' : !d",
  ],
])("the built %s agrees with the engine on a text and on its typos", (_, built, engine, sample) => {
  expect(outcomeOf(() => built(sample))).toHaveProperty("value");
  for (const text of new Set(typosOf(sample)))
    expect(
      outcomeOf(() => built(text)),
      text,
    ).toStrictEqual(outcomeOf(() => engine(text)));
});

test.each<[string, any]>([
  ["ada.l@example.co", email],
  ["https://me@[::1.2.3.4]:8080/a?b", url],
  ["123e4567-e89b-12d3-a456-426614174000", uuid],
])("a built format agrees with the engine on %s and on its typos", (sample, format) => {
  for (const text of new Set(typosOf(sample))) {
    const [wanted, found] = [p.safeParse(format, text), v.safeParse(format, text)];
    expect(found.ok, text).toBe(wanted.ok);
    if (wanted.ok || found.ok) continue;
    const { offset, line, column, expected } = wanted.error;
    expect(found.issues[0]!.params, text).toMatchObject({ offset, line, column, expected });
  }
});

test("an error after a long definition takes no search", () => {
  const text = `union U = A${" | A".repeat(100_000)} ?`;
  expect(() => parseGraphQL(text, { maxSteps: 0 })).toThrow(
    "expected '|', a definition or end of input, found '?'",
  );
});
