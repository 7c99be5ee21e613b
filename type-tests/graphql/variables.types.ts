import { expectTypeOf } from "expect-type";
import type { QueryVariables, SchemaType } from "twintype/parsec/graphql";
import type { Throw } from "twintype/types";
import type { Library } from "./library.ts";

type Format = "PAPER" | "AUDIO" | "DIGITAL";

/** The variables of a query that declares `$x`, and passes it to an argument of the same type. */
type Taking<Type extends string, Scalars = { Date: Date }, Default extends string = ""> = QueryVariables<
  `${Library} extend type Root { take(x: ${Type}): ID }`,
  `query ($x: ${Type} ${Default}) { take(x: $x) }`,
  Scalars
>;

expectTypeOf<QueryVariables<Library, "{ __typename }">>().toEqualTypeOf<{}>();
expectTypeOf<QueryVariables<Library, "fragment F on Root { node(id: $id) { id } }">>().toEqualTypeOf<{}>();
expectTypeOf<
  QueryVariables<Library, "mutation ($a: ID!, $b: Int = 1, $c: Float!) { lend(id: $a, days: $b, fee: $c) }">
>().toEqualTypeOf<{ a: string | number; b?: number | null; c: number }>();
expectTypeOf<Taking<"Float!", {}, "= 1">>().toEqualTypeOf<{ x?: number }>();
expectTypeOf<Taking<"Format!">>().toEqualTypeOf<{ x: Format }>();
expectTypeOf<Taking<"ID!", { ID: `id-${string}` }>>().toEqualTypeOf<{ x: `id-${string}` }>();

// A list may be readonly, and one value stands for a list of it.
expectTypeOf<Taking<"[Int!]!">>().toEqualTypeOf<{ x: number | readonly number[] }>();
expectTypeOf<Taking<"[[Boolean]!]">>().toEqualTypeOf<{
  x?: boolean | readonly (boolean | readonly (boolean | null)[])[] | null;
}>();

// A scalar that is not mapped takes anything, but null where the type forbids it.
expectTypeOf<Taking<"Date!", {}>>().toEqualTypeOf<{ x: {} }>();
expectTypeOf<Taking<"Date", {}>>().toEqualTypeOf<{ x?: unknown }>();

type Filter = Taking<"Filter!">["x"];
expectTypeOf<Omit<Filter, "not">>().toEqualTypeOf<{
  text: string;
  formats?: Format | readonly Format[] | null;
  limit?: number;
  since?: Date | null;
}>();
expectTypeOf<Filter["not"]>().toEqualTypeOf<Filter | null | undefined>();

expectTypeOf<Taking<"Key!">["x"]>().toEqualTypeOf<
  { id: string | number; isbn?: never } | { id?: never; isbn: number }
>();

expectTypeOf<Taking<"Book">>().toEqualTypeOf<
  Throw<"query: variable '$x' needs an input type named 'Book' (VariablesAreInputTypes)">
>();
expectTypeOf<QueryVariables<Library, string>>().toEqualTypeOf<Record<string, unknown>>();

// A schema's enums and input types, by name.
expectTypeOf<SchemaType<Library, "Format">>().toEqualTypeOf<Format>();
expectTypeOf<SchemaType<Library, "Filter", { Date: Date }>>().toEqualTypeOf<Filter>();
expectTypeOf<SchemaType<Library, "Date", { Date: Date }>>().toEqualTypeOf<Date>();
expectTypeOf<SchemaType<Library, "Book">>().toEqualTypeOf<
  Throw<"the schema has no enum, input type or scalar named 'Book'">
>();
expectTypeOf<SchemaType<string, "Format">>().toEqualTypeOf<unknown>();
