// The code that the machine runs. Code is an instruction, which holds the code that follows it. `AnyInstruction` in
// views.ts says what each field means.
import type { Sealed } from "../../internal/sealed.ts";
import type { CalleeOf } from "../twins/apply.ts";
import type { AnyOne, First } from "../text/text.ts";
import type { AnyCode, AnyScope } from "./views.ts";

/** Code that is yet to be compiled: `next` is one step closer to an instruction. */
export interface Pending {
  role: "pending";
}

/** The first instruction of some code. Code is compiled only when it is linked, and the compiler then caches it. */
export type Link<Code extends AnyCode> = Code["role"] extends "pending" ? Link<Code["next"]> : Code;

/** As `Link`, but `Sealed`, so that it can be passed where the constraint is `AnyInstruction`. */
export type Entry<Code extends AnyCode> = Code["role"] extends unknown ? Sealed<Link<Code>> : never;

/** A value of `reads`: what happens next depends on more than the next character, and may consume nothing. */
export type Unforeseen = undefined;

/** A value of `reads`: the characters that follow on this path must be there, but are not consumed. */
export type Unconsumed = symbol;

/** An instruction whose successor is known only while the machine runs. */
export interface Opaque {
  role: "step";
  reads: Unforeseen;
  ahead: never;
}

/**
 * A grammar is compiled twice. Quiet code only finds the match, and is fast. If it finds none, loud code runs, in
 * which every failure has a name. What stands inside `not` or inside a regex is always quiet.
 */
export interface Quiet {
  isQuiet: true;
  isPaced: false;
}

export interface Loud {
  isQuiet: false;
  isPaced: true;
}

/** Quiet code for a long run, in which a costly twin spends as much of the budget as it is worth. */
export interface Paced {
  isQuiet: true;
  isPaced: true;
}

/** Quiet code for a text of a few thousand characters, in which only a large scope is slowed down. */
export interface Weighed {
  isQuiet: true;
  isPaced: "by weight";
}

/** Goes back to the latest choice. */
export interface Fail {
  op: "fail";
  role: "fail";
  reads: never;
  ahead: never;
}

/** A failure that counts for the error message. `IsRejection` marks that of a `filter`. */
export interface Miss<Name, IsRejection = false> {
  op: "fail";
  role: "step";
  reads: never;
  ahead: never;
  report: "miss";
  name: Name;
  isRejection: IsRejection;
}

export type MissIn<Scope extends AnyScope, Name, IsRejection = false> =
  Scope["isQuiet"] extends true ? Fail : Miss<Name, IsRejection>;

/** Consumes exactly `Text`, which is not empty. An editor may offer `Offer` where it stands. */
export interface Literal<Text, Code extends AnyCode, Otherwise = Fail, Offer = undefined> {
  op: Entry<Code>["role"] extends "arm" | "switch" | "character" ? "literalAndLook" : "literal";
  role: Offer extends undefined ?
    Text extends `${AnyOne}${AnyOne}${AnyOne}` ?
      "step"
    : "character"
  : "step";
  reads: First<Text>;
  ahead: never;
  text: Text;
  next: Link<Code>;
  otherwise: Otherwise;
  offer: Offer;
}

/** Goes on with `Yes` if the next character is one of `Characters`, and else with `No`. It consumes nothing. */
export interface Switch<Characters, Yes extends AnyCode, No extends AnyCode> {
  op: "look";
  role: "switch";
  reads: Characters;
  ahead: this["yes"] | this["no"];
  characters: Characters;
  yes: Link<Yes>;
  no: Link<No>;
}

/** Runs `Body` with a new frame. The instruction that ends `Body` pops the frame, and goes on with `Code`. */
export interface Enter<
  Body extends AnyCode,
  Code extends AnyCode,
  Label = undefined,
  Offer = undefined,
  Reads = never,
> {
  op: "enter";
  role: "step";
  reads: Reads;
  ahead: this["body"];
  body: Link<Body>;
  next: Link<Code>;
  label: Label;
  offer: Offer;
}

/** As `Enter`, for a frame that only marks where its body starts, and drops no choices. The planner can put it off. */
export interface Mark<Body extends AnyCode, Code extends AnyCode, Offer> {
  op: "enter";
  role: Offer extends undefined ? "call" : "step";
  reads: never;
  ahead: this["body"];
  body: Link<Body>;
  next: Link<Code>;
  offer: Offer;
  marksPlace: true;
}

