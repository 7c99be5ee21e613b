// Works out what converting a value would take, without running any converter.
import type { Rules } from "../core/rules.ts";
import { ConversionError } from "./conversion-error.ts";
import type { Edge } from "./converter.ts";
import { type Distance, least } from "./distances.ts";
import { type Compound, compoundsOf, itemOf, takesLength } from "./members.ts";

export interface Graph {
  readonly edges: readonly Edge[];
  readonly distance: Distance;
}

/** How a value can pass a schema with no converter run on it as a whole: in 0 steps, or by converting its items. */
export interface Fit {
  readonly steps: number;
  /** What its items must become, unless it passes as it is. */
  readonly compound?: Compound;
}

/** A converter that can take a value, and the length of the shortest route that starts with it. */
export interface Start {
  readonly edge: Edge;
  readonly steps: number;
}

export interface Planner {
  /** The indexes that lead from the root to the value being planned, for errors. */
  readonly path: number[];
  fit(value: unknown, target: Rules): Fit;
  /** Each converter that can take the value and leads on to `target`. */
  starts(value: unknown, target: Rules): Start[];
  /** The length of the shortest route, or `Infinity` if there is none. */
  steps(value: unknown, target: Rules): number;
  /** Applies `visit` to each item of a list, with `path` leading to it. */
  eachItem<Output>(list: unknown[], visit: (item: unknown, index: number) => Output): Output[];
}

/** Calls `compute` once for each value and schema, so that shared values and rival compounds cost little. */
export function memoize<Output>(
  compute: (value: unknown, target: Rules) => Output,
): (value: unknown, target: Rules) => Output {
  const known = new Map<Rules, Map<unknown, Output>>();
  return (value, target) => {
    // A `Map` would take -0 for 0.
    if (value === 0) return compute(value, target);
    if (!known.has(target)) known.set(target, new Map());
    const outputs = known.get(target)!;
    if (!outputs.has(value)) outputs.set(value, compute(value, target));
    return outputs.get(value)!;
  };
}

/** Each level of compounds takes several stack frames, so they get a lower limit than `lazy`. */
export const MAX_NESTING = 250;

export function createPlanner({ edges, distance }: Graph): Planner {
  const path: number[] = [];
  const open = new Set<unknown[]>();

  function eachItem<Output>(list: unknown[], visit: (item: unknown, index: number) => Output): Output[] {
    if (open.has(list)) throw new ConversionError("the data contains itself", [...path]);
    if (open.size >= MAX_NESTING) throw new ConversionError("nested too deeply", [...path]);
    open.add(list);
    const outputs: Output[] = [];
    for (let index = 0; index < list.length; index++) {
      path.push(index);
      outputs.push(visit(list[index], index));
      path.pop();
    }
    open.delete(list);
    return outputs;
  }

  const fit = memoize((value, target): Fit => {
    if (target.accepts.call(value)) return { steps: 0 };
    let best: Fit = { steps: Infinity };
    if (!Array.isArray(value)) return best;
    for (const compound of compoundsOf(target)) {
      if (!takesLength(compound, value.length)) continue;
      let total = 0;
      eachItem(value, (item, index) => {
        if (total < best.steps) total += steps(item, itemOf(compound, index));
      });
      // With nothing to convert, the list failed for a reason of its own, such as its length.
      if (total > 0 && total < best.steps) best = { steps: total, compound };
    }
    return best;
  });

  function starts(value: unknown, target: Rules): Start[] {
    const found: Start[] = [];
    for (const edge of edges) {
      const onward = distance(edge.to, target);
      const total = onward < Infinity ? fit(value, edge.from).steps + 1 + onward : onward;
      if (total < Infinity) found.push({ edge, steps: total });
    }
    return found;
  }

  const steps = memoize((value, target): number => {
    const direct = fit(value, target).steps;
    if (direct === 0) return 0;
    const converted = least(starts(value, target), (start) => start.steps);
    return Math.min(direct, converted);
  });

  return { path, fit, starts, steps, eachItem };
}
