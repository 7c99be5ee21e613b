// Sets of characters. Flags are applied as a set is made, so that the machine only tests membership.
import type { First } from "../text/text.ts";
import type { Digit } from "../../internal/digits.ts";
import type { Whitespace } from "../../utilities/strings/characters.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Overloads } from "../../utilities/unions/convert.ts";
import type { IsAscii, IsLatin1, Latin1 } from "../text/latin1.ts";

/** In a union of first characters, stands for all but these. `true` stands for any text at all. */
export interface AllBut<Characters> {
  excluded: Characters;
}

/** `Listed`, or all but those. If `IsUnsure`, a character beyond Latin-1 may or may not belong. */
export interface Members<Listed, IsNegated = false, IsUnsure = false> {
  listed: Listed;
  isNegated: IsNegated;
  isUnsure: IsUnsure;
}

type CharactersOf<Text, Found = never> =
  Text extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}` ?
    CharactersOf<Rest, Found | A | B | C | D>
  : Text extends `${infer A}${infer Rest}` ? CharactersOf<Rest, Found | A>
  : Found;

// prettier-ignore
type SmallLetter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";
export type Letter = SmallLetter | Uppercase<SmallLetter>;
export type HexDigit = Digit | "a" | "b" | "c" | "d" | "e" | "f" | "A" | "B" | "C" | "D" | "E" | "F";
export type LineBreak = "\n" | "\r" | "\u2028" | "\u2029";

/** With both `i` and `u`, the Kelvin sign and the long s are cases of ASCII letters. */
interface FarCases {
  k: "\u212a";
  s: "\u017f";
}

/** ASCII characters in every case that the flags allow. */
export type Cases<Characters extends string, Flags extends Indexable> =
  Flags["i"] extends true ?
    | Lowercase<Characters>
    | Uppercase<Characters>
    | (Flags["u"] extends true ? FarCases[Lowercase<Characters> & keyof FarCases] : never)
  : Characters;

export type WordCharacter<Flags extends Indexable> = Letter | Digit | "_" | Cases<"k" | "s", Flags>;

export interface ClassEscapes<Flags extends Indexable> {
  d: Members<Digit>;
  D: Members<Digit, true>;
  s: Members<Whitespace>;
  S: Members<Whitespace, true>;
  w: Members<WordCharacter<Flags>>;
  W: Members<WordCharacter<Flags>, true>;
}

interface United<A extends Indexable, B extends Indexable> {
  now: Members<
    A["isNegated"] extends true ?
      B["isNegated"] extends true ?
        A["listed"] & B["listed"]
      : Exclude<A["listed"], B["listed"]>
    : B["isNegated"] extends true ? Exclude<B["listed"], A["listed"]>
    : A["listed"] | B["listed"],
    true extends A["isNegated"] | B["isNegated"] ? true : false,
    true extends A["isUnsure"] | B["isUnsure"] ? true : false
  >;
}

export type Unite<A extends Indexable, B extends Indexable> = United<A, B>["now"];

/** The characters from `Low` to `High`, or `undefined` if those are out of order. */
export type Range<Low extends string, High extends string> =
  Latin1 extends `${string}${Low}${infer Above}` ?
    High extends Low ? Members<Low>
    : Above extends `${infer Inside}${High}${string}` ? Members<Low | CharactersOf<Inside> | High>
    : IsLatin1<High> extends true ? undefined
    : Members<Low | CharactersOf<Above>, false, true>
  : IsLatin1<High> extends true ? undefined
  : Members<never, false, true>;

type EachIsAscii<Characters extends string> = Characters extends unknown ? IsAscii<Characters> : never;

/** Whether the checker knows every case of these members. */
export type CanFold<M extends Indexable> =
  M["isUnsure"] extends true ? false
  : false extends EachIsAscii<M["listed"]> ? false
  : true;

/** A run of a negated set is found by searching for one of its stops: the one that most often comes first. */
type Likeliest<Stops> =
  '"' extends Stops ? '"'
  : "'" extends Stops ? "'"
  : "\n" extends Stops ? "\n"
  : Overloads<Stops> extends () => infer Stop ? Stop
  : never;

/** The node that matches one character of `M`. `HasPairs` says that one of those listed is a surrogate pair. */
export interface CharacterSet<M extends Indexable, IsUnicode, HasPairs = false> {
  kind: "set";
  listed: M["listed"];
  isNegated: M["isNegated"];
  isUnsure: M["isUnsure"];
  isUnicode: IsUnicode;
  /** Whether the first unit of a text is enough to decide. */
  isPlain: true extends M["isNegated"] | M["isUnsure"] | HasPairs ? false : true;
  allowsRuns: M["isUnsure"] extends true ? false
  : M["isNegated"] extends true ? true
  : this["isPlain"];
  starts: M["isUnsure"] extends true ? true
  : M["isNegated"] extends true ? AllBut<M["listed"]>
  : HasPairs extends true ? First<M["listed"]>
  : M["listed"];
  delimiter: Likeliest<M["listed"]>;
  /** Where the first search overshoots, it has most often passed an escape. */
  fallback: "\\" extends M["listed"] ? "\\" : this["delimiter"];
  holdsListed: `${string}${M["listed"]}${string}`;
}

export type AnyCharacter = CharacterSet<Members<never, true>, true>;
