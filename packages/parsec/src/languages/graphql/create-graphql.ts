import type { Sealed, Sneaky, Throw } from "@twintype/types";
import type { Completions } from "./completions/completions.ts";
import { compose } from "./compose.ts";
import type { Opaque } from "./opaque.ts";
import type { TypedDocumentNode } from "./typed-document.ts";
import type { AnswersTo } from "./typed/answers.ts";
import type { Given, QueryOptions } from "./typed/options.ts";
import type { Unmeasured } from "./typed/query.ts";
import type { Unseen } from "./typed/result.ts";
import type { VerdictOn } from "./typed/verdict.ts";

type AnyDocument<Texts extends string = string> = TypedDocumentNode<unknown, never, Texts>;

// An alias would stay on the document's type: in hovers, and in comparisons, where its variance has no end.
interface Typed<Answers extends Opaque, Texts extends string> {
  // Without `NoInfer`, the type that is expected of a call would widen the texts to `string`.
  document: TypedDocumentNode<Answers["result"], Answers["variables"], NoInfer<Texts>, Answers["fragment"]>;
}

/**
 * The document of a query, which may spread the fragments in the texts `Others`.
 *
 * @example
 * ```ts
 * import { createGraphQL, type QueryDocument } from "twintype/parsec/graphql";
 *
 * type Schema = "type Query { id: ID! }";
 * const query: QueryDocument<Schema, "{ id }"> = createGraphQL<Schema>()("{ id }");
 * ```
 */
export type QueryDocument<
  Schema extends string,
  Text extends string,
  Scalars = {},
  Others extends string = never,
  Options extends QueryOptions = {},
> =
  [Unmeasured<Text, Scalars>, Schema, Text, Scalars, Others, Options, 0] extends (
    [Unmeasured<Text, Scalars>, Schema, Text, Scalars, Others, Options, infer _]
  ) ?
    Sneaky<
      Schema | Text | Scalars | Others | Options,
      Text extends unknown ?
        Typed<
          AnswersTo<Schema, Text, Others, Scalars, Given<Options, "masking">, string>,
          Text | Others
        >["document"]
      : never,
      TypedDocumentNode<Unseen, Unseen, NoInfer<Text | Others>>
    >
  : never;

type Complaints<Verdict extends Opaque, IsStrict> =
  Verdict["faults"] | (IsStrict extends true ? `this query was not checked: ${Verdict["unchecked"]}` : never);

/** An editor offers the string literals in a parameter's type. An error prints this alias, so the message comes first. */
type OrCompletion<Error, Texts> = Error | Texts;

type Refused<Messages, Texts> =
  [Texts] extends [never] ? Throw<Messages & string> : OrCompletion<Throw<Messages & string>, Texts>;

interface Treatments<in out Schema extends string, in out Text, in out Messages> {
  pass: Text;
  refuse: Refused<Messages, Sealed<Completions<Schema, Text>>>;
}

/** As `Unless`, with completions. */
type Argument<Schema extends string, Text, Messages> =
  Text | Messages extends unknown ?
    // This branch is there so that `Text` can be inferred.
    [Text, 0] extends [never, 0] ?
      Text
    : Treatments<Schema, Text, Messages>[Sneaky<
        Messages,
        [Messages] extends [never] ? "pass" : "refuse",
        "pass"
      >]
  : never;

/** `Argument` lets `any` and a type parameter pass. This refuses both, and its name shows in the message for the second. */
type NotCheckedUnlessLiteral<Text> = unknown extends Text ? never : unknown;

/**
 * What `createGraphQL` gives. `IsStrict` is its option `strict`.
 *
 * @example
 * ```ts
 * import { createGraphQL, type QueryParser } from "twintype/parsec/graphql";
 *
 * type Schema = "type Query { id: ID! }";
 * const gql: QueryParser<Schema, {}, true> = createGraphQL<Schema>({ strict: true });
 * ```
 */
export interface QueryParser<
  Schema extends string,
  Scalars = {},
  IsStrict extends boolean = false,
  Options extends QueryOptions = {},
> {
  <const Text extends string, Others extends string = never>(
    text: Argument<
      Schema,
      Text,
      Complaints<VerdictOn<Schema, Text, Others, false, Given<Options, "off">>, IsStrict>
    > &
      (IsStrict extends true ? NotCheckedUnlessLiteral<Text> : unknown),
    fragments?: readonly AnyDocument<Others>[],
  ): QueryDocument<Schema, Text, Scalars, Others, Options>;
}

/**
 * Gives a function that parses a query into a typed document, and refuses at compile time a literal that a server
 * with this schema would refuse. Its second argument lists the documents whose fragments the query spreads. The schema
 * is only a type, so it stays out of the bundle.
 *
 * With `strict`, a query that the checker cannot see is a compile error too.
 *
 * @example
 * ```ts
 * import { createGraphQL } from "twintype/parsec/graphql";
 *
 * const gql = createGraphQL<"type Query { me: User! } type User { id: ID! name: String }">({ strict: true });
 * const badge = gql("fragment Badge on User { name }");
 * const me = gql("{ me { id ...Badge } }", [badge]);
 * gql("{ me { email } }"); //! unknown field 'email' on type 'User'
 * gql(String("{ me { id } }")); //! this query was not checked
 * ```
 */
export function createGraphQL<
  Schema extends string,
  Scalars = {},
  Options extends QueryOptions = {},
>(options: { readonly strict: true }): QueryParser<Schema, Scalars, true, Options>;
export function createGraphQL<
  Schema extends string,
  Scalars = {},
  Options extends QueryOptions = {},
>(options?: { readonly strict?: boolean }): QueryParser<Schema, Scalars, false, Options>;
export function createGraphQL(): unknown {
  return compose;
}
