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
import type { Search } from "./search.ts";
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

/** Entries by position. It only saves work, so it may be emptied at any time. No entry lies past `Search.rereadTo`. */
export type MemoTable = Map<number, Entry>;

export function remember({ memo }: Search, { op, at, scope }: Call, results: readonly Result[]): void {
  if (memo.size < LARGEST_TABLE)
    memo.set(at, { op, label: labelAt(scope, at), setting: scope.setting, results, rest: memo.get(at) });
}

function recall({ memo }: Search, { op, at, scope }: Call): readonly Result[] | undefined {
  let entry = memo.get(at);
  while (entry && !answers(entry, op, at, scope)) entry = entry.rest;
  return entry?.results;
}

/** Searches an op and hands on each match as it comes. Once all are known, it remembers their results. */
function searchAndRemember(search: Search, call: Call): void {
  const { op, at, next } = call;
  const problemsBefore = search.problems;
  const byEnd = new Map<number, Result>();

  function finish(): void {
    const results = [...byEnd.values()];
    for (const result of results) result.ambiguous = scope.ambiguous;
    remember(search, call, results);
  }

  // This choice lies under all that the op leaves, so it is taken up when the op has no more matches.
  const exhausted = search.offer(finish);
  const scope = openRule(search, call, undefined);
  search.problems = undefined;
  expand(search, op, at, scope, (end, value) => {
    if (!visit(search, scope, op.id, end)) return;
    const { problems } = search;
    if (byEnd.has(end)) markAmbiguous(scope);
    else byEnd.set(end, { end, value, problems, ambiguous: false, growth: undefined });
    search.steps += STEPS_PER_RESULT;
    if (search.choices.at(-1) === exhausted) {
      search.choices.pop();
      finish();
    }
    search.problems = joinProblems(problemsBefore, problems);
    search.give(next, end, value);
  });
}

/** Tries a shared op. */
export function callShared(search: Search, call: Call): void {
  const { op, at, scope, next } = call;
  const growth = growthAt(scope, at);
  // An op on a left-recursive cycle that is being grown matches differently in each round, so it is not remembered.
  let cycle: Growth | undefined;
  for (let each = growth; each; each = each.outer) {
    if (each.op === op && actsAlike(op, each.context, scope.setting.context))
      return replay(search, call, each.seeds);
    if (startsWith(op, each.op)) cycle = growth;
  }
  // This op would consume text before any seed was used.
  if (growth?.needsSeed && !cycle && !mayBeEmpty(op)) return;

  const isRereading = at <= search.rereadTo;
  const mayComeBack = search.choices.length > 0;
  if (!isRereading && !mayComeBack && search.memo.size > 0) search.memo.clear();
  const usesMemo = isRereading && !cycle;
  const known = usesMemo ? recall(search, call) : undefined;
  if (known) replay(search, call, known);
  else if (op.leftRecursive) new Grower(search, call, cycle).resume();
  else if (usesMemo && mayComeBack && search.isWorthRemembering(call)) searchAndRemember(search, call);
  else expand(search, op, at, openRule(search, call, cycle), next);
}
