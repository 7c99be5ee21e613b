export { hole, strict } from "./checker.ts";
export { accumulate, check, context, contextOf, echo, lookup, within } from "./context.ts";
export { atomic, label, lookahead, not, recover, rule, type RuleName } from "./control.ts";
export { custom, gen } from "./generators.ts";
export { after, caseless, keyword, type KeywordOptions, lexeme, oneOf } from "./lexical.ts";
export { type OperatorRow, operators } from "./operators.ts";
export { type Bounds, concat, lazy, multiple, optional, or, sepBy, surround } from "./structure.ts";
export { end, regex, string, token } from "./text.ts";
export { filter, map, span, text } from "./values.ts";
