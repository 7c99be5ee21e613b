// Turns nodes into instructions. `Match` is the code that matches `P` and goes on with `K`. If `Keep` is true it
// leaves P's value on the stack; otherwise no value is built at all.
import type { Indexable } from "../../internal/indexable.ts";
import type { KindOf } from "../grammar/kinds.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { EndOfInput, Quote } from "../text/names.ts";
import type { CauseOf } from "./causes.ts";
import type { Arm } from "./choice.ts";
import type { ContextCode } from "./context.ts";
import type {
  Apply,
  AtEnd,
  Attempt,
  Do,
  Enter,
  Fail,
  Gather,
  Give,
  GiveUp,
  Leave,
  Literal,
  Miss,
  MissIn,
  Pending,
  Push,
  Quiet,
  Reshape,
} from "./instructions.ts";
import type { Call } from "./left-recursion.ts";
import type { Folding, Loop } from "./loop.ts";
import type { OfferOfLabel } from "./offers.ts";
import type { MatchRegex } from "./regex-code.ts";
import type { MostGathered } from "./stacks.ts";
import type { MatchToken } from "./tokens.ts";

export interface Match<
  P extends Indexable,
  K extends Indexable,
  Keep,
  Scope extends Indexable,
> extends Pending {
  next: this[KindOf<P>];

  string: P["text"] extends "" ? Give<"", K, Keep>
  : Scope["isQuiet"] extends true ? Literal<P["text"], Give<P["text"], K, Keep>>
  : Literal<P["text"], Give<P["text"], K, Keep>, Miss<Quote<P["text"]>>, P["text"]>;
  token: MatchToken<P, K, Keep, Scope>;
  regex: this["token"];
  end: AtEnd<Give<undefined, K, Keep>, MissIn<Scope, EndOfInput>>;
  concat: Keep extends true ? Tuple<P["parsers"], K, Scope> : Sequence<P["parsers"], Zero, never, K, Scope>;
  or: P["parsers"]["length"] extends 0 ? Fail : Arms<P["parsers"], Zero, K, Keep, Scope>;
  /** Only the loop that stands for a predicate in a plain pattern is reluctant, and it is made of regex nodes. */
  multiple: P["isReluctant"] extends true ? MatchRegex<P, K, undefined> : Loop<P, K, Keep, Scope>;
  optional: Arm<Match<P["parser"], K, Keep, Scope>, Give<undefined, K, Keep>, Scope>;
  text: Keep extends true ? Enter<Match<P["parser"], Do<"text">, false, Scope>, K> : this["rule"];
  span: Keep extends true ? Enter<Match<P["parser"], Do<"span">, true, Scope>, K> : this["rule"];
  atomic: Enter<Match<P["parser"], Do<"commit">, Keep, Scope>, K>;
  lookahead: Enter<Match<P["parser"], Do<"rewind">, Keep, Scope>, K>;
  not: Attempt<
    Match<P["parser"], Do<"refuse", Refused<P["parser"], Scope>>, false, Quiet>,
    Fail,
    Give<undefined, K, Keep>
  >;
  map: Keep extends true ? Mapped<P["parser"], P["~fn"], K, Scope> : Match<P["parser"], K, false, Scope>;
  filter: Enter<
    Match<P["parser"], Do<"filter", P["~fn"], MissIn<Scope, P["reason"], true>>, true, Scope>,
    Keep extends true ? K : Reshape<"pop", K>
  >;
  label: Scope["isQuiet"] extends true ? Match<P["parser"], K, Keep, Scope>
  : Enter<Match<P["parser"], Leave, Keep, Scope>, K, P["name"], OfferOfLabel<P>>;
  rule: Match<P["parser"], K, Keep, Scope>;
  recover: this["rule"];
  operators: this["rule"];
  lazy: Call<P["~parser"], Match<P["~parser"], Leave, Keep, Scope>, K>;
  context: ContextCode<P, K, Keep, Scope>[P["kind"]];
  within: this["context"];
  echo: this["context"];
  check: this["context"];
  lookup: this["context"];
  hole: this["context"];
  strict: this["rule"];
  opaque: GiveUp<CauseOf<P>>;
}

