// Compiles `multiple`. Rounds are unrolled only while their number matters, and then the code loops.
import type { ConcatParser, MapParser } from "../grammar/nodes.ts";
import type { MatchRun, StartRun } from "./regex-code.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { At, PickFn } from "../twins/values.ts";
import type { Arm, NoArm, Otherwise } from "./branch.ts";
import type { Match } from "./compile.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Apply, Do, Enter, GiveUp, Pending, Reshape } from "./instructions.ts";
import type { Opening } from "./opening.ts";

/** The number of rounds, once nothing depends on it. */
interface Many {
  text: "many";
  next: Many;
}

/** Each unrolled round is compiled anew, which the step budget does not allow for beyond this many. */
type MostRounds = "1001";

/** In place of `Keep`: each item is folded by `F` into the value below it, and no list is built. */
export interface Folding<F> {
  fold: F;
}

export type Loop<P extends Indexable, K extends Indexable, Keep, Scope extends Indexable> =
  Keep extends true ? Reshape<"list", Round<P, Zero, false, K, true, Scope>>
  : Round<P, Zero, false, K, Keep, Scope>;

/** The code after `Done` rounds. */
interface Round<
  P extends Indexable,
  Done extends Count,
  HadEnough,
  K extends Indexable,
  Keep,
  Scope extends Indexable,
> extends Pending {
  next: Done["text"] extends `${P["max"]}` ? K
  : Done["text"] extends MostRounds ? GiveUp
  : [this["hasEnough"], P["min"], this["isRun"]] extends [false, 1, true] ?
    StartRun<P["parser"], this["following"]>
  : this["hasEnough"] extends false ? this["required"]
  : P["isReluctant"] extends true ? Otherwise<K, Arm<this["item"], this["optional"], NoArm, Scope>>
  : this["isRun"] extends true ? MatchRun<P["parser"], K>
  : Arm<this["item"], this["optional"], Otherwise<K>, Scope>;

  hasEnough: Done["text"] extends `${P["min"]}` ? true : HadEnough;
  isRun: [P["max"], P["isReluctant"], P["parser"]["allowsRuns"]] extends [undefined, false, true] ? true
  : false;
  isSeparated: "kind" extends keyof P["separator"] ? true : false;
  item: [this["isSeparated"], Done["text"]] extends [false, string] | [true, "0"] ? P["parser"]
  : MapParser<ConcatParser<[P["separator"], P["parser"]]>, PickFn<1>>;

  following: [this["hasEnough"], P["max"]] extends [true, undefined] ? Round<P, Many, true, K, Keep, Scope>
  : Round<P, Done["next"], this["hasEnough"], K, Keep, Scope>;
  onward: "fold" extends keyof Keep ? Reshape<"step", Apply<At<Keep, "fold">, this["following"]>>
  : Keep extends true ? Reshape<"append", this["following"]>
  : this["following"];
  keepsItems: "fold" extends keyof Keep ? true : Keep;

  required: Match<this["item"], this["onward"], this["keepsItems"], Scope>;
  /** An optional round must consume something, unless it is the first of a separated list. */
  optional: [this["isSeparated"], Done["text"]] extends [true, "0"] ? this["required"]
  : Opening<this["item"]>["mayBeEmpty"] extends false ? this["required"]
  : Enter<Match<this["item"], Do<"progress">, this["keepsItems"], Scope>, this["onward"]>;
}
