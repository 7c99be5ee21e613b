/** The place where a grammar stopped, and what it wanted there. */
interface Stop {
  /** The name under which a shipped format is exported, or the name that you gave to yours. */
  readonly format: string | undefined;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly expected: readonly string[];
}

/** A bigint is given as its digits, so that issues can always be sent as JSON. */
type Bound = number | string | Date;

/** Each built-in code, and its parameters. docs/validate/messages.md says when each is reported. */
export interface ParamsByCode {
  missing: { readonly expected: readonly string[] };
  wrong_type: { readonly expected: readonly string[]; readonly found: string };
  not_allowed: { readonly values: readonly unknown[] };
  too_short: { readonly min: number };
  too_long: { readonly max: number };
  too_few: { readonly min: number };
  too_many: { readonly max: number };
  too_small: { readonly min: Bound; readonly exclusive: boolean };
  too_big: { readonly max: Bound; readonly exclusive: boolean };
  not_integer: {};
  not_multiple: { readonly multipleOf: number | string };
  pattern: { readonly pattern: string };
  format: Stop;
  ambiguous: Stop;
  inexact: {};
  repeated: { readonly count: number };
  unknown_key: {};
  bad_key: { readonly cause: Issue };
  duplicate_key: {};
  no_match: { readonly causes: readonly Issue[] };
  conflict: {};
  too_deep: {};
  cycle: {};
}

export type Code = keyof ParamsByCode;
export type Params = Readonly<Record<string, unknown>>;

/**
 * One thing that is wrong with the data. Every issue that a schema reports has a `code` and `params`. They are
 * optional so that you can write an issue by hand.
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
  /** The keys that lead from the root to the value. It is empty for the root. */
  path: (string | number)[];
  /** Which rule was broken. Unlike a message, it is safe to compare. A check of your own may give any string. */
  code?: Code | "custom" | (string & {});
  /** The details of the rule, such as `min`. Each code has its own. */
  params?: Params;
  /** Set if the schema's author wrote the message, in a check or with `withMessage`. */
  custom?: true;
}

type BuiltInIssue = {
  [Name in Code]: { code: Name; params: ParamsByCode[Name]; custom?: undefined };
}[Code];

/**
 * Gives the message for an issue, or `undefined` to leave it as it is. Once you have ruled out `issue.custom`,
 * a test of `issue.code` gives `issue.params` its exact type.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const french: v.Translator = (issue) => {
 *   if (!issue.custom && issue.code === "too_short") return `Au moins ${issue.params.min} caractères`;
 *   return undefined;
 * };
 * v.safeParse(v.string({ min: 8 }), "court", { translate: french });
 * ```
 */
export type Translator = (
  issue: Readonly<
    Pick<Issue, "message" | "path"> & (BuiltInIssue | { code: string; params: Params; custom: true })
  >,
) => string | undefined;

export function translateAll(issues: readonly Issue[], translator: Translator): void {
  for (const issue of issues) issue.message = translator(issue as Parameters<Translator>[0]) ?? issue.message;
}
