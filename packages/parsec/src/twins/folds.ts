import type { FoldLeftFn, FoldRightFn } from "@twintype/types/grammar";
import { demandType } from "../errors/demand.ts";
import { elementsOf, type Parts } from "./any-value.ts";
import { join } from "./lists.ts";
import { type FnOf, type Step, type Twin, twin } from "./twin.ts";

/** The steps of a fold. Absent ones are none. */
function listOf(steps: unknown): readonly unknown[] {
  if (Array.isArray(steps)) return steps;
  return Symbol.iterator in Object(steps) ? [...(steps as Iterable<unknown>)] : [];
}

/**
 * Folds `[first, steps]` from the left. `f` gets the result so far and then the next step, which is spread if it
 * is an array.
 *
 * @example
 * ```ts
 * import { concat, foldLeft, map, multiple, node, parse, string, token } from "twintype/parsec";
 *
 * const name = token("\\w+");
 * const member = foldLeft(node("member", ["object", null, "key"]));
 * const path = map(concat(name, multiple(concat(string("."), name))), member);
 * const ab = parse(path, "a.b.c").object; //=> { type: "member"; object: "a"; key: "b" }
 * ```
 */
export function foldLeft<F extends Step>(f: F): Twin<FoldLeftFn<FnOf<F>>> {
  demandType("function", "foldLeft: the argument", f);
  return twin((parts: Parts) => {
    const first = parts?.[0];
    const steps = listOf(parts?.[1]);
    // Joining them all at once gives the same text, in far less memory.
    if (steps.length > 0 && (f as Step) === join) return join([first, steps]);
    let result = first;
    for (const step of steps) {
      if (!Array.isArray(step)) result = f([result, step]);
      // A pair is the usual step, and spreading it takes longer than parsing it.
      else result = f(step.length === 2 ? [result, step[0], step[1]] : [result, ...step]);
    }
    return result;
  }) as never;
}

/**
 * Folds `[steps, last]` from the right. `f` gets a step, which is spread if it is an array, and then the result
 * so far.
 *
 * @example
 * ```ts
 * import { concat, foldRight, map, multiple, node, parse, token } from "twintype/parsec";
 *
 * const signed = map(concat(multiple(token("[+-]")), token("\\d")), foldRight(node("sign", ["sign", "of"])));
 * const inner = parse(signed, "-+1").of; //=> { type: "sign"; sign: "+"; of: "1" }
 * ```
 */
export function foldRight<F extends Step>(f: F): Twin<FoldRightFn<FnOf<F>>> {
  demandType("function", "foldRight: the argument", f);
  return twin((parts: Parts) =>
    listOf(parts?.[0]).reduceRight((result, step) => f([...elementsOf(step), result]), parts?.[1]),
  ) as never;
}
