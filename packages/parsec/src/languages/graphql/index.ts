export type { DocumentNode } from "./ast.ts";
export { createGraphQL, type QueryDocument, type QueryParser } from "./create-graphql.ts";
export { graphql, type GraphQLGrammar } from "./graphql.ts";
export { type Masked, readFragment } from "./masking.ts";
export { parseGraphQL } from "./parse-graphql.ts";
export type { TypedDocumentNode } from "./typed-document.ts";
export type { QueryOptions } from "./typed/options.ts";
export type { QueryResult, QueryVariables, SchemaType } from "./typed/query.ts";
export type { RuleName } from "./validation/rules.ts";
