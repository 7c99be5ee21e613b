import type { Length } from "../../utilities/strings/length.ts";
import type { HighSurrogates, LowSurrogates } from "../../utilities/strings/surrogates.ts";
import type { IsLatin1 } from "../text/latin1.ts";

/** Whether a code point takes two UTF-16 units. */
export type IsPair<Character extends string> =
  IsLatin1<Character> extends true ? false
  : Length<Character> extends 2 ? true
  : false;

/** Whether a code point is half of a pair. */
export type IsSurrogate<Character extends string> =
  HighSurrogates extends `${string}${Character}${string}` ? true
  : LowSurrogates extends `${string}${Character}${string}` ? true
  : false;
