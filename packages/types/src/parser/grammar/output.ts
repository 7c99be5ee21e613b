// The ordinary output type of a grammar. Each kind of node says here what shape its value has, and each twin says
// what it makes of a shape. See ../shapes/shapes.ts.
import type { Veiled } from "../../internal/generic.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { GroupsOf } from "../regex/groups.ts";
import type { ShapeAt } from "../shapes/questions.ts";
import type { Ask, Cycle, Known, Link, List, Struct, Undefined, Unknown } from "../shapes/shapes.ts";
import type { PlainTable } from "../shapes/tables.ts";
import type { TypeOf } from "../shapes/type-of.ts";
import type { Inhabited } from "../shapes/usable.ts";
import type { ShapeBy } from "../twins/apply.ts";
import type { AsNode } from "./patterns.ts";
import type { Recovers } from "./reach.ts";

/** The shape of the value of `P`. `Skipped` is what `recover` may give in its place. */
type ShapeOf<P, Skipped> = keyof P extends unknown ? NodeShape<Sealed<P>, Skipped> : never;

interface NodeShape<in out P extends Indexable, in out Skipped> extends Link<"node"> {
  next: Rule<P, Skipped>;
}

type Rule<P extends Indexable, Skipped> =
  P extends unknown ?
    "~output" extends keyof P ?
      string extends keyof P ? Unknown
      : IsStale<P, Skipped> extends true ? ShapeOf<P["parser"], Skipped>
      : Known<NonNullable<P["~output"]>[0]>
    : P["kind"] extends keyof Rules<{}, never> ? Rules<P, Skipped>[P["kind"]]
    : "parser" extends keyof P ? ShapeOf<P["parser"], Skipped>
    : Unknown
  : never;

/** A `Grammar` states its output, but not with the parts that its `recover` may skip. */
type IsStale<P extends Indexable, Skipped> =
  [Skipped] extends [never] ? false
  : "parser" extends keyof P ?
    "isForAction" extends keyof Skipped ?
      true
    : Recovers<P>
  : false;

type ShapesOf<Parsers, Skipped> = { [Index in keyof Parsers]: ShapeOf<Parsers[Index], Skipped> };

/** The kinds that are not listed give the value of their `parser`. */
interface Rules<P extends Indexable, Skipped> {
  child: ShapeOf<P["parser"], Skipped>;
  children: Sealed<ShapesOf<P["parsers"], Skipped>>;

  string: Known<unknown extends P["text"] ? string : P["text"]>;
  token: Known<string>;
  regex: Known<GroupsOf<P["pattern"], P["flags"]>>;
  end: Undefined;
  concat: List<this["children"]>;
  or: this["children"][number];
  multiple: List<this["child"][]>;
  optional: this["child"] | Undefined;
  text: Known<string>;
  span: Struct<Span<this["child"]>>;
  not: Undefined;
  map: ShapeBy<P["~fn"], this["child"]>;
  recover: this["child"] | Skipped;
  context: unknown extends P["~shape"] ? Unknown : Known<P["~shape"]>;
  within: this["children"][1];
  accumulate:
    | (0 extends P["parsers"][1]["min"] ? this["children"][0] : never)
    | ShapeOf<P["parsers"][1]["parser"], Skipped>;
  echo: Known<string>;
  lookup: List<[this["children"][1], ShapeAt<Ask<this["children"][0], PlainTable>, this["children"][1]>]>;
  lazy: LazyShape<P, Skipped>;
}

interface Span<Value> {
  value: Value;
  start: Known<{ offset: number; line: number; column: number }>;
  end: Known<{ offset: number; line: number; column: number }>;
}

interface LazyShape<in out P extends Indexable, in out Skipped> extends Cycle<"lazy"> {
  next: Rule<P["~parser"], Skipped>;
}

type OutputOf<P, Skipped> = TypeOf<Rule<Sealed<AsNode<P>>, Skipped>>;

/**
 * What a parser gives for a text that the checker cannot see.
 *
 * @example
 * ```ts
 * import { concat, map, optional, string, token, toNumber } from "twintype/parsec";
 * import type { Output } from "twintype/types";
 *
 * const size = concat(map(token("\\d+"), toNumber), optional(string("px")));
 * type Size = Output<typeof size>; //=> [number, "px" | undefined]
 * ```
 */
export type Output<P> = keyof P extends unknown ? Inhabited<OutputOf<P, never>> : never;

/** An action may be given a skipped part. Searching a `Grammar` for `recover` would follow its recursive rules. */
interface SkippedForAction extends Undefined {
  isForAction: true;
}

/**
 * What an action knows of the value of `P`. A recursive rule gives `unknown`, since its type is still being inferred
 * when the action is.
 */
export type VisibleOutput<P> =
  keyof P extends unknown ? TypeOf<Rule<Sealed<P>, SkippedForAction>, "finite"> : never;

/** As `Output`, with `undefined` wherever `recover` may have skipped a part. */
export type RecoveredOutput<P> = keyof P extends unknown ? Inhabited<OutputOf<P, Undefined>> : never;

interface Given<in out P> {
  known: RecoveredOutput<P>;
  generic: Output<P>;
}

/** What a plain function around `P` may be given. A generic helper may still take it for the `Output`. */
export type GivenOutput<P> = Given<P>[Veiled<keyof P, "known", "generic">];
