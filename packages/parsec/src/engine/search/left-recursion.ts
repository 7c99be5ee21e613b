// A left-recursive op is matched in rounds. In the first, its call to itself fails. In each later round that call
// gives one match that is already known, the seed, shortest first. Then its callers get the matches, longest first.
import type { Op } from "../program/op.ts";
import { expand } from "./expand.ts";
import { openRule, remember, replay, STEPS_PER_RESULT, type Result } from "./memo.ts";
import type { Scope } from "./scope.ts";
import type { Next, Search } from "./search.ts";

/** What a left-recursive op gives when it calls itself. */
export interface Growth {
  readonly op: Op;
  /** Longest first. */
  readonly seeds: Result[];
  /** Matches that use no seed are of no interest, so the ops that begin them are not tried. */
  readonly needsSeed: boolean | undefined;
  readonly outer: Growth | undefined;
}

type Grown = Required<Result>;

/** Finds all the matches of `op`. `outer` is set if they depend on the round that another op is in. */
export function grow(
  search: Search,
  op: Op,
  at: number,
  parent: Scope,
  next: Next,
  outer: Growth | undefined,
): void {
  const { choices } = search;
  const byEnd = new Map<number, Grown>();
  const waiting: Grown[] = [];
  const settled: Grown[] = [];

  /** Searches the body to exhaustion, and goes on with `after`. */
  function run(
    growth: Growth,
    each: (end: number, value: unknown) => void,
    after: (scope: Scope) => void,
  ): void {
    choices.push(() => after(scope));
    const scope = openRule(search, op, at, parent, growth);
    scope.watcher = { count: 0 };
    expand(search, op, at, scope, each);
  }

  function round(seed?: Grown): void {
    // After an empty match the op can call itself again at the same position, so that one is always on offer.
    const empty = byEnd.get(at);
    const seeds = seed ? [...new Set([seed, empty ?? seed])] : [];
    const growthFrom = (seeds: Result[]): Growth => ({ op, seeds, needsSeed: seed && !empty, outer });
    const found = new Set<Grown>();
    const record = (end: number, value: unknown): void => {
      if (seed && end <= seed.end) return;
      let result = byEnd.get(end);
      if (result) result.ambiguous = true;
      else {
        byEnd.set(end, (result = { end, value, ambiguous: false, growth: growthFrom([]) }));
        waiting.push(result);
        search.steps += STEPS_PER_RESULT;
      }
      found.add(result);
    };
    run(growthFrom(seeds), record, (scope) => {
      for (const result of found) {
        result.ambiguous ||= scope.ambiguous;
        if (seed && seed !== empty) result.growth.seeds.push(seed);
      }
      if (found.size) waiting.sort((one, other) => other.end - one.end);
      settle();
    });
  }

  /** The shortest waiting match can gain nothing more, so its value is fixed and it becomes a seed. */
  function settle(): void {
    const result = waiting.pop();
    if (!result) {
      settled.reverse();
      if (!outer) remember(search, op, at, parent, settled);
      return replay(search, op, at, parent, next, settled);
    }
    const { seeds } = result.growth;
    const empty = byEnd.get(at);
    if (empty && empty !== result) seeds.unshift(empty);
    seeds.reverse();
    settled.push(result);
    if (!(result.ambiguous && search.keepsValues)) return round(result);
    // The value from the earliest round may not be the first in order.
    const height = choices.length + 1;
    const takeFirst = (end: number, value: unknown): void => {
      if (end === result.end) [result.value, choices.length] = [value, height];
    };
    run(result.growth, takeFirst, () => round(result));
  }

  round();
}
