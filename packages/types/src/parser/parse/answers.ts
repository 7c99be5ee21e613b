// Everything that the public types want to know about a parse. They all read the same `Parsing`, so the compiler parses
// each text once.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Throw } from "../../utilities/errors/throw.ts";
import type { IsUnion } from "../../utilities/predicates/is-union.ts";
import type { Output } from "../grammar/output.ts";
import type { AsNode } from "../grammar/patterns.ts";
import type { AnyNode } from "../grammar/views.ts";
import type { Finished, GaveUp } from "../loops/drive.ts";
import type { AnyParsing, Parsing } from "../machine/parsing.ts";
import type { Failed } from "../machine/state.ts";
import type { AnyState } from "../machine/views.ts";
import type { Usable } from "../shapes/usable.ts";
import type { Place } from "../text/position.ts";
import type { Over1024 } from "../text/text.ts";
import type { CompiledKey, CompiledRun } from "./compiled.ts";

type RootNode<P> = Sealed<AsNode<P>>;

interface Sure<Value> extends Finished<Value> {
  problem: undefined;
}

/** What the machine need not find out again, by the `status` of the state that ends a compiled run. */
interface KnownFrom<Last extends Indexable, Text> extends Indexable {
  known: this[Last["status"]];
  matched: [Last["notes"]] extends [never] ? Sure<Last["value"]> : false;
  "handed over": false;
  mismatched: Failed;
  /** A short text has spent the budget by going back, which the machine may do further. For a long one, both runs are too much. */
  spent: Text extends Over1024 ? GaveUp : false;
}

type Known<P, Text extends string, Context> =
  CompiledKey extends keyof P ?
    string extends keyof P ?
      false
    : KnownFrom<CompiledRun<P, Text, Context>, Text>["known"]
  : false;

/** Runs the machine on each member of a union of texts. */
type Parsings<P, Text extends string, Context> =
  Text extends unknown ? Parsing<RootNode<P>, Text, Context, Known<P, Text, Context>> : never;

/**
 * A public type reads a member here with a key that is deferred while its arguments are generic, so that the compiler
 * sees only the index signature. With that and `in out`, comparing two generic uses never unrolls the machine.
 */
export interface Answers<in out P, in out Text extends string, in out Context> {
  [key: string]: unknown;
  value: Text extends unknown ? ValueOr<Parsings<P, Text, Context>["match"], P> : never;
  valueOrThrow: Text extends unknown ? ValueOrThrow<Parsings<P, Text, Context>, P> : never;
  isExact: "unknown" extends Sealed<Parsings<P, Text, Context>["doubt"]>["status"] ? false : true;
  fallback: Text extends unknown ? FallbackOf<Parsings<P, Text, Context>> : never;
  complaint: Text extends unknown ? ComplaintOf<Parsings<P, Text, Context>> : never;
  /**
   * What `Checked` does with the text. The first test is the usual case. It also has the machine run here, where little
   * of the compiler's depth is spent.
   */
  treatment: ProblemOf<Parsings<P, Text, Context>> extends undefined ? Accepted<Text>
  : Answers<P, Text, Context>["complaint"] extends never ? Accepted<Text>
  : "refuse";
  // For a compiled parser. The keys are deferred, so that nothing of the machine is read unless it is needed.
  valueIfCompiled: Text extends unknown ? CompiledOr<P, Text, Context, "value"> : never;
  valueOrThrowIfCompiled: Text extends unknown ? CompiledOr<P, Text, Context, "valueOrThrow"> : never;
  treatmentIfCompiled: CompiledRun<P, Text, Context>["status"] extends "matched" ? Accepted<Text>
  : Answers<P, Text, Context>[Text extends unknown ? "treatment" : string];
  /** The completions of one member of a union could be another member, which would then pass. */
  completions: true extends IsUnion<Text> | IsWideKey<Text> ? never
  : Parsings<P, Text, Context>["completions"];
}

type CompiledOr<P, Text extends string, Context, Key extends string> =
  CompiledRun<P, Text, Context>["status"] extends "matched" ? Usable<CompiledRun<P, Text, Context>["value"]>
  : Answers<P, Text, Context>[Text extends unknown ? Key : string];

/** The end of the name of a member of `Answers`. A key that is a template is lost in `string` while `P` is generic. */
export type IfCompiled<P> = CompiledKey extends keyof P ? "IfCompiled" : "";

/** As `Answers`, for the one answer that must be a list while it is generic. */
export interface EveryParse<in out P, in out Text extends string, in out Context> {
  [key: string]: unknown[];
  values: Sealed<Text extends unknown ? AllOr<Parsings<P, Text, Context>["all"], P> : never>;
}

type ProblemOf<R extends AnyParsing> = R["match"]["problem"];

/** Completing a text costs several times as much as checking it, so a valid one must look unfinished. */
type Accepted<Text> = Text extends "" | `${string} ` ? "complete" : "pass";

type ValueOr<Match extends Loose<AnyState>, P> =
  Match["status"] extends "finished" ?
    Match["problem"]["status"] extends "failed" ?
      Output<P>
    : Usable<Match["value"]>
  : Output<P>;

type ValueOrThrow<R extends AnyParsing, P> =
  R["verdict"]["status"] extends "failed" ? Throw<R["verdict"]["message"]> : ValueOr<R["match"], P>;

type AllOr<Result extends Loose<AnyState>, P> =
  Result["status"] extends "finished" ? Result["value"] : Output<P>[];

/** A hole counts as one character. */
type Where<Text, Rest> = Rest extends string ? Place<Text, Rest> : "1:1";

type FallbackOf<R extends AnyParsing> =
  R["doubt"]["status"] extends "unknown" ?
    `${Where<R["marked"], R["doubt"]["at"]>}: ${R["doubt"]["isAssumption"] extends true ? "assumed" : "not checked"}: ${R["doubt"]["cause"]}`
  : never;

type IsStrict<P extends AnyNode> =
  string extends P["kind"] ? false
  : P["kind"] extends "strict" ? true
  : P["kind"] extends "rule" | "label" ? IsStrict<P["parser"]>
  : P["~parser"]["kind"] extends "strict" ? true
  : false;

type ComplaintOf<R extends AnyParsing> =
  R["verdict"]["status"] extends "finished" ? never
  : R["verdict"]["status"] extends "failed" ? R["verdict"]["message"]
  : IsWideKey<R["text"]> extends true ? never
  : R["verdict"]["isAssumption"] extends true ? never
  : IsStrict<R["node"]> extends true ? FallbackOf<R>
  : never;
