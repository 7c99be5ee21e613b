// What the search remembers of an op at a position: one result for each end, in the order in which they were found.
import { joinProblems, type Problems } from "../problems.ts";
import type { Op } from "../program/op.ts";
import type { Growth } from "./left-recursion.ts";
import { markAmbiguous, type Scope } from "./scope.ts";
import type { Next, Search } from "./search.ts";
import { searchAfter } from "./watcher.ts";

/** The first match of an op to end at `end`. */
export interface Result {
  readonly end: number;
  value: unknown;
  /** Those that were recorded inside the op. */
  problems: Problems;
  /** There may be other matches with this end, which only a watcher can tell from this one. */
  ambiguous: boolean;
  /** For an ambiguous result of a left-recursive op: the seeds from which a match with this end can be grown. */
  growth: Growth | undefined;
}

/** A result stays in memory, so it costs more than a step that leaves nothing behind. */
export const STEPS_PER_RESULT = 8;

/** One try of an op: what `Search.call` was given. */
export interface Call {
  readonly op: Op;
  readonly at: number;
  readonly scope: Scope;
  readonly next: Next;
}

/** Answers a call with `results[index]`, and leaves a choice for the matches after it. */
export function replay(search: Search, call: Call, results: readonly Result[], index = 0): void {
  const result = results[index];
  if (!result) return;
  const { watcher } = call.scope.setting;
  const countBefore = watcher?.count;
  if (result.ambiguous) markAmbiguous(call.scope);
  if (index + 1 < results.length || (result.ambiguous && watcher)) {
    search.offer(() => {
      if (result.ambiguous && watcher?.count !== countBefore) searchAfter(search, call, results, index);
      else replay(search, call, results, index + 1);
    });
  }
  search.problems = joinProblems(search.problems, result.problems);
  search.give(call.next, result.end, result.value);
}
