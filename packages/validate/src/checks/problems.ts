// How a user's function says what is wrong.
import type { Issue, Params } from "../core/issues.ts";
import { isFull, type Walk } from "../core/walk.ts";
import { sortOf } from "../core/words.ts";

/**
 * What a check of your own reports: a message, alone or with more of an `Issue`. `path` starts at the value that is
 * being checked, and `code` is "custom" unless you give one.
 *
 * @example
 * ```ts
 * import type { Problem } from "twintype/validate";
 *
 * const problem: Problem = { message: "That name is taken", path: ["name"], code: "taken" };
 * ```
 */
export type Problem =
  | string
  | {
      readonly message: string;
      readonly path?: Readonly<Issue["path"]> | undefined;
      readonly code?: string | undefined;
      readonly params?: Params | undefined;
    };

export type Report = (problem: Problem) => void;
export type Fail = (problem: Problem, ...more: Problem[]) => never;

export function reportProblem(walk: Walk, problem: Problem): void {
  const given = typeof problem === "string" ? { message: problem } : problem;
  if (typeof given?.message !== "string")
    throw new TypeError(`Expected a message, found ${sortOf(given?.message)}`);
  const { message, path = [], code = "custom", params = {} } = given as Exclude<Problem, string>;
  if (!Array.isArray(path)) throw new TypeError(`Expected an array as the path, found ${sortOf(path)}`);
  walk.issues.push({ message, path: [...path], code, params, custom: true } as Issue);
}

export function reportAll(walk: Walk, problems: readonly Problem[]): void {
  for (const problem of problems) if (!isFull(walk)) reportProblem(walk, problem);
}

/** What `fail` throws. Only its identity matters, so there is one, and no stack is captured for each failure. */
const FAILED = /* @__PURE__ */ new Error("fail() was called");

/** A `fail` that adds to `problems` before it throws, so that a `catch` in the user's function cannot hide them. */
export function failing(problems: Problem[]): Fail {
  return (problem, ...more) => {
    problems.push(problem, ...more);
    throw FAILED;
  };
}

export function rethrowUnlessFailed(error: unknown): undefined {
  if (error !== FAILED) throw error;
}
