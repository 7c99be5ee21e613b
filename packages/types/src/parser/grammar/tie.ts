// Turns the cycle of types behind a lazy node into a finite table of rules, in which each lazy node is replaced by a
// reference to its rule's index. Only declaration emit runs this.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { UnionToTuple } from "../../utilities/unions/convert.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { IsOpen, LazyOf, Returned, RuleReference } from "./lazy.ts";
import type {
  AccumulateParser,
  AtomicParser,
  CheckParser,
  ConcatParser,
  EchoParser,
  FilterParser,
  HoleParser,
  LabelParser,
  LookaheadParser,
  LookupParser,
  MapParser,
  MultipleParser,
  NotParser,
  OperatorsParser,
  OptionalParser,
  OrParser,
  RecoverParser,
  RuleParser,
  SpanParser,
  StrictParser,
  TextParser,
  WithinParser,
} from "./nodes.ts";
import type { OperatorLevel } from "./operators.ts";
import type { Parser } from "./parser.ts";
import type { AnyNode } from "./views.ts";

interface Box<T> {
  value: T;
}

type KindOnce<P extends Loose<AnyNode>, Cue> = keyof Cue extends unknown ? Box<P["kind"]> : never;

/**
 * Whether `P` is a node, and not the type parameter of a helper. Any plain test would wait for that parameter. This
 * one always passes, and the compiler infers nothing from a type that is still generic. It waits only for `Cue`,
 * which can be any type that is not known before emit.
 */
type IsNode<P extends Loose<AnyNode>, Cue> =
  KindOnce<P, Cue> extends Box<`${infer Kind}`> | object ?
    [Kind] extends [never] ?
      false
    : true
  : false;

/** The entry of `Rewrites` for a node. "leaf" stands for every node that is printed as it is. */
type RewriteName<P extends Loose<AnyNode>> =
  "~output" extends keyof P ? "leaf"
  : P["kind"] extends "lazy" ?
    IsOpen<P["~target"]> extends true ?
      "lazy"
    : "leaf"
  : P["kind"] extends keyof Rewrites<{}, []> ? P["kind"]
  : "leaf";

/** The nodes among a tuple of parts, as a union. */
type NodesAmong<Parts> = Sealed<{
  [Index in keyof Parts]: IsNode<Sealed<Parts[Index]>, Parts> extends true ? Parts[Index] : never;
}>[number];

type ChildrenOf<P extends Loose<AnyNode>> =
  RewriteName<P> extends "leaf" | "lazy" ? never
  : NodesAmong<
      P["kind"] extends "operators" ? [P["~operand"], ...P["~levels"]]
      : P["kind"] extends "multiple" ? [P["parser"], P["separator"]]
      : "parsers" extends keyof P ? P["parsers"]
      : [P["parser"]]
    >;

/** The test always passes. It defers `NodesAmong`, which would else run at this declaration and find no node in `Lazy`. */
type BodyOf<Lazy extends Loose<AnyNode>> = NodesAmong<keyof Lazy extends unknown ? [Lazy["~parser"]] : never>;

type NextLevel<Level extends Loose<AnyNode>> = Level extends unknown ? ChildrenOf<Level> : never;
type BodiesOf<Lazies extends Loose<AnyNode>> = Lazies extends unknown ? BodyOf<Lazies> : never;

type NewLazies<Level extends Loose<AnyNode>, Seen> =
  Level extends unknown ?
    RewriteName<Level> extends "lazy" ?
      Exclude<Level, Seen>
    : never
  : never;

/** The levels of a grammar, deepest first. Each is a union of nodes, so a node that is used often is met once. */
interface Levels<Level, Above> {
  level: Level;
  above: Above;
}

interface TooDeep {
  status: "too deep";
}

interface Reached<Lazies, AllLevels> {
  status: "reached";
  lazies: Lazies;
  levels: AllLevels;
}

/** Goes down level by level, and into each lazy node once. */
type WalkLevels<Level extends Loose<AnyNode>, Seen = never, Above = {}, Depth extends Count = Zero> =
  [Level["kind"]] extends [never] ? Reached<Seen, Above>
  : Depth["text"] extends "900" ? TooDeep
  : WalkLevels<
      Sealed<NextLevel<Level> | BodiesOf<NewLazies<Level, Seen>>>,
      Seen | NewLazies<Level, Seen>,
      Levels<Level, Above>,
      Depth["next"]
    >;