/** An `Enter` for a lookahead. */
export type Peek<Body extends AnyCode, Code extends AnyCode> = Enter<
  Body,
  Code,
  undefined,
  undefined,
  Unconsumed
>;

/** As `Enter`, and runs `Otherwise` if `Body` fails. */
export interface Attempt<Body extends AnyCode, Code extends AnyCode, Otherwise extends AnyCode> {
  op: "control";
  control: "attempt";
  role: "step";
  reads: never;
  ahead: this["body"] | this["otherwise"];
  body: Link<Body>;
  next: Link<Code>;
  otherwise: Link<Otherwise>;
}

/**
 * A lookahead in loud code. What fails in it counts only if it has no match, so `Body` is quiet, and `LoudBody` runs
 * if that fails. Completions run `LoudBody` in any case, and go no further.
 */
export interface LoudPeek<
  Body extends AnyCode,
  Code extends AnyCode,
  LoudBody extends AnyCode,
> extends Attempt<Body, Code, Peek<LoudBody, Fail>> {
  report: "lookahead";
}

/** Ends a body, and does nothing else. */
export interface Leave extends Opaque {
  op: "leave";
}

/** Ends a body, and drops the choices that it left open. */
export interface Commit extends Opaque {
  op: "commit";
}

/** One of the less frequent instructions, which `Control` carries out. */
export interface Do<Name, Operand = undefined, Otherwise = Fail> extends Opaque {
  op: "control";
  control: Name;
  operand: Operand;
  otherwise: Otherwise;
}

/** Matches only at the end of the text. */
export interface AtEnd<Code extends AnyCode, Otherwise> {
  op: "control";
  control: "end";
  role: "step";
  reads: never;
  ahead: this["next"];
  next: Link<Code>;
  otherwise: Otherwise;
}

/** Stops with the value on top of the stack, if no text is left. */
export interface Accept<Otherwise> {
  op: "accept";
  role: "step";
  reads: "";
  ahead: never;
  otherwise: Otherwise;
}

/** Stops where the checker cannot see. */
export type GiveUp<Cause> = Do<"giveUp", Cause>;

/** An instruction that only changes the stacks, and does not read the text. */
export interface Edit {
  role: "edit";
  reads: never;
  next: unknown;
  ahead: this["next"];
}

export interface Push<Value, Code extends AnyCode> extends Edit {
  op: "push";
  operand: Value;
  next: Link<Code>;
}

/** Pushes `Value` only if someone will read it. */
export type Give<Value, Code extends AnyCode, Keep> = Keep extends true ? Push<Value, Code> : Code;

/** Moves the top value into the list below it. */
export interface Append<Code extends AnyCode> extends Edit {
  op: "append";
  next: Link<Code>;
}

/** An edit that also does the work of an `Append` after it, since every step has a fixed cost. */
interface EditAndAppend<Op extends string, Shape, F, Code extends AnyCode> {
  op: Code["op"] extends "append" ? `${Op}AndAppend` : Op;
  role: "edit";
  reads: never;
  ahead: this["next"];
  shape: Shape;
  operand: CalleeOf<F & {}>;
  next: Code["op"] extends "append" ? Code["next"] : Link<Code>;
  /** What a `Gather` before this edit needs to merge with it. */
  applies: Op extends "apply" ? true : false;
  twin: F;
  code: Code;
}

/** Changes the top of the value stack, as the member `Name` of `Reshapes` says. */
export type Reshape<Name, Code extends AnyCode> = EditAndAppend<"reshape", Name, undefined, Code>;

/** Replaces the top value with what `F` makes of it. */
export type Apply<F, Code extends AnyCode> = EditAndAppend<"apply", undefined, F, Code>;

/** Does what `Reshape<Name>` and then `Apply<F>` would. */
export type Build<Name, F, Code extends AnyCode> = EditAndAppend<"build", Name, F, Code>;

/** Gathers the top `Size` values into a tuple. */
export type Gather<Size, Code extends AnyCode> =
  Code["applies"] extends true ? Build<Size, Code["twin"], Code["code"]> : Reshape<Size, Code>;
