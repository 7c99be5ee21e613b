import type { Checked } from "../../index.ts";
import { parseExpression } from "./compiled.ts";
import type { ExpressionGrammar } from "./grammar.ts";
import type { Postfix } from "./read-tree.ts";
import { type Expression, postOrder } from "./tree.ts";

function wordFor(tree: Expression): string {
  switch (tree.type) {
    case "number":
      return tree.text;
    case "string":
      return `"${tree.value.replace(/["\\]/g, "\\$&")}"`;
    case "boolean":
      return String(tree.value);
    case "member":
      return `.${tree.name}`;
    case "conditional":
      return "?:";
    case "variable":
      return tree.name;
    case "call":
      return `${tree.name}/${tree.args.length}`;
    case "unary":
      return tree.operator === "-" ? "neg" : "!";
    case "binary":
      return tree.operator;
  }
}

/**
 * Writes an expression in postfix form, with a space between words. Unary minus is `neg`, and a call is the
 * function's name and its number of arguments, as in `max/2`. A field is `.name`, a choice is `?:`, and a string has
 * double quotes, with a backslash before each quote or backslash inside it.
 *
 * @example
 * ```ts
 * import { toPostfix } from "twintype/parsec/expression";
 *
 * const simple = toPostfix("1 + 2 * 3"); //=> "1 2 3 * +"
 * const call = toPostfix("max(-a, 2)"); //=> "a neg 2 max/2"
 * const signed = toPostfix("größe ^ +3"); //=> "größe 3 ^"
 * ```
 */
export function toPostfix<const Text extends string>(text: Checked<ExpressionGrammar, Text>): Postfix<Text> {
  return postOrder(parseExpression(text as string))
    .map(wordFor)
    .join(" ") as never;
}
