// Descent doesn't walk the ops. A call for each would cost more than reading a comma and the space after it, so it
// flattens them into chains of steps for a small stack machine:
//
//   map(concat(lexeme(name), after(string("="), or(number, list))), toEntry)
//
//   token      read `name`, push its text, and skip the space after it
//   character  read "="
//   branch     go to the steps of `number` or of `list`, by the next character; both lead on to the last step
//   tuple      pop two values, and push what `toEntry` makes of them
import type { Op } from "../program/op.ts";
import type { Run } from "../program/pattern.ts";
import type { Matcher } from "./matchers.ts";

export type StepKind =
  /** Reads a `string` of one unit. */
  | "character"
  /** Reads any other `string`. */
  | "string"
  | "token"
  /** Pops `size` values, and makes an array of them. */
  | "tuple"
  /** Pops one value, for `fn`. */
  | "map"
  /** Goes on with one of `targets`, by the class of the next character. It has no value of its own. */
  | "branch"
  /** Runs the chain `inner`, one level deeper. */
  | "rule"
  /** Runs the chain `inner` for the first round of a loop, and `laterInner` for the others. */
  | "loop"
  /** Calls `matcher`. This is for all that is less common. */
  | "call";

/** The machine's stack is this many local variables. */
export const STACK_SIZE = 4;

/** All steps have the same fields, which keeps reading them fast. */
export interface Step {
  readonly kind: StepKind;
  readonly op: Op;
  /** Its value is pushed, after going through `fn` if there is one. Otherwise the value need not be built. */
  readonly keeps: boolean;
  fn: ((value: never) => unknown) | undefined;
  /** A token to skip after it, which can't fail. */
  space: Run | undefined;
  /** The step after it. Without one the chain ends, and its value is on top of the stack. */
  next: Step | undefined;
  /** How many ops the chain has from here on, counting a "branch" as one. */
  readonly length: number;

  /** For "character". */
  readonly code: number;
  /** For "tuple": 0, 2, 3 or 4. */
  readonly size: number;
  /** For a "token" that is only one run. */
  readonly run: Run | undefined;
  /** For "branch": the targets so far, and what makes the one for a class of character. */
  readonly targets: (Step | undefined)[];
  findTarget: ((characterClass: number) => Step) | undefined;
  /** For a "branch" into a recursive op: where to go instead if descent is as deep as it may be. */
  tooDeep: Step | undefined;
  /** For "rule" and "loop". */
  inner: Step | undefined;
  laterInner: Step | undefined;
  /** For "call". */
  matcher: Matcher | undefined;
}

/** Makes a step. It takes over the work of those after it, where they only map its value or skip a space. */
export function createStep(
  kind: StepKind,
  op: Op,
  keeps: boolean,
  next: Step | undefined,
  fn?: Step["fn"],
): Step {
  const runs = op.pattern?.runs;
  const step: Step = {
    kind,
    op,
    keeps,
    fn,
    space: undefined,
    next,
    length: 1 + (next?.length ?? 0),
    code: op.text.charCodeAt(0) || 0,
    size: op.kind === "concat" ? op.parts.length : 0,
    run: kind === "token" && runs?.length === 1 ? runs[0] : undefined,
    targets: [],
    findTarget: undefined,
    tooDeep: undefined,
    inner: undefined,
    laterInner: undefined,
    matcher: undefined,
  };
  if (next?.kind === "map" && keeps && !fn) {
    step.fn = next.fn;
    step.space = next.space;
    step.next = next.next;
  } else if (next?.run?.min === 0 && !next.run.isAsciiOnly && !next.keeps && !next.space) {
    step.space = next.run;
    step.next = next.next;
  }
  return step;
}
