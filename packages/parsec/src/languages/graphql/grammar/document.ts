// The GraphQL language, from the public combinators alone. Each interface that extends `Grammar` names a rule, so
// that the emitted declarations refer to it instead of repeating it.
import { after, atomic, type Grammar, label, map, node, or, type Piece, rule, span } from "../../../index.ts";
import type { DocumentNode, ExecutableDefinitionNode } from "../ast.ts";
import { ignored, some } from "./lexical.ts";
import { executableDefinition } from "./operations.ts";
import { typeSystemDefinition, typeSystemExtension } from "./type-system.ts";

// A definition has one reading, so an error need not go back into those before it.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its type is the grammar
const documentOf = <P extends Piece>(definition: P) =>
  map(after(ignored, some(atomic(definition))), node({ kind: "Document" }, "definitions"));

const anyDocument = documentOf(
  label(or(typeSystemDefinition, executableDefinition, typeSystemExtension), "a definition"),
);

export interface DocumentGrammar extends Grammar<typeof anyDocument, DocumentNode> {}

/** The whole language. */
export const graphql: DocumentGrammar = rule("Document", anyDocument);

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
