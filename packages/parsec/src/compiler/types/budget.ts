// How many states a run may take. The compiler allows 5 million instantiations, and what a state costs depends on its twins.
import type { Rule, State, Value } from "../automaton/automaton.ts";
import { type Expression, foldStepOf, operandsOf, reachedFrom } from "../automaton/expression.ts";
import { rulesFrom } from "./machine.ts";

/** Whether a value may go from one round of a loop to the next through a `merge`, at a cost that grows with each. */
function growsScope(root: Expression): boolean {
  const expressions = [...reachedFrom(root)];
  const passesValuesOn = expressions.some(({ kind }) => kind === "accumulate");
  const trees = new Set(
    expressions.flatMap((each) =>
      each.kind === "map" && (passesValuesOn || foldStepOf(each.twin)) ? [each.twin.type] : [],
    ),
  );
  for (const tree of trees)
    for (const part of tree.kind === "action" ? [tree.code]
    : "items" in tree ? tree.items
    : [])
      trees.add(part);
  return [...trees].some((tree) => operandsOf(tree, "merge") ?? operandsOf(tree, "spread"));
}

function costOfValue(value: Value): number {
  const parts: readonly Value[] = "of" in value ? value.of : [];
  return parts.reduce((sum, part) => sum + costOfValue(part), "twin" in value ? value.twin.cost : 0);
}

/** The pauses that a state takes in a long run. */
export function pausesAt(state: State): number {
  if (state.op === "lookup") return 1 + costOfValue(state.table) + costOfValue(state.name);
  if (state.op === "call") return costOfValue(state.context);
  return (
    ("twin" in state ? state.twin.cost : 0) + ("value" in state && state.value ? costOfValue(state.value) : 0)
  );
}

/**
 * Pauses would slow a short text down, so only a grammar that needs few gets a long run: at most one for four
 * of its loops and recursive calls, which are the states that count.
 */
export function budgetOf(root: Expression, rule: Rule): "short" | "usual" | "long" {
  if (growsScope(root)) return "short";
  const states = rulesFrom([rule]).flatMap((each) => each.states);
  const counted = states.filter(
    (state) => (state.op === "choice" && state.isLoop) || (state.op === "call" && state.rule.isRecursive),
  );
  const pauses = states.reduce((sum, state) => sum + pausesAt(state), 0);
  return 4 * pauses <= counted.length ? "long" : "usual";
}
