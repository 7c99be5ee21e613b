// Shared ops, which may be tried many times at one position. Most text is read only once, so the first try is
// searched like any other. The second is searched and remembered, and later ones are answered from the memo table.
import { joinProblems } from "../problems.ts";
import { startsWith } from "../program/analysis.ts";
import { actsAlike, mayBeEmpty, type Op } from "../program/op.ts";
import { expand } from "./expand.ts";
import { Grower, type Growth } from "./left-recursion.ts";
import { replay, STEPS_PER_RESULT, type Call, type Result } from "./results.ts";
import { openRule } from "./rules.ts";
import { growthAt, labelAt, markAmbiguous, type Scope, type Setting } from "./scope.ts";
import type { Next, Search } from "./search.ts";
import { LARGEST_TABLE, visit } from "./visits.ts";

/** All the results of an op at a position, and the circumstances of the try that found them. */
interface Entry {
  readonly op: Op;
  readonly label: string | undefined;
  readonly setting: Setting;
  readonly results: readonly Result[];
  /** The entries of one position form a list. */
  readonly rest: Entry | undefined;
}

/** Whether searching `op` would find the same results as the entry's try did, and record the same failures. */
function answers(entry: Entry, op: Op, at: number, scope: Scope): boolean {
  const { context, keepsValues, silent } = scope.setting;
  return (
    entry.op === op &&
    entry.label === labelAt(scope, at) &&
    entry.setting.silent === silent &&
    entry.setting.keepsValues === keepsValues &&
    actsAlike(op, entry.setting.context, context)
  );
}

/** It only saves work, so it may be emptied at any time. */
export class MemoTable {
  readonly #byPosition = new Map<number, Entry>();
  /** No entry has a later position. */
  #lastPosition = -1;

  get size(): number {
    return this.#byPosition.size;
  }

  remember({ op, at, scope }: Call, results: readonly Result[]): void {
    if (this.size >= LARGEST_TABLE) return;
    const rest = this.#byPosition.get(at);
    this.#byPosition.set(at, { op, label: labelAt(scope, at), setting: scope.setting, results, rest });
    this.#lastPosition = Math.max(this.#lastPosition, at);
  }

  recall(op: Op, at: number, scope: Scope): readonly Result[] | undefined {
    let entry = this.isBehind(at) ? undefined : this.#byPosition.get(at);
    while (entry && !answers(entry, op, at, scope)) entry = entry.rest;
    return entry?.results;
  }

  /** Whether all its entries lie before `at`. */
  isBehind(at: number): boolean {
    return this.#lastPosition < at;
  }

  clear(): void {
    if (this.size > 0) this.#byPosition.clear();
  }
}

/** Searches an op and hands on each match as it comes. Once all are known, it remembers their results. */
function searchAndRemember(search: Search, call: Call): void {
  const { op, at, next } = call;
  const problemsBefore = search.problems;
  const byEnd = new Map<number, Result>();

  function remember(): void {
    const results = [...byEnd.values()];
    for (const result of results) result.ambiguous = scope.ambiguous;
    search.memo.remember(call, results);
  }

  // This choice lies under all that the op leaves, so it is taken up when the op has no more matches.
  const exhausted = search.offer(remember);
  const scope = openRule(search, op, at, call.scope, undefined);
  search.problems = undefined;
  expand(search, op, at, scope, (end, value) => {
    if (!visit(search, scope, op.id, end)) return;
    const { problems } = search;
    if (byEnd.has(end)) markAmbiguous(scope);
    else byEnd.set(end, { end, value, problems, ambiguous: false, growth: undefined });
    search.steps += STEPS_PER_RESULT;
    if (search.choices.at(-1) === exhausted) {
      search.choices.pop();
      remember();
    }
    search.problems = joinProblems(problemsBefore, problems);
    search.give(next, end, value);
  });
}

/** Tries an op that is on a left-recursive cycle which is being grown. It matches differently in each round. */
function callInCycle(search: Search, call: Call, growth: Growth): void {
  const { op, at, scope, next } = call;
  for (let each: Growth | undefined = growth; each; each = each.outer)
    if (each.op === op && actsAlike(op, each.context, scope.setting.context))
      return replay(search, call, each.seeds);
  if (op.leftRecursive) new Grower(search, call, growth).start();
  else expand(search, op, at, openRule(search, op, at, scope, growth), next);
}

/** Whether trying `op` may try, at the same position, one of the ops that are being grown. */
function isInCycle(op: Op, growth: Growth): boolean {
  for (let each: Growth | undefined = growth; each; each = each.outer)
    if (startsWith(op, each.op)) return true;
  return false;
}

export function callShared(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  const growth = growthAt(scope, at);
  if (growth && isInCycle(op, growth)) return callInCycle(search, { op, at, scope, next }, growth);
  // This op would consume text before any seed was used.
  if (growth?.needsSeed && !mayBeEmpty(op)) return;

  const { memo } = search;
  const mayComeBack = search.choices.length > 0;
  if (!mayComeBack && memo.isBehind(at)) memo.clear();
  const known = memo.recall(op, at, scope);
  if (known) replay(search, { op, at, scope, next }, known);
  else if (op.leftRecursive) new Grower(search, { op, at, scope, next }, undefined).start();
  else if (mayComeBack && at <= search.rereadTo) searchAndRemember(search, { op, at, scope, next });
  else expand(search, op, at, openRule(search, op, at, scope, undefined), next);
}
