// The characters of Latin-1, by Unicode's general categories. A category that is not here has none of them.
import type { Digit } from "../../internal/digits.ts";

// prettier-ignore
export type AsciiSmallLetter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/** The small letters whose capital is in Latin-1 too. */
// prettier-ignore
type PairedLetter =
  | AsciiSmallLetter
  | "à" | "á" | "â" | "ã" | "ä" | "å" | "æ" | "ç" | "è" | "é" | "ê" | "ë" | "ì" | "í" | "î"
  | "ï" | "ð" | "ñ" | "ò" | "ó" | "ô" | "õ" | "ö" | "ø" | "ù" | "ú" | "û" | "ü" | "ý" | "þ";

// prettier-ignore
export interface Categories {
  Lu: Uppercase<PairedLetter>;
  Ll: PairedLetter | "µ" | "ß" | "ÿ";
  Lo: "ª" | "º";
  Nd: Digit;
  No: "²" | "³" | "¹" | "¼" | "½" | "¾";
  Pc: "_";
  Pd: "-";
  Ps: "(" | "[" | "{";
  Pe: ")" | "]" | "}";
  Pi: "«";
  Pf: "»";
  Po: "!" | '"' | "#" | "%" | "&" | "'" | "*" | "," | "." | "/" | ":" | ";" | "?" | "@" | "\\" | "¡" | "§" | "¶" | "·" | "¿";
  Sm: "+" | "<" | "=" | ">" | "|" | "~" | "¬" | "±" | "×" | "÷";
  Sc: "$" | "¢" | "£" | "¤" | "¥";
  Sk: "^" | "`" | "¨" | "¯" | "´" | "¸";
  So: "¦" | "©" | "®" | "°";
  Zs: " " | "\xa0";
  Cf: "\xad";
  Cc:
    | "\x00" | "\x01" | "\x02" | "\x03" | "\x04" | "\x05" | "\x06" | "\x07" | "\x08" | "\x09" | "\x0a" | "\x0b" | "\x0c"
    | "\x0d" | "\x0e" | "\x0f" | "\x10" | "\x11" | "\x12" | "\x13" | "\x14" | "\x15" | "\x16" | "\x17" | "\x18" | "\x19"
    | "\x1a" | "\x1b" | "\x1c" | "\x1d" | "\x1e" | "\x1f" | "\x7f" | "\x80" | "\x81" | "\x82" | "\x83" | "\x84" | "\x85"
    | "\x86" | "\x87" | "\x88" | "\x89" | "\x8a" | "\x8b" | "\x8c" | "\x8d" | "\x8e" | "\x8f" | "\x90" | "\x91" | "\x92"
    | "\x93" | "\x94" | "\x95" | "\x96" | "\x97" | "\x98" | "\x99" | "\x9a" | "\x9b" | "\x9c" | "\x9d" | "\x9e" | "\x9f";
}

export type Latin1Character = Categories[keyof Categories];
