// A checker that always fell back would obey the mirror law, so each family must have a share of exact answers.
import type { Counts, Tally } from "./batch.ts";
import type { Family } from "./families.ts";

/** The floors for the 30 or more grammars of a family in `npm test`, and for the 130 or more in `.ci/run`. */
const FLOORS: Record<Family, { small: number; large: number }> = {
  syntax: { small: 0.93, large: 0.95 },
  tangled: { small: 0.78, large: 0.84 },
  tidy: { small: 0.78, large: 0.83 },
  actions: { small: 0.78, large: 0.8 },
  javascript: { small: 0.52, large: 0.62 },
  context: { small: 0.78, large: 0.84 },
  holes: { small: 0.74, large: 0.81 },
  vague: { small: 0.3, large: 0.39 },
  declared: { small: 0.5, large: 0.55 },
  opaque: { small: 0.48, large: 0.58 },
  left: { small: 0.4, large: 0.5 },
  regex: { small: 0.78, large: 0.78 },
};

export const share = (counts: Counts | undefined, column: keyof Counts): number =>
  counts![column] / counts!.cases;

/** A line for each family that is under its floor. */
export function shortfalls(tally: Tally, sample: "small" | "large"): string[] {
  return Object.entries(FLOORS).flatMap(([family, { [sample]: floor }]) => {
    const exact = share(tally[family as Family], "exact");
    return exact > floor ? [] : [`${family}: ${exact.toFixed(2)} of the cases are exact, not over ${floor}`];
  });
}

/** Compiled types that always handed over would obey the law too. They must match this share of the valid texts. */
const COMPILED_FLOOR = 0.65;

export function compiledShortfalls({ all }: Tally): string[] {
  const matched = 1 - all!.handedOver / all!.compiled;
  return matched > COMPILED_FLOOR ?
      []
    : [`compiled types match ${matched.toFixed(2)} of the valid texts, not over ${COMPILED_FLOOR}`];
}
