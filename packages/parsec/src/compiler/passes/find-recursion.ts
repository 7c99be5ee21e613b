// Finds where the grammar's cycles close, and where they do so with no text consumed.
import type { Expression } from "../automaton/expression.ts";
import { childrenOf, type Work } from "./work.ts";

/** The children that may be tried at the place where an expression starts. */
function leadingChildrenOf(expression: Expression, work: Work): Expression[] {
  const children = childrenOf(expression, work);
  if (expression.kind === "or") return children;
  const firstSolid = children.findIndex((child) => !work.nullable.has(child));
  return firstSolid < 0 ? children : children.slice(0, firstSolid + 1);
}

/** Adds to `heads` each expression that a depth-first walk meets while it is still inside it. */
function findCycles(work: Work, follow: typeof childrenOf, heads: Set<Expression>): void {
  const isOpen = new Map<Expression, boolean>();
  function visit(expression: Expression): void {
    if (isOpen.get(expression)) heads.add(expression);
    if (isOpen.has(expression)) return;
    isOpen.set(expression, true);
    follow(expression, work).forEach(visit);
    isOpen.set(expression, false);
  }
  work.expressions.forEach(visit);
}

/** Every cycle passes the target of a `lazy`, and it is those that `maxDepth` counts. */
export function lazyTargetsIn(expressions: Iterable<Expression>): Expression[] {
  const all = [...expressions];
  const targets = new Set(all.filter(isLazy).map(({ parts }) => parts[0]!.origin.node));
  // The parts of a regex have its node too.
  return all.filter(
    (expression) =>
      targets.has(expression.origin.node) &&
      (!("pattern" in expression.origin.node) || "source" in expression),
  );
}

export function isLazy({ kind, origin }: Expression): boolean {
  return kind === "same" && origin.node.kind === "lazy";
}

export function findRecursion(work: Work): void {
  if (work.audience === "runtime")
    for (const target of lazyTargetsIn(work.expressions)) work.recursive.add(target);
  else findCycles(work, childrenOf, work.recursive);
  findCycles(work, leadingChildrenOf, work.leftRecursive);
}
