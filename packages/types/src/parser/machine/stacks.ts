// The machine's two stacks, as linked lists: the values, and the frames.
import type { Usable } from "../shapes/usable.ts";
import type { StepAfter } from "../twins/apply.ts";
import type { AnyFrame, AnyInstruction, AnyStack } from "./views.ts";

export interface Values<Top, Below> {
  top: Top;
  below: Below;
}

/** What holds for a whole stretch of a parse. `Problem` is the first on this path, or `undefined` (context.ts). */
export interface Environment<Text, Context, Problem> {
  text: Text;
  context: Context;
  problem: Problem;
}

/** What the machine remembers on entering a body: who entered it, where, and with which choices still open. */
export interface Frame<Caller, Start, Choices, Below, Env> {
  caller: Caller;
  start: Start;
  choices: Choices;
  below: Below;
  environment: Env;
}

export type RootFrame<Text, Context> = Frame<
  AnyInstruction,
  undefined,
  undefined,
  AnyFrame,
  Environment<Text, Usable<Context>, undefined>
>;

type Below2<V extends AnyStack> = V["below"]["below"];
type Below3<V extends AnyStack> = V["below"]["below"]["below"];
type Below4<V extends AnyStack> = V["below"]["below"]["below"]["below"];
type Below5<V extends AnyStack> = V["below"]["below"]["below"]["below"]["below"];

/** The stack `V` after each kind of `Reshape`. A number gathers that many values into a tuple. */
export interface Reshapes<V extends AnyStack> {
  pop: V["below"];
  /** Keeps the first element of the top value. */
  first: Values<V["top"][0], V["below"]>;
  /** Adds the top value to the tuple below it. */
  extend: Values<[...V["below"]["top"], V["top"]], Below2<V>>;
  /** Makes the argument of a left fold from its result so far and its next item. */
  step: Values<StepAfter<V["below"]["top"], V, "top">, Below2<V>>;
  "1": Values<[V["top"]], V["below"]>;
  "2": Values<[V["below"]["top"], V["top"]], Below2<V>>;
  "3": Values<[Below2<V>["top"], V["below"]["top"], V["top"]], Below3<V>>;
  "4": Values<[Below3<V>["top"], Below2<V>["top"], V["below"]["top"], V["top"]], Below4<V>>;
  "5": Values<[Below4<V>["top"], Below3<V>["top"], Below2<V>["top"], V["below"]["top"], V["top"]], Below5<V>>;
  "6": Values<
    [Below5<V>["top"], Below4<V>["top"], Below3<V>["top"], Below2<V>["top"], V["below"]["top"], V["top"]],
    Below5<V>["below"]
  >;
}
