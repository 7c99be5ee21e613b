import { validate } from "../core/result.ts";
import type { Rules } from "../core/rules.ts";
import { showIssue } from "../core/validation-error.ts";
import { sortOf } from "../core/words.ts";
import { union } from "../schemas/union.ts";
import { ConversionError } from "./conversion-error.ts";
import { compoundsOf, itemOf, nameOf, takesLength } from "./members.ts";
import type { Graph, Planner } from "./planner.ts";

/** The item to blame for a list that has no route: the first with none, in the compound that has the fewest such. */
function culprit(planner: Planner, list: unknown[], wanted: Rules[]): [index: number, to: Rules] | undefined {
  let nearest: [index: number, to: Rules] | undefined;
  let fewest = Infinity;
  for (const compound of wanted.flatMap(compoundsOf)) {
    if (!takesLength(compound, list.length)) continue;
    const isLost = planner.eachItem(
      list,
      (item, at) => planner.steps(item, itemOf(compound, at)) === Infinity,
    );
    const index = isLost.indexOf(true);
    if (index < 0) continue;
    // A wrong literal is probably a tag, which means that another compound was meant. So in a tie, this one loses.
    const to = itemOf(compound, index);
    const faults = isLost.filter(Boolean).length + (to.definition.kind === "literal" ? 0.5 : 0);
    if (faults < fewest) [nearest, fewest] = [[index, to], faults];
  }
  return nearest;
}

/** Says which part of a value has no route, and what is wrong with it if it nearly has one. */
export function explain(graph: Graph, planner: Planner, value: unknown, target: Rules): ConversionError {
  const { edges, distance } = graph;
  const wanted = [
    target,
    ...edges.flatMap(({ from, to }) => (distance(to, target) < Infinity ? [from] : [])),
  ];
  const inside = Array.isArray(value) && culprit(planner, value, wanted);
  if (inside) {
    planner.path.push(inside[0]);
    return explain(graph, planner, (value as unknown[])[inside[0]], inside[1]);
  }
  const known = edges.flatMap(({ from, to }) => [from, to]).find((rules) => rules.accepts.call(value));
  const near = wanted.filter((rules) => rules.definition.fits(value)).map((rules) => ({ "~rules": rules }));
  const result = near.length > 0 ? validate(union(near)["~rules"], value) : undefined;
  const isNamed = known && !known.definition.tests;
  const hint = !isNamed && result?.ok === false ? ` (${showIssue(result.issues[0]!)})` : "";
  const reason = `no route from ${known ? nameOf(known) : sortOf(value)} to ${nameOf(target)}${hint}`;
  return new ConversionError(reason, [...planner.path]);
}
