// A left-recursive rule keeps a result for each round, and each has a recipe. Over megabytes those would fill the heap,
// though nearly always only the longest is wanted. So a long growth is *folded* now and then: the latest value is built,
// and the results before it keep only their ends. If one of them wins after all, the rule is grown again up to there.
import { Grower } from "./left-recursion.ts";
import type { Call, Result } from "./results.ts";
import { Search } from "./search.ts";
import { Deferred, withValue } from "./values.ts";

/** Makes the recipe for the result that ends at `end`. */
type Regrow = (end: number) => Deferred;

class Folded implements Result {
  readonly end: number;
  readonly problems = undefined;
  readonly ambiguous = false;
  readonly growth = undefined;
  readonly #regrow: Regrow;

  constructor(end: number, regrow: Regrow) {
    this.end = end;
    this.#regrow = regrow;
  }

  get value(): unknown {
    return this.#regrow(this.end);
  }
}

function regrower(search: Search, { op, at, scope }: Call): Regrow {
  const { context } = scope.setting;
  return (end) =>
    new Deferred(undefined, () => {
      const again = new Search(search.job, Infinity, true);
      const outermost = again.start(op, at, end, { context });
      new Grower(again, { op, at, scope: outermost, next: again.goal(outermost, end) }, undefined).growTo(
        end,
      );
      const value = again.build(again.advance()!.value);
      search.steps += again.steps;
      return value;
    });
}

/** Whether values are wanted only once, for the match that wins, and a new search would find the same. */
export function mayFold(search: Search, { at, scope }: Call, latest: Result): boolean {
  const { keepsValues, watcher } = scope.setting;
  const isRead = watcher !== undefined || search.job.program.inspectsValues || latest.problems !== undefined;
  return keepsValues && !isRead && at > search.alteredTo;
}

/** Builds the value of `latest`, and folds the last `count` of the results before it. */
export function fold(search: Search, call: Call, latest: Result, earlier: Result[], count: number): void {
  const regrow = regrower(search, call);
  latest.value = withValue(regrow(latest.end), search.build(latest.value));
  for (let index = earlier.length - count; index < earlier.length; index++) {
    const { end, ambiguous, problems } = earlier[index]!;
    if (!ambiguous && !problems) earlier[index] = new Folded(end, regrow);
  }
}
