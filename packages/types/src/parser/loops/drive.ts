// Each loop of the parser is a state: an interface whose `next` member is the state after it. The compiler
// evaluates a member only when it is read, so taking steps from outside adds nothing to its depth of 100.
//
// States, nodes and values are read by index, and never stand on either side of `extends`: a conditional type
// walks all that its operands hold, which costs time at best and depth at worst.
import type { Indexable } from "../../internal/indexable.ts";
import type { Count, Zero } from "./count.ts";
import type { Sealed } from "../../internal/sealed.ts";

export interface Running {
  status: "running";
}

/** A state that is its own successor. */
export interface Stopped {
  next: this;
  rest: never;
}

export interface Finished<Value> extends Stopped {
  status: "finished";
  value: Value;
}

/** Where the checker cannot see, or has spent its budget. */
export interface GaveUp extends Stopped {
  status: "unknown";
  value: unknown;
}

export type FiveSteps<State extends Indexable> = State["next"]["next"]["next"]["next"]["next"];

/** Most loops are short. One step at a time keeps them shallow, since they run inside each other. */
type FirstSteps<State extends Indexable, Taken extends Count = Zero> =
  State["status"] extends "running" ?
    Taken["text"] extends "200" ?
      State
    : FirstSteps<State["next"], Taken["next"]>
  : State;

// Two nested loops, since one loop ends at the compiler's 1,000 tail calls.
type ThousandSteps<State extends Indexable, Taken extends Count = Zero> =
  State["status"] extends "running" ?
    Taken["text"] extends "200" ?
      State
    : ThousandSteps<FiveSteps<State>, Taken["next"]>
  : State;

type Batches<State, Thousands, Taken extends Count = Zero> =
  Sealed<State>["status"] extends "running" ?
    Taken["text"] extends Thousands ?
      GaveUp
    : Batches<ThousandSteps<Sealed<State>>, Thousands, Taken["next"]>
  : State;

/** Takes steps until a state stops, and gives up after `Thousands` thousand of them. */
export type Drive<State extends Indexable, Thousands extends string> = Sealed<
  Batches<FirstSteps<State>, Thousands>
>;
