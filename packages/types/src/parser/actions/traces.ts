// The compiler types `a && b` as `b`, or a falsy literal that `a` has. So each marker has such literals, its *traces*,
// and a marker that stands beside another's traces may have come from `&&`. They are enums, because those are the only
// falsy literals of which there can be several.
//
// Each parameter has a trace of its own. There is no end to the calls of helpers, so each of those has the two traces
// that a hash of its code picks, which gives 13 × 17 different pairs.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { AnyOne, AtLeast256 } from "../text/text.ts";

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
    : NamesForHash<HashOf<Code>>
  : Code[0] extends "whole" ? "P0"
  : Code[0] extends "argument" ? `P${Code[1]}`
  : NamesForHash<HashOf<Code>>;

type NamesForHash<Hash> =
  Hash extends `${infer A},${infer B}` ? `A${Sealed<Decimal<A>>}` | `B${Sealed<Decimal<B>>}` : never;

/** A hash is two remainders, of 13 and of 17, written as tallies: "|||,|" is 3 and 1. */
type Empty = ",";

type Mix<First, Second> =
  First extends `${infer A},${infer B}` ?
    Second extends `${infer C},${infer D}` ?
      `${Remainder<`${A}${A}${C}|`, "|||||||||||||">},${Remainder<`${B}${B}${B}${D}|`, "|||||||||||||||||">}`
    : never
  : never;

type HashOf<Code> = HashOfCode<Sealed<Code>>;

/** It reads only the operands that say where a value comes from, and not the branches or the bodies. */
type HashOfCode<Code extends Indexable> =
  unknown extends Code ? Empty
  : Code extends string ? HashOfText<Code>
  : Code[0] extends "argument" | "item" | "constant" ? HashOfLiteral<Code[1]>
  : Code[0] extends "at" | "equals" ? Mix<HashOf<Code[1]>, HashOf<Code[2]>>
  : Code[0] extends "call" ? Mix<HashOf<Code[2]>, HashOfText<Code[1]["~twin"]>>
  : Code[0] extends "list" ? Mix<HashOfItem<Code[1][0]>, HashOfItem<Code[1][1]>>
  : Code[0] extends "when" | "match" | "present" ? Mix<Empty, HashOf<Code[1]>>
  : Empty;

/** A constant in a list is often a sentence, which is slow to hash. */
type HashOfItem<Code extends Indexable> = Code[0] extends "constant" ? Empty : HashOf<Code>;

type HashOfLiteral<Value> =
  Value extends AtLeast256 ? Empty
  : Value extends string | number | boolean ? HashOfText<`${Value}`>
  : Empty;

type HashOfText<Text, Hash = Empty> =
  Text extends `${infer Character}${infer Rest}` ? HashOfText<Rest, Mix<Hash, HashOfCharacter<Character>>>
  : Hash;

type HashOfCharacter<Character extends string> =
  "_0123456789abcdefghijklmnopqrstuvwxyz" extends `${infer Before}${Lowercase<Character>}${string}` ?
    `${Length<Before>},${Length<Before>}`
  : Empty;

type Length<Text, Tally extends string = ""> =
  Text extends `${AnyOne}${AnyOne}${AnyOne}${AnyOne}${infer Rest}` ? Length<Rest, `${Tally}||||`>
  : Text extends `${AnyOne}${infer Rest}` ? Length<Rest, `${Tally}|`>
  : Tally;

type Remainder<Tally extends string, Base extends string> =
  Tally extends `${Base}${infer Rest}` ? Remainder<Rest, Base> : Tally;

type Decimal<Tally, Counted extends Count = Zero> =
  Tally extends `|${infer Rest}` ? Decimal<Rest, Counted["next"]> : Counted["text"];
