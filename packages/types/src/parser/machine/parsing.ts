// Runs the machine on one text: quiet code first, and loud code only for an error message or for completions.
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose, SealedAs, Unchecked } from "../../internal/views.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { AnyNode } from "../grammar/views.ts";
import type { Drive, DriveOutermost, Finished, FiveSteps, GaveUp, Running } from "../loops/drive.ts";
import type { HasStrictNullChecks, NeedsStrictNullChecks } from "../loops/settings.ts";
import type { HoldsHole, Hole, MarkHoles } from "../text/holes.ts";
import type { EndOfInput } from "../text/names.ts";
import type { Place } from "../text/position.ts";
import type { AtLeast256, Between, IsTooLong, Over1024, Over4096 } from "../text/text.ts";
import type { Budget } from "./budget.ts";
import type { Match } from "./compile.ts";
import type { Complete, CursorAfter } from "./completions.ts";
import type { Failure, Diagnosis } from "./failure.ts";
import type { GapOf, StandIn } from "./gap.ts";
import type { Accept, Entry, Fail, Loud, Miss, Paced, Quiet, Weighed } from "./instructions.ts";
import type { Assumption } from "./problems.ts";
import type { RootFrame } from "./stacks.ts";
import type { Failed, State } from "./state.ts";
import type { AnyProblem, AnyScope, AnyStack, AnyState } from "./views.ts";

type FirstInstruction<P extends AnyNode, Scope extends AnyScope> = Entry<Match<P, Accept<Fail>, true, Scope>>;

type LoudStart<P extends AnyNode, Text extends string, Context> = State<
  Entry<Match<P, Accept<Miss<EndOfInput>>, true, Loud>>,
  Text,
  AnyStack,
  Failed,
  RootFrame<Text, Context>
>;

type NoLiteral = GaveUp<"the text is not a literal">;

/** The view of a `Parsing`. */
export interface AnyParsing {
  node: AnyNode;
  text: string;
  marked: unknown;
  match: Loose<AnyState>;
  verdict: Loose<AnyState>;
  doubt: Loose<AnyState>;
}

/**
 * The parse of one text by one node. A member is worked out only if it is read. Without `in out`, the compiler would
 * unroll the machine to measure how it varies with each parameter. `Known` is how the quiet run ends, if compiled types
 * have found that out, and else `false`.
 */
export interface Parsing<in out P extends AnyNode, in out Text extends string, in out Context, in out Known> {
  node: P;
  text: Text;
  /** The text as the machine reads it. */
  marked: IsWideKey<Text> extends true ? Drive<MarkHoles<Text>, "2">["value"] : Text;

  start: this["marked"] extends Hole ? NoLiteral
  : this["marked"] extends string ? Started<P, this["marked"], Context, Text>
  : NoLiteral;

  /** Its `status` is "finished" with a `value` and perhaps a `problem`, "failed", or "unknown". */
  match: Known extends object ? SealedAs<Known, Unchecked>
  : ScopeFor<Text>["isPaced"] extends true ? DriveOutermost<this["start"], Budget["long"]>
  : this["short"]["cause"] extends GaveUp["cause"] ? DriveOutermost<this["start"], Budget["afterShort"]>
  : this["short"];
  short: DriveOutermost<
    State<FirstInstruction<P, ScopeFor<Text>>, Text, AnyStack, Failed, RootFrame<Text, Context>>,
    Budget["short"]
  >;

  /** Its `status` is "finished", "failed" with a `message` and a place `at`, or "unknown" with a `cause`. */
  verdict: this["match"]["status"] extends "finished" ?
    keyof this["match"]["problem"] extends never ?
      this["match"]
    : Raised<this["match"]["problem"], this["marked"]>
  : this["match"]["status"] extends "unknown" ? this["match"]
  : IsWideKey<Text> extends true ?
    GaveUp<"no parse takes the holes of this text", AtFirstHole<this["marked"]>>
  : Known extends object ? this["error"]
  : this["explainable"]["status"] extends "failed" ? this["error"]
  : GaveUp;
  /** The quiet run, within the budget for one that gets an error. */
  explainable: ScopeFor<Text>["isPaced"] extends true ? DriveOutermost<this["start"], Budget["toExplain"]>
  : this["short"]["status"] extends "failed" ? this["short"]
  : DriveOutermost<this["start"], Budget["toExplain"]>;
  /** A `GaveUp` if the verdict is not the runtime's for certain, and else a state that has no `cause`. */
  doubt: this["verdict"]["status"] extends "unknown" ? this["verdict"]
  : IsWideKey<Text> extends true ?
    Assumption<"a hole is one match of its parser", AtFirstHole<this["marked"]>>
  : this["match"]["problem"]["status"] extends "failed" ? this["match"]["problem"]["doubt"]
  : this["match"];
  error: LoudError<SealedAs<LoudStart<P, Text, Context>, AnyState, Text>, Text>;

