import { expectTypeOf } from "expect-type";
import type { QueryVariables } from "twintype/parsec/graphql";
import type { Throw } from "twintype/types";
import type { Library } from "./library.ts";

type Variables<List extends string> = QueryVariables<
  Library,
  `query (${List}) { __typename }`,
  { Date: Date }
>;

expectTypeOf<QueryVariables<Library, "{ __typename }">>().toEqualTypeOf<{}>();
expectTypeOf<Variables<"$a: ID!, $b: Int, $c: Float! = 1, $d: [[Boolean]!]!, $e: Format!">>().toEqualTypeOf<{
  a: string;
  b?: number | null;
  c?: number;
  d: (boolean | null)[][];
  e: "PAPER" | "AUDIO" | "DIGITAL";
}>();

type Filter = Variables<"$filter: Filter!">["filter"];
expectTypeOf<Omit<Filter, "not">>().toEqualTypeOf<{
  text: string;
  formats?: ("PAPER" | "AUDIO" | "DIGITAL")[] | null;
  limit?: number;
  since?: Date | null;
}>();
expectTypeOf<Filter["not"]>().toEqualTypeOf<Filter | null | undefined>();

expectTypeOf<Variables<"$key: Key!">["key"]>().toEqualTypeOf<
  { id: string; isbn?: never } | { id?: never; isbn: number }
>();

expectTypeOf<Variables<"$a: Book">>().toEqualTypeOf<
  Throw<"variable '$a' needs an input type named 'Book'">
>();
expectTypeOf<QueryVariables<Library, string>>().toEqualTypeOf<Record<string, unknown>>();
