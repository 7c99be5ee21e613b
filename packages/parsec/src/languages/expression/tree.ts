import type { Position } from "../../index.ts";

/**
 * A parsed expression. A number keeps its `text`, so that nothing is lost to rounding.
 *
 * @example
 * ```ts
 * import { parse } from "twintype/parsec";
 * import { expression, type Expression } from "twintype/parsec/expression";
 *
 * const tree: Expression = parse(expression, "-x");
 * ```
 */
export type Expression =
  | { type: "number"; value: number; text: string }
  | { type: "string"; value: string }
  | { type: "boolean"; value: boolean }
  | { type: "variable"; name: string }
  | { type: "member"; object: Expression; name: string }
  | { type: "call"; name: string; args: Expression[] }
  | { type: "unary"; operator: "-" | "!"; operand: Expression }
  | { type: "binary"; left: Expression; operator: BinaryOperator; right: Expression }
  | { type: "conditional"; test: Expression; consequent: Expression; alternate: Expression };

// prettier-ignore
export type BinaryOperator = "+" | "-" | "*" | "/" | "%" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

/** An operator or a name, and where it stands. */
export interface Word<Text = string> {
  value: Text;
  start: Position;
}

/** A formula whose parts know their places. A number or a string stands for itself. */
export type Placed =
  | number
  | string
  | { type: "name"; word: Word; args: Placed[] | undefined }
  | { type: "field"; operand: Placed; word: Word }
  | { type: "unary"; word: Word<"-" | "+" | "!">; operand: Placed }
  | { type: "binary"; left: Placed; word: Word<BinaryOperator>; right: Placed }
  | { type: "conditional"; test: Placed; word: Word<"?">; branches: [Placed, Placed] };

function operandsOf(tree: Expression): Expression[] {
  switch (tree.type) {
    case "number":
    case "string":
    case "boolean":
    case "variable":
      return [];
    case "member":
      return [tree.object];
    case "call":
      return tree.args;
    case "unary":
      return [tree.operand];
    case "binary":
      return [tree.left, tree.right];
    case "conditional":
      return [tree.test, tree.consequent, tree.alternate];
  }
}

/** Every node of a tree, each after its operands. It keeps its own stack, so any depth will do. */
export function postOrder(tree: Expression): Expression[] {
  const nodes: Expression[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    nodes.push(next);
    for (const operand of operandsOf(next)) pending.push(operand);
  }
  return nodes.reverse();
}
