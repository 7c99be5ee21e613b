// A walk is one validation in progress: the issues found so far, and what is left of its limits.
import type { Issue, IssueCode, ParamsByCode } from "./issues.ts";

export const MAX_ISSUES = 100;
export const MAX_DEPTH = 500;

/**
 * Asynchronous validation runs a schema again each time that a promise it needs has settled. The journal keeps
 * what earlier runs learned, so that no work is repeated. `journal.ts` has the whole method.
 */
export interface Journal {
  /** Whether this run has asked for something that is not ready. Its output and its issues will be discarded. */
  readonly isWaiting: boolean;
  /** Validates a part of the value with the `Rules` of a part of the schema. */
  apply(rules: object, value: unknown): unknown;
  /** The result of `action`, which only the first run to ask calls. */
  once<Value>(action: () => Value): Value;
  /** As `once`, for the value of a promise. It is `undefined` while that is pending. */
  wait<Value>(action: () => Value | Promise<Value>): Value | undefined;
}

export interface Walk {
  /** Each path starts at the value being validated. A container adds its key when that value is done. */
  issues: Issue[];
  readonly maxIssues: number;
  /** How many more `lazy` schemas may be entered. */
  depthLeft: number;
  /** For each target of a `lazy`, its outcome for each object that it has met. */
  memory: Map<unknown, Map<unknown, unknown>> | undefined;
  /** Only in asynchronous validation. */
  journal: Journal | undefined;
}

/** The result of validating one value. The paths of its issues start at that value. */
export interface Outcome {
  readonly output: unknown;
  readonly issues: readonly Issue[];
}

export function startWalk(maxIssues: number = MAX_ISSUES, depthLeft: number = MAX_DEPTH): Walk {
  return { issues: [], maxIssues, depthLeft, memory: undefined, journal: undefined };
}

export function report<Name extends IssueCode>(
  walk: Walk,
  code: Name,
  message: string,
  params: ParamsByCode[Name],
  path: Issue["path"] = [],
): undefined {
  walk.issues.push({ message, path, code, params } as Issue);
}

export const reportCycle = (walk: Walk): undefined => report(walk, "cycle", "Must not contain itself", {});

/** Whether loops may stop. One issue past the cap is kept, as proof that the list was cut short. */
export function isFull(walk: Walk): boolean {
  return walk.issues.length > walk.maxIssues;
}

/** Whether outputs may have gaps, because loops are stopping early or a promise is pending. */
export function isUnfinished(walk: Walk): boolean {
  return isFull(walk) || walk.journal?.isWaiting === true;
}

/** Whether the output made since there were `before` issues is complete and valid, and so fit for a user's function. */
export function isSound(walk: Walk, before: number): boolean {
  return walk.issues.length === before && !isUnfinished(walk);
}

/** Puts keys in front of the paths of the issues after the first `before`. Returns whether the walk is full. */
export function locate(walk: Walk, before: number, keys: Issue["path"]): boolean {
  for (let index = before; index < walk.issues.length; index++) {
    const issue = walk.issues[index]!;
    issue.path = [...keys, ...issue.path];
  }
  return isFull(walk);
}
