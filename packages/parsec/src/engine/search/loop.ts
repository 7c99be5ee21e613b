// Loops in the search. A loop tries another round first, and leaves stopping as a choice.
import type { Shortcut } from "../job.ts";
import type { Problems } from "../problems.ts";
import { actsAlike, countsRounds, mayBeEmpty, type Op } from "../program/op.ts";
import { GO_ON, keepsEmptyRound, roundOf, STOP, turnsAt, turnsInBounds } from "../program/predict.ts";
import { drainRound, mayDrain } from "./drain.ts";
import type { Frame } from "./expand.ts";
import { growthAt, type Scope } from "./scope.ts";
import type { Choice, Next, Search } from "./search.ts";
import { visit } from "./visits.ts";

function stop(search: Search, { at, scope, next, items }: Frame): void {
  search.give(next, at, search.defer(scope, items));
}

/** The choices to stop before each of a run of rounds, as one choice. A long loop then keeps one number a round. */
class Stops implements Choice {
  declare readonly problems: Problems;
  /** The loop before the latest of those rounds. */
  declare latest: Frame;
  /** Where each of the earlier ones starts. */
  #earlier: number[] | undefined;

  constructor(problems: Problems, frame: Frame) {
    this.problems = problems;
    this.latest = frame;
  }

  add(frame: Frame): void {
    this.#earlier ??= [];
    this.#earlier.push(this.latest.at);
    this.latest = frame;
  }

  resume(search: Search): void {
    const { op, scope, next, count, items } = this.latest;
    stop(search, this.latest);
    const at = this.#earlier?.pop();
    if (at === undefined) return;
    this.latest = { op, at, scope, next, count: count - 1, items: items?.rest };
    search.choices.push(this);
  }
}

function offerStop(search: Search, frame: Frame, previous: Frame | undefined): void {
  const top = search.choices.at(-1);
  if (top instanceof Stops && top.latest === previous && top.problems === search.problems) top.add(frame);
  else search.choices.push(new Stops(search.problems, frame));
}

/** Goes on with a loop that is between rounds. `previous` is the same loop one round earlier. */
function takeTurn(search: Search, frame: Frame, previous: Frame | undefined): void {
  const { op, at, scope, count } = frame;
  const character = search.peek(at);
  const turns = character === undefined ? turnsInBounds(op, count) : turnsAt(op, count, character);
  if (turns === STOP) stop(search, frame);
  if (!(turns & GO_ON)) return;
  if (turns & STOP) offerStop(search, frame, previous);

  const round = roundOf(op, count);
  if (mayDrain(search, frame)) drainRound(search, round, frame);
  // What follows a round depends on the count if the loop has bounds, and on its start if it may be empty.
  else if (countsRounds(op)) search.call(round, at, search.openRegion(scope, at), frame);
  else search.call(round, at, mayBeEmpty(round) ? search.open(scope, at) : scope, frame);
}

/** The shortcut that descent has left over the first rounds of a loop, if nothing in them can matter to this search. */
function shortcutAt(search: Search, op: Op, at: number, scope: Scope): Shortcut | undefined {
  const { context, keepsValues } = scope.setting;
  const shortcut = keepsValues || growthAt(scope, at) ? undefined : search.job.shortcuts?.get(at);
  const applies = shortcut?.op === op && shortcut.furthest < search.exactFrom;
  return applies && actsAlike(op, context, shortcut.context) ? shortcut : undefined;
}

export function startLoop(search: Search, op: Op, start: number, scope: Scope, next: Next): void {
  const { end = start, count = 0, furthest = 0 } = shortcutAt(search, op, start, scope) ?? {};
  search.furthest = Math.max(search.furthest, furthest);
  takeTurn(search, { op, at: end, scope, next, count, items: undefined }, undefined);
}

/** Goes on with a loop after the round that lies between two of its frames. */
export function resumeLoop(search: Search, before: Frame, after: Frame): void {
  const { op, at, scope, count } = after;
  if (at === before.at && !keepsEmptyRound(op, before.count)) return;
  // Each count that makes a difference is a place. A loop with many such counts is a region of its own, as are its
  // rounds, so their numbers clash with no other op's.
  const countsThatDiffer = op.max < Infinity ? op.max : Math.max(op.min, 1);
  if (visit(search, scope, op.id + Math.min(count, countsThatDiffer), at)) takeTurn(search, after, before);
}
