import type { Checked, Parsed, ParseOptions } from "../../index.ts";
import * as compiled from "./compiled.ts";
import type { ExpressionGrammar } from "./grammar.ts";

/**
 * Gives the tree of a formula, as `parse(expression, text)` does, but sooner and with no engine in a bundle.
 *
 * @example
 * ```ts
 * import { parseExpression } from "twintype/parsec/expression";
 *
 * const tree = parseExpression("user.age"); //=> { type: "member"; object: { type: "variable"; name: "user" }; name: "age" }
 * ```
 */
export function parseExpression<const Text extends string>(
  text: Checked<ExpressionGrammar, Text>,
  options?: ParseOptions,
): Parsed<ExpressionGrammar, Text> {
  return compiled.parseExpression(text, options) as never;
}
