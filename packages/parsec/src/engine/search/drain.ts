// Each round of a loop may leave choices behind, such as the other branches of an `or`. Over a million lines they
// would fill the heap, though nearly all lead nowhere. So once choices crowd the stack, a loop drains each round:
// it tries the round's other choices at once, and only then goes on from the first match. The order of matches
// stays the same, and a round that has only one end leaves nothing behind.
import type { Op } from "../program/op.ts";
import type { Frame } from "./expand.ts";
import { markAmbiguous } from "./scope.ts";
import type { Match, Search } from "./search.ts";

/** A loop that drains also empties the memo table, once it has this many positions. */
const CROWDED_MEMO = 20_000;

export function mayDrain(search: Search, { at, scope }: Frame): boolean {
  // A watcher tells matches with one end apart, and a commitment forbids trying the others. A drained round is a
  // region of its own and so drops fewer paths, which is why each position starts at most one.
  const { watcher, committed } = scope.setting;
  return search.choices.length >= search.crowd && at > search.lastDrained && !watcher && !committed;
}

/** Tries `round`, and holds its first match back from `frame` until the round has no choice left, or a second end. */
export function drainRound(search: Search, round: Op, frame: Frame): void {
  let held: Match | undefined;
  let isDraining = true;

  function release(): void {
    isDraining = false;
    if (!held) return;
    search.problems = held.problems;
    // A value takes less room than its recipe. But a `gen`, which an open program may have, needs the recipe.
    const mayBuild = frame.scope.setting.keepsValues && !search.job.program.isOpen;
    search.give(frame, held.end, mayBuild ? search.build(held.value) : held.value);
    held = undefined;
  }

  search.lastDrained = frame.at;
  if (search.memo.size > CROWDED_MEMO) search.memo.clear();
  search.offer(release);
  const scope = search.openRegion(frame.scope, frame.at);
  search.call(round, frame.at, scope, (end, value) => {
    if (!isDraining) search.give(frame, end, value);
    else if (!held) held = { end, value, problems: search.problems };
    else if (end === held.end) markAmbiguous(scope);
    else {
      search.offer(() => search.give(frame, end, value));
      release();
    }
  });
}
