// The GraphQL language, from the public combinators alone. Each interface that extends `Grammar` names a rule, so
// that the emitted declarations refer to it instead of repeating it.
import { after, atomic, type Grammar, label, map, node, or, type Piece, rule, span } from "../../../index.ts";
import type { DocumentNode, ExecutableDefinitionNode } from "../ast.ts";
import { ignored, some } from "./lexical.ts";
import { executableDefinition } from "./operations.ts";
import { typeSystemDefinition, typeSystemExtension } from "./type-system.ts";

// Compiled types name the twin through this module. Otherwise they would read the whole grammar's type to reach it.
export type { BlockStringFn } from "./block-string.ts";

// A definition has one reading, so an error need not go back into those before it.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its type is the grammar
const documentOf = <P extends Piece>(definition: P) =>
  map(after(ignored, some(atomic(definition))), node({ kind: "Document" }, "definitions"));

const anyDocument = documentOf(
  label(or(typeSystemDefinition, executableDefinition, typeSystemExtension), "a definition"),
);

/** The type of `graphql`. */
export interface GraphQLGrammar extends Grammar<typeof anyDocument, DocumentNode> {}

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
export const graphql: GraphQLGrammar = rule("Document", anyDocument);

const operationOrFragment = label(executableDefinition, "an operation or a fragment");
const request = documentOf(operationOrFragment);

export interface ExecutableGrammar extends Grammar<
  typeof request,
  { kind: "Document"; definitions: ExecutableDefinitionNode[] }
> {}

/** The part of the language that a server executes. */
export const executable: ExecutableGrammar = rule("ExecutableDocument", request);

const spannedRequest = documentOf(span(operationOrFragment));

export interface SpannedGrammar extends Grammar<
  typeof spannedRequest,
  { definitions: { value: ExecutableDefinitionNode; start: { offset: number }; end: { offset: number } }[] }
> {}

/** As `executable`, with the place of each definition. */
export const spanned: SpannedGrammar = rule("ExecutableDocument", spannedRequest);
