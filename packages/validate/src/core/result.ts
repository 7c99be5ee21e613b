import type { Rules } from "./rules.ts";
import { isFull, type Issue, type Limits, startWalk, type Walk } from "./walk.ts";

/**
 * What `safeParse` gives. `truncated` is there only if there were more issues than the limit.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const result: v.Result<string> = v.safeParse(v.string(), 1);
 * if (!result.ok) console.log(result.issues);
 * ```
 */
export type Result<Value> = { ok: true; value: Value } | { ok: false; issues: Issue[]; truncated?: true };

function startWithin({ maxIssues, maxDepth }: Limits): Walk {
  for (const limit of [maxIssues, maxDepth]) {
    if (limit !== undefined && !(limit >= 1))
      throw new RangeError(`Expected a limit of at least 1, found ${limit}`);
  }
  return startWalk(maxIssues, maxDepth);
}

function failure(walk: Walk): Result<never> {
  const { issues, maxIssues } = walk;
  return isFull(walk) ?
      { ok: false, issues: issues.slice(0, maxIssues), truncated: true }
    : { ok: false, issues };
}

export function validate(rules: Rules, data: unknown, limits?: Limits): Result<unknown> {
  const walk = limits ? startWithin(limits) : startWalk();
  const value = rules.parse(data, walk);
  return walk.issues.length === 0 ? { ok: true, value } : failure(walk);
}
