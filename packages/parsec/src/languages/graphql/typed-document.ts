import type { ClientDefinitionNode, Kind } from "./client-ast.ts";

/**
 * A query's tree, which tells a client the types of its result and its variables. It fits the interface of this
 * name in `@graphql-typed-document-node/core`, and the `TypedQueryDocumentNode` of graphql-js 16 and 17. `Texts` are the
 * texts that it was made from, and `Fragment` is the name of the fragment that it stands for. The optional members exist only in the type.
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
export interface TypedDocumentNode<
  Result,
  Variables,
  Texts extends string = string,
  Fragment extends string = string,
> {
  kind: Kind.DOCUMENT;
  definitions: ClientDefinitionNode[];
  __apiType?: (variables: Variables) => Result;
  __ensureTypesOfVariablesAndResultMatching?: (variables: Variables) => Result;
  readonly "~texts"?: readonly [Texts];
  readonly "~fragment"?: readonly [Fragment];
}
