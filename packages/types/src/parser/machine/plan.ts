// The planner. Much of what code does depends only on the next character: which arm to take, whether there is
// whitespace to skip, whether an optional part is absent. `Plan` works that out for one instruction and one character,
// and the compiler caches the answer. So the machine does it all in one step, for every later literal.
//
// It has two stages, so that different characters share most of the work. `Tree` turns code into a decision tree, whose
// branches test the character and are built when they are first taken. `FollowTree` follows one character to a leaf.
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose, SealedAs } from "../../internal/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Fail } from "./instructions.ts";
import type { AnyPutOff, MarksPlace, Nothing, PutOff, Replay } from "./put-off.ts";
import type { Gate, Starts } from "./starts.ts";
import type { AnyCode, AnyInstruction, AnyPlan } from "./views.ts";

/** A branch of a decision tree, or a `Leaf`. */
type AnyTree = Loose<{ test: string; yes: unknown; no: unknown } & Leaf<Fail, boolean, Fail, Nothing>>;

/** The plan that the leaf `L` stands for. */
interface Move<L extends AnyTree, Character> {
  code: L["code"];
  unread: L["consumes"] extends true ? "" : Character;
  other: L["other"]["role"] extends "fail" ? Fail : Retry<L["other"], Character>;
}

/** The arms that were left untried. Mostly none can match, which is found out only if the machine comes back. */
interface Retry<Other extends AnyInstruction, Character> {
  op: Plan<Other, Character>["code"]["op"] extends "fail" ? "fail" : "look";
  role: "retry";
  other: Other;
}

type FollowTree<Node extends AnyTree, Character> =
  Node["isLeaf"] extends true ? Move<Node, Character>
  : FollowTree<Node[Character extends Node["test"] ? "yes" : "no"], Character>;

export type Plan<I extends AnyInstruction, Character> =
  Character extends unknown ? SealedAs<FollowTree<Root<I>, Character>, AnyPlan> : never;

type Root<I extends AnyInstruction> =
  I["role"] extends "retry" ? Root<I["other"]> : Sealed<Tree<I, Fail, Nothing, Zero>>;

/**
 * The tree for the code from `I` on. `Other` is the arms left untried on the way here, and `Done` what was put off. One
 * loop of the compiler has at most 1,000 rounds, so `Depth` counts the tests.
 */
type Tree<I extends AnyInstruction, Other extends AnyCode, Done extends AnyPutOff, Depth extends Count> =
  I["role"] extends "step" ? Leaf<I, false, Other, Done>
  : I["role"] extends "edit" ? Tree<I["next"], Other, PutOff<I, Done>, Depth>
  : Depth["text"] extends "400" ? Leaf<I, false, Other, Done>
  : I["role"] extends "arm" ? AtArm<I, Other, Done, Depth["next"]>
  : I["role"] extends "character" ? AtCharacter<I, Other, Done, Depth["next"]>
  : I["role"] extends "run" ? AtRun<I, Other, Done, Depth["next"]>
  : I["role"] extends "switch" ? AtSwitch<I, Other, Done, Depth["next"]>
  : I["role"] extends "call" ?
    I["op"] extends "enter" | "within" ?
      Tree<I["body"], Other, PutOff<I, Done>, Depth>
    : Leaf<I, false, Other, Done>
  : Other["role"] extends "fail" ? Leaf<Fail, false, Fail, Nothing>
  : Tree<Sealed<Other>, Fail, Nothing, Depth>;

interface Leaf<Code extends AnyCode, Consumes, Other, Done extends AnyPutOff> {
  isLeaf: true;
  code: Replay<Done, Code>;
  consumes: Consumes;
  other: Other;
}

interface AtArm<
  I extends AnyInstruction,
  Other extends AnyCode,
  Done extends AnyPutOff,
  Depth extends Count,
> {
  test: I["gate"]["listed"];
  yes: Tree<I["code"], Untried<I["other"], Other, Done>, Done, Depth>;
  no: string extends I["gate"]["excluded"] ? Tree<I["other"], Other, Done, Depth>
  : AtNegatedArm<I, Other, Done, Depth>;
}

interface AtNegatedArm<
  I extends AnyInstruction,
  Other extends AnyCode,
  Done extends AnyPutOff,
  Depth extends Count,
> {
  test: I["gate"]["excluded"];
  yes: Tree<I["other"], Other, Done, Depth>;
  no: AtArm<I, Other, Done, Depth>["yes"];
}

interface AtCharacter<
  I extends AnyInstruction,
  Other extends AnyCode,
  Done extends AnyPutOff,
  Depth extends Count,
> {
  test: I["reads"];
  yes: MarksPlace<Done> extends true ? Leaf<I, false, Other, Done> : Leaf<I["next"], true, Other, Done>;
  no: Tree<I["otherwise"], Other, Done, Depth>;
}

interface AtRun<
  I extends AnyInstruction,
  Other extends AnyCode,
  Done extends AnyPutOff,
  Depth extends Count,
> {
  test: I["lead"];
  yes: Leaf<I, false, Other, Done>;
  no: Tree<I["empty"], Other, Done, Depth>;
}

interface AtSwitch<
  I extends AnyInstruction,
  Other extends AnyCode,
  Done extends AnyPutOff,
  Depth extends Count,
> {
  test: I["characters"];
  yes: Tree<I["yes"], Other, Done, Depth>;
  no: Tree<I["no"], Other, Done, Depth>;
}

/** The machine goes back to the stacks that it had before a move, so an untried arm replays what was put off. */
interface Untried<Code extends AnyCode, Other, Done extends AnyPutOff> {
  op: "look";
  role: "arm";
  reads: never;
  ahead: Code | Other;
  gate: Gate<Starts<Code>>;
  code: Replay<Done, Code>;
  other: Other;
}
