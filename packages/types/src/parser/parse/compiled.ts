// Runs the types that `twintype compile` writes for a parser. They give the value of a text that matches and has no
// problem, and tell if a text has no match. Everything else, errors and completions included, is left to the machine.
import type { Sealed } from "../../internal/sealed.ts";
import type { Unchecked } from "../../internal/views.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive } from "../loops/drive.ts";
import type { HasStrictNullChecks } from "../loops/settings.ts";
import type { Budget } from "../machine/budget.ts";
import type { Usable } from "../shapes/usable.ts";
import type { HoldsHole, Hole, MarkHoles } from "../text/holes.ts";
import type { AtLeast256, IsTooLong, Over1024 } from "../text/text.ts";

/**
 * The member of a compiled parser that holds its `Start`. The number changes whenever older files would be misread, and
 * those then go through the machine.
 */
export type CompiledKey = "~compiled-2";

/** Once a caller adds the members "text" and "context", it has the `first` state of a run. */
export interface Start {
  [member: string]: Unchecked;
}

// A state is `{ next: … }`, or one of these four, which end a run.
export interface Matched<Value, Notes = never> {
  status: "matched";
  next: this;
  value: Value;
  /** It is "doubt" if a `check` or a `lookup` could not be decided. */
  notes: Notes;
}

export interface Mismatched {
  status: "mismatched";
  next: this;
}

export interface HandedOver {
  status: "handed over";
  next: this;
}

/** The budget ran out at `State`. */
interface Spent<State> {
  status: "spent";
  next: this;
  state: State;
}

/** The state that ends a run. With `| never`, the compiler does not stop it at 1,000 tail calls. */
export type LastState<State extends Start, Fours = Budget["compiled"], Taken extends Count = Zero> =
  | (State["status"] extends string ? State
    : Taken["text"] extends Fours ? Spent<State>
    : LastState<State["next"]["next"]["next"]["next"], Fours, Taken["next"]>)
  | never;

/** For a run that may merge a growing scope at each state. It hands over after 500. */
export type ShortRun<State extends Start, Last extends Start = Sealed<LastState<State, "125">>> =
  Last["status"] extends "spent" ? HandedOver : Last;

interface Idle<Next> {
  next: Next;
}

/** Spends the budget that a twin is worth. */
export type Pause<Next> = Budget["compiledPause"] extends 1 ? Idle<Next> : Idle<Idle<Idle<Next>>>;

/** For a run that pauses. On a long text it may take 13,200 more states, and by then only a match is of use. */
export type LongRun<State extends Start, Text, Last extends Start = Sealed<LastState<State>>> =
  Last["status"] extends "spent" ?
    Text extends Over1024 ?
      MatchOr<Sealed<LastState<Last["state"], "3300">>, Last>
    : Last
  : Last;

type MatchOr<Last extends Start, Otherwise> = Last["status"] extends "matched" ? Last : Otherwise;

interface Input<Text, Context> {
  text: Text;
  context: Context;
}

type RunOn<P extends Start, Marked, Context> = LastState<
  NoInfer<P[CompiledKey] & Input<Marked, Usable<Context>>>["first"]
>;

type RunOnHoles<P extends Start, Marked, Context> =
  Marked extends Hole ? HandedOver
  : Marked extends string ? RunOn<P, Marked, Context>
  : HandedOver;

/** The holes of a template, marked only if one is met. */
interface Template<in out P extends Start, in out Text extends string, in out Context> {
  [key: string]: unknown;
  last: RunOnHoles<P, Drive<MarkHoles<Text>, "2">["value"], Context>;
}

/** The first test spares a short text the making of a long pattern. */
type IsBeyondLimit<Text> = Text extends AtLeast256 ? IsTooLong<Text> : false;

/** The last state of a compiled parser's run, for each member of a union of texts. */
export type CompiledRun<P, Text extends string, Context> = Sealed<
  Text extends HoldsHole ? HandedOver
  : HasStrictNullChecks extends false ? HandedOver
  : IsWideKey<Text> extends true ? Template<Sealed<P>, Text, Context>[Text extends unknown ? "last" : string]
  : IsBeyondLimit<Text> extends true ? HandedOver
  : RunOn<Sealed<P>, Text, Context>
>;
