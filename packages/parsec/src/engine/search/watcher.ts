import type { Op } from "../program/op.ts";
import { expand } from "./expand.ts";
import { openRule, type Result } from "./memo.ts";
import type { Scope } from "./scope.ts";
import type { Next, Search } from "./search.ts";

/**
 * Counts the matches that reached something that looks at values: a `filter`, a `gen`, or the caller of `parseAll`.
 * While the count stands still, every path from a place has failed for reasons that no other value could change.
 */
export interface Watcher {
  count: number;
  /** Only a watcher whose count moves has this. */
  readonly searchAfter?: typeof searchAfter;
}

/** Searches the body of a shared op again, for the matches after `last`, since their values have turned out to matter. */
function searchAfter(search: Search, op: Op, at: number, parent: Scope, next: Next, last: Result): void {
  const scope = openRule(search, op, at, parent, last.growth);
  let passed = false;
  expand(search, op, at, scope, (end, value) => {
    if (passed && (!last.growth || end === last.end)) search.give(next, end, value);
    else if (end === last.end) {
      passed = true;
      scope.watcher.count++;
    }
  });
}

export function createWatcher(): Watcher {
  return { count: 0, searchAfter };
}
