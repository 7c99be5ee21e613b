// A compiled parser that needs no engine. compiler/javascript/expectations.ts says how it knows its errors.
import { quote } from "../errors/names.ts";
import { ParseError } from "../errors/parse-error.ts";
import { type CompiledParse, createRun, type Problem, type Rules, startOf } from "./run.ts";

/** The error for a run that stops at `at`. `stamps` has the latest place where each of `lists` was expected. */
export function errorAt(text: string, at: number, stamps: number[], lists: string[][]): ParseError {
  return new ParseError(text, at, lists.filter((_, index) => stamps[index] === at).flat());
}

/** The problem of a `check` whose complaint gave `words`, if it has one. */
export function problemAt(at: number, words: unknown): Problem | undefined {
  return typeof words === "string" ? [at, words] : undefined;
}

/** The problem of a `lookup` whose table lacks `name`. */
export function unknownName(at: number, name: string, words?: unknown): Problem {
  return problemAt(at, words) ?? [at, `unknown name ${quote(name)}`];
}

export function alone(rules: Rules): CompiledParse {
  const start = startOf(rules);
  return (text, options) => {
    const run = createRun(text, options);
    const value = start(run);
    if (run.problem) throw new ParseError(text, run.problem[0], [], { problem: run.problem[1] });
    return value;
  };
}
