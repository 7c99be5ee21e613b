// A problem is an error that a `check` or a `lookup` finds in text that matches, such as an unknown name. Problems
// never steer a parse. Each pass carries those of the path that it is on, and only the match that wins reports them.
import type { ParseError } from "../errors/parse-error.ts";
import type { Job } from "./job.ts";

/** A place that may have a problem. It has one if `complain` gives a string. */
export interface Suspect {
  readonly at: number;
  readonly complain: () => unknown;
  readonly errorsOf: ErrorsOf;
}

interface Joined {
  readonly earlier: Problems;
  readonly later: Problems;
  readonly errorsOf: ErrorsOf;
}

/** The suspects on a path, in the order in which they were recorded. It is immutable, so paths can share its parts. */
export type Problems = undefined | Suspect | Joined;

/** Gives an error for each problem, in order. Problems carry this along, so a bundle with no `check` is spared it. */
type ErrorsOf = (job: Job, problems: Problems) => Generator<ParseError, undefined, undefined>;

export function joinProblems(earlier: Problems, later: Problems): Problems {
  return earlier && later ? { earlier, later, errorsOf: later.errorsOf } : (earlier ?? later);
}

export function firstErrorOf(job: Job, problems: Problems): ParseError | undefined {
  return problems?.errorsOf(job, problems).next().value;
}
