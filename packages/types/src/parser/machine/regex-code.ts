// Compiles the nodes of a regex. A regex builds no values. Where its groups matter, the top of the value stack is the
// tuple of captures, so that backtracking restores them.
import type { SealedAs, TupleOf } from "../../internal/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { AnyFacts, AnyRegexNode } from "../regex/views.ts";
import type { Arm } from "./choice.ts";
import type {
  Attempt,
  Do,
  Enter,
  Entry,
  Fail,
  GiveUp,
  Link,
  Literal,
  Peek,
  Pending,
  Quiet,
  Switch,
  Unforeseen,
} from "./instructions.ts";
import type { MostRounds, TooManyRounds } from "./loop.ts";
import type { Past } from "./runs.ts";
import type { Consumed, Starts } from "./starts.ts";
import type { AnyCode } from "./views.ts";

/** An instruction that `RegexSteps` carries out. `Reads` is `never` for one that consumes nothing. */
export interface RegexInstruction<Name, Operand, Code extends AnyCode = Fail, Reads = Unforeseen> {
  op: "regex";
  regex: Name;
  role: "step";
  reads: Reads;
  ahead: [Reads] extends [never] ? this["next"] : never;
  operand: Operand;
  next: Link<Code>;
}

/** Consumes one character of a plain set. */
export interface ListedCharacter<Characters, Code extends AnyCode> {
  op: "regex";
  regex: "listed";
  role: "character";
  reads: Characters;
  ahead: never;
  next: Link<Code>;
  otherwise: Fail;
}

/** Takes as many characters of `Set` as it can, and leaves a choice to give them back. */
interface GreedyRun<Set extends AnyRegexNode, Code extends AnyCode> {
  op: "regex";
  regex: Set["isNegated"] extends true ? "greedyUntil" : "greedyRun";
  role: "step";
  reads: Set["starts"];
  ahead: this["next"];
  operand: Set;
  characters: Set["listed"];
  next: Link<Code>;
  empty: this["ended"];
  ended: Past<Set, Code>;
  unfinished: this;
  regret: RegexInstruction<"regret", Set, Code>;
}

/** The code that matches the regex node `P` and goes on with `K`. `Facts` is `undefined` unless groups matter. */
export interface MatchRegex<P extends AnyRegexNode, K extends AnyCode, Facts> extends Pending {
  next: this[P["kind"]];

  string: Literal<P["text"], K>;
  caseless: RegexInstruction<"caseless", P, K, P["starts"]>;
  set: P["isPlain"] extends true ? ListedCharacter<P["listed"], K>
  : RegexInstruction<"member", P, K, P["starts"]>;
  concat: MatchTerms<P["parsers"], Zero, K, Facts>;
  or: MatchBranches<P["parsers"], Zero, K, Facts>;
  multiple: MatchRepeats<P, Zero, false, K, Facts>;
  lookahead: Peek<MatchRegex<P["parser"], Do<"rewind">, Facts>, K>;
  not: P["parser"]["isPlain"] extends true ? Switch<P["parser"]["listed"], Fail, K>
  : Attempt<MatchRegex<P["parser"], Do<"refuse", Quiet>, Facts>, Fail, K>;
  boundary: RegexInstruction<"boundary", P, K>;
  capture: keyof Facts extends never ? MatchRegex<P["parser"], K, Facts>
  : Enter<MatchRegex<P["parser"], RegexInstruction<"capture", P["index"]>, Facts>, K>;
  forget: keyof Facts extends never ? MatchRegex<P["parser"], K, Facts>
  : RegexInstruction<"forget", P["indexes"], MatchRegex<P["parser"], K, Facts>, never>;
  backreference: RegexInstruction<
    "backreference",
    [IndexNamed<SealedAs<Facts, AnyFacts>["names"], P["group"]>, SealedAs<Facts, AnyFacts>["flags"]],
    K
  >;
  opaque: GiveUp<"the checker cannot follow this regex">;
}

type IndexNamed<Names, Group> =
  Names extends [infer Aliases, infer Index] ?
    Group extends Aliases ?
      Index
    : never
  : never;

/** Matches the terms of a regex from `At` on. */
export interface MatchTerms<
  Parsers extends TupleOf<AnyRegexNode>,
  At extends Count,
  K extends AnyCode,
  Facts,
> extends Pending {
  next: At["text"] extends keyof Parsers ?
    MatchRegex<Parsers[At["text"]], MatchTerms<Parsers, At["next"], K, Facts>, Facts>
  : K;
}

interface MatchBranches<
  Parsers extends TupleOf<AnyRegexNode>,
  At extends Count,
  K extends AnyCode,
  Facts,
> extends Pending {
  next: At["next"]["text"] extends keyof Parsers ?
    Arm<MatchRegex<Parsers[At["text"]], K, Facts>, MatchBranches<Parsers, At["next"], K, Facts>, Quiet>
  : MatchRegex<Parsers[At["text"]], K, Facts>;
}

/** The code after `Done` rounds of a quantifier. `HadEnough` says that its minimum was reached before. */
interface MatchRepeats<
  P extends AnyRegexNode,
  Done extends Count,
  HadEnough,
  K extends AnyCode,
  Facts,
> extends Pending {
  next: Done["text"] extends `${P["max"]}` ? K
  : Done["text"] extends MostRounds ? TooManyRounds
  : this["hasEnough"] extends false ? this["required"]
  : P["isRun"] extends true ? GreedyRun<P["parser"], K>
  : P["isReluctant"] extends true ? Arm<K, this["optional"], Quiet>
  : Arm<this["optional"], K, Quiet>;

  hasEnough: Done["text"] extends `${P["min"]}` ? true : HadEnough;
  following: [this["hasEnough"], P["max"]] extends [true, undefined] ? this
  : MatchRepeats<P, Done["next"], this["hasEnough"], K, Facts>;
  /** The run after it takes the other half of a surrogate pair, so the first round of a `+` may take one half. */
  required: [P["isRun"], P["min"], P["parser"]["isNegated"]] extends [true, 1, true] ?
    RegexInstruction<"leading", P["parser"], this["following"], P["parser"]["starts"]>
  : MatchRegex<P["parser"], this["following"], Facts>;
  /** An optional round must consume something. Most cannot fail to, and need no check. */
  optional: P["parser"]["kind"] extends "set" | "string" ? this["required"]
  : Starts<Entry<this["checked"]>> extends Consumed ? this["required"]
  : Enter<this["checked"], this["following"]>;
  checked: MatchRegex<P["parser"], Do<"progress">, Facts>;
}
