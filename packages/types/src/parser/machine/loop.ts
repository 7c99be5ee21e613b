// Compiles `multiple` and `sepBy`. A round is one item, with the separator before it. Rounds are unrolled only while
// their number matters, and then the code loops.
import type { Loose, SealedAs } from "../../internal/views.ts";
import type { AnyNode, AnyTwin } from "../grammar/views.ts";
import type { Count, One } from "../loops/count.ts";
import type { Arm, Choice } from "./choice.ts";
import type { Match } from "./compile.ts";
import type { Append, Build, Do, Enter, Entry, GiveUp, Link, Pending, Push, Quiet } from "./instructions.ts";
import type { AfterTwin } from "./pace.ts";
import type { Consumed, Starts } from "./starts.ts";
import type { AnyCode, AnyScope } from "./views.ts";

/** Each unrolled round is compiled anew, which the step budget does not allow for beyond this many. */
export type MostRounds = "1001";
export type TooManyRounds = GiveUp<"a repetition counts more than 1,000 rounds">;

/** In place of `Keep`: each item is folded by `F` into the value below it, and no list is built. */
export interface Folding<F> {
  fold: F;
}

type FoldOf<Keep> = SealedAs<Keep, Folding<AnyTwin>>["fold"];

export interface Loop<P extends AnyNode, K extends AnyCode, Keep, Scope extends AnyScope> extends Pending {
  next: Keep extends true ? Push<[], this["rounds"]> : this["rounds"];
  rounds: P["min"] | P["max"] extends 0 | undefined ?
    P["max"] extends 0 ? K
    : keyof P["separator"] extends never ? LoopHead<P, K, Keep, Scope>
    : Arm<this["first"], K, Scope>
  : P["min"] extends 0 ? Arm<this["first"], K, Scope>
  : this["first"];

  /** The first round has no separator. It may be empty if it is required, or if the others have one. */
  first: P["min"] extends 0 ?
    keyof P["separator"] extends never ?
      OptionalRound<RoundCode<P, this["later"], Keep, Scope>>
    : RoundCode<P, this["later"], Keep, Scope>["item"]
  : RoundCode<P, this["later"], Keep, Scope>["item"];
  later: P["min"] | P["max"] extends 0 | 1 | undefined ?
    P["max"] extends undefined ?
      LoopHead<P, K, Keep, Scope>
    : K
  : CountedRounds<P, One, P["min"] extends 0 ? true : false, K, Keep, Scope>;
}

/** The ways to compile one round that goes on with `K`. */
interface RoundCode<P extends AnyNode, K extends AnyCode, Keep, Scope extends AnyScope> {
  stored: Keep extends true ? Append<K>
  : Keep extends false ? K
  : Build<"step", FoldOf<Keep>, AfterTwin<FoldOf<Keep>, K, Scope>>;
  item: Match<P["parser"], this["stored"], Keep extends false ? false : true, Scope>;
  required: Separated<P, this["item"], Scope>;
  /** An optional round must consume something. Most cannot fail to, and need no check. */
  optional: Starts<Entry<this["probe"]>> extends Consumed ? this["required"] : this["checked"];
  /**
   * The code whose FIRST set tells whether a round can be empty. With no `max` that is the round itself: an empty one
   * leads back to its own start, which `Starts` reports as `Unforeseen`.
   */
  probe: P["max"] extends undefined ? this["required"]
  : Separated<P, Match<P["parser"], Do<"progress">, false, Quiet>, Quiet>;
  checked: Enter<
    Separated<P, Match<P["parser"], Do<"progress">, Keep extends false ? false : true, Scope>, Scope>,
    this["stored"]
  >;
}

/**
 * An optional round. Whether it needs a check for progress depends on its FIRST set. So `ahead` shows `Starts` the round
 * without the check, or each would wait for the other.
 */
interface OptionalRound<R extends Loose<{ required: AnyCode; optional: AnyCode }>> {
  op: "look";
  role: "switch";
  reads: never;
  ahead: Link<R["required"]>;
  characters: string;
  yes: Link<R["optional"]>;
}

type Separated<P extends AnyNode, Item extends AnyCode, Scope extends AnyScope> =
  keyof P["separator"] extends never ? Item : Match<P["separator"], Item, false, Scope>;

/** The `Arm` at the top of a loop that has enough items and no `max`. */
interface LoopHead<P extends AnyNode, K extends AnyCode, Keep, Scope extends AnyScope> extends Choice<Scope> {
  /** It leaves out `code`, which depends on this FIRST set, as in `OptionalRound`. */
  ahead: Link<RoundCode<P, this, Keep, Scope>["required"]> | this["other"];
  code: Link<RoundCode<P, this, Keep, Scope>["optional"]>;
  other: Link<K>;
}

/** The code after `Done` rounds, while their number matters. `HadEnough` says that `min` was reached before. */
interface CountedRounds<
  P extends AnyNode,
  Done extends Count,
  HadEnough,
  K extends AnyCode,
  Keep,
  Scope extends AnyScope,
> extends Pending {
  next: Done["text"] extends `${P["max"]}` ? K
  : Done["text"] extends MostRounds ? TooManyRounds
  : this["hasEnough"] extends false ? this["rounds"]["required"]
  : P["max"] extends undefined ? LoopHead<P, K, Keep, Scope>
  : Arm<OptionalRound<this["rounds"]>, K, Scope>;

  hasEnough: Done["text"] extends `${P["min"]}` ? true : HadEnough;
  rounds: RoundCode<P, CountedRounds<P, Done["next"], this["hasEnough"], K, Keep, Scope>, Keep, Scope>;
}
