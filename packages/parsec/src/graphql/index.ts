export type { DocumentNode } from "./ast.ts";
export { graphql, type GraphQLGrammar } from "./grammar/document.ts";
export { parseGraphQL } from "./parse-graphql.ts";
