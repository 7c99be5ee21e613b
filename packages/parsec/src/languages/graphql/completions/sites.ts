// The places in a text where its author may be typing. A type cannot see the cursor, so they come from the text's faults.
import type { Join, Slice, Split, Subtract, TrimEnd, TrimStart } from "@twintype/types";
import type { Indexes } from "../trees.ts";

/** `Word` is what is typed so far. A name in its place must be followed by `Patch` for the text to parse. */
interface Site<Before, Word, Patch, After> {
  before: Before;
  word: Word;
  patch: Patch;
  after: After;
}

type Boundary = " " | "\n" | "\r" | "\t" | "," | "{" | "}" | "(" | ")" | "[" | "]" | ":" | "@";

/** It stops after three, since each costs a parse. `Found` has a dot for each so far. */
type Between<
  Text,
  Word extends string,
  Left extends string,
  Right extends string,
  Passed extends string = "",
  Found extends string = "",
> =
  Found extends "..." ? never
  : Text extends `${infer Head}${Left}${Word}${Right}${infer Tail}` ?
    | Site<`${Passed}${Head}${Left}`, Word, "", `${Right}${Tail}`>
    | Between<`${Right}${Tail}`, Word, Left, Right, `${Passed}${Head}${Left}${Word}`, `${Found}.`>
  : never;

/** The places where `Word` stands alone. */
export type WordSites<
  Text,
  Word extends string,
  Left extends string = Boundary,
  Right extends string = Boundary,
> =
  Left extends unknown ?
    Text extends `${string}${Left}${Word}${string}` ?
      Right extends unknown ?
        Between<Text, Word, Left, Right>
      : never
    : never
  : never;

/** The first `Count` of the pieces that a text was split into. */
type Start<Pieces extends string[], Count, Delimiter extends string> =
  Count extends number ?
    Slice<Pieces, 0, Count> extends infer Taken extends string[] ?
      Join<Taken, Delimiter>
    : never
  : never;

/** On several lines, a name goes at the end of the second. */
type InGap<Before extends string, Rest extends string> =
  Rest extends `${infer First}\n${infer Second}\n${infer Others}` ?
    TrimStart<`${First}${Second}`> extends "" ?
      Site<
        `${Before}${First}\n${TrimEnd<Second> extends Second ? ""
        : Second extends `${infer Line}\r` ? Line
        : Second}`,
        "",
        "",
        `\n${Others}`
      >
    : Site<`${Before} `, "", "", ` ${TrimStart<Rest>}`>
  : Site<`${Before} `, "", "", ` ${TrimStart<Rest>}`>;

type GapAfter<Text, Head extends string> =
  Text extends `${Head}{${infer Rest}` ? InGap<`${Head}{`, Rest> : never;

/** The places between two braces that have nothing in them. */
export type GapSites<
  Text extends string,
  Pieces extends string[] = Split<Text, "{">,
  Index = Indexes<Pieces>,
> =
  Index extends keyof Pieces & `${infer Count extends number}` ?
    TrimStart<Pieces[Index] & string> extends `}${string}` ?
      GapAfter<Text, Start<Pieces, Count, "{">>
    : never
  : never;

type PastLast<Text, Mark extends string> =
  Text extends `${string}${Mark}${infer Rest}` ? PastLast<Rest, Mark> : Text;

type LastWord<Line> = PastLast<PastLast<PastLast<PastLast<PastLast<Line, "(">, "{">, ",">, " ">, "\t">;

type AroundWord<Text, Head extends string, Word> =
  Head extends `${infer Before}${Word & string}` ?
    Text extends `${Head}${infer After}` ?
      Site<Before, Word, ": null", After>
    : never
  : never;

type SiteAt<Text, Before extends string, Expected> =
  Expected extends "':'" ?
    AroundWord<
      Text,
      TrimEnd<Before>,
      LastWord<Split<TrimEnd<Before>, "\n"> extends [...string[], infer Line] ? Line : never>
    >
  : Text extends `${Before}${infer After}` ?
    Expected extends "a name" ? Site<Before, "", ": null", After>
    : Expected extends "a value" ? Site<Before, "", "", After>
    : never
  : never;

type Upto<Lines extends string[], Above, Column extends number> =
  Above extends number ?
    `${Start<Lines, Above, "\n">}${Above extends 0 ? "" : "\n"}${Start<Split<Lines[Above], "">, Subtract<Column, 1>, "">}`
  : never;

/** The place of a syntax error, if an argument or a value is missing or unfinished there. */
export type ErrorSite<Text extends string, Message> =
  Message extends `${infer Line extends number}:${infer Column extends number}: expected ${infer Expected}` ?
    SiteAt<Text, Upto<Split<Text, "\n">, Subtract<Line, 1>, Column>, Expected>
  : never;
