import { buildSchema, type DocumentNode, parse, validate } from "graphql";
import { expect, test } from "vitest";
import { createGraphQL, readFragment } from "../../src/languages/graphql/index.ts";

const schema = "type Query { me: User } type User { id: ID! name: String friend: User }";
const gql = createGraphQL<typeof schema>();
const id = gql("fragment Id on User { id }");

test("each fragment comes along once, however it is reached", () => {
  const card = gql("fragment Card on User { name ...Id }", [id]);
  const query = gql("{ me { ...Card friend { ...Id } } }", [card, id, gql("fragment Id on User {id}")]);
  const whole =
    "{ me { ...Card friend { ...Id } } } fragment Card on User { name ...Id } fragment Id on User { id }";
  expect(query).toStrictEqual(parse(whole, { noLocation: true }));
  expect(validate(buildSchema(schema), query)).toEqual([]);
});

test("another document lends its fragments, and not its operations", () => {
  const other = gql("query Other { me { ...Id } }", [id]);
  const names = gql("query Own { me { ...Id } }", [other]).definitions.map(({ name }) => name?.value);
  expect(names).toEqual(["Own", "Id"]);
});

test("a lent fragment that is not used is not sent, and can still be lent on", () => {
  const plain = gql("{ me { name } }", [id]);
  expect(plain).toStrictEqual(parse("{ me { name } }", { noLocation: true }));
  expect(validate(buildSchema(schema), gql("{ me { ...Id } }", [plain]))).toEqual([]);
});

test("bad input is refused", () => {
  expect(() => gql(String("fragment Id on User { name }"), [id])).toThrow(
    "two different fragments are named 'Id'",
  );
  expect(() => gql(String(schema))).toThrow("1:1: expected an operation or a fragment, found 'type'");
  expect(() => gql("{ me { id } }", id as never)).toThrow(/fragments.*an array of documents/);
});

test("a document has the text of what it sends, for graphql-tag's template", () => {
  const both = gql("fragment Name on User { name } # A note.\nfragment Card on User { ...Id } # Another", [
    id,
  ]);
  const query = gql("{ me { ...Card } }", [both]) as unknown as DocumentNode;
  expect(parse(query.loc!.source.body, { noLocation: true })).toStrictEqual(query);
  expect(query.definitions).toHaveLength(3);
});

test("a masked fragment is read from the very data", () => {
  const data = { id: "1" };
  expect(readFragment(id, data)).toBe(data);
});
