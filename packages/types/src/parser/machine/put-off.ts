// An edit of the value stack, and a call of a rule, work as well after a character is consumed as before. The planner
// puts them off, so that it can see the choices behind them, and then makes code that catches up.
import type { AnyCode, AnyInstruction } from "./views.ts";

/** The instructions that were put off, the latest first. */
export interface AnyPutOff {
  role: "more" | "none";
  latest: AnyInstruction;
  earlier: AnyPutOff;
}

export interface PutOff<Latest, Earlier> {
  role: "more";
  latest: Latest;
  earlier: Earlier;
}

/** Whether something that was put off must run before the next character is consumed. */
export type MarksPlace<Done extends AnyPutOff> =
  Done["role"] extends "none" ? false
  : Done["latest"]["marksPlace"] extends true ? true
  : MarksPlace<Done["earlier"]>;

export interface Nothing extends AnyPutOff {
  role: "none";
}

/** The code that carries out what was put off, and goes on with `Code`. Constants are pushed up to three at a time. */
export type Replay<Done extends AnyPutOff, Code extends AnyCode> =
  Done["role"] extends "none" ? Code : Replay<Done["earlier"], Replayed<Done["latest"], Code>>;

type Replayed<I extends AnyInstruction, Code extends AnyCode> =
  I["op"] extends "push" ?
    Code["op"] extends "push" | "pushTwo" ?
      Pushes<I["operand"], Code>
    : ReplayedEdit<I, Code>
  : I["role"] extends "call" ? ReplayedCall<I, Code>
  : ReplayedEdit<I, Code>;

/** Pushes `Value`, and then does the work of the instruction `Next`. */
interface Pushes<Value, Next extends AnyCode> {
  op: Next["op"] extends "push" ? "pushTwo" : "pushThree";
  role: "edit";
  reads: never;
  ahead: Next["next"];
  operand: Value;
  second: Next["operand"];
  third: Next["second"];
  next: Next["next"];
}

interface ReplayedEdit<I extends AnyInstruction, Code> {
  op: I["op"];
  role: "edit";
  reads: never;
  ahead: Code;
  shape: I["shape"];
  operand: I["operand"];
  second: I["second"];
  third: I["third"];
  next: Code;
}

interface ReplayedCall<I extends AnyInstruction, Code> {
  op: I["op"];
  role: "call";
  marksPlace: I["marksPlace"];
  operand: I["operand"];
  reads: never;
  ahead: Code;
  body: Code;
  next: I["next"];
}
