import type { ResultOf } from "@graphql-typed-document-node/core";
import { expectTypeOf } from "expect-type";
import {
  createGraphQL,
  type Masked,
  type QueryDocument,
  type QueryResult,
  readFragment,
} from "twintype/parsec/graphql";
import type { Library } from "./library.ts";

// With the rule off, fields that conflict get a type that holds whichever the server gives.
type Merging<Query extends string> = QueryResult<
  Library,
  Query,
  {},
  string,
  { off: "OverlappingFieldsCanBeMerged" }
>;
expectTypeOf<
  Merging<"{ works { __typename ... on Book { title } ... on Film { title } } }">
>().toEqualTypeOf<{
  works: ({ __typename: "Book"; title: string } | { __typename: "Film"; title: string | null })[];
}>();
expectTypeOf<Merging<"{ author { x: name x: alive } }">>().toEqualTypeOf<{
  author: { x: string | boolean | null };
}>();
expectTypeOf<Merging<"{ author { x: __typename x: alive } }">>().toEqualTypeOf<{
  author: { x: "Author" | boolean | null };
}>();
expectTypeOf<Merging<"{ x: author { name } x: book { pages } }">>().toEqualTypeOf<{ x: unknown }>();
expectTypeOf<Merging<"{ x: author { name } x: __typename }">>().toEqualTypeOf<{ x: unknown }>();
expectTypeOf<Merging<"{ book(key: { id: 1 }) { id } book { pages } }">>().toEqualTypeOf<{
  book: { id: string; pages: number | null } | null;
}>();
expectTypeOf<
  Merging<"{ author { nome } }">["~message"]
>().toEqualTypeOf<"query.author.nome: unknown field 'nome' on type 'Author' (FieldsOnCorrectType)">();

// A query with a fault keeps what can be known of its result.
type Faulty<Query extends string> = ResultOf<QueryDocument<Library, Query>>;
expectTypeOf<Faulty<"{ author { nmae alive } book { pages } }">>().toEqualTypeOf<{
  author: { nmae: unknown; alive: boolean | null };
  book: { pages: number | null } | null;
}>();
expectTypeOf<Faulty<"{ author book(kye: 1) { id { x } } ghost { id } }">>().toEqualTypeOf<{
  author: unknown;
  book: { id: string } | null;
  ghost: unknown;
}>();
expectTypeOf<
  Faulty<"{ author { id ...Ghost ... on Ghost { name } ...Loop } } fragment Loop on Author { ...Loop }">
>().toEqualTypeOf<{
  author: { id: string };
}>();
expectTypeOf<Faulty<"{ author { id @skip name @nope } }">>().toEqualTypeOf<{
  author: { id?: string; name: string };
}>();
expectTypeOf<Faulty<"fragment F on Ghost { id }">>().toEqualTypeOf<Record<string, unknown>>();
expectTypeOf<Faulty<"{ author {">>().toEqualTypeOf<Record<string, unknown>>();

// Masking.
const gql = createGraphQL<Library, {}, { masking: true }>({ strict: true });
const name = gql("fragment Name on Author { name }");
const credit = gql("fragment Credit on Book { pages creator { id ...Name } }", [name]);
const page = gql(
  `query ($all: Boolean!) {
    author { ...Name ...Own } shelves { ...Credit } book { ...Credit @include(if: $all) } works { __typename ...Credit }
  } fragment Own on Author { alive }`,
  [credit, name],
);
declare const data: ResultOf<typeof page>;
type Credit = { pages: number | null; creator: { id: string; "...Name": undefined } };

expectTypeOf(data.author).toEqualTypeOf<{ "...Name": undefined; alive: boolean | null }>();
expectTypeOf(data.author).toExtend<Masked<typeof name>>();
expectTypeOf(data.author).not.toExtend<Masked<typeof credit>>();
expectTypeOf(readFragment(name, data.author)).toEqualTypeOf<{ name: string }>();
expectTypeOf(readFragment(credit, data.shelves)).toEqualTypeOf<(Credit[] | null)[]>();
expectTypeOf(readFragment(credit, data.book)).toEqualTypeOf<Partial<Credit> | null>();
expectTypeOf(readFragment(name, { name: "A fixture" })).toEqualTypeOf<{ name: string }>();
expectTypeOf(data.works).toEqualTypeOf<
  ({ __typename: "Book"; "...Credit": undefined } | { __typename: "Film" })[]
>();
