// Each round of a loop may leave choices behind, such as the other branches of an `or`. Over a million lines they
// would fill the heap, though nearly all lead nowhere. So once choices crowd the stack, a loop drains each round:
// it tries the round's other choices at once, and only then goes on from the first match. The order of matches
// stays the same, and a round that has only one end leaves nothing behind.
import type { Op } from "../program/op.ts";
import type { Frame } from "./expand.ts";
import { markAmbiguous } from "./scope.ts";
import type { Choice, Match, Search } from "./search.ts";

/** A loop that drains also empties the memo table, once it has this many positions. */
const CROWDED_MEMO = 2000;

export function mayDrain(search: Search, { at, scope }: Frame): boolean {
  // A drained round is a region of its own and so drops fewer paths, which is why each position starts at most one.
  // Inside a commitment, the failures of choices that might never be taken up would count.
  return search.choices.length >= search.crowd && at > search.lastDrained && !scope.setting.committed;
}

/** Gives what stands for the value of the first match of the round that `frame` waits for, in less room than its recipe. */
export type Compact = (search: Search, frame: Frame, match: Match) => unknown;

/**
 * Holds the first match of a round back from the loop, until the round has no choice left, or finds another that counts.
 * It lies on the stack under the round's choices, so `resume` is called when they are exhausted.
 */
export class Drain implements Choice {
  readonly problems = undefined;
  readonly #frame: Frame;
  #held: Match | undefined;
  /** From now on, matches go straight to the loop. */
  #isOver = false;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  receive(search: Search, end: number, value: unknown): void {
    const { scope } = this.#frame;
    const { watcher } = scope.setting;
    if (this.#isOver) search.give(this.#frame, end, value);
    else if (!this.#held) {
      this.#held = { end, value, problems: search.problems };
      // The watcher may yet see this match, so the paths that meet it must not be dropped.
      if (watcher) watcher.count++;
    } else if (end === this.#held.end && !watcher) markAmbiguous(scope);
    else {
      search.offer(() => search.give(this.#frame, end, value));
      this.resume(search);
    }
  }

  /** Lets the held match go. */
  resume(search: Search): void {
    const held = this.#held;
    this.#held = undefined;
    this.#isOver = true;
    if (!held) return;
    search.problems = held.problems;
    // A value takes less room than its recipe. A `gen`, which needs recipes, brings another way to save it.
    const compact = search.job.program.compact as Compact | undefined;
    let { value } = held;
    if (this.#frame.scope.setting.keepsValues)
      value = compact ? compact(search, this.#frame, held) : search.build(value);
    search.give(this.#frame, held.end, value);
  }
}

export function drainRound(search: Search, round: Op, frame: Frame): void {
  search.lastDrained = frame.at;
  if (search.memo.size > CROWDED_MEMO) search.memo.clear();
  const drain = new Drain(frame);
  search.choices.push(drain);
  search.call(round, frame.at, search.openRegion(frame.scope, frame.at), drain);
}