type RuleIndex<Lazy, Lazies extends Indexable, At extends Count = Zero> =
  At["text"] extends keyof Lazies ?
    [Lazy] extends [Lazies[At["text"]]] ?
      At["text"]
    : RuleIndex<Lazy, Lazies, At["next"]>
  : never;

type Rewrite<P extends Loose<AnyNode>, Lazies> =
  IsNode<P, Lazies> extends true ?
    P extends unknown ?
      Rewrites<P, Lazies>[RewriteName<P>]
    : never
  : P;

// A bare mapped type would be printed as `RewriteEach<…>`, which users cannot import. In a conditional type, it is
// printed as the tuple that it gives.
type RewriteEach<Parts extends Indexable, Lazies> =
  Parts extends unknown ? { [Index in keyof Parts]: Rewrite<Parts[Index], Lazies> } : never;

interface Rewrites<P extends Loose<AnyNode>, Lazies> {
  child: Rewrite<P["parser"], Lazies>;
  children: RewriteEach<P["parsers"], Lazies>;

  leaf: P;
  concat: ConcatParser<this["children"]>;
  or: OrParser<this["children"]>;
  multiple: MultipleParser<this["child"], Rewrite<P["separator"], Lazies>, P["min"], P["max"]>;
  optional: OptionalParser<this["child"]>;
  text: TextParser<this["child"]>;
  span: SpanParser<this["child"]>;
  atomic: AtomicParser<this["child"]>;
  lookahead: LookaheadParser<this["child"]>;
  not: NotParser<this["child"]>;
  map: MapParser<this["child"], P["~fn"]>;
  filter: FilterParser<this["child"], P["~fn"], P["reason"]>;
  label: LabelParser<this["child"], P["name"]>;
  rule: RuleParser<this["child"]>;
  recover: RecoverParser<this["child"]>;
  within: WithinParser<this["children"]>;
  accumulate: AccumulateParser<this["children"]>;
  echo: EchoParser<this["child"]>;
  check: CheckParser<this["child"], P["~fn"]>;
  lookup: LookupParser<this["children"], P["~fn"]>;
  hole: HoleParser<this["child"]>;
  strict: StrictParser<this["child"]>;
  operators: OperatorsParser<Rewrite<P["~operand"], Lazies>, RewriteEach<P["~levels"], Lazies>>;
  level: OperatorLevel<P["fixity"], this["child"], P["~fn"]>;
  lazy: RuleReference<RuleIndex<P, Lazies & {}>>;
}

type RuleBodies<Lazies> = { [Index in keyof Lazies]: Sealed<Lazies[Index]>["~parser"] };

/** Rewrites the levels from the bottom up, so that each rewrite finds its children cached and none nests 100 deep. */
type Table<Todo extends Loose<Levels<unknown, unknown>>, Lazies, _Last = unknown> =
  "level" extends keyof Todo ? Table<Todo["above"], Lazies, Rewrite<Todo["level"], Lazies>>
  : RewriteEach<RuleBodies<Lazies>, Lazies>;

type RulesOf<Root, Found extends Loose<Reached<unknown, unknown>>> = Table<
  Found["levels"],
  [Root, ...Sealed<UnionToTuple<Exclude<Found["lazies"], Root>>>]
>;

/** `never` for what is no function, or an emitted one would pass for a `Handle` of `unknown`. */
type Reopened<Thunk> = Thunk extends () => unknown ? () => Returned<Thunk> : never;

type Reach<Thunk> = Sealed<WalkLevels<BodyOf<LazyOf<Thunk>>>>;

/**
 * What a declaration file has in place of a lazy node's function: the rules that it reaches, its own first. One that
 * reaches no lazy node can stay a function. A grammar too deep to list becomes a plain `Parser`.
 */
export type Tie<Thunk> =
  Reach<Thunk>["status"] extends "too deep" ? [Parser]
  : [Reach<Thunk>["lazies"]] extends [never] ? Reopened<Thunk>
  : Sealed<RulesOf<LazyOf<Thunk>, Reach<Thunk>>>;
