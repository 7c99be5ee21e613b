// The fields of everything that the machine reads. ../../internal/views.ts says what a view is.
import type { Loose, Unchecked } from "../../internal/views.ts";

/** How the planner treats an instruction (plan.ts). */
type Role =
  // It chooses by the next character.
  | "arm"
  | "switch"
  // It tests the next character, and consumes it if that is all the instruction reads.
  | "character"
  | "run"
  // It puts the instruction off, and looks at what follows.
  | "edit"
  | "call"
  // It turns to the arms that are left.
  | "fail"
  | "retry"
  // It stops, and the machine runs the instruction.
  | "step";

/** Every instruction has the first four fields, and those of the rest that its step reads. */
export interface AnyInstruction {
  /** The member of `State` that carries it out. */
  op: Unchecked;
  role: Role;
  /** The characters that it can consume first (starts.ts). */
  reads: unknown;
  /** The union of the instructions that it can reach without consuming any. */
  ahead: AnyInstruction;

  // For a rare instruction, `op` names a table of steps, and one of these names the step in it.
  control: Unchecked;
  regex: Unchecked;
  shape: Unchecked;

  // Where to go on
  next: AnyInstruction;
  /** On a failure. */
  otherwise: AnyInstruction;
  /** Inside the frame that it pushes. */
  body: AnyInstruction;
  /** The arm to try first, which `gate` may rule out. */
  code: AnyInstruction;
  gate: AnyGate;
  /** The arms after that. */
  other: AnyInstruction;
  /** By whether the next character is one of `characters`. */
  yes: AnyInstruction;
  no: AnyInstruction;
  /** By the outcome of cutting off a run. */
  empty: AnyInstruction;
  ended: AnyInstruction;
  unfinished: AnyInstruction;
  /** Gives back the characters of a greedy run. */
  regret: AnyInstruction;
  /** The plan for `next`, on the `delimiter`. */
  move: AnyPlan;

  // What to read
  text: string;
  /** What a run may start with. It goes on with `characters`. */
  lead: string;
  characters: string;
  delimiter: string;
  isNoRun: string;

  // What to work with: values to push, a twin, or a node of a regex
  operand: Unchecked;
  second: unknown;
  third: unknown;
  /** The arguments of `Match`, for code that is compiled while the machine runs. */
  keep: unknown;
  scope: AnyScope;

  // For merging and reordering instructions
  twin: unknown;
  applies: boolean;
  /** Its frame notes where it starts, so it must run before a character is consumed. */
  marksPlace: boolean;

  // For errors and completions
  report: "miss" | "branch" | "look" | "lookahead";
  name: string;
  isRejection: boolean;
  label: string | undefined;
  offer: unknown;
}

/** An instruction, or code that is still `Pending`. */
export type AnyCode = Loose<AnyInstruction>;

/** Which kind of code is being compiled: `Quiet`, `Weighed`, `Paced` or `Loud`. */
export interface AnyScope {
  isQuiet: boolean;
  isPaced: boolean | "by weight";
}

/** A FIRST set as two tests: it admits the characters that are `listed`, and those that are not `excluded`. */
export interface AnyGate {
  listed: unknown;
  excluded: unknown;
}

/** Go on with `code`, and with `other` if that fails. `unread` is the character, or "" if it was consumed. */
export interface AnyPlan {
  code: AnyInstruction;
  unread: string;
  other: AnyInstruction;
}

/** The stack of values. The view itself stands at the bottom, where nothing reads it. */
export interface AnyStack {
  top: Unchecked;
  below: AnyStack;
}

/** The stack of frames. */
export interface AnyFrame {
  /** The instruction that pushed it. */
  caller: AnyInstruction;
  /** The text that was left then. It is `undefined` in the root frame. */
  start: Unchecked;
  /** The latest choice then. */
  choices: unknown;
  below: AnyFrame;
  environment: { text: string; context: Unchecked; problem: unknown };
}

/** An error from `check` or `lookup`, or a `GaveUp` for one that cannot be decided. */
export interface AnyProblem {
  status: "failed" | "unknown";
  at: string;
  words: string;
  /** The undecided one before this error, if there is one. */
  doubt: unknown;
  isAssumption: boolean;
}

export interface AnyRegisters {
  instruction: AnyInstruction;
  rest: string;
  values: AnyStack;
  choices: AnyState;
  frame: AnyFrame;
}

/** A state of the machine, as the loops that drive it and explain it see it. */
export interface AnyState {
  status: "running" | "finished" | "failed" | "unknown";
  next: AnyState;

  // While it is running
  rest: string;
  registers: AnyRegisters;

  // Once it has finished
  value: unknown;
  choices: AnyState;
  problem: AnyProblem;

  // Once it has failed and was explained, or has given up
  message: string;
  cause: string;
  isAssumption: boolean;
  at: string;
}
