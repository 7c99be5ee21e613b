// One step of the backtracking machine. Its registers:
//   I  the instruction to run
//   S  the text that is left
//   V  the stack of values
//   B  the latest choice: the state to go back to on a failure, which holds the earlier ones in its own B
//   K  the stack of frames
//
// A step costs about one instantiation for each distinct name or index that is written in it, and a repeat costs none.
// So the frequent steps are written out: a shared alias for a planned move made a literal of JSON cost 15% more.
import type { SealedAs } from "../../internal/views.ts";
import type { GaveUp, Stopped } from "../loops/drive.ts";
import type { SpanOf } from "../text/position.ts";
import type { AnyCut, CutRun } from "../text/runs.ts";
import type { Between, First } from "../text/text.ts";
import type { WithHoles } from "../text/holes.ts";
import type { Called } from "../twins/apply.ts";
import type { Verdict } from "../twins/verdict.ts";
import type { Budget } from "./budget.ts";
import type { ContextSteps } from "./context.ts";
import type { Miss } from "./instructions.ts";
import type { Appended } from "./lists.ts";
import type { NameOfNot } from "./node-names.ts";
import type { IsLargeScope } from "../shapes/weight.ts";
import type { Plan } from "./plan.ts";
import type { RegexSteps } from "./regex-steps.ts";
import type { Environment, Frame, Reshapes, Values } from "./stacks.ts";
import type { Admits } from "./starts.ts";
import type { AnyFrame, AnyInstruction, AnyStack } from "./views.ts";

/** The oldest choice. The machine goes back to it when every other has failed. */
export interface Failed extends Stopped {
  status: "failed";
}

interface Matched<Value, B, K extends AnyFrame> extends Stopped {
  status: "finished";
  value: Value;
  choices: B;
  problem: K["environment"]["problem"];
}

/** A step that does nothing but spend the budget. */
interface Idle<Next> {
  status: "running";
  next: Next;
  rest: never;
}

/** The rest of a pause, by how many steps it takes in all. */
interface Pauses<Next> {
  2: Idle<Next>;
  7: Idle<Idle<Idle<Idle<Idle<Idle<Next>>>>>>;
}

export interface Registers<I, S, V, B, K> {
  instruction: I;
  rest: S;
  values: V;
  choices: B;
  frame: K;
}

// Every member here costs memory in every step, so only the frequent instructions have one.
export interface State<
  I extends AnyInstruction,
  S extends string,
  V extends AnyStack,
  B,
  K extends AnyFrame,
> {
  status: "running";
  next: this[I["op"]];
  rest: S;
  registers: Registers<I, S, V, B, K>;

  // Choosing
  look: S extends `${infer Character}${infer Rest}` ?
    State<
      Plan<I, Character>["code"],
      `${Plan<I, Character>["unread"]}${Rest}`,
      V,
      State<Plan<I, Character>["other"], S, V, B, K>,
      K
    >
  : State<Plan<I, "">["code"], "", V, State<Plan<I, "">["other"], "", V, B, K>, K>;
  branch: Admits<I["gate"], First<S>> extends true ? State<I["code"], S, V, State<I["other"], S, V, B, K>, K>
  : State<I["other"], S, V, B, K>;
  fail: B;

  // Reading text. Where a step has seen the character after what it consumes, it also does the work of `look`.
  literal: S extends `${I["text"]}${infer Rest}` ? State<I["next"], Rest, V, B, K>
  : State<I["otherwise"], S, V, B, K>;
  literalAndLook: S extends `${I["text"]}${infer Character}${infer Rest}` ?
    State<
      Plan<I["next"], Character>["code"],
      `${Plan<I["next"], Character>["unread"]}${Rest}`,
      V,
      State<Plan<I["next"], Character>["other"], `${Character}${Rest}`, V, B, K>,
      K
    >
  : S extends `${I["text"]}` ? State<I["next"], "", V, B, K>
  : State<I["otherwise"], S, V, B, K>;
  skip: AfterCut<I, CutRun<S, I["lead"], I["characters"]>, V, B, K>["state"];
  word: AfterCut<
    I,
    CutRun<S, I["lead"], I["characters"]>,
    Values<CutRun<S, I["lead"], I["characters"]>["run"], V>,
    B,
    K
  >["state"];
  /** Cuts at the likeliest delimiter. If the run ends at another, the slower step in `RegexSteps` takes over. */
  until: S extends `${infer Head}${I["delimiter"]}${infer Rest}` ?
    Head extends I["isNoRun"] ?
      this["regex"]
    : State<
        I["move"]["code"],
        `${I["move"]["unread"]}${Rest}`,
        Values<Head, V>,
        State<I["move"]["other"], `${I["delimiter"]}${Rest}`, Values<Head, V>, B, K>,
        K
      >
  : this["regex"];

  // Building values
  push: State<I["next"], S, Values<I["operand"], V>, B, K>;
  pushTwo: State<I["next"], S, Values<I["second"], Values<I["operand"], V>>, B, K>;
  pushThree: State<I["next"], S, Values<I["third"], Values<I["second"], Values<I["operand"], V>>>, B, K>;
  pushContext: State<I["next"], S, Values<K["environment"]["context"], V>, B, K>;
  applyToContext: State<I["next"], S, Values<Called<I["operand"], K["environment"]["context"]>, V>, B, K>;
  reshape: State<I["next"], S, Reshapes<V>[I["shape"]], B, K>;
  apply: State<I["next"], S, Values<Called<I["operand"], V["top"]>, V["below"]>, B, K>;
  build: State<
    I["next"],
    S,
    Values<Called<I["operand"], Reshapes<V>[I["shape"]]["top"]>, Reshapes<V>[I["shape"]]["below"]>,
    B,
    K
  >;
  append: State<I["next"], S, Appended<V["below"], V["top"]>, B, K>;
  reshapeAndAppend: State<
    I["next"],
    S,
    Appended<Reshapes<V>[I["shape"]]["below"], Reshapes<V>[I["shape"]]["top"]>,
    B,
    K
  >;
  applyAndAppend: State<I["next"], S, Appended<V["below"], Called<I["operand"], V["top"]>>, B, K>;
  buildAndAppend: State<
    I["next"],
    S,
    Appended<Reshapes<V>[I["shape"]]["below"], Called<I["operand"], Reshapes<V>[I["shape"]]["top"]>>,
    B,
    K
  >;

  // Frames
  enter: State<I["body"], S, V, B, Frame<I, S, B, K, K["environment"]>>;
  within: State<
    I["body"],
    S,
    V["below"],
    B,
    Frame<I, S, B, K, Environment<K["environment"]["text"], V["top"], K["environment"]["problem"]>>
  >;
  popFrame: State<I["next"], S, V, B, K["below"]>;
  leave: State<K["caller"]["next"], S, V, B, K["below"]>;
  commit: State<K["caller"]["next"], S, V, K["choices"], K["below"]>;
  token: State<K["caller"]["next"], S, Values<Between<K["start"], S>, V>, K["choices"], K["below"]>;
  accept: S extends "" ? Matched<V["top"], B, K> : State<I["otherwise"], S, V, B, K>;

  // The rest
  control: Control<I, S, V, B, K>[I["control"]];
  regex: RegexSteps<I, S, V, B, K>[I["regex"]];
  context: ContextSteps<I, S, V, B, K>[I["shape"]];
}

