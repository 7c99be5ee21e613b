import type { Sealed, Sneaky, Throw } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Chosen, SourceOf } from "../request/request.ts";
import type { Context, ResultOf } from "./result.ts";
import type { VariablesOf } from "./variables.ts";
import type { NameFault, VerdictOn } from "./verdict.ts";

/** The result or the variables of a request that the checker cannot see. */
export type Unseen = Record<string, unknown>;

/** Part of the guard that stops the compiler from unrolling a generic query. See `Unmeasured` in @twintype/types. */
export type Unmeasured<Query, Scalars> = Record<keyof Query | keyof Scalars, 0>;

/** With no fragments a result does not depend on its text, so equal parts of different queries share their types. */
type FragmentTexts<Texts> = [SourceOf<Texts>["fragments"]["kind"]] extends [never] ? never : Texts;

type ResultIn<Schema, Scalars, Texts, Definitions extends Opaque> = ResultOf<
  Context<Schema, Scalars, Texts>,
  Definitions
>;

/** The result and the variables of a request that was checked, and has no faults. */
export interface Answers<Schema, Text, Others, Scalars, Name> {
  result: ResultIn<Schema, Scalars, FragmentTexts<Text | Others>, Chosen<SourceOf<Text>, Name>>;
  variables: VariablesOf<Schema, Scalars, Chosen<SourceOf<Text>, Name>>;
}

export type Question = "result" | "variables";

type Answer<Schema, Query, Scalars, Name, Asked extends Question, Verdict extends Opaque> =
  [Verdict["faults"]] extends [never] ?
    [Verdict["unchecked"]] extends [never] ?
      [NameFault<Query, Name>] extends [never] ?
        Answers<Schema, Query, never, Scalars, Name>[Asked]
      : Refusal<NameFault<Query, Name>>
    : Unseen
  : Refusal<Verdict["faults"]>;

type Refusal<Message extends string> = [Message] extends [unknown] ? Throw<Message> : never;

// Unsealed, inference would descend into the answer.
type Ask<Schema extends string, Query, Scalars, Name, Asked extends Question> =
  Schema extends unknown ?
    Query extends unknown ?
      Sealed<Answer<Schema, Query, Scalars, Name, Asked, VerdictOn<Schema, Query, never, true>>>
    : never
  : never;

/**
 * The `data` that a server with this schema gives for this query, or a `Throw` that says what is wrong with either.
 * `Scalars` has the type of each custom scalar, and `Name` picks one operation or fragment of several. Where the
 * checker cannot see, the result is `Record<string, unknown>`.
 *
 * @example
 * ```ts
 * import type { QueryResult } from "twintype/parsec/graphql";
 * import type { Throw } from "twintype/types";
 *
 * type Schema = "type Query { me: User } type User { id: ID! tags: [String!]! }";
 * type Me = QueryResult<Schema, "{ me { id labels: tags } }">; //=> { me: { id: string; labels: string[] } | null }
 * type Typo = QueryResult<Schema, "{ me { tag } }">; //=> Throw<"unknown field 'tag' on type 'User'">
 * ```
 */
export type QueryResult<
  Schema extends string,
  Query extends string,
  Scalars = {},
  Name extends string = string,
> =
  [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, 0] extends (
    [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, infer _]
  ) ?
    Sneaky<Schema | Query | Scalars | Name, Ask<Schema, Query, Scalars, Name, "result">, Unseen>
  : never;

/**
 * The variables that a query takes, or the `Throw` of `QueryResult`. One that is nullable or has a default is optional.
 *
 * @example
 * ```ts
 * import type { QueryVariables } from "twintype/parsec/graphql";
 *
 * type Schema = "type Query { find(text: String!, first: Int): [ID!]! }";
 * type Find = "query ($text: String!, $first: Int) { find(text: $text, first: $first) }";
 * type Variables = QueryVariables<Schema, Find>; //=> { text: string; first?: number | null }
 * ```
 */
export type QueryVariables<
  Schema extends string,
  Query extends string,
  Scalars = {},
  Name extends string = string,
> =
  [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, 0] extends (
    [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, infer _]
  ) ?
    Sneaky<Schema | Query | Scalars | Name, Ask<Schema, Query, Scalars, Name, "variables">, Unseen>
  : never;
