// How a loop is laid out. The automaton has no counters, so the rounds that must be counted are written out.
import type { ExpressionOf } from "../automaton/expression.ts";
import type { Work } from "./work.ts";

export const MOST_COUNTED_ROUNDS = 64;

export interface Rounds {
  /** How many rounds are written out one by one. */
  readonly counted: number;
  /**
   * What follows them: nothing; the interpreter, if there are too many; a cycle with a round of its own; or a cycle back
   * into the last counted round.
   */
  readonly then: "stop" | "handOver" | "cycle" | "repeat";
  /** How often the item is built. */
  readonly copies: number;
  /** Whether a round after the first may consume nothing. */
  readonly mayStall: boolean;
}

export function roundsOf({ min, max, parts }: ExpressionOf<"multiple">, { nullable }: Work): Rounds {
  const mayStall = parts.every((part) => nullable.has(part));
  const counted = max === Infinity ? Math.max(min, parts.length - 1) : max;
  if (counted > MOST_COUNTED_ROUNDS)
    return { counted: MOST_COUNTED_ROUNDS, then: "handOver", copies: MOST_COUNTED_ROUNDS, mayStall };
  if (max !== Infinity) return { counted, then: "stop", copies: counted, mayStall };
  if (counted > 0 && !mayStall) return { counted, then: "repeat", copies: counted, mayStall };
  return { counted, then: "cycle", copies: counted + 1, mayStall };
}
