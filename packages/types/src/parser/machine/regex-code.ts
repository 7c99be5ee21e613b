// Compiles tokens, and the nodes that only a regex has. A regex builds no values: where its groups matter, the
// top of the value stack is the tuple of captures, so that backtracking restores them.
import type { Match } from "./compile.ts";
import type {
  Apply,
  Attempt,
  Do,
  Enter,
  GiveUp,
  MissIn,
  Push,
  Quiet,
  Reshape,
  Then,
} from "./instructions.ts";
import type { PatternName } from "../text/names.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { PickFn } from "../twins/values.ts";
import type { Regex } from "../regex/read.ts";

interface Capturing<Facts> extends Quiet {
  facts: Facts;
}

/** An instruction that `RegexSteps` carries out. */
export interface Step<Name, Operand, Code extends Indexable = GiveUp> extends Then<Code> {
  op: "regex";
  regex: Name;
  operand: Operand;
}

interface Run<Set extends Indexable, Code extends Indexable, GivesBack> extends Then<Code> {
  op: Set["isNegated"] extends true ? "regex" : "run";
  regex: "until";
  characters: Set["listed"];
  starts: `${Set["listed"]}${string}`;
  operand: Set;
  givesBack: GivesBack;
}

/** A token that is one run of a negated set, such as the inside of a quoted string. */
interface TakeUntil<Set, Code extends Indexable> extends Then<Code> {
  op: "take";
  operand: Set;
}

/** Takes the one character that a `+` needs before its run. */
export type StartRun<Set extends Indexable, K extends Indexable> = Step<
  Set["isPlain"] extends true ? "listed" : "leading",
  Set,
  K
>;

/** Takes as many characters of `Set` as it can, in few steps. */
export type MatchRun<Set extends Indexable, K extends Indexable> = Run<Set, K, true>;

type IsOneRun<Body extends Indexable> =
  [Body["min"], Body["max"], Body["isReluctant"], Body["parser"]["allowsRuns"]] extends (
    [0, undefined, false, true]
  ) ?
    true
  : false;

type NeedsCaptures<P extends Indexable, Facts extends Indexable, Keep> =
  [P["kind"], Keep] extends ["regex", true] ? true
  : [Facts["references"]] extends [never] ? false
  : true;

type WithCaptures<
  P extends Indexable,
  R extends Indexable,
  K extends Indexable,
  Keep,
  Otherwise extends Indexable,
> = Attempt<
  Push<R["facts"]["blank"], Match<R["node"], Step<"groups", undefined>, false, Capturing<R["facts"]>>>,
  Keep extends false ? Reshape<"pop", K>
  : P["kind"] extends "regex" ? K
  : Apply<PickFn<0>, K>,
  Otherwise
>;

type Token<P extends Indexable, R extends Indexable, K extends Indexable, Keep, Otherwise extends Indexable> =
  NeedsCaptures<P, R["facts"], Keep> extends true ? WithCaptures<P, R, K, Keep, Otherwise>
  : IsOneRun<R["node"]> extends false ?
    Attempt<Match<R["node"], Do<Keep extends true ? "token" : "commit">, false, Quiet>, K, Otherwise>
  : Keep extends false ? Run<R["node"]["parser"], K, false>
  : R["node"]["parser"]["isNegated"] extends true ? TakeUntil<R["node"]["parser"], K>
  : Enter<Run<R["node"]["parser"], Do<"text">, false>, K>;

export type MatchToken<P extends Indexable, K extends Indexable, Keep, Scope extends Indexable> = Token<
  P,
  Regex<P["pattern"], P["flags"]>,
  K,
  Keep,
  MissIn<Scope, PatternName<P>>
>;

type IndexNamed<Names, Group> =
  Names extends [infer Aliases, infer Index] ?
    Group extends Aliases ?
      Index
    : never
  : never;

export interface RegexCode<P extends Indexable, K extends Indexable, Scope extends Indexable> {
  set: Step<P["isPlain"] extends true ? "listed" : "member", P, K>;
  boundary: Step<"boundary", P, K>;
  capture: "facts" extends keyof Scope ?
    Enter<Match<P["parser"], Step<"capture", P["index"]>, false, Scope>, K>
  : Match<P["parser"], K, false, Scope>;
  forget: "facts" extends keyof Scope ? Step<"forget", P["indexes"], Match<P["parser"], K, false, Scope>>
  : Match<P["parser"], K, false, Scope>;
  backreference: Step<
    "backreference",
    [IndexNamed<Scope["facts"]["names"], P["group"]>, Scope["facts"]["flags"]],
    K
  >;
}
