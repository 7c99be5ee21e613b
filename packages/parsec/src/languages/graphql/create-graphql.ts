import type { Sealed, Sneaky, Unless } from "@twintype/types";
import type { ClientDefinitionNode, Kind } from "./client-ast.ts";
import { compose } from "./compose.ts";
import type { Answers, Question, Unmeasured, Unseen } from "./typed/query.ts";
import type { VerdictOn } from "./typed/verdict.ts";

/**
 * A query's tree, which tells a client the types of its result and its variables. It fits the interface of this
 * name in `@graphql-typed-document-node/core`, and the `TypedQueryDocumentNode` of graphql-js 16 and 17. `Texts` are the
 * texts that it was made from. The optional members exist only in the type.
 *
 * @example
 * ```ts
 * import { createGraphQL, type TypedDocumentNode } from "twintype/parsec/graphql";
 *
 * declare function send<Data, Variables>(query: TypedDocumentNode<Data, Variables>, variables: Variables): Data;
 *
 * const gql = createGraphQL<"type Query { twice(n: Int!): Int! }">();
 * const data = send(gql("query ($n: Int!) { twice(n: $n) }"), { n: 2 }); //=> { twice: number }
 * ```
 */
export interface TypedDocumentNode<Result, Variables, Texts extends string = string> {
  kind: Kind.DOCUMENT;
  definitions: ClientDefinitionNode[];
  __apiType?: (variables: Variables) => Result;
  __ensureTypesOfVariablesAndResultMatching?: (variables: Variables) => Result;
  readonly "~texts"?: readonly [Texts];
}

type AnyDocument<Texts extends string = string> = TypedDocumentNode<unknown, never, Texts>;

type Answer<Schema extends string, Text, Others, Scalars, Asked extends Question> = Sealed<
  [VerdictOn<Schema, Text, Others, false>["faults" | "unchecked"]] extends [never] ?
    Answers<Schema, Text, Others, Scalars, string>[Asked]
  : Unseen
>;

// An alias would stay on the document's type: in hovers, and in comparisons, where its variance has no end.
interface Typed<Schema extends string, Text extends string, Others extends string, Scalars> {
  document: TypedDocumentNode<
    Answer<Schema, Text, Others, Scalars, "result">,
    Answer<Schema, Text, Others, Scalars, "variables">,
    // Without `NoInfer`, the type that is expected of a call would widen `Others` to `string`.
    NoInfer<Text | Others>
  >;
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
> =
  [Unmeasured<Text, Scalars>, Schema, Text, Scalars, Others, 0] extends (
    [Unmeasured<Text, Scalars>, Schema, Text, Scalars, Others, infer _]
  ) ?
    Sneaky<
      Schema | Text | Scalars | Others,
      Text extends unknown ? Typed<Schema, Text, Others, Scalars>["document"] : never,
      TypedDocumentNode<Unseen, Unseen, NoInfer<Text | Others>>
    >
  : never;

type NotChecked<Reason> = `this query was not checked: ${Reason & string}`;

type Complaints<Schema extends string, Text, Others, IsStrict> =
  Text extends unknown ?
    | VerdictOn<Schema, Text, Others, false>["faults"]
    | (IsStrict extends true ? NotChecked<VerdictOn<Schema, Text, Others, false>["unchecked"]> : never)
  : never;

/** `Unless` lets `any` and a type parameter pass. This refuses both, and its name shows in the message for the second. */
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
export interface QueryParser<Schema extends string, Scalars = {}, IsStrict extends boolean = false> {
  <const Text extends string, Others extends string = never>(
    text: Unless<Text, Complaints<Schema, Text, Others, IsStrict>> &
      (IsStrict extends true ? NotCheckedUnlessLiteral<Text> : unknown),
    fragments?: readonly AnyDocument<Others>[],
  ): QueryDocument<Schema, Text, Scalars, Others>;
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
export function createGraphQL<Schema extends string, Scalars = {}>(options: {
  readonly strict: true;
}): QueryParser<Schema, Scalars, true>;
export function createGraphQL<Schema extends string, Scalars = {}>(options?: {
  readonly strict?: boolean;
}): QueryParser<Schema, Scalars>;
export function createGraphQL(): unknown {
  return compose;
}
