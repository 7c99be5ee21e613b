// Turns nodes into instructions. `Match` is the code that matches `P` and goes on with `K`. If `Keep` is true it
// leaves P's value on the stack; otherwise no value is built at all.
import type { MatchToken, RegexCode } from "./regex-code.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Arm, NoArm, Otherwise } from "./branch.ts";
import type { Count, Zero } from "../loops/count.ts";
import type {
  Apply,
  Attempt,
  Do,
  DoThen,
  Enter,
  Give,
  GiveUp,
  Leave,
  Literal,
  MissIn,
  Pending,
  Push,
  Quiet,
  Reshape,
} from "./instructions.ts";
import type { KindOf } from "../grammar/kinds.ts";
import type { Folding, Loop } from "./loop.ts";
import type { EndOfInput, Quote } from "../text/names.ts";
import type { Opening } from "./opening.ts";

export interface Match<
  P extends Indexable,
  K extends Indexable,
  Keep,
  Scope extends Indexable,
> extends Pending {
  next: Code<P, K, Keep, Scope>[KindOf<P>];
}

interface Code<P extends Indexable, K extends Indexable, Keep, Scope extends Indexable> extends RegexCode<
  P,
  K,
  Scope
> {
  string: Literal<P["text"], Give<P["text"], K, Keep>, MissIn<Scope, Quote<P["text"]>>>;
  token: MatchToken<P, K, Keep, Scope>;
  regex: this["token"];
  end: DoThen<"end", Give<undefined, K, Keep>, MissIn<Scope, EndOfInput>>;
  concat: Keep extends true ?
    P["parsers"]["length"] extends 0 ?
      Push<[], K>
    : Gather<P["parsers"], Zero, K, Scope>
  : Sequence<P["parsers"], Zero, undefined, K, Scope>;
  or: Arms<P["parsers"], Zero, K, Keep, Scope>;
  multiple: Loop<P, K, Keep, Scope>;
  optional: Arm<P["parser"], this["rule"], Otherwise<Give<undefined, K, Keep>>, Scope>;
  text: Keep extends true ? Enter<Match<P["parser"], Do<"text">, false, Scope>, K> : this["rule"];
  span: Keep extends true ? Enter<Match<P["parser"], Do<"span">, true, Scope>, K> : this["rule"];
  atomic: Enter<Match<P["parser"], Do<"commit">, Keep, Scope>, K>;
  lookahead: Enter<Match<P["parser"], Do<"rewind">, Keep, Scope>, K>;
  not: Attempt<
    Match<
      P["parser"],
      Do<"refuse", Refused<P["parser"], Scope>>,
      false,
      Scope["isQuiet"] extends true ? Scope : Quiet
    >,
    GiveUp,
    Give<undefined, K, Keep>
  >;
  map: Keep extends true ? Mapped<P["parser"], P["~fn"], K, Scope> : this["rule"];
  filter: Enter<
    Match<P["parser"], Do<"filter", P["~fn"], MissIn<Scope, P["reason"], true>>, true, Scope>,
    Keep extends true ? K : Reshape<"pop", K>
  >;
  label: Enter<Match<P["parser"], Leave, Keep, Scope>, K, P["name"]>;
  rule: Match<P["parser"], K, Keep, Scope>;
  recover: this["rule"];
  operators: this["rule"];
  // A label has a frame of its own, so the rule that it names needs no other.
  lazy: Opening<P["~parser"]>["status"] extends "unknown" ? GiveUp
  : P["~parser"]["kind"] extends "label" ? Match<P["~parser"], K, Keep, Scope>
  : Enter<Match<P["~parser"], Leave, Keep, Scope>, K>;
  opaque: GiveUp;
}

interface Refused<P, Scope extends Indexable> {
  parser: P;
  isQuiet: Scope["isQuiet"];
}

/** Matches `Parsers` from `At` on, and keeps only the value of the one at `Kept`. */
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
      Sequence<Parsers, At["next"], Kept, K, Scope>,
      At["text"] extends Kept ? true : false,
      Scope
    >
  : K;
}

/** Matches `Parsers` from `At` on into a tuple. The first three values are gathered in one step. */
interface Gather<
  Parsers extends Indexable,
  At extends Count,
  K extends Indexable,
  Scope extends Indexable,
> extends Pending {
  next: Match<Parsers[At["text"]], this["gathered"], true, Scope>;
  onward: At["next"]["text"] extends keyof Parsers ? Gather<Parsers, At["next"], K, Scope> : K;
  gathered: At["text"] extends "0" | "1" ?
    At["next"]["text"] extends keyof Parsers ?
      this["onward"]
    : Reshape<At["next"]["text"], K>
  : Reshape<At["text"] extends "2" ? "3" : "extend", this["onward"]>;
}

interface Arms<
  Parsers extends Indexable,
  At extends Count,
  K extends Indexable,
  Keep,
  Scope extends Indexable,
> extends Pending {
  next: At["text"] extends keyof Parsers ?
    Arm<
      Parsers[At["text"]],
      Match<Parsers[At["text"]], K, Keep, Scope>,
      Arms<Parsers, At["next"], K, Keep, Scope>,
      Scope
    >
  : NoArm;
}

type PicksFromSequence<P extends Indexable, F extends Indexable> =
  [F["~twin"], KindOf<P>] extends ["pick", "concat"] ?
    `${F["index"]}` extends keyof P["parsers"] ?
      true
    : false
  : false;

type FoldsLoop<P extends Indexable, F extends Indexable> =
  [F["~twin"], KindOf<P>, P["parsers"]["length"]] extends ["foldLeft", "concat", 2] ?
    KindOf<P["parsers"][1]> extends "multiple" ?
      true
    : false
  : false;

/** A function that ignores its argument, reads one element of it or folds it, saves building the rest. */
type Mapped<P extends Indexable, F extends Indexable, K extends Indexable, Scope extends Indexable> =
  F["~twin"] extends "constant" ? Match<P, Push<F["return"], K>, false, Scope>
  : PicksFromSequence<P, F> extends true ? Sequence<P["parsers"], Zero, `${F["index"]}`, K, Scope>
  : FoldsLoop<P, F> extends true ?
    Match<P["parsers"][0], Match<P["parsers"][1], K, Folding<F["step"]>, Scope>, true, Scope>
  : Match<P, Apply<F, K>, true, Scope>;
