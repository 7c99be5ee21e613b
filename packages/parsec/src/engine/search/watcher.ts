import { expand } from "./expand.ts";
import { replay, type Call, type Result } from "./results.ts";
import { openRule } from "./rules.ts";
import type { Search } from "./search.ts";

/**
 * Stands for something that looks at values: a `filter`, a `gen`, the head of a `within`, the caller of `parseAll`.
 * It counts the matches that have reached it, or may have. While the count stands still, every path that failed did so for a
 * reason that no other value could change, so the search may treat matches that end together as one.
 */
export interface Watcher {
  count: number;
}

export function createWatcher(): Watcher {
  return { count: 0 };
}

/** Searches the op again for the matches after a result, since a watcher can tell apart those that a result stands for. */
export function searchAfter(search: Search, call: Call, results: readonly Result[], index: number): void {
  const { op, at, next } = call;
  const last = results[index]!;
  // Searching again finds the later results too, unless each is grown from seeds of its own.
  if (last.growth) search.offer(() => replay(search, call, results, index + 1));
  const scope = openRule(search, call, last.growth);
  let hasPassedLast = false;
  expand(search, op, at, scope, (end, value) => {
    if (hasPassedLast) {
      if (!last.growth || end === last.end) search.give(next, end, value);
    } else if (end === last.end) {
      hasPassedLast = true;
      // The watcher has seen this match already. Counting it keeps the paths that meet it from being dropped.
      scope.setting.watcher!.count++;
    }
  });
}
