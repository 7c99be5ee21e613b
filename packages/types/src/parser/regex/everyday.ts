// Most classes hold only ASCII characters, a few ranges and a few escapes. Reading those from tables costs a fifth of
// what the full reader in classes.ts does, and every token is read at every keystroke.
import type { Digit } from "../../internal/digits.ts";
import type { Whitespace } from "../../utilities/strings/characters.ts";
import type { AsciiSmallLetter } from "../text/categories.ts";
import type { SyntaxCharacter } from "./escapes.ts";
import type { Read } from "./reader.ts";
import type { Letter } from "./sets.ts";

/** The ASCII characters that stand for themselves anywhere in a regex. */
// prettier-ignore
export type PlainCharacter =
  | Letter | Digit | " " | "!" | '"' | "#" | "%" | "&" | "'" | "," | "-" | "/" | ":" | ";" | "<" | "=" | ">" | "@" | "_"
  | "`" | "~";

type PlainInClass = PlainCharacter | "^" | "$" | "." | "*" | "+" | "?" | "(" | ")" | "[" | "{" | "}" | "|";

type SmallHex = "a" | "b" | "c" | "d" | "e" | "f";

/** By their two ends. */
interface Ranges {
  az: AsciiSmallLetter;
  AZ: Uppercase<AsciiSmallLetter>;
  af: SmallHex;
  AF: Uppercase<SmallHex>;
  "09": Digit;
  "19": "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
}

interface Escapes {
  d: Digit;
  w: Letter | Digit | "_";
  s: Whitespace;
  t: "\t";
  n: "\n";
  r: "\r";
}

/** Reads the everyday members that `Source`, the inside of a class, starts with. It takes a round for each. */
export type ReadEveryday<Source, Found = never> =
  Source extends `${infer First}${infer Second}${infer Rest}` ?
    First extends "\\" ?
      StartsRange<Rest> extends true ? Read<"listed", Found, Source>
      : Second extends keyof Escapes ? ReadEveryday<Rest, Found | Escapes[Second]>
      : Second extends SyntaxCharacter | "/" | "-" ? ReadEveryday<Rest, Found | Second>
      : Read<"listed", Found, Source>
    : First extends PlainInClass ?
      Second extends "-" ?
        AfterDash<Source, First, Rest, Found>
      : ReadEveryday<`${Second}${Rest}`, Found | First>
    : Read<"listed", Found, Source>
  : Read<"listed", Found, Source>;

type StartsRange<Source> =
  Source extends `-${string}` ?
    Source extends `-]${string}` ?
      false
    : true
  : false;

type AfterDash<Source, Low extends string, Rest, Found> =
  Rest extends `${infer High}${infer After}` ?
    `${Low}${High}` extends infer Ends extends keyof Ranges ? ReadEveryday<After, Found | Ranges[Ends]>
    : High extends "]" ? Read<"listed", Found | Low | "-", Rest>
    : Read<"listed", Found, Source>
  : Read<"listed", Found, Source>;
