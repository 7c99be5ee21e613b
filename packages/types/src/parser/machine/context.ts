// The nodes that use the context or note a problem, and `hole`: their code, and then their steps. The context and the
// first problem are kept in each frame, so that backtracking restores them.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { SealedAs } from "../../internal/views.ts";
import type { ConcatParser, ContextParser, MapParser, StringParser } from "../grammar/nodes.ts";
import type { Output } from "../grammar/output.ts";
import type { AnyNode } from "../grammar/views.ts";
import type { GaveUp } from "../loops/drive.ts";
import type { Shallow } from "../shapes/exact.ts";
import type { Hole } from "../text/holes.ts";
import type { IsOneText } from "../text/text.ts";
import type { Applied } from "../twins/apply.ts";
import type { Arm } from "./choice.ts";
import type { Match } from "./compile.ts";
import type {
  Edit,
  Entry,
  Fail,
  Link,
  Literal,
  Mark,
  MissIn,
  Opaque,
  Pending,
  Push,
  Reshape,
} from "./instructions.ts";
import type { TableOffer } from "./offers.ts";
import type { AfterTwin } from "./pace.ts";
import type { Complain, Looked } from "./problems.ts";
import type { Values } from "./stacks.ts";
import type { State } from "./state.ts";
import type { Find } from "./tables.ts";
import type { AnyFrame, AnyInstruction, AnyScope, AnyStack } from "./views.ts";

export interface ContextCode<P extends Indexable, K extends Indexable, Keep, Scope extends AnyScope> {
  context: Keep extends true ? PushContext<K> : K;
  within: Match<
    P["parsers"][0],
    Within<P["parsers"][0], Match<P["parsers"][1], EndWithin<K>, Keep, Scope>>,
    true,
    Scope
  >;
  /** The value so far stays on top of the stack, where each round replaces it. So the loop itself keeps nothing. */
  accumulate: Match<
    P["parsers"][0],
    Match<
      SealedAs<Rounds<P["parsers"][0], P["parsers"][1]>, AnyNode, P>,
      Keep extends true ? K : Reshape<"pop", K>,
      false,
      Scope
    >,
    true,
    Scope
  >;
  round: Within<P["start"], Match<P["parser"], EndWithin<K>, true, Scope>>;
  echo: Match<P["parser"], Echo<K, Keep, Scope>, true, Scope>;
  check: Mark<Match<P["parser"], Judge<"check", P, this["used"]>, true, Scope>, Fail, undefined>;
  lookup: Match<
    P["parsers"][0],
    Mark<
      Match<P["parsers"][1], Judge<"lookup", P, this["used"]>, true, Scope>,
      Fail,
      Scope["isQuiet"] extends true ? undefined : TableOffer
    >,
    true,
    Scope
  >;
  /** A text with holes is never run through loud code. */
  hole: Scope["isQuiet"] extends true ?
    Arm<
      Literal<Hole, Keep extends true ? PushOutput<P["parser"], K> : K>,
      Match<P["parser"], K, Keep, Scope>,
      Scope
    >
  : Match<P["parser"], K, Keep, Scope>;

  used: AfterTwin<P["~fn"], Keep extends true ? K : Reshape<"pop", K>, Scope>;
}

/** The loop of an `accumulate`, with a `Round` for its step and for its separator. */
interface Rounds<Start, Loop extends Indexable> {
  kind: "multiple";
  parser: Round<Start, Loop["parser"]>;
  separator: SeparatorRound<Start, Loop["separator"]>;
  min: Loop["min"];
  max: Loop["max"];
}

/** Matches `P` with the top value as its context, and puts the value of `P` in that one's place. */
interface Round<Start, P> {
  kind: "round";
  start: Start;
  parser: P;
}

/** A twin that is always fused with its sequence, and so is never called. */
interface PickSecond {
  "~fusion": "pick";
  "~operand": "1";
}

/** A separator hands its context on. */
type SeparatorRound<Start, Separator> =
  Separator extends unknown ?
    "kind" extends keyof Separator ?
      Round<Start, MapParser<ConcatParser<[Separator, ContextParser]>, PickSecond>>
    : undefined
  : never;

/** `Output` is costly, and is worked out only for a text that has a hole here. */
interface PushOutput<P, K extends Indexable> extends Pending {
  next: Push<Output<P>, K>;
}

/** Pushes the context, or in the same step what a twin makes of it. */
interface PushContext<Code extends Indexable> {
  op: Code["op"] extends "apply" ? "applyToContext" : "pushContext";
  role: "edit";
  reads: never;
  ahead: this["next"];
  operand: Code["operand"];
  next: Code["op"] extends "apply" ? Code["next"] : Link<Code>;
}

/** Runs `Body` in a new frame, whose context is the top value. That comes from the node `Head`. */
interface Within<Head, Body extends Indexable> {
  op: "within";
  role: "call";
  reads: never;
  ahead: this["body"];
  body: Link<Body>;
  operand: Head;
}

interface EndWithin<Code extends Indexable> extends Edit {
  op: "popFrame";
  next: Link<Code>;
}

interface Echo<Code, Keep, Scope> extends Opaque {
  op: "context";
  shape: "echo";
  code: Code;
  keep: Keep;
  scope: Scope;
}

/** Ends the frame of the `check` or the `lookup` `P`. */
interface Judge<Name, P, Code extends Indexable> extends Edit {
  op: "context";
  shape: Name;
  operand: P;
  next: Link<Code>;
}

type Below<K extends Indexable> = K["below"];

export interface ContextSteps<
  I extends AnyInstruction,
  S extends string,
  V extends AnyStack,
  B,
  K extends AnyFrame,
> {
  echo: Shallow<V["top"]> & string extends never ?
    State<Sealed<MissIn<I["scope"], "a text to repeat">>, S, V, B, K>
  : IsOneText<Shallow<V["top"]>> extends true ?
    State<
      Entry<Match<SealedAs<StringParser<V["top"]>, AnyNode, V>, I["code"], I["keep"], I["scope"]>>,
      S,
      V["below"],
      B,
      K
    >
  : GaveUp<"the text to repeat is not known exactly", S>;
  check: State<
    I["next"],
    S,
    V,
    B,
    Below<
      Complain<
        K,
        Shallow<Applied<I["operand"]["~fn"], V["top"]>>,
        undefined,
        "the checker cannot tell what this check says"
      >
    >
  >;
  lookup: State<
    I["next"],
    S,
    Values<[V["top"], Find<V["below"]["top"], Shallow<V["top"]>>["entry"]], V["below"]["below"]>,
    B,
    Below<Looked<Find<V["below"]["top"], Shallow<V["top"]>>, V["top"], I["operand"], K>>
  >;
}
