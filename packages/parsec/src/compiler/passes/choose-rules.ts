// Chooses the expressions that become rules: those that are recursive, and large ones that are needed more than once.
// The rest are written out where they are used, so the automaton grows no faster than the grammar.
import type { Expression } from "../automaton/expression.ts";
import { roundsOf } from "./rounds.ts";
import { childrenOf, type Work } from "./work.ts";

/** A call costs about as much as one read, and each copy of a read costs as much again the first time that it is used. */
const MOST_READS_TO_COPY = 4;

/** The parts that building an expression builds, each as often as it does. */
function copiesIn(expression: Expression, work: Work): Expression[] {
  if (work.patterns.has(expression)) return [];
  const children = childrenOf(expression, work);
  if (expression.kind !== "multiple" || children.length === 0) return children;
  return Array.from({ length: roundsOf(expression, work).copies }, () => children).flat();
}

export function chooseRules(work: Work): void {
  const uses = new Map<Expression, number>();
  const copies = [...work.expressions].flatMap((expression) => copiesIn(expression, work));
  for (const used of [...work.grammar.values(), ...copies]) uses.set(used, (uses.get(used) ?? 0) + 1);

  const weights = new Map<Expression, number>();
  for (const expression of work.recursive) {
    work.called.add(expression);
    weights.set(expression, 1);
  }
  function weightOf(expression: Expression): number {
    if (!weights.has(expression)) {
      const weight = copiesIn(expression, work).reduce((sum, part) => sum + weightOf(part), 0) || 1;
      const isCalled = weight > MOST_READS_TO_COPY && (uses.get(expression) ?? 0) > 1;
      if (isCalled) work.called.add(expression);
      weights.set(expression, isCalled ? 1 : weight);
    }
    return weights.get(expression)!;
  }
  work.expressions.forEach(weightOf);
}
