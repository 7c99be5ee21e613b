import type { IsWideKey } from "../../internal/wide-key.ts";

/** The first UTF-16 unit on TypeScript 5.9 and 6, the first code point on 7, and "" at the end. */
export type First<Text> = Text extends `${infer Character}${string}` ? Character : "";

/** What was consumed between two positions. A position is the text that is left. */
export type Between<From, To extends string> = From extends `${infer Taken}${To}` ? Taken : "";

// `any` matches one character where another placeholder follows. A run of `string` would collapse into one.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Character = any;

/** Matches every position before `Position`. */
export type Before<Position extends string> = `${Character}${Character}${Position}`;

type Times4<Pattern extends string> = `${Pattern}${Pattern}${Pattern}${Pattern}`;
type Times256<Pattern extends string> = Times4<Times4<Times4<Times4<Pattern>>>>;

/** Every step hashes the text that is left, so one longer than 65,536 characters is not even started. */
export type IsTooLong<Text> =
  Text extends Times256<`${Character}`> ?
    Text extends `${Times256<Times256<`${Character}`>>}${Character}${Character}` ?
      true
    : false
  : false;

type Same<Member, Union> =
  Member extends unknown ?
    [Union] extends [Member] ?
      true
    : false
  : never;

/** Whether a string or a number is one literal. */
export type IsOneLiteral<T> =
  [T] extends [string | number] ?
    IsWideKey<`${T}`> extends true ? false
    : true extends Same<T, T> ? true
    : false
  : false;
