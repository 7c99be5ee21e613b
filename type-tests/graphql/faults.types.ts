import { expectTypeOf } from "expect-type";
import type { QueryResult } from "twintype/parsec/graphql";
import type { IsEqual, Throw } from "twintype/types";
import type { Library } from "./library.ts";

type Full<Query extends string, Schema extends string = Library> =
  QueryResult<Schema, Query> extends Throw<infer Message> ? Message : "none";

type Bare<Message> = Message extends `${string}: ${infer Words} (${string})` ? Words : Message;
type PathIn<Message> = Message extends `${infer Path}: ${string}` ? Path : "none";

/** The messages, without their paths and rules. */
type Fault<Query extends string, Schema extends string = Library> = Bare<Full<Query, Schema>>;
type Path<Query extends string> = PathIn<Full<Query>>;

expectTypeOf<QueryResult<Library, "{ author { nome } }">>().toEqualTypeOf<
  Throw<"query.author.nome: unknown field 'nome' on type 'Author' (FieldsOnCorrectType)">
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
  Fault<'{ search(filter: { text: "", formats: [$f] }) { __typename } }'>
>().toEqualTypeOf<"unknown variable '$f'">();
expectTypeOf<
  Fault<"{ ...F } fragment F on Root { __typename @skip(if: $s) }">
>().toEqualTypeOf<"unknown variable '$s'">();
expectTypeOf<Fault<"fragment F on Root { __typename @skip(if: $s) }">>().toEqualTypeOf<"none">();
expectTypeOf<
  Fault<"query ($n: Long) { __typename }">
>().toEqualTypeOf<"variable '$n' needs an input type named 'Long'">();

expectTypeOf<
  Fault<"subscription { id }", "type Query { id: ID }">
>().toEqualTypeOf<"the schema has no subscription type">();
expectTypeOf<QueryResult<Library, "query A { __typename }", {}, "B">>().toEqualTypeOf<
  Throw<"unknown operation 'B'">
>();
expectTypeOf<Fault<"{ a } query { b( }">>().toEqualTypeOf<"1:18: expected a name">();
expectTypeOf<Fault<"scalar Date">>().toEqualTypeOf<"1:1: expected an operation or a fragment">();

expectTypeOf<Fault<"{ a }", "type Query { a: }">>().toEqualTypeOf<"schema 1:17: expected a type">();
expectTypeOf<
  Fault<"{ a }", "type Query { a: Long }">
>().toEqualTypeOf<"query.a: schema: field 'a' on type 'Query' needs an output type named 'Long'">();
expectTypeOf<
  Fault<"mutation { a }", "schema { query: Mutation } type Mutation { a: ID }">
>().toEqualTypeOf<"the schema has no mutation type">();

// Values, and the variables that stand for them.
type Search<Filter extends string> = Fault<`{ search(filter: { text: "" ${Filter} }) { __typename } }`>;
expectTypeOf<Search<"formats: [PAPR]">>().toEqualTypeOf<"unknown value 'PAPR' of enum 'Format'">();
expectTypeOf<
  Search<'formats: ["PAPER"]'>
>().toEqualTypeOf<"an item of field 'formats' of input 'Filter' must be of type 'Format!', but is a string">();
expectTypeOf<
  Search<"limit: null">
>().toEqualTypeOf<"field 'limit' of input 'Filter' must be of type 'Int!', but is null">();
expectTypeOf<
  Search<"limit: 3000000000">
>().toEqualTypeOf<"field 'limit' of input 'Filter' must fit in 32 bits, but is 3000000000">();
expectTypeOf<Search<"not: {}">>().toEqualTypeOf<"missing field 'text' of input 'Filter'">();
expectTypeOf<Search<"top: 1">>().toEqualTypeOf<"unknown field 'top' of input 'Filter'">();
expectTypeOf<Search<'text: ""'>>().toEqualTypeOf<"field 'text' of input 'Filter' is given twice">();
expectTypeOf<Fault<"{ book(key: {}) { id } }">>().toEqualTypeOf<"input 'Key' takes exactly one field">();
expectTypeOf<
  Fault<"query ($id: ID) { node(id: $id) { id } }">
