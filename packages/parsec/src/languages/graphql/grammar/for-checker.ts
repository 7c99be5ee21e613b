// What the build compiles to types. The twin is exported so that they can name it, and need not reach it through the grammar.
export type { BlockStringFn } from "./block-string.ts";
export { executable, graphql } from "./document.ts";
