import type {
  ResultOf,
  TypedDocumentNode as CoreDocument,
  VariablesOf,
} from "@graphql-typed-document-node/core";
import { expectTypeOf } from "expect-type";
import { type DocumentNode as TheirDocument, print, type TypedQueryDocumentNode } from "graphql";
import {
  createGraphQL,
  type DocumentNode,
  parseGraphQL,
  type QueryDocument,
  type QueryParser,
  type QueryResult,
  type QueryVariables,
  type TypedDocumentNode,
} from "twintype/parsec/graphql";
import type { Library } from "./library.ts";

// The tools of graphql-js take both the exact tree and the ordinary one.
expectTypeOf(parseGraphQL(String(""))).toEqualTypeOf<DocumentNode>();
expectTypeOf<DocumentNode>().toExtend<TheirDocument>();
print(
  parseGraphQL(
    'query ($a: [Int!] = [1]) { b(c: { d: $a }) { ... on E @f { g } } } """h""" type I { j: ID! }',
  ),
);

const gql = createGraphQL<Library, { Date: string }>();
const name = gql("fragment Name on Author { name }");
const credit = gql("fragment Credit on Book { published creator { id ...Name } }", [name]);
const query = gql("query ($id: ID!) { book(key: { id: $id }) { ...Credit } author { ...Name } }", [
  credit,
  name,
]);

interface Data {
  book: { published: string | null; creator: { id: string; name: string } } | null;
  author: { name: string };
}
expectTypeOf<ResultOf<typeof name>>().toEqualTypeOf<{ name: string }>();
expectTypeOf<ResultOf<typeof query>>().toEqualTypeOf<Data>();
expectTypeOf<VariablesOf<typeof query>>().toEqualTypeOf<{ id: string | number }>();

declare function send<Result, Variables>(document: CoreDocument<Result, Variables>): [Result, Variables];
declare function run<Result, Variables>(
  document: TypedQueryDocumentNode<Result, Variables>,
): [Result, Variables];
expectTypeOf(send(query)).toEqualTypeOf<[Data, { id: string | number }]>();
expectTypeOf(run(query)).toEqualTypeOf<[Data, { id: string | number }]>();
expectTypeOf(send(gql("{ author { ...Name } }", [name]))).toEqualTypeOf<[{ author: { name: string } }, {}]>();

// The type that is expected of a call does not widen its texts.
declare function take<Result, Variables>(document: TypedDocumentNode<Result, Variables>): Result;
expectTypeOf(take(gql("{ __typename }"))).toEqualTypeOf<{ __typename: "Root" }>();
expectTypeOf(take(gql("{ ...A }", [gql("fragment A on Root { __typename }")]))).toEqualTypeOf<{
  __typename: "Root";
}>();

// A fragment brings those that it was given.
expectTypeOf(send(gql("{ book { ...Credit } }", [credit]))[0].book).toEqualTypeOf<Data["book"]>();

const text = "fragment Id on Node { id }";
expectTypeOf(send(gql(`{ author { ...Id } } ${text}`))[0]).toEqualTypeOf<{ author: { id: string } }>();

// A fragment that is lent need not be used, and one that a joined text repeats is sent once.
expectTypeOf(send(gql("{ __typename }", [credit]))[0]).toEqualTypeOf<{ __typename: "Root" }>();
expectTypeOf(send(gql(`{ author { ...Id } } ${text} ${text}`))[0]).toEqualTypeOf<{
  author: { id: string };
}>();

type Unseen = [Record<string, unknown>, Record<string, unknown>];
expectTypeOf(send(gql(String("")))).toEqualTypeOf<Unseen>();
expectTypeOf(send(gql("{ ...Unseen }", [gql(String(""))]))).toEqualTypeOf<Unseen>();

declare function fetchData(document: unknown, variables: unknown): Promise<unknown>;

// A user's own signature, in which the query is still generic.
function request<const Query extends string>(query: Query, variables: QueryVariables<Library, Query>) {
  return fetchData(gql(query), variables) as Promise<QueryResult<Library, Query>>;
}
expectTypeOf(request("query ($id: ID!) { node(id: $id) { id } }", { id: "1" })).toEqualTypeOf<
  Promise<{ node: { id: string } | null }>
>();

// An annotation on the result is checked, and takes no part in inference.
export const annotated: TypedDocumentNode<{ __typename: "Root" }, {}> = gql("{ __typename }");
export const named: QueryDocument<Library, "{ __typename }"> = gql("{ __typename }");
export const awaited: Promise<{ __typename: "Root" }> = request("{ __typename }", {});
export const tree: TheirDocument = parseGraphQL("{ __typename }");

// Documents and parsers of different types can meet.
export const mixed = [query, name, Math.random() > 0.5 ? credit : query];
export const parser: QueryParser<Library, { Date: string }> = gql;
export const lenient: QueryParser<Library> = createGraphQL<Library>({ strict: true });
export const parsers = [gql, createGraphQL<"type Query { id: ID }">()];

// The kinds in a document are enums, and still work as the strings that they are.
export const kind: "Document" = query.kind;
for (const definition of query.definitions) {
  if (definition.kind === "FragmentDefinition") expectTypeOf(definition.name.value).toEqualTypeOf<string>();
  else expectTypeOf(definition.operation).toExtend<"query" | "mutation" | "subscription">();
}
