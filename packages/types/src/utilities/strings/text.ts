import type { IsWideKey } from "../../internal/wide-key.ts";
import type { x1e9 } from "../recursion/x1e9.ts";

/** Whether one of two strings, neither a union, is more than a single literal. */
export type EitherWide<A extends string, B extends string> = IsWideKey<A> extends true ? true : IsWideKey<B>;

/** Runs deferred steps to a result that the compiler knows to be a string, even while it is generic. */
export type RunToText<Steps> = x1e9<Steps> extends infer Text extends string ? Text : never;

/** `Value` as a template shows it. In a template, `any` would stay `${any}`. */
export type Show<Value> =
  unknown extends Value ? string
  : Value extends string | number | bigint | boolean ? `${Value}`
  : "";

type FourTimes<Part extends string> = `${string}${Part}${string}${Part}${string}${Part}${string}${Part}`;

/** A text with `Part` in it sixteen times or more. Fewer are safe for plain recursion. Any text has `""` that often. */
export type ManyTimes<Part extends string> =
  `${FourTimes<Part>}${FourTimes<Part>}${FourTimes<Part>}${FourTimes<Part>}${string}`;
