// Loops in the search. A loop tries another round first, and leaves stopping as a choice.
import type { Shortcut } from "../job.ts";
import type { Problems } from "../problems.ts";
import { actsAlike, type Op } from "../program/op.ts";
import { GO_ON, keepsEmptyRound, NO_TURN, STOP, turnsAt, turnsInBounds } from "../program/predict.ts";
import type { Frame } from "./expand.ts";
import { growthAt, type Scope } from "./scope.ts";
import type { Choice, Next, Search } from "./search.ts";
import { callRound, mayShed, searchAgain, shedRound } from "./shed.ts";
import { visit } from "./visits.ts";

function stop(search: Search, { at, scope, next, items }: Frame): void {
  search.give(next, at, search.defer(scope, items));
}

const watchedAt = ({ scope }: Frame): number | undefined => scope.setting.watcher?.count;

/**
 * The turns that a run of rounds has left, as one choice, so that a long loop keeps one number a round. `GO_ON` stands
 * for the choices that a round has shed, and is taken before `STOP`.
 */
class Turns implements Choice {
  readonly problems: Problems;
  /** The count of the loop's watcher when the turns were left. */
  readonly watched: number | undefined;
  /** The loop before the latest of those rounds. */
  latest: Frame;
  /** The turns that are left there. */
  #left = NO_TURN;
  /** For each of the earlier ones: four times its start, plus its turns. */
  readonly #earlier: number[] = [];

  constructor(problems: Problems, frame: Frame) {
    this.problems = problems;
    this.watched = watchedAt(frame);
    this.latest = frame;
  }

  /** `frame` is the latest, or the one after it. */
  add(frame: Frame, turn: number): void {
    if (frame !== this.latest) {
      this.#earlier.push(4 * this.latest.at + this.#left);
      this.latest = frame;
      this.#left = NO_TURN;
    }
    this.#left |= turn;
  }

  resume(search: Search): void {
    const frame = this.latest;
    const { op, scope, next, count, items } = frame;
    const turn = this.#left & GO_ON || STOP;
    this.#left -= turn;
    const earlier = this.#left ? undefined : this.#earlier.pop();
    if (earlier !== undefined) {
      this.latest = { op, at: Math.floor(earlier / 4), scope, next, count: count - 1, items: items?.rest };
      this.#left = earlier % 4;
    }
    if (this.#left) search.choices.push(this);
    if (turn === STOP) stop(search, frame);
    else searchAgain(search, frame, this.watched !== watchedAt(frame));
  }
}

/** Leaves a turn as a choice. `problems` are those of the path before the round. */
function offerTurn(
  search: Search,
  turn: number,
  frame: Frame,
  previous: Frame | undefined,
  problems: Problems,
): void {
  const top = search.choices.at(-1);
  const continues = top instanceof Turns && (top.latest === frame || top.latest === previous);
  const turns =
    continues && top.problems === problems && top.watched === watchedAt(frame) ?
      top
    : new Turns(problems, frame);
  if (turns !== top) search.choices.push(turns);
  turns.add(frame, turn);
}

/** Goes on with a loop that is between rounds. `previous` is the same loop one round earlier. */
function takeTurn(search: Search, frame: Frame, previous: Frame | undefined): void {
  const { op, at, count } = frame;
  const { problems } = search;
  const character = search.peek(at);
  const turns = character === undefined ? turnsInBounds(op, count) : turnsAt(op, count, character);
  if (turns === STOP) stop(search, frame);
  if (!(turns & GO_ON)) return;
  if (turns & STOP) offerTurn(search, STOP, frame, previous, problems);

  if (mayShed(search, frame))
    shedRound(search, frame, () => offerTurn(search, GO_ON, frame, previous, problems));
  else callRound(search, frame);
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