>().toEqualTypeOf<"argument 'id' of field 'node' on type 'Root' must be of type 'ID!', but variable '$id' is of type 'ID'">();

// Directives.
expectTypeOf<
  Fault<"{ __typename @include }">
>().toEqualTypeOf<"missing argument 'if' of directive '@include'">();
expectTypeOf<Fault<"{ __typename @client }">>().toEqualTypeOf<"unknown directive '@client'">();
expectTypeOf<
  Fault<"{ __typename @client }", `${Library} directive @client on FIELD`>
>().toEqualTypeOf<"none">();
expectTypeOf<
  Fault<"query @note { __typename }">
>().toEqualTypeOf<"directive '@note' cannot be used on a QUERY">();

// Fields that share a key.
// The order of the two names is the compiler's.
type SaysThat<Names extends string> = IsEqual<
  Fault<"{ author { x: name x: alive } }">,
  `the fields under 'x' conflict: ${Names} are different fields`
>;
expectTypeOf<SaysThat<"'name' and 'alive'"> | SaysThat<"'alive' and 'name'">>().toEqualTypeOf<boolean>();
expectTypeOf<
  Fault<"{ node(id: 1) { id } node(id: 2) { id } }">
>().toEqualTypeOf<"the fields under 'node' conflict: their arguments differ">();

// Names that are unused or repeated.
expectTypeOf<Fault<"query ($a: ID) { __typename }">>().toEqualTypeOf<"variable '$a' is never used">();
expectTypeOf<
  Fault<"{ __typename } fragment F on Book { id }">
>().toEqualTypeOf<"fragment 'F' is never used">();
expectTypeOf<Fault<"fragment F on Book { id } fragment G on Book { id }">>().toEqualTypeOf<"none">();
expectTypeOf<
  Fault<"query A { __typename } query A { __typename }">
>().toEqualTypeOf<"two operations are named 'A'">();

// An empty selection, which graphql-js 16 cannot parse.
expectTypeOf<Fault<"{ author { } }">>().toEqualTypeOf<"a selection on 'Author' needs at least one field">();
expectTypeOf<Fault<"{ ... { } }">>().toEqualTypeOf<"a selection on 'Root' needs at least one field">();

// Each fault says where it is: from its operation or fragment, by the keys of the result.
expectTypeOf<Path<"query Q { a: author { x } b: author { x } }">>().toEqualTypeOf<"Q.a.x" | "Q.b.x">();
expectTypeOf<
  Path<"{ ...F } fragment F on Root { works { ... on Book { x } } }">
>().toEqualTypeOf<"F.works.x">();
expectTypeOf<Path<"{ author { works(first: true) { id } } }">>().toEqualTypeOf<"query.author.works">();
expectTypeOf<Path<"{ author { works(first: $n) { id } } }">>().toEqualTypeOf<"query.author.works">();
expectTypeOf<
  Path<"query ($n: ID) { author { works(first: $n) { id } } }">
>().toEqualTypeOf<"query.author.works">();
expectTypeOf<Path<"mutation { lend(id: 1) @nope }">>().toEqualTypeOf<"mutation.lend">();
expectTypeOf<Path<"{ book { creator { ...F } } }">>().toEqualTypeOf<"query.book.creator">();
expectTypeOf<
  Path<"query Q { author { x: id ...F } } fragment F on Author { x: name }">
>().toEqualTypeOf<"Q.author.x">();
expectTypeOf<Path<"query Q($a: ID) { __typename }">>().toEqualTypeOf<"Q">();
expectTypeOf<Path<"{ __typename } fragment F on Book { id }">>().toEqualTypeOf<"F">();
expectTypeOf<Path<"query A { __typename } query A { __typename }">>().toEqualTypeOf<"A">();
expectTypeOf<Path<"subscription S { __typename }">>().toEqualTypeOf<"S">();
expectTypeOf<Path<"{ author { name @stream } }">>().toEqualTypeOf<"query.author.name">();
expectTypeOf<
  Path<'{ author { ... @defer(label: "a") { id } } book { ... @defer(label: "a") { id } } }'>
>().toEqualTypeOf<"query.author" | "query.book">();
