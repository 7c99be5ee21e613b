// What a parser is inside of. The search has no call stack, so each try carries a scope instead.
import type { Growth } from "./left-recursion.ts";
import type { Watcher } from "./watcher.ts";

/** The part of a scope that seldom changes. Scopes share it, since deeply nested text keeps millions of them. */
export interface Setting {
  /** What the `context` parser gives. */
  readonly context: unknown;
  /** Values are needed: for the result, or by a watcher. Otherwise every value is `undefined`, or not to be read. */
  readonly keepsValues: boolean;
  /** The nearest watcher that will see the values, if any can. */
  readonly watcher: Watcher | undefined;
  /** It is inside `not`, where failures don't count. */
  readonly silent: boolean;
}

/** A new scope is like its parent. Whoever opens it may then change it, before anything is tried in it. */
export interface Scope {
  readonly parent: Scope | undefined;
  readonly start: number;
  /** How many choices were waiting when it was opened. Any above that height were left by tries inside it. */
  readonly height: number;
  setting: Setting;
  /** The name for failures at `start`, from the outermost `label` that starts there. */
  label: string | undefined;
  /** The left-recursive rules that are being grown at `start`, innermost first. */
  growth: Growth | undefined;

  /** How many recursive rules it is in, leaving out those that start where the one around them does. */
  ruleDepth: number;
  /** Where the innermost recursive rule starts (-1 outside them all), and how many rules around it start there too. */
  ruleStart: number;
  rulesAtStart: number;

  /**
   * The nearest scope that is a region, which may be this one. Inside a region, what happens after a place in the
   * grammar depends only on the position. So a rule that has two callers needs a new region for each call.
   */
  region: Scope;
  /** The places that paths have reached in it: see `visits.ts`. */
  visits: Map<number, number> | undefined;
  /** A path inside it was dropped for meeting another, so it may have more values than it has ends. */
  ambiguous: boolean;
}

/** A scope with no parent is a region. */
export function createScope(
  parent: Scope | undefined,
  start: number,
  height: number,
  setting: Setting,
): Scope {
  const startsWithParent = parent?.start === start;
  const scope: Scope = {
    parent,
    start,
    height,
    setting,
    label: startsWithParent ? parent.label : undefined,
    growth: startsWithParent ? parent.growth : undefined,
    ruleDepth: parent?.ruleDepth ?? 0,
    ruleStart: parent?.ruleStart ?? -1,
    rulesAtStart: parent?.rulesAtStart ?? 0,
    region: parent?.region as Scope,
    visits: undefined,
    ambiguous: false,
  };
  if (!parent) scope.region = scope;
  return scope;
}

/** Marks a scope, and those around it. */
export function markAmbiguous(innermost: Scope): void {
  for (let scope: Scope | undefined = innermost; scope && !scope.ambiguous; scope = scope.parent)
    scope.ambiguous = true;
}

/** The name that a `label` gives to failures at `at`, if one does. */
export function labelAt(scope: Scope, at: number): string | undefined {
  return scope.start === at ? scope.label : undefined;
}

/** The left-recursive rules that are being grown at `at`. */
export function growthAt(scope: Scope, at: number): Growth | undefined {
  return scope.start === at ? scope.growth : undefined;
}
