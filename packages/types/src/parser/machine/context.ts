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
import type { Quote } from "../text/names.ts";
import type { IsOneText } from "../text/text.ts";
import type { PickFn } from "../twins/values.ts";
import type { Trusted } from "../twins/verdict.ts";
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
import type { Environment, Values } from "./stacks.ts";
import type { State } from "./state.ts";
import type { Find } from "./tables.ts";
import type { AnyFrame, AnyInstruction, AnyScope, AnyStack } from "./views.ts";

export interface ContextCode<P extends Indexable, K extends Indexable, Keep, Scope extends AnyScope> {
  context: Keep extends true ? PushContext<K> : K;
  within: Match<P["parsers"][0], Within<Match<P["parsers"][1], EndWithin<K>, Keep, Scope>>, true, Scope>;
  /** The value so far stays on top of the stack, where each round replaces it. So the loop itself keeps nothing. */
  accumulate: Match<
    P["parsers"][0],
    Match<
      SealedAs<Rounds<P["parsers"][1]>, AnyNode, P>,
      Keep extends true ? K : Reshape<"pop", K>,
      false,
      Scope
    >,
    true,
    Scope
  >;
  round: Within<Match<P["parser"], EndWithin<K>, true, Scope>>;
  echo: Match<P["parser"], Echo<K, Keep, Scope>, true, Scope>;
  check: Mark<Match<P["parser"], Judge<"check", P["~fn"], this["used"]>, true, Scope>, Fail, undefined>;
  lookup: Match<
    P["parsers"][0],
    Mark<
      Match<P["parsers"][1], Judge<"lookup", P["~fn"], this["used"]>, true, Scope>,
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
interface Rounds<Loop extends Indexable> {
  kind: "multiple";
  parser: Round<Loop["parser"]>;
  separator: SeparatorRound<Loop["separator"]>;
  min: Loop["min"];
  max: Loop["max"];
}

/** Matches `P` with the top value as its context, and puts the value of `P` in that one's place. */
interface Round<P> {
  kind: "round";
  parser: P;
}

/** A separator hands its context on. */
type SeparatorRound<Separator> =
  Separator extends unknown ?
    "kind" extends keyof Separator ?
      Round<MapParser<ConcatParser<[Separator, ContextParser]>, PickFn<1>>>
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

/** Runs `Body` in a new frame, whose context is the top value. */
interface Within<Body extends Indexable> {
  op: "within";
  role: "call";
  reads: never;
  ahead: this["body"];
  body: Link<Body>;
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

/** Ends the frame of a `check` or a `lookup`. */
interface Judge<Name, Complaint, Code extends Indexable> extends Edit {
  op: "context";
  shape: Name;
  operand: Complaint;
  next: Link<Code>;
}

/** A problem, at the place where `At` is left of the text. One that cannot be decided is noted as a `GaveUp`. */
interface Problem<Words, At> {
  status: "failed";
  words: Words;
  at: At;
}

/** The stack of frames `K`, with `Noted` as the problem in each of them. */
interface Troubled<K extends Indexable, Noted> {
  caller: K["caller"];
  start: K["start"];
  choices: K["choices"];
  below: Troubled<K["below"], Noted>;
  environment: Environment<K["environment"]["text"], K["environment"]["context"], Noted>;
}

/** Only the first problem on a path counts. */
type Note<K extends Indexable, Noted> =
  keyof K["environment"]["problem"] extends never ? Troubled<K, Noted> : K;

/** Notes what a complaint gave: a problem if that is a string, and else `Default`, which may be `undefined`. */
type Complain<K extends Indexable, Words, Default, Doubt> =
  Words & string extends never ?
    Default extends string ?
      Note<K, Problem<Default, K["start"]>>
    : K
  : IsOneText<Words> extends true ? Note<K, Problem<Words, K["start"]>>
  : Note<K, GaveUp<Doubt, K["start"]>>;

type Looked<Found extends Indexable, Name, Complaint, K extends Indexable> =
  Found["verdict"] extends "passed" ? K
  : Found["verdict"] extends "unknown" ?
    Note<K, GaveUp<"the checker cannot tell whether the table has this name", K["start"]>>
  : Complain<
      K,
      keyof Complaint extends never ? undefined
      : Shallow<Trusted<Complaint & {}, [Name, K["environment"]["context"]]>>,
      `unknown name ${Quote<Name & string>}`,
      "the checker cannot tell what the complaint about this name says"
    >;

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
        Shallow<Trusted<I["operand"], V["top"]>>,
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
