// One step of the backtracking machine. Its registers:
//   I  the instruction to run
//   S  the text that is left
//   V  the stack of values
//   B  the state to go back to on a failure, which holds the earlier ones in its own B
//   K  the stack of frames
import type { Call } from "../../utilities/fn/fn.ts";
import type { RegexSteps, SkipRun, Unstopped } from "./regex-steps.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Results } from "../twins/apply.ts";
import type { Viable } from "./branch.ts";
import type { GaveUp, Stopped } from "../loops/drive.ts";
import type { Miss } from "./instructions.ts";
import type { Refusal } from "../text/names.ts";
import type { SpanOf } from "../text/position.ts";
import type { Frame, Reshapes, Values } from "./stacks.ts";
import type { Between, First } from "../text/text.ts";

/** The state under all choices: no match is left. */
export interface Failed extends Stopped {
  status: "failed";
}

interface Matched<Value, B> extends Stopped {
  status: "finished";
  value: Value;
  choices: B;
}

/** A step that does nothing. A twin costs several steps' worth of instantiations, and so must spend their budget. */
interface Pause<Next> {
  status: "running";
  next: Next;
  rest: never;
}

export interface Registers<I, S, V, B, K> {
  instruction: I;
  rest: S;
  values: V;
  choices: B;
  frame: K;
}

// Every member here costs memory in every step, so only the frequent instructions have one.
export interface State<I extends Indexable, S extends string, V extends Indexable, B, K extends Indexable> {
  status: "running";
  next: this[I["op"]];
  rest: S;
  registers: Registers<I, S, V, B, K>;

  literal: S extends `${I["text"]}${infer Rest}` ? State<I["next"], Rest, V, B, K>
  : State<I["otherwise"], S, V, B, K>;
  branch: State<Viable<I, First<S>>["code"], S, V, State<Viable<I, First<S>>["other"], S, V, B, K>, K>;
  run: S extends I["starts"] ? SkipRun<I, S, V, B, K> : State<I["next"], S, V, B, K>;
  take: S extends `${Unstopped<S, I["operand"]>}${infer Rest}` ?
    State<I["next"], Rest, Values<Unstopped<S, I["operand"]>, V>, B, K>
  : never;
  enter: State<I["body"], S, V, B, Frame<I, S, B, K, K["text"]>>;
  leave: State<K["caller"]["next"], S, V, B, K["below"]>;
  push: State<I["next"], S, Values<I["value"], V>, B, K>;
  apply: Pause<
    Pause<Pause<State<I["next"], S, Values<Results<I["fn"], V["top"]>[I["twin"]], V["below"]>, B, K>>>
  >;
  reshape: State<I["next"], S, Reshapes<V>[I["shape"]], B, K>;
  fail: B;
  control: Control<I, S, V, B, K>[I["control"]];
  regex: RegexSteps<I, S, V, B, K>[I["regex"]];
}

/** Pops the frame `K`, and goes on after the instruction that pushed it. */
export type Resume<S extends string, V extends Indexable, B, K extends Indexable> = State<
  K["caller"]["next"],
  S,
  V,
  B,
  K["below"]
>;

interface Control<I extends Indexable, S extends string, V extends Indexable, B, K extends Indexable> {
  attempt: State<I["body"], S, V, State<I["otherwise"], S, V, B, K>, Frame<I, S, B, K, K["text"]>>;
  end: State<S extends "" ? I["next"] : I["otherwise"], S, V, B, K>;
  accept: Matched<V["top"], B>;
  giveUp: GaveUp;

  // Each of the rest ends a body.
  /** Drops the choices that the body left open. */
  commit: State<K["caller"]["next"], S, V, K["choices"], K["below"]>;
  token: State<K["caller"]["next"], S, Values<Between<K["start"], S>, V>, K["choices"], K["below"]>;
  text: State<K["caller"]["next"], S, Values<Between<K["start"], S>, V>, B, K["below"]>;
  span: Resume<S, Values<SpanOf<V["top"], K["text"], K["start"], S>["span"], V["below"]>, B, K>;
  rewind: Resume<K["start"], V, K["choices"], K>;
  /** The body of a `not` has matched. */
  refuse: I["operand"]["isQuiet"] extends true ? K["choices"]
  : State<
      Miss<Refusal<I["operand"]["parser"], Between<K["start"], S>>>,
      K["start"],
      V,
      K["choices"],
      K["below"]
    >;
  /** A round of a loop must consume something. */
  progress: S extends K["start"] ? B : Resume<S, V, B, K>;
  filter: Verdicts<I, S, V, B, K>[Verdict<Call<I["operand"], V["top"]>>];
}

type Verdict<Answer> =
  boolean extends Answer ? "unknown"
  : [Answer] extends [never] ? "unknown"
  : [Answer] extends [true] ? "accepted"
  : [Answer] extends [false] ? "rejected"
  : "unknown";

interface Verdicts<I extends Indexable, S extends string, V extends Indexable, B, K extends Indexable> {
  accepted: Resume<S, V, B, K>;
  rejected: State<I["otherwise"], S, V, B, K>;
  unknown: GaveUp;
}
