export type { DocumentNode } from "./ast.ts";
export {
  createGraphQL,
  type QueryDocument,
  type QueryParser,
  type TypedDocumentNode,
} from "./create-graphql.ts";
export { graphql, type GraphQLGrammar } from "./grammar/document.ts";
export { parseGraphQL } from "./parse-graphql.ts";
export type { QueryResult, QueryVariables } from "./typed/query.ts";
