// Reads the escapes that mean the same inside and outside a class, with the leniency of JavaScript's Annex B
// where the `u` flag is off.
import type { GaveUp } from "../loops/drive.ts";
import type { Shift } from "../../utilities/strings/characters.ts";
import type { Digit } from "../../internal/digits.ts";
import type { ControlOf, FromHex } from "../text/latin1.ts";
import type { IsPair, IsSurrogate } from "./pairs.ts";
import type { IsProperty, PropertyMembers } from "./properties.ts";
import type { Latin1Character } from "../text/categories.ts";
import type { Invalid, Read, TakeWhile } from "./reader.ts";
import type { ClassEscapes, HexDigit, Letter } from "./sets.ts";
import type { AnyFlags } from "./views.ts";

interface Controls {
  t: "\t";
  n: "\n";
  v: "\v";
  f: "\f";
  r: "\r";
}

export type SyntaxCharacter =
  "^" | "$" | "\\" | "." | "*" | "+" | "?" | "(" | ")" | "[" | "]" | "{" | "}" | "|";

/** One character of the source. Without `u`, a surrogate pair is two, which only a "pair" says. */
export type ReadCharacter<Source> =
  Source extends `${infer Character extends Latin1Character}${infer Rest}` ?
    Read<"character", Character, Rest>
  : Shift<Source> extends [infer Character extends string, infer Rest] ?
    IsSurrogate<Character> extends true ?
      GaveUp
    : Read<IsPair<Character> extends true ? "pair" : "character", Character, Rest>
  : never;

/** Whether small hex digits with no leading zero are from D800 to DFFF. */
type IsSurrogateCode<Digits> =
  Digits extends `d${infer Second}${infer _Third}${infer _Fourth}${infer More}` ?
    [Second, More] extends ["8" | "9" | "a" | "b" | "c" | "d" | "e" | "f", ""] ?
      true
    : false
  : false;

/** Two escaped halves of a pair are one character under `u`, and the checker cannot make it. */
type Coded<Digits extends string, Rest> =
  IsSurrogateCode<WithoutZeros<Lowercase<Digits>>> extends true ? GaveUp : Decoded<Digits, Rest>;

type Decoded<Digits extends string, Rest> =
  [FromHex<Digits>] extends [never] ? Read<"far", undefined, Rest> : Read<"character", FromHex<Digits>, Rest>;

/** Without `u`, an escape that means nothing else is its own letter. */
type Identity<Source extends string, Flags extends AnyFlags> =
  Flags["u"] extends false ? ReadCharacter<Source>
  : Source extends `${SyntaxCharacter | "/"}${string}` ? ReadCharacter<Source>
  : Invalid<"invalid escape", `\\${Source}`>;

/** Reads one hex digit for each dot of `Count`, or gives `undefined`. */
type ReadDigits<Source, Count, Digits extends string = ""> =
  Count extends `.${infer Fewer}` ?
    Source extends `${infer Next}${infer Rest}` ?
      Next extends HexDigit ?
        ReadDigits<Rest, Fewer, `${Digits}${Next}`>
      : undefined
    : undefined
  : Coded<Digits, Source>;

type ReadCode<Lead extends string, Rest extends string, Count, Flags extends AnyFlags> =
  ReadDigits<Rest, Count> extends undefined ? Identity<`${Lead}${Rest}`, Flags> : ReadDigits<Rest, Count>;

type WithoutZeros<Digits> = Digits extends `0${infer Fewer}` ? WithoutZeros<Fewer> : Digits;

/** Whether hex digits with no leading zero are above 10FFFF. */
type IsBeyondUnicode<Digits> =
  Digits extends `${infer A}${infer B}${infer _C}${infer _D}${infer _E}${infer _F}${infer More}` ?
    [A, B, More] extends ["1", "0", ""] ?
      false
    : true
  : false;

type ReadBraced<Source extends string, Taken extends [string, string]> =
  Taken[1] extends `}${infer Rest}` ?
    Taken[0] extends "" ? Invalid<"invalid Unicode escape", `\\${Source}`>
    : IsBeyondUnicode<WithoutZeros<Taken[0]>> extends true ? Invalid<"invalid Unicode escape", `\\${Source}`>
    : Coded<Taken[0], Rest>
  : Invalid<"invalid Unicode escape", `\\${Source}`>;

type ReadUnicode<Rest extends string, Flags extends AnyFlags> =
  [Rest, Flags["u"]] extends [`{${infer Inside}`, true] ? ReadBraced<`u${Rest}`, TakeWhile<Inside, HexDigit>>
  : ReadCode<"u", Rest, "....", Flags>;

/** Without `u` these have old meanings, such as octal codes, which the checker leaves alone. */
export type Legacy<Source extends string, Flags extends AnyFlags> =
  Flags["u"] extends true ? Invalid<"invalid escape", `\\${Source}`> : GaveUp;

type ReadProperty<Source extends string, Flags extends AnyFlags> =
  Flags["u"] extends false ? ReadCharacter<Source>
  : Source extends `${infer Sign}{${infer Name}}${infer Rest}` ?
    [Sign, IsProperty<Name>] extends ["p" | "P", true] ?
      Read<"members", PropertyMembers<Name, Sign extends "P" ? true : false, Flags>, Rest>
    : Invalid<"invalid property name", `\\${Source}`>
  : Invalid<"invalid property name", `\\${Source}`>;

/** Reads the `Source` after a backslash. */
export type ReadEscape<Source extends string, Flags extends AnyFlags> =
  Source extends `${infer Lead}${infer Rest}` ?
    Lead extends keyof ClassEscapes<{}> ? Read<"members", ClassEscapes<Flags>[Lead], Rest>
    : Lead extends keyof Controls ? Read<"character", Controls[Lead], Rest>
    : Lead extends SyntaxCharacter ? Read<"character", Lead, Rest>
    : Lead extends "x" ? ReadCode<"x", Rest, "..", Flags>
    : Lead extends "u" ? ReadUnicode<Rest, Flags>
    : Lead extends "p" | "P" ? ReadProperty<Source, Flags>
    : Lead extends "c" ?
      Rest extends `${infer Key extends Letter}${infer After}` ?
        Read<"character", ControlOf<Key>, After>
      : Legacy<Source, Flags>
    : Source extends `0${Digit}${string}` ? Legacy<Source, Flags>
    : Lead extends "0" ? Read<"character", "\0", Rest>
    : Lead extends Digit | "k" ? Legacy<Source, Flags>
    : Identity<Source, Flags>
  : Invalid<"\\ at the end of the pattern", "\\">;
