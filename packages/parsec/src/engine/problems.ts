// A problem is an error that a `check` or a `lookup` finds in text that matches, such as an unknown name. Problems
// never steer a parse. Each pass carries those of the path that it is on, and only the match that wins reports them.
import { ParseError } from "../errors/parse-error.ts";
import type { Job } from "./job.ts";

/** A place that may have a problem. It has one if `complain` gives a string. */
export interface Suspect {
  readonly at: number;
  readonly complain: () => unknown;
}

interface Joined {
  readonly earlier: Problems;
  readonly later: Problems;
}

/** The suspects on a path, in the order in which they were recorded. It is immutable, so paths can share its parts. */
export type Problems = undefined | Suspect | Joined;

export function joinProblems(earlier: Problems, later: Problems): Problems {
  return earlier && later ? { earlier, later } : (earlier ?? later);
}

/** An error for each problem, in order. Each is made only when it is asked for. */
export function* errorsOf(job: Job, problems: Problems): Generator<ParseError, undefined, undefined> {
  // A remembered match may be on the path many times over, as when a `lookahead` has read it first.
  const seen = new Set<Problems>([undefined]);
  const stack = [problems];
  while (stack.length > 0) {
    const top = stack.pop()!;
    if (seen.has(top)) continue;
    seen.add(top);
    if (!("complain" in top)) {
      stack.push(top.later, top.earlier);
      continue;
    }
    const problem = top.complain();
    if (typeof problem === "string")
      yield new ParseError(job.text, top.at, [], { problem, position: job.locator?.(top.at) });
  }
}

export function firstErrorOf(job: Job, problems: Problems): ParseError | undefined {
  return problems && errorsOf(job, problems).next().value;
}
