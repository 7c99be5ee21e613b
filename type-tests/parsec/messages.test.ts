// What a user reads: the compiler's messages, and hovers.
import { afterAll, describe, expect, test } from "vitest";
import { openEditor } from "../harness/editor.ts";
import { check, compilers } from "../harness/index.ts";

const grammar = `import { lazy, map, multiple, or, parse, string, surround, token, toNumber, type Checked } from "twintype/parsec";
import { evaluate, toPostfix } from "twintype/parsec/expression";
import { json, parseJson } from "twintype/parsec/json";
const leaf = map(token("\\\\d"), toNumber);
const group = surround(string("("), multiple(lazy(() => element)), string(")"));
const element = or(leaf, group);
declare function own<const S extends string>(text: Checked<typeof element, S>): void;
`;

/** A statement, the text that the error must point at, and part of its message. */
const mistakes = [
  [`parse(element, "(01(2)");`, `"(01`, `parameter of type 'Throw<"1:7: expected '(', ')' or /\\\\d/">'`],
  [`own("(1\\r\\n");`, `"(1`, `Throw<"1:3: expected '(', ')' or /\\\\d/">`],
  [`parse(token("\\\\d+"), "123abc");`, `"123abc`, `Throw<"1:4: expected end of input">`],
  [`parse(token("#[0-9a-f]{6}"), "#zz");`, `"#zz`, `Throw<"1:1: expected /#[0-9a-f]{6}/">`],
  [`parseJson('{\\n  "a": [1,]\\n}');`, `'{`, `Throw<"2:11: expected a value">`],
  [`toPostfix("1 + * 2");`, `"1 +`, `Throw<"1:5: expected a value">`],
  [`evaluate("x * y", { x: 4 });`, `"x * y`, `Throw<"1:5: unknown name 'y'">`],
  [`evaluate("f(1)", { f: 4 });`, `"f(1)`, `Throw<"1:1: unknown function 'f'">`],
  [`token("a(b");`, `"a(b`, `Throw<"1:2: invalid regex: unterminated group">`],
  [`token("ab**");`, `"ab`, `Throw<"1:4: invalid regex: nothing to repeat">`],
  [`token("x[b-a]");`, `"x[`, `Throw<"1:3: invalid regex: range out of order in a character class">`],
  [`token("a\\\\-", "u");`, `"a`, `Throw<"1:2: invalid regex: invalid escape">`],
  [`token("(a)\\\\2", "u");`, `"(a`, `Throw<"1:4: invalid regex: reference to a group that does not exist">`],
  [`token("a", "ix");`, `"ix`, `Throw<"invalid regex flags 'ix'">`],
  [`or(leaf, "a");`, `"a"`, `parameter of type 'ParserLike'`],
] as const;

test.each(compilers)("TypeScript %s shows each mistake where it is, with its reason", async (compiler) => {
  const { diagnostics } = await check(
    compiler,
    grammar + mistakes.map(([statement]) => statement).join("\n"),
  );
  expect(diagnostics.map(({ line, column, message }) => ({ line, column, message }))).toEqual(
    mistakes.map(([statement, place, message], index) => ({
      line: grammar.split("\n").length + index,
      column: statement.indexOf(place) + 1,
      message: expect.stringContaining(message),
    })),
  );
});

describe("a hover shows", () => {
  const editor = openEditor(`${grammar}
import { action, field, ofType } from "twintype/parsec";
const exact = parse(element, "(01(2))");
const data = parseJson('{"b":[1,true,"x\\\\n"],"a":{"c":null}}');
const postfix = toPostfix("1 + 2 * 3");
const shipped = json;
const declared = parse(action(token("\\\\w+"), (name) => field(name, ofType<string>())), "id");
`);
  afterAll(() => editor.close());

  test.each([
    ["exact", "[0, 1, [2]]"],
    ["data", '{ b: [1, true, "x\\n"]; a: { c: null; }; }'],
    ["postfix", '"1 2 3 * +"'],
    ["shipped", "JsonGrammar"],
    ["declared", 'Field<"id", OfType<string>>'],
    ["leaf", 'MapParser<TokenParser<"\\\\d", "">, ActionFn<["toNumber", ["whole"]]>>'],
  ])("%s as %s", (name, type) => {
    expect(editor.hover(name)).toBe(`const ${name}: ${type}`);
  });
});
