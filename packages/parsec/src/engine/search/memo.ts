// Shared ops: once one has been searched twice at a position, later callers are given the matches that were found.
import { Refusal } from "../job.ts";
import { startsWith } from "../program/analysis.ts";
import { classAt, includes } from "../program/characters.ts";
import { mayBeEmpty, type Op } from "../program/op.ts";
import { expand } from "./expand.ts";
import { grow, type Growth } from "./left-recursion.ts";
import { LARGEST_TABLE, markAmbiguous, namingAt, type Scope } from "./scope.ts";
import { DEAD, NEW, type Next, type Search } from "./search.ts";

/** The first match of an op to end at `end`. */
export interface Result {
  readonly end: number;
  value: unknown;
  /** There may be other matches with this end, which only a watcher can tell from this one. */
  ambiguous: boolean;
  /** For a left-recursive op: the shorter matches from which this one can be made. */
  readonly growth?: Growth;
}

/** All the results of an op at a position, in order. The entries of a position form a list. */
export interface Entry {
  readonly op: Op;
  readonly naming: string | null | undefined;
  readonly results: readonly Result[];
  readonly rest: Entry | undefined;
}

/** A result stays in memory, so it costs more than a step that leaves nothing behind. */
export const STEPS_PER_RESULT = 8;

/** Real grammars start a few dozen rules at one position. This many means left recursion that the analysis can't see. */
const MOST_RULES_AT_ONE_POSITION = 4096;

/** Opens the region in which the body of a shared op runs. */
export function openRule(
  search: Search,
  op: Op,
  at: number,
  parent: Scope,
  growth: Growth | undefined,
): Scope {
  const scope = search.open(parent, at, true);
  scope.growth = growth;
  if (!op.recursive) return scope;
  const { text, maxDepth } = search.job;
  if (at > scope.ruleStart) {
    scope.ruleStart = at;
    scope.stalled = 0;
    // Whether a branch that can't get anywhere is tried must not decide whether the text is too deep.
    if (++scope.depth > maxDepth && (op.nullable || includes(op.first, classAt(text, at))))
      throw new Refusal(text, at, [`at most ${maxDepth} levels of nesting`], { hint: "maxDepth" });
  } else if (++scope.stalled > MOST_RULES_AT_ONE_POSITION)
    throw new Refusal(text, at, ["a rule that consumes text"], { hint: "hidden left recursion" });
  return scope;
}

export function remember(search: Search, op: Op, at: number, scope: Scope, results: readonly Result[]): void {
  const { memo } = search;
  if (memo.size < LARGEST_TABLE)
    memo.set(at, { op, naming: namingAt(scope, at), results, rest: memo.get(at) });
  search.lastMemo = Math.max(search.lastMemo, at);
}

function recall(search: Search, op: Op, at: number, scope: Scope): readonly Result[] | undefined {
  const { memo } = search;
  if (at > search.lastMemo) {
    // With no choice left, the search can never come back to what lies behind.
    if (!search.choices.length && memo.size) memo.clear();
    return undefined;
  }
  let entry = memo.get(at);
  while (entry && (entry.op !== op || entry.naming !== namingAt(scope, at))) entry = entry.rest;
  return entry?.results;
}

/** Searches the body of `op`, and remembers its results once they are all known. */
function produce(search: Search, op: Op, at: number, parent: Scope, next: Next): void {
  const { choices } = search;
  const results: Result[] = [];
  const complete = (): void => {
    for (const result of results) result.ambiguous = scope.ambiguous;
    remember(search, op, at, parent, results);
  };
  choices.push(complete);
  const scope = openRule(search, op, at, parent, undefined);
  expand(search, op, at, scope, (end, value) => {
    const visit = search.visit(scope, op.id, end);
    if (visit === DEAD) return;
    if (visit === NEW) results.push({ end, value, ambiguous: false });
    search.steps += STEPS_PER_RESULT;
    if (choices.at(-1) === complete) choices.pop()!();
    search.give(next, end, value);
  });
}

/** Gives each of `results`. If the value of one turns out to matter, the matches that it stands for are searched for. */
export function replay(
  search: Search,
  op: Op,
  at: number,
  scope: Scope,
  next: Next,
  results: readonly Result[],
  index = 0,
): void {
  const result = results[index];
  if (!result) return;
  const { count } = scope.watcher;
  if (result.ambiguous) markAmbiguous(scope);
  if (result.ambiguous || results[index + 1])
    search.choices.push(() => {
      const mattered = result.ambiguous && scope.watcher.count !== count;
      // Searching again covers the later results too, unless each has seeds of its own.
      if (!mattered || result.growth)
        search.choices.push(() => replay(search, op, at, scope, next, results, index + 1));
      if (mattered) scope.watcher.searchAfter!(search, op, at, scope, next, result);
    });
  search.give(next, result.end, result.value);
}

export function callShared(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  const growth = scope.start === at ? scope.growth : undefined;
  // An op inside a left-recursive cycle matches differently in each round, so it is not remembered.
  let inCycle = false;
  for (let each = growth; each; each = each.outer) {
    if (each.op === op) return replay(search, op, at, scope, next, each.seeds);
    inCycle ||= startsWith(op, each.op);
  }
  if (growth?.needsSeed && !inCycle && !mayBeEmpty(op)) return;
  const known = inCycle ? undefined : recall(search, op, at, scope);
  if (known) replay(search, op, at, scope, next, known);
  else if (op.head) grow(search, op, at, scope, next, inCycle ? growth : undefined);
  // Most text is read only once, so remembering starts with the second reading.
  else if (!inCycle && search.choices.length && at <= search.retreat) produce(search, op, at, scope, next);
  else expand(search, op, at, openRule(search, op, at, scope, inCycle ? growth : undefined), next);
}
