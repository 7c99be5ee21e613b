import { showIssue } from "../core/validation-error.ts";
import { validate } from "../core/result.ts";
import type { Rules } from "../core/rules.ts";
import { ConversionError } from "./conversion-error.ts";
import type { Edge } from "./converter.ts";
import { explain } from "./explain.ts";
import { itemOf, nameOf } from "./members.ts";
import { createPlanner, type Graph, memoize } from "./planner.ts";

/** Something that the search could do next with a value that it has reached. */
interface Move {
  readonly value: unknown;
  /** The steps that it took to make `value`. */
  readonly taken: number;
  /** The converter to run. With none, `value` fits the target, and the route ends. */
  readonly edge?: Edge;
  /** The length of the shortest whole route through this move. */
  readonly total: number;
}

/** Converts a value by the shortest route, and gives the output of `root` for it. */
export function follow(graph: Graph, data: unknown, root: Rules): unknown {
  const planner = createPlanner(graph);

  function parsed(rules: Rules, value: unknown, blame: () => string): unknown {
    const result = validate(rules, value);
    if (result.ok) return result.value;
    throw new ConversionError(`${blame()} (${showIssue(result.issues[0]!)})`, [...planner.path]);
  }

  /** A value that is known to fit, with its items converted if it is a compound. */
  function assemble(value: unknown, target: Rules): unknown {
    const { compound } = planner.fit(value, target);
    if (!compound) return value;
    return planner.eachItem(value as unknown[], (item, index) => reach(item, itemOf(compound, index)));
  }

  const finish = (value: unknown, target: Rules): unknown =>
    parsed(target, value, () => `the converted items do not make ${nameOf(target)}`);

  function run({ from, to, change }: Edge, value: unknown): unknown {
    const output = change(finish(assemble(value, from), from));
    if (!to.accepts.call(output)) {
      parsed(to, output, () => `the converter from ${nameOf(from)} to ${nameOf(to)} gave a bad value`);
    }
    return output;
  }

  /**
   * Takes the move with the shortest whole route, and plans again from what it gives. Only a bound or a format
   * can make a planned route fail, and then the next best is tried. No converter runs twice, so cycles end.
   */
  const reach = memoize((start, target): unknown => {
    let moves: Move[] = [];
    const used = new Set<Edge | undefined>();
    for (let value = start, taken = 0; ;) {
      const { steps } = planner.fit(value, target);
      if (steps < Infinity) moves.push({ value, taken, total: taken + steps });
      for (const { edge, steps: onward } of steps > 0 ? planner.starts(value, target) : []) {
        moves.push({ value, taken, edge, total: taken + onward });
      }
      // Of equal routes, the one under way goes on; after that, the order of registration decides.
      moves = moves
        .filter(({ edge }) => !used.has(edge))
        .sort((a, b) => a.total - b.total || b.taken - a.taken);
      const move = moves[0];
      if (!move) throw explain(graph, planner, value, target);
      if (!move.edge) return assemble(move.value, target);
      used.add(move.edge);
      taken = move.taken + planner.fit(move.value, move.edge.from).steps + 1;
      value = run(move.edge, move.value);
    }
  });

  return finish(reach(data, root), root);
}
