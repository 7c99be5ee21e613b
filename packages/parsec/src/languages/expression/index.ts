export { checkFormula } from "./check.ts";
export { evaluate, type Formula, parseFormula, type Scope, type TypedFormula } from "./evaluate.ts";
export { expression, type ExpressionGrammar } from "./grammar.ts";
export { parseExpression } from "./parse-expression.ts";
export { toPostfix } from "./postfix.ts";
export type { Postfix } from "./read-tree.ts";
export type { Expression } from "./tree.ts";
export type { CheckedFormula, FormulaValue } from "./verdict.ts";
