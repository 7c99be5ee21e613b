import type { Growth } from "./left-recursion.ts";
import type { Watcher } from "./watcher.ts";

/** A `Map` throws past 2²⁴ entries. The search's tables only save work, so they stop growing here. */
export const LARGEST_TABLE = 2 ** 23;

/** What a parser is inside of. A new scope is the same as its parent until its fields are set. */
export interface Scope {
  readonly parent: Scope | undefined;
  readonly start: number;
  /** How many choices were waiting when it began. */
  readonly height: number;
  /** The name for failures at `start`. */
  label: string | undefined;
  /** It is inside `not`. */
  silent: boolean;
  watcher: Watcher;
  /** The left-recursive rules that are being resolved at `start`, innermost first. */
  growth: Growth | undefined;
  /** How many recursive rules it is in, leaving out those that start where the one around them does. */
  depth: number;
  /** Where the innermost recursive rule starts, and how many others start there. */
  ruleStart: number;
  stalled: number;
  /** The nearest scope within which each place in the grammar has only one way to go on. */
  region: Scope;
  /** The places that have been reached, each with the watcher's count at the time. */
  visits: Map<number, number> | undefined;
  /** Two paths inside it met at one place, so it has more values than it has ends. */
  ambiguous: boolean;
}

export function createScope(
  parent: Scope | undefined,
  start: number,
  height: number,
  isRegion: boolean,
): Scope {
  const atStart = parent?.start === start ? parent : undefined;
  // Deep text keeps millions of these, and a spread would make each larger and slower to build.
  const scope: Scope = {
    parent,
    start,
    height,
    label: atStart?.label,
    silent: parent?.silent ?? false,
    watcher: parent?.watcher ?? { count: 0 },
    growth: atStart?.growth,
    depth: parent?.depth ?? 0,
    ruleStart: parent?.ruleStart ?? -1,
    stalled: parent?.stalled ?? 0,
    region: parent?.region as Scope,
    visits: undefined,
    ambiguous: false,
  };
  if (isRegion) scope.region = scope;
  return scope;
}

export function markAmbiguous(scope: Scope | undefined): void {
  for (; scope && !scope.ambiguous; scope = scope.parent) scope.ambiguous = true;
}

/** What decides how the failures of a parser that starts at `at` are reported: `null` if they are not. */
export function namingAt(scope: Scope, at: number): string | null | undefined {
  if (scope.silent) return null;
  return scope.start === at ? scope.label : undefined;
}
