// Turns nodes into instructions. `Match` is the code that matches `P` and goes on with `K`. If `Keep` is true it
// leaves P's value on the stack; otherwise no value is built at all. Here, as in every file that compiles, `K` is the
// continuation; in the files that run code, it is the stack of frames.
import type { Sealed } from "../../internal/sealed.ts";
import type { TupleOf } from "../../internal/views.ts";
import type { KindOf } from "../grammar/kinds.ts";
import type { AnyNode, AnyTwin } from "../grammar/views.ts";
import type { Count, One, Zero } from "../loops/count.ts";
import type { EndOfInput, NameFrom, Quote } from "../text/names.ts";
import type { CauseOf } from "./causes.ts";
import type { Arm } from "./choice.ts";
import type { ContextCode } from "./context.ts";
import type {
  Apply,
  AtEnd,
  Attempt,
  Commit,
  Do,
  Enter,
  Fail,
  Gather,
  Give,
  GiveUp,
  Leave,
  Literal,
  LoudPeek,
  Mark,
  Miss,
  MissIn,
  Paced,
  Peek,
  Pending,
  Push,
  Quiet,
  Reshape,
} from "./instructions.ts";
import type { Call, FirstArm } from "./left-recursion.ts";
import type { Folding, Loop } from "./loop.ts";
import type { OfferOfLabel } from "./offers.ts";
import type { AfterTwin } from "./pace.ts";
import type { MatchRegex } from "./regex-code.ts";
import type { MatchToken } from "./tokens.ts";
import type { AnyCode, AnyScope } from "./views.ts";

export interface Match<P extends AnyNode, K extends AnyCode, Keep, Scope extends AnyScope> extends Pending {
  next: this[KindOf<P>];

  string: P["text"] extends "" ? Give<"", K, Keep>
  : Scope["isQuiet"] extends true ? Literal<P["text"], Give<P["text"], K, Keep>>
  : Literal<P["text"], Give<P["text"], K, Keep>, Miss<Quote<P["text"]>>, P["text"]>;
  token: MatchToken<P, K, Keep, Scope>;
  regex: this["token"];
  end: AtEnd<Give<undefined, K, Keep>, MissIn<Scope, EndOfInput>>;
  concat: Concat<P["parsers"], K, Keep, Scope>;
  or: P["parsers"]["length"] extends 0 ? Fail
  : P["parsers"]["length"] extends 1 ? Match<P["parsers"][0], K, Keep, Scope>
  : FirstArm<P, Match<P["parsers"][0], K, Keep, Scope>, Arms<P["parsers"], One, K, Keep, Scope>, Scope>;
  /** Only the loop that stands for a predicate in a plain pattern is reluctant, and it is made of regex nodes. */
  multiple: P["isReluctant"] extends true ? MatchRegex<Sealed<P>, K, undefined> : Loop<P, K, Keep, Scope>;
  optional: Arm<Match<P["parser"], K, Keep, Scope>, Give<undefined, K, Keep>, Scope>;
  text: Keep extends true ? Mark<Match<P["parser"], Do<"text">, false, Scope>, K, undefined> : this["rule"];
  span: Keep extends true ? Mark<Match<P["parser"], Do<"span">, true, Scope>, K, undefined> : this["rule"];
  atomic: Enter<Match<P["parser"], Commit, Keep, Scope>, K>;
  lookahead: Scope["isQuiet"] extends true ? Peek<Match<P["parser"], Do<"rewind">, Keep, Scope>, K>
  : LoudPeek<
      Match<P["parser"], Do<"rewind">, Keep, Paced>,
      K,
      Match<P["parser"], Do<"rewind">, false, Scope>
    >;
  not: Attempt<
    Match<P["parser"], Do<"refuse", NotOperand<P["parser"], Scope>>, false, Quiet>,
    Fail,
    Give<undefined, K, Keep>
  >;
  map: Keep extends true ? Mapped<P["parser"], P["~fn"], K, Scope>[FusionOf<P["parser"], P["~fn"]>]
  : Match<P["parser"], K, false, Scope>;
  filter: Enter<
    Match<P["parser"], Do<"filter", P["~fn"], MissIn<Scope, NameFrom<P["reason"]>, true>>, true, Scope>,
    AfterTwin<P["~fn"], Keep extends true ? K : Reshape<"pop", K>, Scope>
  >;
  label: Scope["isQuiet"] extends true ? Match<P["parser"], K, Keep, Scope>
  : Enter<Match<P["parser"], Leave, Keep, Scope>, K, NameFrom<P["name"]>, OfferOfLabel<P>>;
  rule: Match<P["parser"], K, Keep, Scope>;
  recover: this["rule"];
  operators: this["rule"];
  lazy: Call<P["~parser"], Match<P["~parser"], Leave, Keep, Scope>, K>;
  context: ContextCode<P, K, Keep, Scope>[P["kind"]];
  within: this["context"];
  accumulate: this["context"];
  round: this["context"];
  echo: this["context"];
  check: this["context"];
  lookup: this["context"];
  hole: this["context"];
  strict: this["rule"];
  opaque: GiveUp<CauseOf<P>>;
}