interface Refused<P, Scope extends Indexable> {
  parser: P;
  isQuiet: Scope["isQuiet"];
}

/** Matches `Parsers` from `At` on, and keeps the values of those whose index is one of `Kept`. */
interface Sequence<
  Parsers extends Indexable,
  At extends Count,
  Kept,
  K extends Indexable,
  Scope extends Indexable,
> extends Pending {
  next: At["text"] extends keyof Parsers ?
    Match<
      Parsers[At["text"]],
      At["next"]["text"] extends keyof Parsers ? Sequence<Parsers, At["next"], Kept, K, Scope> : K,
      At["text"] extends Kept ? true : false,
      Scope
    >
  : K;
}

/** Matches `Parsers` into a tuple. */
type Tuple<Parsers extends Indexable, K extends Indexable, Scope extends Indexable> =
  MostGathered extends keyof Parsers ? LongTuple<Parsers, Zero, K, Scope>
  : Parsers["length"] extends 0 ? Push<[], K>
  : Sequence<Parsers, Zero, string, Gather<Parsers["length"], K>, Scope>;

/** The first values are gathered in one step, and each later one is added to their tuple. */
interface LongTuple<
  Parsers extends Indexable,
  At extends Count,
  K extends Indexable,
  Scope extends Indexable,
> extends Pending {
  next: Match<Parsers[At["text"]], this["gathered"], true, Scope>;
  onward: At["next"]["text"] extends keyof Parsers ? LongTuple<Parsers, At["next"], K, Scope> : K;
  gathered: At["text"] extends "0" | "1" | "2" | "3" | "4" ? this["onward"]
  : Reshape<At["text"] extends "5" ? MostGathered : "extend", this["onward"]>;
}

interface Arms<
  Parsers extends Indexable,
  At extends Count,
  K extends Indexable,
  Keep,
  Scope extends Indexable,
> extends Pending {
  next: At["next"]["text"] extends keyof Parsers ?
    Arm<Match<Parsers[At["text"]], K, Keep, Scope>, Arms<Parsers, At["next"], K, Keep, Scope>, Scope>
  : Match<Parsers[At["text"]], K, Keep, Scope>;
}

/** A function that ignores its argument, reads one element of it or folds it, saves building the rest. */
type Mapped<P extends Indexable, F extends Indexable, K extends Indexable, Scope extends Indexable> =
  F["~twin"] extends "pick" ?
    KindOf<P> extends "concat" ?
      `${F["index"]}` extends keyof P["parsers"] ?
        Picked<P["parsers"], F["index"], K, Scope>
      : Match<P, Apply<F, K>, true, Scope>
    : Match<P, Apply<F, K>, true, Scope>
  : F["~twin"] extends "constant" ? Match<P, Push<F["return"], K>, false, Scope>
  : F["~twin"] extends "foldLeft" ?
    [KindOf<P>, P["parsers"]["length"], KindOf<P["parsers"][1]>] extends ["concat", 2, "multiple"] ?
      Match<P["parsers"][0], Loop<P["parsers"][1], K, Folding<F["step"]>, Scope>, true, Scope>
    : Match<P, Apply<F, K>, true, Scope>
  : Match<P, Apply<F, K>, true, Scope>;

/** As `Sequence`. A pair, which is what `lexeme` and `after` make, is cheaper written out. */
type Picked<Parsers extends Indexable, Index extends number, K extends Indexable, Scope extends Indexable> =
  Parsers["length"] extends 2 ?
    Index extends 0 ?
      Match<Parsers[0], Match<Parsers[1], K, false, Scope>, true, Scope>
    : Match<Parsers[0], Match<Parsers[1], K, true, Scope>, false, Scope>
  : Sequence<Parsers, Zero, `${Index}`, K, Scope>;
