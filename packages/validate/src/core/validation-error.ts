import { isMarked, mark } from "./copies.ts";
import type { Issue } from "./issues.ts";
import { anyOf } from "./words.ts";

const MAX_LINES = 10;
const MAX_PATH_LENGTH = 200;

/** A key may come from the data, so one that could break the line or pass for two keys is quoted. */
export function showPath(path: Issue["path"]): string {
  const shown = path.map((key) => (/^[\p{L}\d_$-]+$/u.test(`${key}`) ? key : JSON.stringify(key))).join(".");
  return shown.length > MAX_PATH_LENGTH ? `${shown.slice(0, MAX_PATH_LENGTH)}…` : shown;
}

/** An issue as a line for a programmer, who is also told where a grammar stopped. */
export function showIssue(issue: Issue): string {
  const place = issue.path.length > 0 ? `${showPath(issue.path)}: ` : "";
  if (issue.code !== "format" || issue.custom) return `${place}${issue.message}`;
  const { line, column, expected, problem } = issue.params;
  return `${place}${issue.message} (${line}:${column}: ${problem ?? `expected ${anyOf(expected)}`})`;
}

/**
 * Thrown by `parse` and `constant`. Its message has a line for each of the first ten issues.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * try {
 *   v.parse(v.object({ port: v.number() }), { port: "80" });
 * } catch (error) {
 *   // port: Must be a number, not a string
 *   if (error instanceof v.ValidationError) console.log(error.message);
 * }
 * ```
 */
export class ValidationError extends Error {
  override readonly name: string = "ValidationError";
  readonly issues: Issue[];
  /** Whether there were more issues than the limit. */
  readonly truncated: boolean;

  constructor(issues: Issue[], truncated: boolean = false) {
    const lines = issues.slice(0, MAX_LINES).map(showIssue);
    const rest = issues.length - lines.length;
    if (rest > 0 || truncated) lines.push(truncated ? `and at least ${rest + 1} more` : `and ${rest} more`);
    super(lines.join("\n"));
    this.issues = issues;
    this.truncated = truncated;
    mark(this, "ValidationError");
  }

  /** True for an error from the ESM build or the CJS build alike. A subclass has the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ValidationError ? isMarked(value, "ValidationError") : super[Symbol.hasInstance](value);
  }
}
