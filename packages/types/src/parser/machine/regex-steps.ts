// The steps of the machine that only a regex takes. The registers are those of `State`.
import type { GaveUp } from "../loops/drive.ts";
import type { Values } from "./stacks.ts";
import type { Resume, State } from "./state.ts";
import type { Between } from "../text/text.ts";
import type { Shift } from "../../utilities/strings/characters.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Step } from "./regex-code.ts";
import type { IsAscii, IsLatin1 } from "../text/latin1.ts";
import type { IsPair } from "../regex/pairs.ts";
import type { Cases } from "../regex/sets.ts";

/** Skips at most as many characters as `Left` has dots, so that a step has a bounded cost. */
type Skip<S, Characters, Left = "................"> =
  S extends `${infer Character}${infer Rest}` ?
    Character extends Characters ?
      Left extends `.${infer Fewer}` ?
        Skip<Rest, Characters, Fewer>
      : S
    : S
  : S;

/** A run that gives back leaves one choice, which opens into one for each character only if it is taken. */
type Choices<I extends Indexable, S extends string, End, V extends Indexable, B, K extends Indexable> =
  I["givesBack"] extends true ? State<Step<"giveBack", [End, I["operand"]], I["next"]>, S, V, B, K> : B;

export type SkipRun<
  I extends Indexable,
  S extends string,
  V extends Indexable,
  B,
  K extends Indexable,
> = State<I, Skip<S, I["characters"]>, V, Choices<I, S, Skip<S, I["characters"]>, V, B, K>, K>;

type UpTo<S extends string, Stop> =
  Stop extends string ?
    S extends `${infer Head}${Stop}${string}` ?
      Head
    : S
  : never;

type UpToAny<S extends string, Set extends Indexable> =
  S extends Set["holdsListed"] ? Exclude<UpTo<S, Set["listed"]>, Set["holdsListed"]> : S;

type UpToNearest<S extends string, Set extends Indexable> =
  S extends Set["holdsListed"] ? UpToAny<UpTo<S, Set["fallback"]>, Set> : S;

/** The text before the first character that a negated set stops at. One search usually finds it. */
export type Unstopped<S extends string, Set extends Indexable> =
  S extends `${infer Head}${Set["delimiter"]}${string}` ? UpToNearest<Head, Set> : UpToNearest<S, Set>;

/** Whether a set matches `Character`. Without `u` it would take half of a pair, which TypeScript 7 cannot do. */
type Belongs<Character extends string, Set extends Indexable> =
  Character extends "" ? false
  : [Set["isUnsure"], IsLatin1<Character>] extends [true, false] ? "unknown"
  : (Character extends Set["listed"] ? true : false) extends Set["isNegated"] ? false
  : Set["isUnicode"] extends true ? true
  : IsPair<Character> extends true ? "unknown"
  : true;

type EndsWith<Text, Marks extends string> = Text extends `${string}${Marks}` ? true : false;
type StartsWith<Text, Marks extends string> = Text extends `${Marks}${string}` ? true : false;

interface Edges<Consumed, S, Marks extends string> {
  "^": Consumed extends "" ? true : EndsWith<Consumed, Marks>;
  $: S extends "" ? true : StartsWith<S, Marks>;
  B: EndsWith<Consumed, Marks> extends StartsWith<S, Marks> ? true : false;
  b: this["B"] extends true ? false : true;
}

type Assign<Captures, Indexes, Text> = {
  [Index in keyof Captures]: Index extends Indexes ? Text : Captures[Index];
};

/** What is left of `S` after `Text` in any case: `false` if it is not there, and `undefined` if that is unknown. */
type PastCaseless<S, Text, Flags extends Indexable, Left extends 0[] = []> =
  Text extends `${infer Wanted}${infer More}` ?
    IsAscii<Wanted> extends false ? undefined
    : Left["length"] extends 500 ? undefined
    : S extends `${infer _ extends Cases<Wanted, Flags>}${infer Rest}` ?
      PastCaseless<Rest, More, Flags, [...Left, 0]>
    : false
  : S;

type PastCapture<S, Text, Flags extends Indexable> =
  Text extends string ?
    Flags["i"] extends true ? PastCaseless<S, Text, Flags>
    : S extends `${Text}${infer Rest}` ? Rest
    : false
  : S;

/** Goes on at `Rest`. As `PastCaseless` has it, `false` fails and `undefined` gives up. */
type Advance<Rest, I extends Indexable, V extends Indexable, B, K extends Indexable> =
  Rest extends string ? State<I["next"], Rest, V, B, K>
  : Rest extends false ? B
  : GaveUp;

export interface RegexSteps<
  I extends Indexable,
  S extends string,
  V extends Indexable,
  B,
  K extends Indexable,
> {
  listed: S extends `${infer Character}${infer Rest}` ?
    Character extends I["operand"]["listed"] ?
      State<I["next"], Rest, V, B, K>
    : B
  : B;
  member: Belongs<Shift<S>[0], I["operand"]> extends true ? State<I["next"], Shift<S>[1], V, B, K>
  : Belongs<Shift<S>[0], I["operand"]> extends false ? B
  : GaveUp;
  /** The run after it would take the other half of a pair, so only giving that back is beyond the checker. */
  leading: Belongs<Shift<S>[0], I["operand"]> extends false ? B
  : State<I["next"], Shift<S>[1], V, Belongs<Shift<S>[0], I["operand"]> extends true ? B : GaveUp, K>;
  until: S extends `${Unstopped<S, I["operand"]>}${infer Rest}` ?
    State<I["next"], Rest, V, Choices<I, S, Rest, V, B, K>, K>
  : never;
  giveBack: S extends I["operand"][0] ? B
  : Belongs<Shift<S>[0], I["operand"][1]> extends true ?
    State<I, Shift<S>[1], V, State<I["next"], S, V, B, K>, K>
  : GaveUp;
  boundary: Edges<Between<K["text"], S>, S, I["operand"]["marks"]>[I["operand"]["edge"]] extends true ?
    State<I["next"], S, V, B, K>
  : B;
  capture: Resume<S, Values<Assign<V["top"], I["operand"], Between<K["start"], S>>, V["below"]>, B, K>;
  forget: State<I["next"], S, Values<Assign<V["top"], I["operand"], undefined>, V["below"]>, B, K>;
  backreference: Advance<PastCapture<S, V["top"][I["operand"][0]], I["operand"][1]>, I, V, B, K>;
  groups: Resume<S, Values<[Between<K["start"], S>, ...V["top"]], V["below"]>, K["choices"], K>;
}
