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
  | { type: "variable"; name: string }
  | { type: "call"; name: string; args: Expression[] }
  | { type: "unary"; operator: "-"; operand: Expression }
  | { type: "binary"; left: Expression; operator: "+" | "-" | "*" | "/" | "%" | "^"; right: Expression };

function operandsOf(tree: Expression): Expression[] {
  if (tree.type === "binary") return [tree.left, tree.right];
  if (tree.type === "unary") return [tree.operand];
  return tree.type === "call" ? tree.args : [];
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
