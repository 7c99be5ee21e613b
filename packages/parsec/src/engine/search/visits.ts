// Path dropping. If a path reaches a place in the grammar at a position where an earlier path did, the search has
// already tried all that can follow, and it failed. Dropping the later path is what keeps the search polynomial.
import { markAmbiguous, type Scope } from "./scope.ts";
import type { Search } from "./search.ts";

/** A `Map` throws past 2²⁴ entries. The search's tables only save work, so they stop growing here. */
export const LARGEST_TABLE = 1 << 23;

/**
 * One entry of `Scope.visits` covers one place at a page of neighbouring positions, so that a loop over millions of
 * characters takes little room. It is `watcherCount * PAGE_VALUES + positions`, where `positions` has a bit for each
 * position that was reached while the watcher had that count.
 */
const PAGE_SIZE = 16;
const PAGE_VALUES = 1 << PAGE_SIZE;

/** The key of the entry that holds `Search.era`, once that has moved. */
const ERA = -1;

/**
 * Notes that a path has reached `place` at `at`, and gives whether it should go on. It should not if an earlier path
 * did the same, and no watcher has seen a value since.
 */
export function visit(search: Search, scope: Scope, place: number, at: number): boolean {
  // Until a label or a round has consumed something, it acts differently from one that began earlier.
  const owner = scope.start === at ? scope : scope.region;
  const mayComeBack = search.choices.length > owner.height;
  if (search.era > 0 && owner.visits?.get(ERA) !== search.era) owner.visits = undefined;
  if (!mayComeBack && !owner.visits) return true;
  owner.visits ??= search.era > 0 ? new Map([[ERA, search.era]]) : new Map();

  const key = place * (search.job.text.length + 1) + at - (at % PAGE_SIZE);
  const stamp = (scope.setting.watcher?.count ?? 0) * PAGE_VALUES;
  // An entry from a lower count is less than the stamp, and counts as empty.
  const positions = Math.max(0, (owner.visits.get(key) ?? 0) - stamp);
  const position = 1 << (at % PAGE_SIZE);
  if (positions & position) {
    markAmbiguous(scope);
    return false;
  }
  if (mayComeBack && owner.visits.size < LARGEST_TABLE) owner.visits.set(key, stamp + positions + position);
  return true;
}
