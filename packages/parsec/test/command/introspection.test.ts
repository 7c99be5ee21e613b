import { buildSchema, introspectionFromSchema, printSchema } from "graphql";
import { expect, test } from "vitest";
import { readContents } from "../../src/command/contents.ts";

const schema = buildSchema(String.raw`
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
`);
const answer = introspectionFromSchema(schema);
const convert = (json: unknown) => readContents("a.json", Buffer.from(JSON.stringify(json)), false);

test("an introspection result gives the schema that it was made from, with or without `data`", () => {
  expect(printSchema(buildSchema(convert(answer)))).toBe(printSchema(schema));
  expect(convert({ data: answer, errors: [] })).toBe(convert(answer));
});

test("other JSON stays as it is", () => {
  for (const json of [{ a: "__schema" }, { errors: [{ message: "a" }], title: "b" }])
    expect(convert(json)).toBe(JSON.stringify(json));
});

test.each([
  ['"name":"Root2"', '"name":"A { a: A } type B"', "must be a GraphQL name"],
  ['"defaultValue":"[]"', '"defaultValue":"1 b: B"', "args[1].defaultValue must be a GraphQL value"],
  ['"defaultValue":"[]"', '"defaultValue":"1 #"', "must be a GraphQL value"],
  ['"kind":"UNION","name":"Hit","description"', '"kind":"ONION","name":"Hit","description"', 'is "ONION"'],
])("a wrong value is refused with its path: %s", (right, wrong, message) => {
  const text = JSON.stringify(answer).replace(right, wrong);
  expect(() => convert(JSON.parse(text))).toThrow(message);
});
