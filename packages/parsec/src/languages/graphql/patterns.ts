// Measures and cuts long texts with one match of a long template. A loop over their characters would take far longer.
import type { Opaque } from "./opaque.ts";

/** In a template, `any` matches one character. */
export type Character = `${Opaque[string]}`;

type ByDigit<Pattern extends string, Digit extends string, Digits = "0123456789"> =
  Digits extends `${Digit}${string}` ? ""
  : Digits extends `${Character}${infer Higher}` ? `${Pattern}${ByDigit<Pattern, Digit, Higher>}`
  : never;

/** A pattern, repeated. `Count` is in decimal digits. */
type Times<Pattern extends string, Count, Done extends string = ""> =
  Count extends `${infer Digit}${infer Rest}` ?
    Times<Pattern, Rest, `${ByDigit<Done, "9">}${Done}${ByDigit<Pattern, Digit>}`>
  : Done;

/** What follows the first `Count` matches of a pattern, or `never` if there are fewer. */
export type Past<Text, Pattern extends string, Count> =
  Text extends `${Times<Pattern, Count>}${infer Rest}` ? Rest : never;

/** What comes before the end of a text. */
export type Without<Text, End extends string> = Text extends `${infer Start}${End}` ? Start : never;

/** Whether a text has more than `Blocks` times 4,096 characters. */
export type IsLonger<Text, Blocks, Passed extends 0[] = []> =
  [Text] extends [""] ? false
  : Passed["length"] extends Blocks ? true
  : IsLonger<Past<Text, Character, "4096">, Blocks, [...Passed, 0]>;
