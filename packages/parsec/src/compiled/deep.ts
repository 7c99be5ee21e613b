// Nesting beyond the room on the native stack, and beyond `maxDepth`, for a compiled parser that has no engine.
import { depthError } from "../engine/index.ts";
import type { Run } from "./run.ts";

/** A call of a rule's deep form. It yields each call that it makes, and is sent the value. */
type DeepCall = Generator<DeepCall, unknown, unknown>;

export function runDeep(outermost: DeepCall): unknown {
  const calls = [outermost];
  let value: unknown;
  while (calls.length > 0) {
    const step = calls.at(-1)!.next(value);
    if (step.done) {
      calls.pop();
      value = step.value;
    } else calls.push(step.value);
  }
  return value;
}

/** Runs a rule that is past `maxDepth`. The text is too deep if the rule consumes any of it, whether or not it then fails. */
export function pastLimit(run: Run, place: () => number, rule: () => unknown): unknown {
  const start = (run.tooDeepAt ??= place());
  try {
    return place() === start && rule();
  } finally {
    run.tooDeepAt = undefined;
    // eslint-disable-next-line no-unsafe-finally -- it is to replace the rule's own outcome
    if (place() > start) throw depthError(run, start);
  }
}
