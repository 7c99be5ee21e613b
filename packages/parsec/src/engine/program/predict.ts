// What the next character says about a choice. An alternative is ruled out only if it would fail where it starts.
import { includes, NO_CHARACTERS } from "./characters.ts";
import type { Op } from "./op.ts";

/** The branches of an `or` that can get anywhere from a class of character. */
export function branchesAt(op: Op, next: number): Op[] {
  op.branches[next] ??= op.parts.filter((part) =>
    includes(part.first | (part.emptyAnywhere ? op.follow : NO_CHARACTERS), next),
  );
  return op.branches[next];
}

/** Whether what comes after `op` can get anywhere from a class of character. */
export function mayEndAt(op: Op, next: number): boolean {
  op.endings[next] ??= includes(op.follow, next);
  return op.endings[next];
}

/** The op for a loop's next round, after `count` rounds. */
export function roundOf(op: Op, count: number): Op {
  return op.parts[count === 0 ? 0 : 1]!;
}

/** Whether a round that consumes nothing counts, after `count` rounds: below `min`, or as the first of a `sepBy`. */
export function keepsEmptyRound(op: Op, count: number): boolean {
  return count < op.min || (count === 0 && op.parts[0] !== op.parts[1]);
}

// The turns that a loop can take between rounds. A set of turns is these bits, joined by `|`.
export const NO_TURN = 0;
export const GO_ON = 1;
export const STOP = 2;

/** The turns that a loop's bounds allow after `count` rounds. */
export function turnsInBounds(op: Op, count: number): number {
  return (count < op.max ? GO_ON : NO_TURN) | (count >= op.min ? STOP : NO_TURN);
}

function findTurns(op: Op, count: number, next: number): number {
  const round = roundOf(op, count);
  const mayGoOn = includes(round.first, next) || (round.nullable && keepsEmptyRound(op, count));
  return (
    turnsInBounds(op, count) & ((mayGoOn ? GO_ON : NO_TURN) | (includes(op.follow, next) ? STOP : NO_TURN))
  );
}

/** The turns that can get anywhere from a class of character, after `count` rounds. */
export function turnsAt(op: Op, count: number, next: number): number {
  // All counts in one stage have the same answer.
  const stage =
    count === 0 ? 0
    : count < op.min ? 1
    : count < op.max ? 2
    : 3;
  const slot = 4 * next + stage;
  op.turns[slot] ??= findTurns(op, count, next);
  return op.turns[slot];
}