/** The state after a run was cut off. The `Cut` has the next character, so this also does the work of `look`. */
interface AfterCut<I extends AnyInstruction, Cut extends AnyCut, V extends AnyStack, B, K extends AnyFrame> {
  state: State<
    Plan<I[Cut["outcome"]], Cut["next"]>["code"],
    `${Plan<I[Cut["outcome"]], Cut["next"]>["unread"]}${Cut["rest"]}`,
    V,
    State<Plan<I[Cut["outcome"]], Cut["next"]>["other"], `${Cut["next"]}${Cut["rest"]}`, V, B, K>,
    K
  >;
}

/** Pops the frame `K`, and goes on after the instruction that pushed it. */
export type Resume<S extends string, V extends AnyStack, B, K extends AnyFrame> = State<
  K["caller"]["next"],
  S,
  V,
  B,
  K["below"]
>;

interface Control<I extends AnyInstruction, S extends string, V extends AnyStack, B, K extends AnyFrame> {
  attempt: State<I["body"], S, V, State<I["otherwise"], S, V, B, K>, Frame<I, S, B, K, K["environment"]>>;
  end: State<S extends "" ? I["next"] : I["otherwise"], S, V, B, K>;
  pause: Pauses<State<I["next"], S, V, B, K>>[Budget["pause"]];
  weigh: State<IsLargeScope<V["top"]> extends true ? I["otherwise"] : I["next"], S, V, B, K>;
  giveUp: GaveUp<I["operand"], S>;

  // Each step from here on ends a body, and pops its frame.
  text: State<K["caller"]["next"], S, Values<WithHoles<Between<K["start"], S>>, V>, B, K["below"]>;
  span: Resume<
    S,
    Values<SpanOf<V["top"], K["environment"]["text"], K["start"], S>["span"], V["below"]>,
    B,
    K
  >;
  rewind: Resume<K["start"], V, K["choices"], K>;
  /** The body of a `not` has matched. */
  refuse: I["operand"]["isQuiet"] extends true ? K["choices"]
  : State<
      SealedAs<Miss<NameOfNot<I["operand"]["parser"], Between<K["start"], S>>>, AnyInstruction, I>,
      K["start"],
      V,
      K["choices"],
      K["below"]
    >;
  /** A round of a loop must consume something. */
  progress: S extends K["start"] ? B : Resume<S, V, B, K>;
  filter: FilterOutcomes<I, S, V, B, K>[Verdict<I["operand"], V["top"]>];
}

interface FilterOutcomes<
  I extends AnyInstruction,
  S extends string,
  V extends AnyStack,
  B,
  K extends AnyFrame,
> {
  accepted: Resume<S, V, B, K>;
  rejected: State<I["otherwise"], S, V, B, K>;
  unknown: GaveUp<"the checker cannot tell what this filter says", K["start"]>;
}
