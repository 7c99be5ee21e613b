// Finds the expressions that may match the empty text. In doubt, one may.
import type { Expression } from "../automaton/expression.ts";
import { childrenOf, obstacleIn, untilStable, type Work } from "./work.ts";

function mayBeEmpty(expression: Expression, work: Work): boolean {
  if (obstacleIn(expression, work)) return true;
  const children = childrenOf(expression, work).map((child) => work.nullable.has(child));
  switch (expression.kind) {
    case "string":
      return expression.text === "";
    case "character":
      return false;
    case "or":
      return children.includes(true);
    case "multiple":
      return expression.min === 0 || children[0]!;
    case "optional":
    case "lookahead":
    case "not":
      return true;
    default:
      return !children.includes(false);
  }
}

export function findNullable(work: Work): void {
  const childrenFirst = [...work.expressions].reverse();
  untilStable(() => {
    const { size } = work.nullable;
    for (const expression of childrenFirst) if (mayBeEmpty(expression, work)) work.nullable.add(expression);
    return work.nullable.size > size;
  });
}
