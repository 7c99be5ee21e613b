import type { CompiledGraphql } from "./grammar/compiled-types.ts";
import { type DocumentGrammar, graphql as document } from "./grammar/document.ts";

/** The type of `graphql`. It has the grammar's compiled types, in a build. */
export interface GraphQLGrammar
  extends DocumentGrammar, Omit<CompiledGraphql, keyof DocumentGrammar | "name"> {}

/**
 * The grammar of a GraphQL document: operations, fragments and the schema language.
 *
 * @example
 * ```ts
 * import type { Parse } from "twintype/parsec";
 * import type { graphql } from "twintype/parsec/graphql";
 *
 * type Kind = Parse<typeof graphql, "scalar Date">["definitions"][0]["kind"]; //=> "ScalarTypeDefinition"
 * ```
 */
export const graphql = document as GraphQLGrammar;
