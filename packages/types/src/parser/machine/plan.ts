// The planner. Much of what code does depends only on the next character: which arm to take, whether there is
// whitespace to skip, whether an optional part is absent. `Plan` works that out for one instruction and one character,
// and the compiler caches the answer. So the machine does it all in one step, for every later literal.
//
// An edit of the value stack, and a call of a rule, work as well after the character is consumed as before. The
// planner puts them off, so that it can see the choices behind them.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Fail } from "./instructions.ts";
import type { Admits, Gate, Starts } from "./starts.ts";

/** Go on with `code`, and with `other` if that fails. `unread` is the character, or "" if it was consumed. */
interface Move<Code extends Indexable, Unread, Character, Other extends Indexable, Done extends Indexable> {
  code: Replay<Done, Code>;
  unread: Unread;
  other: Other["role"] extends "fail" ? Fail : Retry<Other, Character>;
}

interface DeadEnd {
  code: Fail;
  unread: "";
  other: Fail;
}

/** The arms that were left untried. Mostly none can match, which is found out only if the machine comes back. */
interface Retry<Other, Character> {
  op: Plan<this, Character>["code"]["op"] extends "fail" ? "fail" : "look";
  role: "switch";
  characters: string;
  yes: Other;
}

/** The instructions that were put off, the latest first. */
interface PutOff<Latest, Earlier> {
  role: "more";
  latest: Latest;
  earlier: Earlier;
}

interface Nothing {
  role: "none";
}

/** The code that carries out what was put off, and goes on with `Code`. Constants are pushed up to three at a time. */
type Replay<Done extends Indexable, Code extends Indexable> =
  Done["role"] extends "none" ? Code : Replay<Done["earlier"], Again<Done["latest"], Code>>;

type Again<I extends Indexable, Code extends Indexable> =
  I["op"] extends "push" ?
    Code["op"] extends "push" | "pushTwo" ?
      Pushes<I["operand"], Code>
    : EditAgain<I, Code>
  : I["op"] extends "enter" ? CallAgain<I, Code>
  : EditAgain<I, Code>;

/** Pushes `Value`, and then does the work of the instruction `Next`. */
interface Pushes<Value, Next extends Indexable> {
  op: Next["op"] extends "push" ? "pushTwo" : "pushThree";
  role: "edit";
  reads: never;
  ahead: Next["next"];
  operand: Value;
  second: Next["operand"];
  third: Next["second"];
  next: Next["next"];
}

/** The machine goes back to the stacks that it had before a move, so an untried arm replays what was put off. */
interface Untried<Code extends Indexable, Other, Done extends Indexable> {
  op: "look";
  role: "arm";
  reads: never;
  ahead: Code | Other;
  gate: Gate<Starts<Code>>;
  code: Replay<Done, Code>;
  other: Other;
}

interface EditAgain<I extends Indexable, Code> {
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

interface CallAgain<I extends Indexable, Code> {
  op: "enter";
  role: "call";
  reads: never;
  ahead: Code;
  body: Code;
  next: I["next"];
}

/**
 * Follows the code from `I` for as long as `Character` decides what it does. `Other` is the untried arms so far. One
 * loop of the compiler has at most 1,000 rounds, so `Passed` counts them.
 */
type Follow<
  I extends Indexable,
  Character,
  Other extends Indexable,
  Done extends Indexable,
  Passed extends Count,
> =
  Passed["text"] extends "500" ? Move<I, Character, Character, Other, Done>
  : I["role"] extends "step" ? Move<I, Character, Character, Other, Done>
  : I["role"] extends "arm" ?
    Admits<I["gate"], Character> extends true ?
      Follow<I["code"], Character, Untried<I["other"], Other, Done>, Done, Passed["next"]>
    : Follow<I["other"], Character, Other, Done, Passed["next"]>
  : I["role"] extends "character" ?
    Character extends I["reads"] ?
      Move<I["next"], "", Character, Other, Done>
    : Follow<I["otherwise"], Character, Other, Done, Passed["next"]>
  : I["role"] extends "run" ?
    Character extends I["lead"] ?
      Move<I, Character, Character, Other, Done>
    : Follow<I["empty"], Character, Other, Done, Passed["next"]>
  : I["role"] extends "edit" ? Follow<I["next"], Character, Other, PutOff<I, Done>, Passed["next"]>
  : I["role"] extends "switch" ?
    Follow<Character extends I["characters"] ? I["yes"] : I["no"], Character, Other, Done, Passed["next"]>
  : I["role"] extends "call" ?
    I["op"] extends "enter" ?
      Follow<I["body"], Character, Other, PutOff<I, Done>, Passed["next"]>
    : Move<I, Character, Character, Other, Done>
  : Other["role"] extends "fail" ? DeadEnd
  : Follow<Other, Character, Fail, Nothing, Passed["next"]>;

export type Plan<I extends Indexable, Character> =
  Character extends unknown ? Sealed<Follow<I, Character, Fail, Nothing, Zero>> : never;
