import { expectTypeOf } from "expect-type";
import type { QueryResult } from "twintype/parsec/graphql";
import type { Library } from "./library.ts";

type Data<Query extends string> = QueryResult<Library, Query>;

// Scalars, enums, nullability, lists and aliases.
expectTypeOf<Data<"{ author { id name alive } }">>().toEqualTypeOf<{
  author: { id: string; name: string; alive: boolean | null };
}>();
expectTypeOf<Data<"{ book { pages format } }">>().toEqualTypeOf<{
  book: { pages: number | null; format: "PAPER" | "AUDIO" | "DIGITAL" } | null;
}>();
expectTypeOf<Data<"{ shelves { id } }">>().toEqualTypeOf<{ shelves: ({ id: string }[] | null)[] }>();
expectTypeOf<Data<"{ a: author { id: name } b: author { id: alive constructor: id } }">>().toEqualTypeOf<{
  a: { id: string };
  b: { id: boolean | null; constructor: string };
}>();

// Custom scalars.
expectTypeOf<Data<"{ book { published } }">>().toEqualTypeOf<{ book: { published: unknown } | null }>();
expectTypeOf<
  QueryResult<Library, "{ book { id published } }", { Date: Date; ID: `id-${string}` }>
>().toEqualTypeOf<{
  book: { id: `id-${string}`; published: Date | null } | null;
}>();

// Interfaces and unions: a member for each object type that differs.
expectTypeOf<Data<"{ works { id } }">>().toEqualTypeOf<{ works: { id: string }[] }>();
expectTypeOf<Data<"{ __typename works { kind: __typename title } }">>().toEqualTypeOf<{
  __typename: "Root";
  works: ({ kind: "Book"; title: string } | { kind: "Film"; title: string | null })[];
}>();
expectTypeOf<
  Data<"{ search { __typename ... on Work { id } ... on Film { minutes } } }">["search"]
>().toEqualTypeOf<
  | (
      | { __typename: "Book"; id: string }
      | { __typename: "Film"; id: string; minutes: number }
      | { __typename: "Author" }
      | null
    )[]
  | null
>();
expectTypeOf<
  Data<'{ node(id: "1") { id ... on Work { ... on Hit { ... on Book { pages } } } } }'>
>().toEqualTypeOf<{
  node:
    | { id: string; __typename?: "Author" }
    | { id: string; __typename?: "Film" }
    | { id: string; pages: number | null; __typename?: "Book" }
    | null;
}>();

// No member swallows another where the compiler reduces a union.
declare const ready: boolean;
declare const found: Data<"{ node(id: 1) { ... on Book { title } ... on Film { minutes } } }">;
const node = ready ? found.node : null;
if (node && "title" in node) expectTypeOf(node.title).toEqualTypeOf<string>();
declare const nested: Data<"{ node(id: 1) { id ... on Work { title } ... on Book { pages } } }">;
const [work] = [nested.node, null];
if (work && "pages" in work) expectTypeOf(work.pages).toEqualTypeOf<number | null>();

// Fragments, and the merging of fields that share a key.
expectTypeOf<
  Data<"{ author { id } ...A } fragment A on Root { author { ...B ... { alive } } } fragment B on Node { __typename }">
>().toEqualTypeOf<{ author: { id: string; alive: boolean | null; __typename: "Author" } }>();
type Name = "fragment Name on Author { name }";
expectTypeOf<Data<`{ author { ...Name } } ${Name}`>>().toEqualTypeOf<{ author: { name: string } }>();
expectTypeOf<Data<Name>>().toEqualTypeOf<{ name: string }>();

// @skip and @include.
type UsesBoth = "__typename @skip(if: true) @include(if: $a) __typename @skip(if: $b) @include(if: false)";
type Guarded<Selection extends string> =
  Data<`query ($a: Boolean!, $b: Boolean!) { ${Selection} ${UsesBoth} }`>;
expectTypeOf<Guarded<"author { id @skip(if: $a) name @include(if: $a) }">>().toEqualTypeOf<{
  author: { id?: string; name?: string };
}>();
expectTypeOf<
  Guarded<"author { a: id @skip(if: true) b: id @skip(if: false) c: id @include(if: true) d: id @include(if: false) }">
>().toEqualTypeOf<{ author: { b: string; c: string } }>();
expectTypeOf<Guarded<"author { id ... @skip(if: $a) { id name } }">>().toEqualTypeOf<{
  author: { id: string; name?: string };
}>();
expectTypeOf<Guarded<"author @skip(if: $a) { id }">>().toEqualTypeOf<{ author?: { id: string } }>();
expectTypeOf<Guarded<"author { id } author @skip(if: $a) { name }">>().toEqualTypeOf<{
  author: { id: string; name?: string };
}>();
expectTypeOf<Guarded<"author @skip(if: $a) { id } author @skip(if: $b) { name }">>().toEqualTypeOf<{
  author?: { id?: string; name?: string };
}>();

// @defer.
expectTypeOf<Data<"{ author { id ... @defer { name } } }">>().toEqualTypeOf<{
  author: { id: string; name?: string };
}>();
expectTypeOf<Data<`{ author { id ...Name @defer(label: "late") } } ${Name}`>>().toEqualTypeOf<{
  author: { id: string; name?: string };
}>();
expectTypeOf<Guarded<"author { ... @defer(if: false) { id } ... @defer(if: $a) { name } }">>().toEqualTypeOf<{
  author: { id: string; name?: string };
}>();
expectTypeOf<Data<"{ ... @defer { author { id } } }">>().toEqualTypeOf<{ author?: { id: string } }>();
expectTypeOf<Data<"{ ... @defer { author { id } } ... @defer { author { name } } }">>().toEqualTypeOf<{
  author?: { id?: string; name?: string };
}>();

// Operations.
type Two = 'query Who { author { id } } mutation Lend { lend(id: "1") }';
expectTypeOf<QueryResult<Library, Two, {}, "Lend">>().toEqualTypeOf<{ lend: boolean }>();
expectTypeOf<Data<Two>>().toEqualTypeOf<{ author: { id: string } } | { lend: boolean }>();
expectTypeOf<QueryResult<"type Subscription { tick: Int! }", "subscription { tick }">>().toEqualTypeOf<{
  tick: number;
}>();

// Introspection.
expectTypeOf<Data<'{ __type(name: "Book") { fields { name } } }'>>().toEqualTypeOf<{
  __type: { fields: { name: string }[] | null } | null;
}>();

// Texts that the checker cannot see, and a choice of texts.
expectTypeOf<Data<string>>().toEqualTypeOf<Record<string, unknown>>();
expectTypeOf<Data<`{ ${string} }`>>().toEqualTypeOf<Record<string, unknown>>();
expectTypeOf<QueryResult<string, "{ id }">>().toEqualTypeOf<Record<string, unknown>>();
expectTypeOf<Data<"{ __typename }" | Name>>().toEqualTypeOf<{ __typename: "Root" } | { name: string }>();
