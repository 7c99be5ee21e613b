import type { Sneaky, Throw } from "@twintype/types";
import type { At, Sealed } from "@twintype/types/grammar";
import type { Faults } from "./faults.ts";
import type { Request } from "./request.ts";
import type { ResultOf } from "./result.ts";
import type { VariablesOf } from "./variables.ts";

/** The result or the variables of a request that the checker cannot see. */
export type Unseen = Record<string, unknown>;

/** For the guard that packages/types/src/constraints/unmeasured.ts explains. */
export type Unmeasured<Query, Scalars> = Record<keyof Query | keyof Scalars, 0>;

interface Answers<R> {
  result: ResultOf<R, At<R, "chosen">>;
  variables: VariablesOf<R, At<R, "chosen">>;
}

/** A request's result or variables. If it has faults, `Otherwise`. Unsealed, inference would descend into it. */
export type Answer<R, Question extends keyof Answers<{}>, Otherwise = Throw<Faults<R>>> = Sealed<
  [Faults<R>] extends [never] ?
    false extends At<R, "isSeen"> ?
      Unseen
    : At<Answers<R>, Question>
  : Otherwise
>;

type Ask<Schema, Query, Scalars, Name, Question extends keyof Answers<{}>> =
  Schema extends unknown ?
    Query extends unknown ?
      Answer<Request<Schema, Query, never, Scalars, Name>, Question>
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
