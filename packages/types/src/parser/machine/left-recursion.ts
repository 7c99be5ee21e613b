// A rule is left-recursive if it can reach itself without consuming anything. The runtime gives the matches of such a
// rule in an order of its own, so the checker does not run it.
import type { Indexable } from "../../internal/indexable.ts";
import type { Loose } from "../../internal/views.ts";
import type { KindOf } from "../grammar/kinds.ts";
import type { AnyNode } from "../grammar/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, GaveUp, Running } from "../loops/drive.ts";
import type { Regex } from "../regex/read.ts";
import type { Choice } from "./choice.ts";
import type { GiveUp, Link } from "./instructions.ts";
import type { Consumed, Starts } from "./starts.ts";
import type { AnyCode, AnyScope } from "./views.ts";

type Cause = "this rule is left-recursive";

/** If every path through the `Code` of `P` soon consumes something, it is safe. Only otherwise are its nodes scanned. */
type IsSafe<P extends Loose<AnyNode>, Code extends AnyCode> =
  Starts<Code> extends Consumed ? true
  : Drive<Scan<P, Zero, {}>, "20">["status"] extends "finished" ? true
  : false;

/**
 * The first `Arm` of the `or` node `P`. A rule may be used by its own name, with no `Call`, and its first branch may
 * match before a later one has shown that it is left-recursive.
 */
export interface FirstArm<
  P extends Loose<AnyNode>,
  Code extends AnyCode,
  Other extends AnyCode,
  Scope extends AnyScope,
> extends Choice<Scope> {
  /** It leaves out `code`, whose `IsSafe` may ask for this FIRST set. */
  ahead: Link<Code> | this["other"];
  code: IsSafe<P, this["other"]> extends true ? Link<Code> : GiveUp<Cause>;
  other: Link<Other>;
}

/** Enters the rule `P`, whose code is `Body`. */
export interface Call<P extends Loose<AnyNode>, Body extends AnyCode, Code extends AnyCode> {
  op: IsSafe<P, this["body"]> extends true ? "enter" : "control";
  control: "giveUp";
  operand: Cause;
  role: "call";
  reads: never;
  ahead: this["body"];
  body: Link<Body>;
  next: Link<Code>;
}

/** What is left of a `concat` or an `or` when the scan of one of its parts returns. */
interface Parent<Kind, Parsers, At, MayBeEmpty, Depth, Up> {
  kind: Kind;
  parsers: Parsers;
  at: At;
  mayBeEmpty: MayBeEmpty;
  depth: Depth;
  up: Up;
}

type AnyParent = Loose<Parent<string, unknown[], Count, boolean, Count, unknown>>;

/** The parent of an optional part: it reports that the whole may be empty, whatever the part does. */
type Skippable<Up> = Parent<"or", [], Zero, true, Zero, Up>;

/** Tells the parent `Up` whether the part that was scanned may be empty. */
interface Return<MayBeEmpty, Up extends AnyParent> extends Running {
  next: Up["kind"] extends "or" ?
    ScanParts<
      "or",
      Up["parsers"],
      Up["at"],
      MayBeEmpty extends true ? true : Up["mayBeEmpty"],
      Up["depth"],
      Up["up"]
    >
  : Up["kind"] extends "concat" ?
    MayBeEmpty extends true ?
      ScanParts<"concat", Up["parsers"], Up["at"], true, Up["depth"], Up["up"]>
    : Return<false, Up["up"]>
  : Finished<MayBeEmpty>;
}

type ScanParts<
  Kind,
  Parsers extends Indexable,
  At extends Count,
  MayBeEmpty,
  Depth extends Count,
  Up extends AnyParent,
> =
  At["text"] extends keyof Parsers ?
    Scan<Parsers[At["text"]], Depth, Parent<Kind, Parsers, At["next"], MayBeEmpty, Depth, Up>>
  : Return<MayBeEmpty, Up>;

/** A scan that enters this many rules without consuming anything is taken to be going round a cycle. */
type DeepestRule = "48";

/** Visits every node that `P` can reach without consuming. `Depth` counts the rules entered on the way. */
interface Scan<P extends Loose<AnyNode>, Depth extends Count, Up extends AnyParent> extends Running {
  next: this[KindOf<P> extends keyof Scan<{}, Zero, {}> ? KindOf<P> : "inner"];

  string: Return<P["text"] extends "" ? true : false, Up>;
  token: Scan<Regex<P["pattern"], P["flags"]>["node"], Depth, Up>;
  regex: this["token"];
  end: Return<true, Up>;
  concat: ScanParts<"concat", P["parsers"], Zero, true, Depth, Up>;
  or: ScanParts<"or", P["parsers"], Zero, false, Depth, Up>;
  multiple: ScanParts<
    "concat",
    "kind" extends keyof P["separator"] ? [P["parser"], { kind: "optional"; parser: P["separator"] }]
    : [P["parser"]],
    Zero,
    true,
    Depth,
    P["min"] extends 0 ? Skippable<Up> : Up
  >;
  optional: Scan<P["parser"], Depth, Skippable<Up>>;
  lookahead: this["optional"];
  not: this["optional"];
  lazy: Depth["text"] extends DeepestRule ? GaveUp : Scan<P["~parser"], Depth["next"], Up>;
  context: this["end"];
  within: this["concat"];
  accumulate: this["concat"];
  lookup: this["concat"];
  opaque: this["end"];
  inner: Scan<P["parser"], Depth, Up>;

  // The nodes that only a regex has.
  set: Return<false, Up>;
  caseless: this["set"];
  boundary: this["end"];
  backreference: this["end"];
}
