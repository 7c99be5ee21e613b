// Turns the cycle of types behind a lazy node into a finite table of rules. Only declaration emit runs this.
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { IsOpen, LazyOf, Resolve, RuleReference } from "./lazy.ts";
import type {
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

/** "leaf" stands for every node that is printed as it is. */
type Shape<P extends Indexable> =
  "~output" extends keyof P ? "leaf"
  : "~target" extends keyof P ?
    IsOpen<P["~target"]> extends true ?
      "lazy"
    : "leaf"
  : P["kind"] extends keyof Rewrites<P, []> ? P["kind"]
  : "leaf";

interface Children<P extends Indexable> extends Record<string, unknown[]> {
  leaf: [];
  concat: P["parsers"];
  or: P["parsers"];
  within: P["parsers"];
  lookup: P["parsers"];
  multiple: [P["parser"], P["separator"]];
  operators: [P["~operand"], ...P["~levels"]];
}

type ChildrenOf<P extends Indexable> =
  Shape<P> extends "leaf" | "concat" | "or" | "within" | "lookup" | "multiple" | "operators" ?
    Children<P>[Shape<P>]
  : [P["parser"]];

type IndexOf<Target, Targets extends Indexable, At extends Count = Zero> =
  At["text"] extends keyof Targets ?
    IsIdentical<Target, Targets[At["text"]]> extends true ?
      At["text"]
    : IndexOf<Target, Targets, At["next"]>
  : undefined;

/** Nodes still to be visited: `Nodes` from `At` on, and then those of `Below`. */
interface Pending<Nodes extends Indexable, At extends Count, Below, Parent = undefined> {
  isSpent: At["text"] extends keyof Nodes ? false : true;
  first: Nodes[At["text"]];
  rest: Pending<Nodes, At["next"], Below, Parent>;
  below: Below;
  parent: Parent;
}

/** Lists the distinct lazy targets that can be reached. */
interface Discover<Todo extends Indexable, Targets extends unknown[]> extends Running {
  next: unknown extends Todo["isSpent"] ? Finished<Targets>
  : Todo["isSpent"] extends true ? Discover<Todo["below"], Targets>
  : Shape<Todo["first"]> extends "lazy" ?
    IndexOf<Todo["first"]["~target"], Targets> extends string ?
      Discover<Todo["rest"], Targets>
    : Discover<
        Pending<[Todo["first"]["~parser"]], Zero, Todo["rest"]>,
        [...Targets, Todo["first"]["~target"]]
      >
  : Discover<Pending<ChildrenOf<Todo["first"]>, Zero, Todo["rest"]>, Targets>;
}

/** Rewrites children before their parents, so that each rewrite is cached and none nests 100 deep. */
interface Prepare<Todo extends Indexable, Targets, _Last = unknown> extends Running {
  next: unknown extends Todo["isSpent"] ? Finished<Targets>
  : Todo["isSpent"] extends true ? Prepare<Todo["below"], Targets, Rewrite<Todo["parent"], Targets>>
  : Shape<Todo["first"]> extends "lazy" ? Prepare<Todo["rest"], Targets>
  : Prepare<Pending<ChildrenOf<Todo["first"]>, Zero, Todo["rest"], Todo["first"]>, Targets>;
}

type Rewrite<P extends Indexable, Targets> = P extends unknown ? Rewrites<P, Targets>[Shape<P>] : never;

// The conditional keeps the emitter from seeing an alias, which it could not name.
type RewriteEach<Nodes extends Indexable, Targets> =
  Nodes extends unknown ? { [Index in keyof Nodes]: Rewrite<Nodes[Index], Targets> } : never;

interface Rewrites<P extends Indexable, Targets> {
  leaf: P;
  concat: ConcatParser<RewriteEach<P["parsers"], Targets>>;
  or: OrParser<RewriteEach<P["parsers"], Targets>>;
  multiple: MultipleParser<this["child"], Rewrite<P["separator"], Targets>, P["min"], P["max"]>;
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
  operators: OperatorsParser<Rewrite<P["~operand"], Targets>, RewriteEach<P["~levels"], Targets>>;
  within: WithinParser<RewriteEach<P["parsers"], Targets>>;
  echo: EchoParser<this["child"]>;
  check: CheckParser<this["child"], P["~fn"]>;
  lookup: LookupParser<RewriteEach<P["parsers"], Targets>, P["~fn"]>;
  hole: HoleParser<this["child"]>;
  strict: StrictParser<this["child"]>;
  level: OperatorLevel<P["fixity"], this["child"], P["~fn"]>;
  lazy: RuleReference<IndexOf<P["~target"], Targets & {}>>;
  child: Rewrite<P["parser"], Targets>;
}

type Bodies<Targets> = { [Index in keyof Targets]: Resolve<Targets[Index]> };

type Table<Found extends Indexable> =
  Found["status"] extends "finished" ? RewriteEach<Bodies<Found["value"]>, Found["value"]> : [Parser];

type Prepared<Found extends Indexable> =
  Found["status"] extends "finished" ?
    Drive<Prepare<Pending<Bodies<Found["value"]>, Zero, {}>, Found["value"]>, "30">
  : Found;

/** The rules that a lazy node reaches, its own first. A grammar too large to list becomes a plain `Parser`. */
export type Tie<Thunk> =
  Thunk extends () => unknown ? Table<Prepared<Drive<Discover<Pending<[LazyOf<Thunk>], Zero, {}>, []>, "30">>>
  : never;