  /** The whole texts that finish the word at the error, or else at the end. */
  completions: HasStrictNullChecks extends false ? never
  : Text extends Over4096 ? never
  : this["atCursor"] | this["inGap"];
  atCursor: Drive<
    Complete<
      LoudStart<P, Text, Context>,
      this["verdict"]["status"] extends "failed" ? CursorAfter<this["verdict"]["at"]> : "",
      this["match"]["problem"]["status"] extends "failed" ? "problem" : "usual"
    >,
    "20"
  >["value"];
  inGap: this["match"]["status"] | this["verdict"]["status"] extends "failed" ?
    GapCompletions<P, Text, Context, GapOf<Text, this["verdict"]["at"] & string>>
  : never;

  /** Its `value` is a tuple of every parse, in order. */
  all: IsWideKey<Text> extends true ? NoLiteral : Drive<Every<Sealed<this["start"]>, []>, "15">;
}

/** The completions at a gap, where `After` is left of the text. A run that spends its budget gives none. */
type GapCompletions<P extends AnyNode, Text extends string, Context, After> =
  After extends string ?
    OnlyTexts<
      Drive<
        Complete<
          LoudStart<P, `${Between<Text, After>}${StandIn}${After}`, Context>,
          `${StandIn}${After}`,
          "filled"
        >,
        "5"
      >["value"]
    >
  : never;

type OnlyTexts<Found> = Found extends string ? Found : never;

/**
 * The kind of code for a text that can skip the tests of `Started`, and take the run without pauses, or else `Paced`. Up to
 * 1,024 characters, it cannot name enough keys for a scope to matter.
 */
type ScopeFor<Text extends string> =
  HasStrictNullChecks extends false ? Paced
  : IsWideKey<Text> extends true ? Paced
  : Text extends AtLeast256 | HoldsHole ?
    Text extends Over4096 | HoldsHole ? Paced
    : Text extends Over1024 ? Weighed
    : Quiet
  : Quiet;

type Started<P extends AnyNode, Marked extends string, Context, Text> =
  HasStrictNullChecks extends false ? NeedsStrictNullChecks
  : IsTooLong<Marked> extends true ? GaveUp<"the text is longer than 131,072 characters">
  : Text extends HoldsHole ? GaveUp<"the text has the character U+FDEF, which stands for a hole">
  : State<FirstInstruction<P, Paced>, Marked, AnyStack, Failed, RootFrame<Marked, Context>>;

type AtFirstHole<Marked> = Marked extends `${string}${Hole}${infer Rest}` ? `${Hole}${Rest}` : undefined;

type LoudError<Start extends AnyState, Text extends string> =
  DriveOutermost<Start, Budget["loud"]>["status"] extends "failed" ? Failure<Start, Text>
  : DriveOutermost<Start, Budget["loud"]>;

/** The error for a problem. After a hole, its line and column are not known. */
type Raised<Problem extends AnyProblem, Text> =
  Problem["status"] extends "unknown" ? Problem
  : Between<Text, Problem["at"]> extends HoldsHole ? GaveUp<"a problem comes after a hole", AtFirstHole<Text>>
  : Diagnosis<`${Place<Text, Problem["at"]>}: ${Problem["words"]}`, Problem["at"]>;

/** Goes back for another match after each one, up to a hundred. One with a problem is left out. */
interface Every<At extends AnyState, Found extends unknown[]> extends Running {
  next: At["status"] extends "running" ? Every<FiveSteps<At>, Found>
  : At["status"] extends "failed" ? Finished<Found>
  : At["status"] extends "unknown" ? GaveUp
  : At["problem"]["status"] extends "failed" ? Every<At["choices"], Found>
  : At["problem"]["status"] extends "unknown" ? GaveUp
  : Found["length"] extends 100 ? GaveUp
  : Every<At["choices"], [...Found, At["value"]]>;
}
