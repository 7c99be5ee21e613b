// Sets of characters. Flags are applied as a set is made, so that the machine only tests membership.
import type { AsciiSmallLetter, Latin1Character } from "../text/categories.ts";
import type { Hole } from "../text/holes.ts";
import type { First } from "../text/text.ts";
import type { Digit } from "../../internal/digits.ts";
import type { Whitespace } from "../../utilities/strings/characters.ts";
import type { Overloads } from "../../utilities/unions/convert.ts";
import type { IsAscii, IsLatin1, Latin1 } from "../text/latin1.ts";
import type { AnyFlags, AnyMembers } from "./views.ts";

/** In a union of first characters, stands for all but these. */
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

export type Letter = AsciiSmallLetter | Uppercase<AsciiSmallLetter>;
export type HexDigit = Digit | "a" | "b" | "c" | "d" | "e" | "f" | "A" | "B" | "C" | "D" | "E" | "F";
export type LineBreak = "\n" | "\r" | "\u2028" | "\u2029";

/** With both `i` and `u`, the Kelvin sign and the long s are cases of ASCII letters. */
interface FarCases {
  k: "\u212a";
  s: "\u017f";
}

/** ASCII characters in every case that the flags allow. */
export type Cases<Characters extends string, Flags extends AnyFlags> =
  Flags["i"] extends true ?
    | Lowercase<Characters>
    | Uppercase<Characters>
    | (Flags["u"] extends true ? FarCases[Lowercase<Characters> & keyof FarCases] : never)
  : Characters;

export type WordCharacter<Flags extends AnyFlags> = Letter | Digit | "_" | Cases<"k" | "s", Flags>;

export interface ClassEscapes<Flags extends AnyFlags> {
  d: Members<Digit>;
  D: Members<Digit, true>;
  s: Members<Whitespace>;
  S: Members<Whitespace, true>;
  w: Members<WordCharacter<Flags>>;
  W: Members<WordCharacter<Flags>, true>;
}

interface United<A extends AnyMembers, B extends AnyMembers> {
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

export type Unite<A extends AnyMembers, B extends AnyMembers> = United<A, B>["now"];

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
export type CanFold<M extends AnyMembers> =
  M["isUnsure"] extends true ? false
  : false extends EachIsAscii<M["listed"]> ? false
  : true;

/** A run of a negated set is found by searching for one of its stops: the one that most often comes first. */
type Likeliest<Stops> =
  '"' extends Stops ? '"'
  : "'" extends Stops ? "'"
  : "/" extends Stops ? "/"
  : " " extends Stops ? " "
  : "," extends Stops ? ","
  : "\n" extends Stops ? "\n"
  : ":" extends Stops ? ":"
  : "{" extends Stops ? "{"
  : [Stops] extends [never] ? Hole
  : Overloads<Stops> extends () => infer Stop ? Stop
  : never;

/** The node that matches one character of `M`. `HasPairs` says that one of those listed is a surrogate pair. */
export interface CharacterSet<M extends AnyMembers, IsUnicode, HasPairs = false> {
  kind: "set";
  form: true extends M["isNegated"] | HasPairs ? undefined : "set";
  /** An unsure set decides Latin-1 only, and no set matches a hole. */
  listed:
    | (M["isUnsure"] extends true ? M["listed"] & Latin1Character : M["listed"])
    | (M["isNegated"] extends true ? Hole : never);
  isNegated: M["isNegated"];
  isUnsure: M["isUnsure"];
  isUnicode: IsUnicode;
  /** Whether the first unit of a text is enough to decide. */
  isPlain: true extends M["isNegated"] | M["isUnsure"] | HasPairs ? false : true;
  allowsRuns: M["isNegated"] extends true ?
    M["isUnsure"] extends true ?
      false
    : true
  : HasPairs extends true ? false
  : true;
  starts: M["isNegated"] extends true ? AllBut<this["listed"]>
  : | (HasPairs extends true ? First<M["listed"]> : M["listed"])
    | (M["isUnsure"] extends true ? AllBut<Latin1Character | Hole> : never);
  /** It is one character on every compiler, which a surrogate pair is not. */
  delimiter: HasPairs extends true ? Hole : Likeliest<M["listed"]>;
  /** Where the first search overshoots, it has most often passed an escape. */
  fallback: "\\" extends M["listed"] ? "\\" : this["delimiter"];
  holdsListed: `${string}${this["listed"]}${string}`;
}

export type AnyCharacter = CharacterSet<Members<never, true>, true>;
