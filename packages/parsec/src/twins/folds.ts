import type { FoldLeftFn, FoldRightFn } from "@twintype/types/grammar";
import { demandType } from "../errors/demand.ts";
import { type FnOf, type Step, type Twin, twin } from "./twin.ts";
import { join } from "./values.ts";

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
  return twin(([first, steps]: [unknown, unknown[]]) => {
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
  return twin(([steps, last]: [unknown[], unknown]) =>
    steps.reduceRight((result, step) => f(Array.isArray(step) ? [...step, result] : [step, result]), last),
  ) as never;
}
