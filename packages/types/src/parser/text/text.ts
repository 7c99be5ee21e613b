import type { IsWideKey } from "../../internal/wide-key.ts";

import type { Count, One } from "../loops/count.ts";

/** The first UTF-16 unit on TypeScript 5.9 and 6, the first code point on 7, and "" at the end. */
export type First<Text> = Text extends `${infer Character}${string}` ? Character : "";

/** What was consumed between two positions. A position is the text that is left. */
export type Between<From, To extends string> = From extends `${infer Taken}${To}` ? Taken : "";

/** In a template, matches one character where another placeholder follows. A run of `string` would collapse into one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyOne = any;

/** Matches every position before `Position`. */
export type Before<Position extends string> = `${AnyOne}${AnyOne}${Position}`;

type Any4 = `${AnyOne}${AnyOne}${AnyOne}${AnyOne}`;
type Any16 = `${Any4}${Any4}${Any4}${Any4}`;
type Any64 = `${Any16}${Any16}${Any16}${Any16}`;
type Times4<Pattern extends string> = `${Pattern}${Pattern}${Pattern}${Pattern}`;
type Any256 = `${Any64}${Any64}${Any64}${Any64}`;
type Any4096 = Times4<Times4<Any256>>;

/** The last placeholder of a pattern may be empty, so each of these has one more than it needs characters. */
export type AtLeast256 = `${Any256}${AnyOne}`;
export type Over1024 = `${Times4<Any256>}${AnyOne}${AnyOne}`;
export type Over4096 = `${Any4096}${AnyOne}${AnyOne}`;

/** Every step hashes the text that is left, so one longer than 131,072 characters is not even started. */
export type IsTooLong<Text, Pieces extends Count = One> =
  Text extends `${Any4096}${infer Rest}` ?
    Pieces["text"] extends "32" ?
      Rest extends "" ?
        false
      : true
    : IsTooLong<Rest, Pieces["next"]>
  : false;

/** Each member is tested alone, since in `"a" | (string & Brand)` the literal would hide that the other is wide. */
type IsOnlyLiteral<Member extends string | number, Union> =
  Member extends unknown ?
    [Union, IsWideKey<`${Member}`>] extends [Member, false] ?
      true
    : false
  : never;

/** Whether `T` is one string literal. */
export type IsOneText<T> = [T] extends [string] ? IsOneLiteral<T> : false;

/** Whether a string or a number is one literal. */
export type IsOneLiteral<T> =
  [T] extends [string | number] ?
    true extends IsOnlyLiteral<T, T> ?
      true
    : false
  : false;
