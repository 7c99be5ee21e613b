// A compiled parser that needs no engine. compiler/javascript/expectations.ts says how it knows its errors.
import { ParseError } from "../errors/parse-error.ts";
import { type CompiledParse, type CompiledRule, createRun, type Run } from "./run.ts";

/** The number of the expectation that has no names, and leaves all to the caller. Every open one is odd. */
const ONLY_OPEN = 1;

/** After a call from `at` has given `end`: if the rule could have returned where it stopped, `next` is expected too. */
export function resume(run: Run, at: number, end: number, next: number): void {
  // What a call expects before it has consumed anything was counted before it was made.
  if ((run.expected & 1) === 0 || end === at || end === ~at) return;
  if (run.expected !== ONLY_OPEN) keepExpected(run, end < 0 ? ~end : end);
  run.expected = next;
}

function keepExpected(run: Run, at: number): void {
  if (run.earlierAt === at) run.earlier!.push(run.expected);
  else run.earlier = [run.expected];
  run.earlierAt = at;
}

/** Keeps what a `check` gave for its match at `at`, if that is the first problem. */
export function note(run: Run, at: number, words: unknown): void {
  if (typeof words === "string") run.problem ??= { at, words };
}

/** A call of a rule's deep form. It yields each call that it makes, and is sent the result. */
type DeepCall = Generator<DeepCall, number, number>;

export function runDeep(outermost: DeepCall): number {
  const calls = [outermost];
  let end = 0;
  while (calls.length > 0) {
    const step = calls.at(-1)!.next(end);
    if (step.done) {
      calls.pop();
      end = step.value;
    } else calls.push(step.value);
  }
  return end;
}

/** `first` is what `entry` expects at the start, and `names` has a list for each two numbers. */
export function alone(entry: CompiledRule, first: number, names: readonly string[][]): CompiledParse {
  return (text, options) => {
    const run = createRun(text, options);
    run.expected = first;
    const end = entry(run, text, 0, run.context, -1, 0);
    if (end >= 0 && run.problem)
      throw new ParseError(text, run.problem.at, [], { problem: run.problem.words });
    if (end >= 0) return run.value;
    keepExpected(run, ~end);
    throw new ParseError(
      text,
      ~end,
      [...new Set(run.earlier)].flatMap((number) => names[number >> 1]!),
    );
  };
}
