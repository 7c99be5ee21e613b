// The compiler types `a && b` as `b`, or a falsy literal that `a` has. So each marker has such literals, its *traces*,
// and a marker that stands beside another's traces may have come from `&&`. They are enums, because those are the only
// falsy literals of which there can be several.
//
// Each parameter has a trace of its own. There is no end to the calls of helpers, so each of those has the two traces
// that a hash of its code picks, which gives 13 × 17 different pairs.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Remainders } from "./hash.ts";

// prettier-ignore
// eslint-disable-next-line @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- it is a table of declarations
declare namespace Falsy {
  enum P0 { _ = "" } enum P1 { _ = "" } enum P2 { _ = "" } enum P3 { _ = "" } enum P4 { _ = "" } enum P5 { _ = "" }
  enum P6 { _ = "" } enum P7 { _ = "" } enum P8 { _ = "" } enum P9 { _ = "" } enum P10 { _ = "" } enum P11 { _ = "" }

  enum A0 { _ = "" } enum A1 { _ = "" } enum A2 { _ = "" } enum A3 { _ = "" } enum A4 { _ = "" } enum A5 { _ = "" }
  enum A6 { _ = "" } enum A7 { _ = "" } enum A8 { _ = "" } enum A9 { _ = "" } enum A10 { _ = "" } enum A11 { _ = "" }
  enum A12 { _ = "" }

  enum B0 { _ = "" } enum B1 { _ = "" } enum B2 { _ = "" } enum B3 { _ = "" } enum B4 { _ = "" } enum B5 { _ = "" }
  enum B6 { _ = "" } enum B7 { _ = "" } enum B8 { _ = "" } enum B9 { _ = "" } enum B10 { _ = "" } enum B11 { _ = "" }
  enum B12 { _ = "" } enum B13 { _ = "" } enum B14 { _ = "" } enum B15 { _ = "" } enum B16 { _ = "" }
}

type Traces = typeof Falsy;

export type Trace = Traces[keyof Traces]["_"];

export type TraceOf<Code extends Indexable> = Sealed<Settled<Traces[keyof Traces & NamesFor<Code>]["_"]>>;

/** An enum's member as a plain type. The compiler would widen the member itself, and a marker would lose its name. */
type Settled<Member> = Member extends unknown ? Member & string : never;

type NamesFor<Code extends Indexable> =
  Code extends string ?
    `P${Code}` extends keyof Traces ?
      `P${Code}`
    : NamesForHash<Remainders<Code>>
  : Code[0] extends "whole" ? "P0"
  : Code[0] extends "argument" ? `P${Code[1]}`
  : NamesForHash<Remainders<Code>>;

type NamesForHash<Pair> = Pair extends `${infer A},${infer B}` ? `A${A}` | `B${B}` : never;
