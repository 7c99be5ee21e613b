// The places in a text where its author may be typing. A type cannot see the cursor, so they come from the text's faults.
import type { Split, TrimEnd, TrimStart } from "@twintype/types";
import type { Character, Past, Without } from "../patterns.ts";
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

type GapBefore<Text, Rest extends string> = InGap<Without<Text, Rest>, Rest>;

/** The places between two braces that have nothing in them. */
export type GapSites<
  Text extends string,
  Pieces extends string[] = Split<Text, "{">,
  Index = Indexes<Pieces>,
> =
  Index extends Exclude<keyof Pieces, "0"> ?
    TrimStart<Pieces[Index] & string> extends `}${string}` ?
      GapBefore<Text, Past<Text, `${string}{`, Index>>
    : never
  : never;

/** It takes long strides while it can, since the compiler allows only 1,000 steps. */
type PastLast<Text, Mark extends string> =
  Text extends `${string}${Mark}${infer Rest}` ?
    PastLast<
      Past<Text, `${string}${Mark}`, "100"> extends never ? Rest : Past<Text, `${string}${Mark}`, "100">,
      Mark
    >
  : Text;

type LastWord<Text, Marks = ["(", "{", "\n", ",", " ", "\t"]> =
  Marks extends [infer Mark extends string, ...infer Others] ? LastWord<PastLast<Text, Mark>, Others>
  : Text & string;

/** `Head` is the start of the text, and ends with the name of an argument. */
type AtName<Text, Head extends string, Word extends string = LastWord<Head>> =
  Text extends `${Head}${infer After}` ? Site<Without<Head, Word>, Word, ": null", After> : never;

type SiteAt<Text, After extends string, Expected, Before extends string = Without<Text, After>> =
  Expected extends "':'" ? AtName<Text, TrimEnd<Before>>
  : Expected extends "a name" ? Site<Before, "", ": null", After>
  : Expected extends "a value" ? Site<Before, "", "", After>
  : never;

/** The text from a line and a column on. Both count from 1, so each is given one more to pass. */
type From<Text extends string, Line, Column> = Past<
  ` ${Past<`\n${Text}`, `${string}\n`, Line>}`,
  Character,
  Column
>;

/** The place of a syntax error, if an argument or a value is missing or unfinished there. */
export type ErrorSite<Text extends string, Message> =
  Message extends (
    `${infer Line}:${infer Column}: expected ${infer Expected extends "':'" | "a name" | "a value"}`
  ) ?
    SiteAt<Text, From<Text, Line, Column>, Expected>
  : never;
