import { expectTypeOf } from "expect-type";
import type { QueryResult } from "twintype/parsec/graphql";
import type { Throw } from "twintype/types";
import type { Library } from "./library.ts";

type Fault<Query extends string, Schema extends string = Library> =
  QueryResult<Schema, Query> extends Throw<infer Message> ? Message : "none";

expectTypeOf<QueryResult<Library, "{ author { nome } }">>().toEqualTypeOf<
  Throw<"unknown field 'nome' on type 'Author'">
>();
expectTypeOf<Fault<"{ works { pages } }">>().toEqualTypeOf<"unknown field 'pages' on type 'Work'">();
expectTypeOf<Fault<"{ search { id } }">>().toEqualTypeOf<"unknown field 'id' on type 'Hit'">();
expectTypeOf<Fault<"{ toString }">>().toEqualTypeOf<"unknown field 'toString' on type 'Root'">();
expectTypeOf<Fault<"{ x @skip(if: true) }">>().toEqualTypeOf<"unknown field 'x' on type 'Root'">();
expectTypeOf<
  Fault<"{ book { __schema { description } } }">
>().toEqualTypeOf<"unknown field '__schema' on type 'Book'">();
expectTypeOf<
  Fault<"{ ...F } fragment F on Root { x y }">
>().toEqualTypeOf<`unknown field '${"x" | "y"}' on type 'Root'`>();

expectTypeOf<
  Fault<"{ book }">
>().toEqualTypeOf<"field 'book' on type 'Root' needs a selection of the fields of 'Book'">();
expectTypeOf<
  Fault<"{ book { id { x } } }">
>().toEqualTypeOf<"field 'id' on type 'Book' takes no selection, since 'ID' has no fields">();
expectTypeOf<
  Fault<"{ book(id: 1) { id } }">
>().toEqualTypeOf<"unknown argument 'id' of field 'book' on type 'Root'">();
expectTypeOf<
  Fault<"{ node { id } }">
>().toEqualTypeOf<"missing argument 'id' of field 'node' on type 'Root'">();

expectTypeOf<Fault<"{ ...F }">>().toEqualTypeOf<"unknown fragment 'F'">();
expectTypeOf<Fault<"{ ... on Song { id } }">>().toEqualTypeOf<"unknown type 'Song'">();
expectTypeOf<
  Fault<"fragment F on Key { id }">
>().toEqualTypeOf<"a fragment cannot select on 'Key', which has no output fields">();
expectTypeOf<
  Fault<"{ author { ... on Work { id } } }">
>().toEqualTypeOf<"a fragment on 'Work' can never apply to type 'Author'">();
expectTypeOf<
  Fault<"{ ...F } fragment F on Book { id }">
>().toEqualTypeOf<"a fragment on 'Book' can never apply to type 'Root'">();
expectTypeOf<
  Fault<"{ ...A } fragment A on Root { ...B } fragment B on Root { ...A }">
>().toEqualTypeOf<`fragment '${"A" | "B"}' spreads itself`>();

expectTypeOf<
  Fault<"{ search(filter: { formats: [$f] }) { __typename } }">
>().toEqualTypeOf<"unknown variable '$f'">();
expectTypeOf<
  Fault<"{ ...F } fragment F on Root { __typename @skip(if: $s) }">
>().toEqualTypeOf<"unknown variable '$s'">();
expectTypeOf<Fault<"fragment F on Root { __typename @skip(if: $s) }">>().toEqualTypeOf<"none">();
expectTypeOf<
  Fault<"query ($n: Long) { __typename }">
>().toEqualTypeOf<"variable '$n' needs an input type named 'Long'">();

expectTypeOf<Fault<"subscription { id }">>().toEqualTypeOf<"the schema has no subscription type">();
expectTypeOf<QueryResult<Library, "query A { __typename }", {}, "B">>().toEqualTypeOf<
  Throw<"unknown operation 'B'">
>();
expectTypeOf<Fault<"{ a } query { b( }">>().toEqualTypeOf<"1:18: expected a name">();
expectTypeOf<Fault<"scalar Date">>().toEqualTypeOf<"1:1: expected an operation or a fragment">();

expectTypeOf<Fault<"{ a }", "type Query { a: }">>().toEqualTypeOf<"schema 1:17: expected a type">();
expectTypeOf<
  Fault<"{ a }", "type Query { a: Long }">
>().toEqualTypeOf<"schema: field 'a' on type 'Query' needs an output type named 'Long'">();
expectTypeOf<
  Fault<"mutation { a }", "schema { query: Mutation } type Mutation { a: ID }">
>().toEqualTypeOf<"the schema has no mutation type">();
