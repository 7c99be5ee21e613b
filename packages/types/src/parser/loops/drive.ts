// Loops that stay inside the compiler's limits. A loop is written as states: a state is an interface whose member
// `next` is the state after it. The compiler evaluates a member only when it is read, so a driver that reads `next`
// again and again never nears the depth limit of 100.
//
// States, nodes and values are read by index, and never stand on either side of `extends`. A conditional type visits
// everything that its operands hold, which costs time at best and depth at worst.
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { Count, Zero } from "./count.ts";

/** The view of a state of any loop. */
export type AnyLoopState = Loose<{ status: string; next: unknown }>;

export interface Running {
  status: "running";
}

/** A state that is its own successor, so that a driver may read past the end of a loop. */
export interface Stopped {
  next: this;
  rest: never;
}

export interface Finished<Value> extends Stopped {
  status: "finished";
  value: Value;
}

/** The checker cannot go on. `Cause` says why, and `At` is the text that was left there, if that is known. */
export interface GaveUp<Cause = "the parse takes too many steps", At = undefined> extends Stopped {
  status: "unknown";
  value: unknown;
  cause: Cause;
  at: At;
}

export type FiveSteps<State extends AnyLoopState> = State["next"]["next"]["next"]["next"]["next"];

/** Each `["next"]` in one expression is a level of depth, so this is for loops that no other loop runs inside. */
type EightSteps<State extends AnyLoopState> = FiveSteps<State>["next"]["next"]["next"];

/** Most loops are short. One step at a time keeps them shallow, since they run inside each other. */
type SingleSteps<State extends AnyLoopState, Thousands, Taken extends Count = Zero> =
  State["status"] extends "running" ?
    Taken["text"] extends "200" ?
      Batches<State, Thousands>
    : SingleSteps<State["next"], Thousands, Taken["next"]>
  : State;

type ThousandSteps<State extends AnyLoopState, Taken extends Count = Zero> =
  State["status"] extends "running" ?
    Taken["text"] extends "125" ?
      State
    : ThousandSteps<EightSteps<State>, Taken["next"]>
  : State;

// The compiler stops a type after 1,000 tail calls, so each call here runs an inner loop of a thousand steps.
type Batches<State extends AnyLoopState, Thousands, Taken extends Count = Zero> =
  State["status"] extends "running" ?
    Taken["text"] extends Thousands ?
      GaveUp
    : Batches<Sealed<ThousandSteps<State>>, Thousands, Taken["next"]>
  : State;

/** Takes steps until a state stops, and gives up after `Thousands` thousand of them. */
export type Drive<State extends AnyLoopState, Thousands extends string> = Sealed<
  SingleSteps<State, Thousands>
>;

/** As `Drive`, for an outermost loop. It costs less for each step, and more depth. */
export type DriveOutermost<State extends AnyLoopState, Thousands extends string> = Sealed<
  Batches<State, Thousands>
>;
