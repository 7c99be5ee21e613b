// The code that the machine runs. An instruction names the member of `State` that carries it out, and holds the
// code that follows it. Code is compiled when it is first reached, and then cached by the compiler.
import type { Indexable } from "../../internal/indexable.ts";
import type { TwinOf } from "../twins/apply.ts";
import type { Sealed } from "../../internal/sealed.ts";

/** Code that is yet to be compiled: `next` is one step closer to an instruction. */
export interface Pending {
  op: "pending";
}

type Follow<Code extends Indexable> = Code["op"] extends "pending" ? Follow<Code["next"]> : Code;

/** The first instruction of some code. */
export type Link<Code extends Indexable> = Sealed<Follow<Code>>;

export interface Then<Code extends Indexable> {
  next: Link<Code>;
}

/** Consumes exactly `Text`. */
export interface Literal<Text, Code extends Indexable, Otherwise> extends Then<Code> {
  op: "literal";
  text: Text;
  otherwise: Otherwise;
}

/** Runs `Body` with a new frame. The instruction that ends `Body` pops the frame and goes on with `Code`. */
export interface Enter<Body extends Indexable, Code extends Indexable, Label = undefined> extends Then<Code> {
  op: "enter";
  body: Link<Body>;
  label: Label;
}

/** As `Enter`, and runs `Otherwise` if `Body` fails. */
export interface Attempt<
  Body extends Indexable,
  Code extends Indexable,
  Otherwise extends Indexable,
> extends Then<Code> {
  op: "control";
  control: "attempt";
  body: Link<Body>;
  otherwise: Link<Otherwise>;
}

export interface Leave {
  op: "leave";
}

/** One of the less frequent instructions, which `Control` carries out. */
export interface Do<Name, Operand = undefined, Otherwise = Fail> {
  op: "control";
  control: Name;
  operand: Operand;
  otherwise: Otherwise;
}

/** As `Do`, for an instruction that does not end a body. */
export interface DoThen<Name, Code extends Indexable, Otherwise = Fail> extends Then<Code> {
  op: "control";
  control: Name;
  otherwise: Otherwise;
}

export interface Push<Value, Code extends Indexable> extends Then<Code> {
  op: "push";
  value: Value;
}

/** Replaces the top value with what `F` makes of it. */
export interface Apply<F extends Indexable, Code extends Indexable> extends Then<Code> {
  op: "apply";
  fn: F;
  twin: TwinOf<F>;
}

/** Changes the top of the value stack, as the member `Name` of `Reshapes` says. */
export interface Reshape<Name, Code extends Indexable> extends Then<Code> {
  op: "reshape";
  shape: Name;
}

/** Goes back to the latest choice. */
export interface Fail {
  op: "fail";
}

/** A failure that counts for the error message. `IsRejection` marks that of a `filter`. */
export interface Miss<Name, IsRejection = false> extends Fail {
  report: "miss";
  name: Name;
  isRejection: IsRejection;
}

export interface GiveUp {
  op: "control";
  control: "giveUp";
}

/** Pushes `Value` only if someone will read it. */
export type Give<Value, Code extends Indexable, Keep> = Keep extends true ? Push<Value, Code> : Code;

/** Where code stands. Nothing that fails inside `not` or inside a regex is reported. */
export interface Loud {
  isQuiet: false;
}

export interface Quiet {
  isQuiet: true;
}

export type MissIn<Scope extends Indexable, Name, IsRejection = false> =
  Scope["isQuiet"] extends true ? Fail : Miss<Name, IsRejection>;
