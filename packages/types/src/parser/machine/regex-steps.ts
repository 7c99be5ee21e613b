// The steps of the machine that only a regex takes. The registers are those of `State`.
import type { SealedAs, Unchecked } from "../../internal/views.ts";
import type { GaveUp } from "../loops/drive.ts";
import type { WithGroups } from "../regex/named.ts";
import type { AnyFlags, AnyRegexNode } from "../regex/views.ts";
import type { Values } from "./stacks.ts";
import type { Resume, State } from "./state.ts";
import type { Between } from "../text/text.ts";
import type { Shift } from "../../utilities/strings/characters.ts";
import type { Hole } from "../text/holes.ts";
import type { AfterRun, CutRun, Unstopped } from "../text/runs.ts";
import type { BeyondLatin1 } from "./runs.ts";
import type { RegexInstruction } from "./regex-code.ts";
import type { IsAscii, IsLatin1 } from "../text/latin1.ts";
import type { IsPair } from "../regex/pairs.ts";
import type { Cases } from "../regex/sets.ts";
import type { AnyFrame, AnyInstruction, AnyStack } from "./views.ts";

/** The operand is a node, or a pair for a step that needs two things. */
interface AnyRegexInstruction extends AnyInstruction {
  operand: AnyRegexNode & [Unchecked, Unchecked];
}

/** Whether a set matches `Character`. Without `u` it would take half of a pair, which TypeScript 7 cannot do. */
type Belongs<Character extends string, Set extends AnyRegexNode> =
  Character extends "" | Hole ? false
  : [Set["isUnsure"], IsLatin1<Character>] extends [true, false] ? "unknown"
  : (Character extends Set["listed"] ? true : false) extends Set["isNegated"] ? false
  : Set["isUnicode"] extends true ? true
  : IsPair<Character> extends true ? "unknown"
  : true;

type EndsWith<Text, Marks extends string> = Text extends `${string}${Marks}` ? true : false;
type StartsWith<Text, Marks extends string> = Text extends `${Marks}${string}` ? true : false;

interface Edges<Before, S, Marks extends string> {
  "^": Before extends "" ? true : EndsWith<Before, Marks>;
  $: S extends "" ? true : StartsWith<S, Marks>;
  B: EndsWith<Before, Marks> extends StartsWith<S, Marks> ? true : false;
  b: this["B"] extends true ? false : true;
}

type Assign<Captures, Indexes, Text> = {
  [Index in keyof Captures]: Index extends Indexes ? Text : Captures[Index];
};

/** What is left of `S` after `Text` in any case: `false` if it is not there, and `undefined` if that is unknown. */
type PastCaseless<S, Text, Flags extends AnyFlags, Left extends 0[] = []> =
  Text extends `${infer Wanted}${infer More}` ?
    IsAscii<Wanted> extends false ? undefined
    : Left["length"] extends 500 ? undefined
    : S extends `${infer _ extends Cases<Wanted, Flags>}${infer Rest}` ?
      PastCaseless<Rest, More, Flags, [...Left, 0]>
    : false
  : S;

type PastCapture<S, Text, Flags extends AnyFlags> =
  Text extends string ?
    Flags["i"] extends true ? PastCaseless<S, Text, Flags>
    : S extends `${Text}${infer Rest}` ? Rest
    : false
  : S;

/** Goes on at `Rest`. As `PastCaseless` has it, `false` fails and `undefined` gives up. */
type Advance<Rest, I extends AnyRegexInstruction, S, V extends AnyStack, B, K extends AnyFrame> =
  Rest extends string ? State<I["next"], Rest, V, B, K>
  : Rest extends false ? B
  : GaveUp<"the checker cannot compare this text in any case", S>;

type UnknownCharacter<S> = GaveUp<BeyondLatin1, S>;

type CutOfSet<S, I extends AnyRegexInstruction> = CutRun<S, I["characters"], I["characters"]>;

