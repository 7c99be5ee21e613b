import { buildSchema, introspectionFromSchema } from "graphql";
import { expect, test } from "vitest";
import { readContents } from "../../src/command/contents.ts";
import { declare } from "../../src/command/declaration.ts";

const text = String.raw`
  "All of it." schema { query: Root subscription: Root2 }
  "  Indented, with \"\"\" and \u0007\n" scalar Date @specifiedBy(url: "https://example.com/date")
  "Two\n\n  lines, ending in \\" interface Node { id: ID! }
  interface Named implements Node { id: ID! }
  type Root implements Named & Node {
    id: ID!
    key: ID @deprecated(reason: "Say \"no\".")
    find("Which." key: Key = { text: "a" }, old: [[Date!]]! = [] @deprecated): Hit
  }
  type Root2 { mood: Mood }
  union Hit = Root | Root2
  enum Mood { "Up." GLAD SAD @deprecated }
  input Key @oneOf { id: ID text: String }
  directive @tag(name: String! = "x") repeatable on FIELD | QUERY
`;
const answer = introspectionFromSchema(buildSchema(text));
const convert = (json: unknown) => readContents("a.json", Buffer.from(JSON.stringify(json)), false);

test("an introspection result gives the schema that it was made from, with or without `data`", () => {
  const wordsOf = (contents: ReturnType<typeof convert>) =>
    declare("S", contents, "")
      .split(/[\s;]+/)
      .sort();
  expect(wordsOf(convert(answer))).toEqual(wordsOf(readContents("a.graphql", Buffer.from(text), false)));
  expect(convert({ data: answer, errors: [] })).toEqual(convert(answer));
  const forged = JSON.stringify(answer).replace('"defaultValue":"[]"', '"defaultValue":"1 b: B"');
  expect(convert(JSON.parse(forged))).toEqual(convert(answer));
});

test("other JSON stays as it is", () => {
  for (const json of [{ a: "__schema" }, { errors: [{ message: "a" }], title: "b" }])
    expect(convert(json)).toBe(JSON.stringify(json));
});

test.each([
  ['"name":"Root2"', '"name":"A { a: A } type B"', "must be a GraphQL name"],
  ['"name":"old"', '"name":7', "args[1].name must be a string"],
  ['"kind":"UNION","name":"Hit","description"', '"kind":"ONION","name":"Hit","description"', 'is "ONION"'],
])("a wrong value is refused with its path: %s", (right, wrong, message) => {
  const json = JSON.stringify(answer).replace(right, wrong);
  expect(() => convert(JSON.parse(json))).toThrow(message);
});
