import type { Sealed, Sneaky, Throw } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { KindOf } from "../schema/lookup.ts";
import type { PiecesOf } from "../schema/tables.ts";
import type { AnswersTo } from "./answers.ts";
import type { Given, QueryOptions } from "./options.ts";
import type { Unseen } from "./result.ts";
import type { InputValue } from "./variables.ts";
import type { NameFault, VerdictOn } from "./verdict.ts";

/** Part of the guard that stops the compiler from unrolling a generic query. See `Unmeasured` in @twintype/types. */
export type Unmeasured<Query, Scalars> = Record<keyof Query | keyof Scalars, 0>;

type Question = "result" | "variables";

type Answer<Schema extends string, Query, Scalars, Name, Asked extends Question, Verdict extends Opaque> =
  Verdict["faults"] extends never ?
    Verdict["unchecked"] extends never ?
      NameFault<Query, Name> extends never ?
        AnswersTo<Schema, Query, never, Scalars, never, Name>[Asked]
      : Refusal<NameFault<Query, Name>>
    : Unseen
  : Refusal<Verdict["faults"]>;

type Refusal<Message extends string> = [Message] extends [unknown] ? Throw<Message> : never;

// Unsealed, inference would descend into the answer.
type Ask<Schema extends string, Query, Scalars, Name, Options, Asked extends Question> =
  Schema extends unknown ?
    Query extends unknown ?
      Sealed<
        Answer<
          Schema,
          Query,
          Scalars,
          Name,
          Asked,
          VerdictOn<Schema, Query, never, true, Given<Options, "off">>
        >
      >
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
 * type Typo = QueryResult<Schema, "{ me { tag } }">; //=> Throw<"query.me.tag: unknown field 'tag' on type 'User' (FieldsOnCorrectType)">
 * ```
 */
export type QueryResult<
  Schema extends string,
  Query extends string,
  Scalars = {},
  Name extends string = string,
  Options extends QueryOptions = {},
> =
  [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, Options, 0] extends (
    [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, Options, infer _]
  ) ?
    Sneaky<
      Schema | Query | Scalars | Name | Options,
      Ask<Schema, Query, Scalars, Name, Options, "result">,
      Unseen
    >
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
  Options extends QueryOptions = {},
> =
  [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, Options, 0] extends (
    [Unmeasured<Query, Scalars>, Schema, Query, Scalars, Name, Options, infer _]
  ) ?
    Sneaky<
      Schema | Query | Scalars | Name | Options,
      Ask<Schema, Query, Scalars, Name, Options, "variables">,
      Unseen
    >
  : never;

type TypeIn<Pieces extends Opaque, Scalars, Name extends string> =
  Pieces["status"] extends "parsed" ?
    KindOf<Pieces["tables"], Name> extends "enum" | "input" | "scalar" ?
      InputValue<Pieces["tables"], Scalars, Name>
    : Throw<`the schema has no enum, input type or scalar named '${Name}'`>
  : Pieces["fault"] extends never ? unknown
  : Refusal<Pieces["fault"]>;

type EachType<Schema extends string, Name extends string, Scalars> =
  string extends Name ? unknown
  : Schema extends unknown ?
    Name extends unknown ?
      Sealed<TypeIn<PiecesOf<Schema>, Scalars, Name>>
    : never
  : never;

/**
 * The enum, the input type or the scalar of this name, as a variable takes it. Any other name gives a `Throw`.
 *
 * @example
 * ```ts
 * import type { SchemaType } from "twintype/parsec/graphql";
 *
 * type Schema = "enum Role { ADMIN GUEST } input Invite { email: String! role: Role }";
 * type Role = SchemaType<Schema, "Role">; //=> "ADMIN" | "GUEST"
 * type Invite = SchemaType<Schema, "Invite">; //=> { email: string; role?: Role | null }
 * ```
 */
export type SchemaType<Schema extends string, Name extends string, Scalars = {}> =
  [Unmeasured<Name, Scalars>, Schema, Name, Scalars, 0] extends (
    [Unmeasured<Name, Scalars>, Schema, Name, Scalars, infer _]
  ) ?
    Sneaky<Schema | Name | Scalars, EachType<Schema, Name, Scalars>, unknown>
  : never;
