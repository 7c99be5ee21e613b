/** The place where a grammar stopped, and what it wanted there. */
interface Stop {
  /** The name under which a shipped format is exported, or the name that you gave to yours. */
  readonly format: string | undefined;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly expected: readonly string[];
  /** The words of a grammar's own check, if that refused the text. `expected` is then empty. */
  readonly problem?: string;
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
  bad_index: {};
  pending: {};
}

export type IssueCode = keyof ParamsByCode;
export type Params = Readonly<Record<string, unknown>>;

interface IssueOf<Code, Details> {
  message: string;
  /** The keys that lead from the root to the value. It is empty for the root. */
  path: (string | number)[];
  /** Which rule was broken. Unlike a message, it is safe to compare. A check of your own may give any string. */
  code: Code;
  /** The details of the rule, such as `min`. Each code has its own. */
  params: Details;
  /** Set if the schema's author wrote the message, in a check or with `withMessage`. */
  custom?: true;
}

type BuiltInIssue = { [Code in IssueCode]: IssueOf<Code, ParamsByCode[Code]> }[IssueCode];

/** Every built-in parameter at once, each with the narrowest of its types. */
interface AllParams extends Stop, Params {
  readonly found: string;
  readonly values: readonly unknown[];
  readonly min: number;
  readonly max: number;
  readonly exclusive: boolean;
  readonly multipleOf: number | string;
  readonly pattern: string;
  readonly count: number;
  readonly cause: Issue;
  readonly causes: readonly Issue[];
}

/**
 * An issue with a code of the user's. No type says "any string but these", so a test for a built-in code cannot rule
 * this member out. It has `AllParams` so that it then takes nothing away from that code's own `params`.
 */
type OwnIssue = IssueOf<string, AllParams> & { custom: true };

/**
 * One thing that is wrong with the data. A test of its `code` gives its `params` their type.
 *
 * @example
 * ```ts
 * import type { Issue } from "twintype/validate";
 *
 * const taken: Issue = { message: "That name is taken", path: ["name"], code: "custom", params: {} };
 * const least = (issue: Issue) => (issue.code === "too_short" ? issue.params.min : 0);
 * type Least = ReturnType<typeof least>; //=> number
 * ```
 */
export type Issue = BuiltInIssue | IssueOf<"custom", Params> | OwnIssue;

/**
 * Gives the message for an issue, or `undefined` to leave it as it is.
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
export type Translator = (issue: Readonly<Issue>) => string | undefined;

export function translateAll(issues: readonly Issue[], translator: Translator): void {
  for (const issue of issues) issue.message = translator(issue) ?? issue.message;
}
