import { REFUSED } from "./compile.ts";
import { type Issue, translateAll, type Translator } from "./issues.ts";
import { visitRoot } from "./journal.ts";
import type { Rules } from "./rules.ts";
import { isFull, startWalk, type Walk } from "./walk.ts";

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

/**
 * The third argument of `parse`, `safeParse` and `is`, and the `libraryOptions` of Standard Schema.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const options: v.ParseOptions = { maxIssues: 1, translate: ({ code }) => `errors.${code}` };
 * v.safeParse(v.string(), 1, options); // the message is "errors.wrong_type"
 * ```
 */
export interface ParseOptions {
  /** Validation stops after this many issues. The default is 100. */
  readonly maxIssues?: number | undefined;
  /** How many times data may nest through `lazy`. The default is 500. */
  readonly maxDepth?: number | undefined;
  /** Gives the message for each issue. */
  readonly translate?: Translator | undefined;
}

function checkLimits({ maxIssues, maxDepth }: ParseOptions): void {
  for (const limit of [maxIssues, maxDepth]) {
    if (limit !== undefined && !(limit >= 1))
      throw new RangeError(`Expected a limit of at least 1, found ${limit}`);
  }
}

/** The result of a walk that found issues. */
function failure(walk: Walk, options: ParseOptions | undefined): Result<never> {
  const issues = walk.issues.slice(0, walk.maxIssues);
  if (options?.translate) translateAll(issues, options.translate);
  return { ok: false, issues, ...(isFull(walk) && { truncated: true }) };
}

/** A walk that found nothing, and so is as good as new. Using it again saves a fifth of the time for a small object. */
const idle: { walk: Walk | undefined } = { walk: undefined };

function walkThrough(rules: Rules, data: unknown, options: ParseOptions | undefined): Result<unknown> {
  const walk = options ? startWalk(options.maxIssues, options.maxDepth) : (idle.walk ?? startWalk());
  // A user's function may start another validation, which must not share this walk.
  idle.walk = undefined;
  const value = rules.parse.call(data, walk);
  if (walk.issues.length > 0) return failure(walk, options);
  if (!options && !walk.memory) idle.walk = walk;
  return { ok: true, value };
}

/** It is kept small, so that the engine inlines it, and with it a constant schema's generated code. */
export function validate(rules: Rules, data: unknown, options?: ParseOptions): Result<unknown> {
  if (options) checkLimits(options);
  const value = rules.quick.call(data);
  return value === REFUSED ? walkThrough(rules, data, options) : { ok: true, value };
}

export async function validateAsync(
  rules: Rules,
  data: unknown,
  options: ParseOptions = {},
): Promise<Result<unknown>> {
  checkLimits(options);
  const walk = startWalk(options.maxIssues, options.maxDepth);
  const { output, issues } = await visitRoot(rules, data, walk);
  walk.issues = [...issues];
  return issues.length === 0 ? { ok: true, value: output } : failure(walk, options);
}