interface NotOperand<P, Scope extends AnyScope> {
  parser: P;
  isQuiet: Scope["isQuiet"];
}

/** Matches `Parsers` from `At` on, and keeps only the value of the one at `Kept`. */
interface Sequence<
  Parsers extends TupleOf<AnyNode>,
  At extends Count,
  Kept,
  K extends AnyCode,
  Scope extends AnyScope,
> extends Pending {
  next: At["text"] extends keyof Parsers ?
    Match<
      Parsers[At["text"]],
      Sequence<Parsers, At["next"], Kept, K, Scope>,
      At["text"] extends Kept ? true : false,
      Scope
    >
  : K;
}

/** The code for a sequence `P`, indexed by its length. Written out, this costs a fifth of what a loop does. */
// prettier-ignore
interface MatchEach<P extends TupleOf<AnyNode>, K extends AnyCode, Keep, S extends AnyScope> {
  1: Match<P[0], K, Keep, S>;
  2: Match<P[0], Match<P[1], K, Keep, S>, Keep, S>;
  3: Match<P[0], Match<P[1], Match<P[2], K, Keep, S>, Keep, S>, Keep, S>;
  4: Match<P[0], Match<P[1], Match<P[2], Match<P[3], K, Keep, S>, Keep, S>, Keep, S>, Keep, S>;
  5: MatchEach<P, Match<P[4], K, Keep, S>, Keep, S>[4];
  6: MatchEach<P, Match<P[5], K, Keep, S>, Keep, S>[5];
}

type Concat<Parsers extends TupleOf<AnyNode>, K extends AnyCode, Keep, Scope extends AnyScope> =
  Parsers["length"] extends 1 | 2 | 3 | 4 | 5 | 6 ?
    MatchEach<Parsers, Keep extends true ? Gather<Parsers["length"], K> : K, Keep, Scope>[Parsers["length"]]
  : Keep extends false ? Sequence<Parsers, Zero, never, K, Scope>
  : Parsers["length"] extends 0 ? Push<[], K>
  : MatchEach<Parsers, Reshape<6, Extend<Parsers, Six, K, Scope>>, true, Scope>[6];

type Six = Zero["next"]["next"]["next"]["next"]["next"]["next"];

/** Matches `Parsers` from `At` on, and adds each value to the tuple on top of the stack. */
interface Extend<
  Parsers extends TupleOf<AnyNode>,
  At extends Count,
  K extends AnyCode,
  Scope extends AnyScope,
> extends Pending {
  next: At["text"] extends keyof Parsers ?
    Match<Parsers[At["text"]], Reshape<"extend", Extend<Parsers, At["next"], K, Scope>>, true, Scope>
  : K;
}

interface Arms<
  Parsers extends TupleOf<AnyNode>,
  At extends Count,
  K extends AnyCode,
  Keep,
  Scope extends AnyScope,
> extends Pending {
  next: At["next"]["text"] extends keyof Parsers ?
    Arm<Match<Parsers[At["text"]], K, Keep, Scope>, Arms<Parsers, At["next"], K, Keep, Scope>, Scope>
  : Match<Parsers[At["text"]], K, Keep, Scope>;
}

/** The member of `Mapped` that compiles `map(P, F)`. Where `F` uses only part of the value, the rest is not built. */
type FusionOf<P extends AnyNode, F extends AnyTwin> =
  F["~fusion"] extends "pick" ?
    KindOf<P> extends "concat" ?
      `${F["~operand"]}` extends keyof P["parsers"] ?
        `${F["~operand"]} of ${P["parsers"]["length"]}` extends (
          infer Usual extends "0 of 2" | "1 of 2" | "1 of 3"
        ) ?
          Usual
        : "pick"
      : "apply"
    : "apply"
  : F["~fusion"] extends "constant" ? "constant"
  : F["~fusion"] extends "foldLeft" ?
    KindOf<P> extends "concat" ?
      P["parsers"]["length"] | KindOf<P["parsers"][1]> extends 2 | "multiple" ?
        "fold"
      : "apply"
    : "apply"
  : "apply";

interface Mapped<P extends AnyNode, F extends AnyTwin, K extends AnyCode, Scope extends AnyScope> {
  apply: Match<P, Apply<F, AfterTwin<F, K, Scope>>, true, Scope>;
  constant: Match<P, Push<F["~operand"], K>, false, Scope>;
  fold: Match<P["parsers"][0], Loop<P["parsers"][1], K, Folding<F["~operand"]>, Scope>, true, Scope>;
  pick: Sequence<P["parsers"], Zero, `${F["~operand"]}`, K, Scope>;
  // The picks that `lexeme`, `after` and `surround` make.
  "0 of 2": Match<P["parsers"][0], Match<P["parsers"][1], K, false, Scope>, true, Scope>;
  "1 of 2": Match<P["parsers"][0], Match<P["parsers"][1], K, true, Scope>, false, Scope>;
  "1 of 3": Mapped<P, F, Match<P["parsers"][2], K, false, Scope>, Scope>["1 of 2"];
}
