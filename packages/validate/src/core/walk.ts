/**
 * One thing that is wrong with the data. `path` leads from the root to the value, and is empty for the root.
 *
 * @example
 * ```ts
 * import type { Issue } from "twintype/validate";
 *
 * const issue: Issue = { message: "expected a string, found null", path: ["tags", 0] };
 * ```
 */
export interface Issue {
  message: string;
  path: (string | number)[];
}

/**
 * How far one validation may go.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const limits: v.Limits = { maxIssues: 1 };
 * v.safeParse(v.array(v.string()), [1, 2, 3], limits);
 * ```
 */
export interface Limits {
  /** Validation stops after this many issues. The default is 100. */
  readonly maxIssues?: number | undefined;
  /** How many times data may nest through `lazy`. The default is 500. */
  readonly maxDepth?: number | undefined;
}

export const MAX_ISSUES = 100;
export const MAX_DEPTH = 500;

/** The state of one validation. */
export interface Walk {
  /** Each path is relative to the value in hand: a container adds its key on the way back up. */
  issues: Issue[];
  readonly maxIssues: number;
  depthLeft: number;
  /** What each `lazy` has learned about the objects that it has met. */
  memory: Map<unknown, Map<unknown, unknown>> | undefined;
}

export function startWalk(maxIssues: number = MAX_ISSUES, depthLeft: number = MAX_DEPTH): Walk {
  return { issues: [], maxIssues, depthLeft, memory: undefined };
}

export function report(walk: Walk, message: string, path: Issue["path"] = []): void {
  walk.issues.push({ message, path });
}

/** Whether loops may stop. One issue past the cap is kept, as proof that the list was cut short. */
export function isFull(walk: Walk): boolean {
  return walk.issues.length > walk.maxIssues;
}

/** Whether the value made since there were `before` issues is whole and valid, and so fit for a user's function. */
export function isSound(walk: Walk, before: number): boolean {
  return walk.issues.length === before && !isFull(walk);
}

/** Puts keys in front of the paths of the issues after the first `before`. */
export function locate(walk: Walk, before: number, keys: Issue["path"]): void {
  for (let index = before; index < walk.issues.length; index++) {
    const issue = walk.issues[index]!;
    issue.path = issue.path.length > 0 ? keys.concat(issue.path) : keys.slice();
  }
}
