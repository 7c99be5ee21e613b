export { evaluate, type Scope } from "./evaluate.ts";
export { expression, type ExpressionGrammar } from "./grammar.ts";
export { toPostfix } from "./postfix.ts";
export type { Postfix } from "./read-tree.ts";
export type { Expression } from "./tree.ts";
