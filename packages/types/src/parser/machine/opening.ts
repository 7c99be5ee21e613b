// Finds the characters that a parser can start with, and whether it can match nothing. The answer may be too
// generous, which costs steps; it is never too strict. It is a loop over a stack, because a grammar can be
// deeper than the compiler's recursion, and can be left-recursive.
import type { Regex } from "../regex/read.ts";
import type { AllBut } from "../regex/sets.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, GaveUp, Running, Stopped } from "../loops/drive.ts";
import type { KindOf } from "../grammar/kinds.ts";
import type { First } from "../text/text.ts";

type AdmitsOther<Starts, Character> =
  Starts extends AllBut<infer Excluded> ?
    Character extends Excluded | "" ?
      never
    : true
  : never;

export type Admits<Starts, Character> =
  true extends Starts ? true
  : Character extends Starts ? true
  : [Starts] extends [string] ? false
  : true extends AdmitsOther<Starts, Character> ? true
  : false;

interface Opened<Found, MayBeEmpty> extends Stopped {
  status: "finished";
  found: Found;
  mayBeEmpty: MayBeEmpty;
  starts: MayBeEmpty extends true ? true : Found;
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

/** Whatever its part does, the whole may be empty. */
type Skippable<Up> = Parent<"or", [], Zero, true, Zero, Up>;

interface Return<MayBeEmpty, Up extends Indexable, Found> extends Running {
  next: Up["kind"] extends "or" ?
    Parts<
      "or",
      Up["parsers"],
      Up["at"],
      MayBeEmpty extends true ? true : Up["mayBeEmpty"],
      Up["depth"],
      Up["up"],
      Found
    >
  : Up["kind"] extends "concat" ?
    MayBeEmpty extends true ?
      Parts<"concat", Up["parsers"], Up["at"], true, Up["depth"], Up["up"], Found>
    : Return<false, Up["up"], Found>
  : Opened<Found, MayBeEmpty>;
}

type Parts<
  Kind,
  Parsers extends Indexable,
  At extends Count,
  MayBeEmpty,
  Depth extends Count,
  Up extends Indexable,
  Found,
> =
  At["text"] extends keyof Parsers ?
    Scan<Parsers[At["text"]], Depth, Parent<Kind, Parsers, At["next"], MayBeEmpty, Depth, Up>, Found>
  : Return<MayBeEmpty, Up, Found>;

type Include<Inner extends Indexable, Up extends Indexable, Found> =
  Inner["status"] extends "finished" ? Return<Inner["mayBeEmpty"], Up, Found | Inner["found"]>
  : Return<true, Up, true>;

/** No rule starts with this many others unless it starts with itself. */
type DeepestRule = "48";

interface Scan<P extends Indexable, Depth extends Count, Up extends Indexable, Found> extends Running {
  next: this[KindOf<P> extends keyof Scan<{}, Zero, {}, never> ? KindOf<P> : "inner"];

  string: P["text"] extends "" ? Return<true, Up, Found> : Return<false, Up, Found | First<P["text"]>>;
  token: Include<Opening<Regex<P["pattern"], P["flags"]>["node"]>, Up, Found>;
  regex: this["token"];
  end: Return<true, Up, Found>;
  concat: Parts<"concat", P["parsers"], Zero, true, Depth, Up, Found>;
  or: Parts<"or", P["parsers"], Zero, false, Depth, Up, Found>;
  multiple: Parts<
    "concat",
    "kind" extends keyof P["separator"] ? [P["parser"], { kind: "optional"; parser: P["separator"] }]
    : [P["parser"]],
    Zero,
    true,
    Depth,
    P["min"] extends 0 ? Skippable<Up> : Up,
    Found
  >;
  optional: Scan<P["parser"], Depth, Skippable<Up>, Found>;
  // An assertion's characters count: passing over it would hide a failure further in.
  lookahead: this["optional"];
  not: this["optional"];
  lazy: Depth["text"] extends DeepestRule ? GaveUp : Scan<P["~parser"], Depth["next"], Up, Found>;
  opaque: Return<true, Up, true>;
  inner: Scan<P["parser"], Depth, Up, Found>;

  // The nodes that only a regex has.
  set: Return<false, Up, Found | P["starts"]>;
  boundary: this["end"];
  backreference: this["opaque"];
}

/** A scan that gives up has met left recursion. Its `starts` then reads as `unknown`, which admits any text. */
export type Opening<P extends Indexable> = Drive<Scan<P, Zero, {}, never>, "20">;
