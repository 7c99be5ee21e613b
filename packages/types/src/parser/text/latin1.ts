// The checker knows the order and the codes of the first 256 characters only.

/** By the first hex digit of their codes. */
interface Rows {
  0: "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f";
  1: "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f";
  2: " !\"#$%&'()*+,-./";
  3: "0123456789:;<=>?";
  4: "@ABCDEFGHIJKLMNO";
  5: "PQRSTUVWXYZ[\\]^_";
  6: "`abcdefghijklmno";
  7: "pqrstuvwxyz{|}~\x7f";
  8: "\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f";
  9: "\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9d\x9e\x9f";
  a: "\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯";
  b: "°±²³´µ¶·¸¹º»¼½¾¿";
  c: "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ";
  d: "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß";
  e: "àáâãäåæçèéêëìíîï";
  f: "ðñòóôõö÷øùúûüýþÿ";
}

type Ascii = `${Rows[0]}${Rows[1]}${Rows[2]}${Rows[3]}${Rows[4]}${Rows[5]}${Rows[6]}${Rows[7]}`;

/** In order. */
export type Latin1 =
  `${Ascii}${Rows[8]}${Rows[9]}${Rows["a"]}${Rows["b"]}${Rows["c"]}${Rows["d"]}${Rows["e"]}${Rows["f"]}`;

export type IsAscii<Character extends string> = Ascii extends `${string}${Character}${string}` ? true : false;
export type IsLatin1<Character extends string> =
  Latin1 extends `${string}${Character}${string}` ? true : false;

/** The character of `Row` that stands where `Key` does in `Keys`. */
type Aligned<Key, Keys, Row> =
  [Keys, Row] extends [`${infer FirstKey}${infer MoreKeys}`, `${infer Character}${infer More}`] ?
    Key extends FirstKey ?
      Character
    : Aligned<Key, MoreKeys, More>
  : never;

/** The control character that `\cA` and its like stand for. */
export type ControlOf<Letter extends string> = Aligned<
  Uppercase<Letter>,
  `${Rows[4]}${Rows[5]}`,
  `${Rows[0]}${Rows[1]}`
>;

/** Those further characters that grammars often have to name. */
interface KnownBeyondLatin1 {
  "2028": "\u2028";
  "2029": "\u2029";
  feff: "\ufeff";
}

type FromDigits<Digits> =
  Digits extends keyof KnownBeyondLatin1 ? KnownBeyondLatin1[Digits]
  : Digits extends `0${infer Fewer}` ? FromDigits<Fewer>
  : Digits extends `${infer High}${infer Low}` ?
    Low extends "" ?
      Aligned<High, HexDigits, Rows[0]>
    : Aligned<Low, HexDigits, (Rows & Record<string, unknown>)[High]>
  : "\0";

type HexDigits = "0123456789abcdef";

/** The character with a hexadecimal code, or `never` if the checker does not know it. */
export type FromHex<Digits extends string> = FromDigits<Lowercase<Digits>>;

/** Whether each of these texts has only characters of Latin-1. */
export type IsAllLatin1<Texts> =
  Texts extends `${infer Character}${infer Rest}` ?
    IsLatin1<Character> extends true ?
      IsAllLatin1<Rest>
    : false
  : true;
