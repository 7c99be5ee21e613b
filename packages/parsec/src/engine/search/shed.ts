// Each round of a loop may leave choices behind, such as the other branches of an `or`. Over a million lines they
// would fill the heap, though nearly all lead nowhere. So once choices crowd the stack, a loop *sheds* those of each
// round when it has matched. If the search ever comes back, it searches the round again, past its first match. So
// everything is tried in the same order, and a round leaves only a number behind.
import { countsRounds, mayBeEmpty } from "../program/op.ts";
import { roundOf } from "../program/predict.ts";
import type { Frame } from "./expand.ts";
import type { Match, Next, Search } from "./search.ts";

/** A loop that sheds also empties the memo table, once it has this many positions. */
const CROWDED_MEMO = 2000;

/** A longer round keeps its choices. The loops inside it have shed theirs, and would not do so a second time. */
const LONGEST_SHED = 10_000;

/** A search that has taken this many steps for each character needs to drop paths more than to save memory. */
const COSTLY = 50;

/** After this many steps, recipes crowd the heap even if no choice is left, and shedding builds their values. */
const LONG_SEARCH = 1_000_000;

/** Tries the round that `frame` waits for, in the usual way. */
export function callRound(search: Search, frame: Frame): void {
  const { op, at, scope, count } = frame;
  const round = roundOf(op, count);
  // What follows a round depends on the count if the loop has bounds, and on its start if it may be empty.
  if (countsRounds(op)) search.call(round, at, search.openRegion(scope, at), frame);
  else search.call(round, at, mayBeEmpty(round) ? search.open(scope, at) : scope, frame);
}

/** Tries it as a region of its own. That drops fewer paths, and leaves no record of them behind. */
function callApart(search: Search, { op, at, scope, count }: Frame, next: Next): void {
  if (search.memo.size > CROWDED_MEMO) search.memo.clear();
  search.call(roundOf(op, count), at, search.openRegion(scope, at), next);
}

/** A round that sheds may be searched twice. So for as long as the stack stays crowded, each position starts at most one. */
export function mayShed(search: Search, { at, scope }: Frame): boolean {
  const holdsManyRecipes = scope.setting.keepsValues && search.steps > LONG_SEARCH;
  const isCrowded = holdsManyRecipes || search.choices.length >= search.crowd;
  if (!isCrowded) search.lastShed = -1;
  return isCrowded && at > search.lastShed;
}

/** Gives what stands for the value of the first match of the round that `frame` waits for, in less room than its recipe. */
export type Compact = (search: Search, frame: Frame, match: Pick<Match, "end" | "value">) => unknown;

/** Tries the round that `frame` waits for. If that sheds any choices, it calls `onShed` to leave one in their place. */
export function shedRound(search: Search, frame: Frame, onShed: () => void): void {
  const { choices, job } = search;
  const height = choices.length;
  let isFirst = true;
  search.lastShed = frame.at;
  callApart(search, frame, (end, value) => {
    if (isFirst && end - frame.at < LONGEST_SHED && frame.at > search.alteredTo && choices.length > height) {
      choices.length = height;
      onShed();
    }
    // A value takes less room than its recipe. A `gen`, which needs recipes, brings another way to save it.
    const compact = job.program.compact as Compact | undefined;
    if (isFirst && frame.scope.setting.keepsValues)
      value = compact ? compact(search, frame, { end, value }) : search.build(value);
    isFirst = false;
    search.give(frame, end, value);
  });
}

/** Finds the later matches of a round that has shed its choices. `wasSeen` says that a watcher may have seen the first. */
export function searchAgain(search: Search, frame: Frame, wasSeen: boolean): void {
  // The loop then drops the first match itself, as a repeat.
  if (!wasSeen && search.steps > COSTLY * search.job.text.length) return callRound(search, frame);
  let isFirst = true;
  callApart(search, frame, (end, value) => {
    if (!isFirst) search.give(frame, end, value);
    // Counting the match keeps the paths that meet it from being dropped.
    else if (wasSeen) frame.scope.setting.watcher!.count++;
    isFirst = false;
  });
}