/** What is left after the characters of `Set` that one greedy step takes. */
type EndOfRun<S, Set extends AnyRegexNode> =
  Set["isNegated"] extends false ? AfterRun<CutRun<S, Set["listed"], Set["listed"]>>
  : S extends `${Unstopped<S, Set> & string}${infer Rest}` ? Rest
  : never;

export interface RegexSteps<
  I extends AnyRegexInstruction,
  S extends string,
  V extends AnyStack,
  B,
  K extends AnyFrame,
> {
  listed: S extends `${infer Character}${infer Rest}` ?
    Character extends I["reads"] ?
      State<I["next"], Rest, V, B, K>
    : B
  : B;
  member: Belongs<Shift<S>[0], I["operand"]> extends true ? State<I["next"], Shift<S>[1], V, B, K>
  : Belongs<Shift<S>[0], I["operand"]> extends false ? B
  : UnknownCharacter<S>;
  /** Two case mappings are needed: the Kelvin sign is `k` in lower case, and the long s is `S` in upper case. */
  caseless: S extends `${I["operand"]["blanks"]}${infer Rest}` ?
    `${Lowercase<Between<S, Rest>>}${Uppercase<Between<S, Rest>>}` extends I["operand"]["cases"] ?
      State<I["next"], Rest, V, B, K>
    : B
  : B;

  // The instructions of runs.ts, past their usual case.
  longWord: State<
    I[CutOfSet<S, I>["outcome"]],
    AfterRun<CutOfSet<S, I>>,
    Values<`${V["top"]}${CutOfSet<S, I>["run"]}`, V["below"]>,
    B,
    K
  >;
  until: Unstopped<S, I["operand"]> extends infer Taken extends string ?
    S extends `${Taken}${infer Rest}` ?
      State<I[Taken extends "" ? "empty" : "next"], Rest, Values<Taken, V>, B, K>
    : never
  : never;

  // Runs that give back.
  /**
   * The first round of `[^x]+`. Without `u` it takes half of a surrogate pair, and the run after it takes the other
   * half. So the checker takes the pair whole, and gives up only if the machine backtracks to here.
   */
  leading: Belongs<Shift<S>[0], I["operand"]> extends false ? B
  : State<
      I["next"],
      Shift<S>[1],
      V,
      Belongs<Shift<S>[0], I["operand"]> extends true ? B : UnknownCharacter<S>,
      K
    >;
  /** A run leaves one choice, which opens into one for each character only if it is taken. */
  greedyRun: State<
    I[CutOfSet<S, I>["outcome"]],
    AfterRun<CutOfSet<S, I>>,
    V,
    State<I["regret"], S, V, B, K>,
    K
  >;
  greedyUntil: S extends `${Unstopped<S, I["operand"]>}${infer Rest}` ?
    State<I["next"], Rest, V, State<I["regret"], S, V, B, K>, K>
  : never;
  regret: State<
    SealedAs<
      RegexInstruction<"giveBack", [EndOfRun<S, I["operand"]>, I["operand"]], I["next"]>,
      AnyInstruction,
      I
    >,
    S,
    V,
    B,
    K
  >;
  giveBack: S extends I["operand"][0] ? B
  : Belongs<Shift<S>[0], I["operand"][1]> extends true ?
    State<I, Shift<S>[1], V, State<I["next"], S, V, B, K>, K>
  : UnknownCharacter<S>;

  boundary: Edges<
    Between<K["environment"]["text"], S>,
    S,
    I["operand"]["marks"]
  >[I["operand"]["edge"]] extends true ?
    State<I["next"], S, V, B, K>
  : B;
  capture: Resume<S, Values<Assign<V["top"], I["operand"], Between<K["start"], S>>, V["below"]>, B, K>;
  forget: State<I["next"], S, Values<Assign<V["top"], I["operand"], undefined>, V["below"]>, B, K>;
  backreference: Advance<PastCapture<S, V["top"][I["operand"][0]], I["operand"][1]>, I, S, V, B, K>;
  groups: Resume<
    S,
    Values<WithGroups<[Between<K["start"], S>, ...V["top"]], I["operand"]>, V["below"]>,
    K["choices"],
    K
  >;
}
