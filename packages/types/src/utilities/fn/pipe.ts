import type { ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { Reverse } from "../tuples/reverse.ts";
import type { SeesErrors } from "./catch.ts";
import type { Call, Fn } from "./fn.ts";

/** Calls `F` on the values in `Arg`, and carries the errors in it past `F`. */
export type CallPastErrors<F extends Fn, Arg> =
  [ThrownIn<Arg>] extends [never] ? Call<F, Arg>
  : "~seesErrors" extends keyof F ? Call<F, Arg>
  : [Arg] extends [Throw] ? Arg
  : ThrownIn<Arg> | Call<F, Exclude<Arg, Throw>>;

type NotFixed = Throw<"Pipe takes a fixed list of functions">;

/**
 * Passes `Arg` through each function in turn. A `Throw` skips the functions that follow, up to a `Catch`.
 *
 * @example
 * ```ts
 * import type { AddFn, JoinFn, MapTuple, Pipe, SplitFn, ToNumberFn } from "twintype/types";
 *
 * type Next = Pipe<"1.2.9", [SplitFn<".">, MapTuple<ToNumberFn>, MapTuple<AddFn<1>>, JoinFn<".">]>; //=> "2.3.10"
 * ```
 */
export type Pipe<Arg, Fns extends readonly Fn[]> =
  0 extends 1 & Fns ? NotFixed
  : Fns extends readonly [] ? Arg
  : Fns extends readonly [infer First extends Fn, ...infer Rest extends readonly Fn[]] ?
    Pipe<CallPastErrors<First, Arg>, Rest>
  : NotFixed;

/**
 * One `Fn` that applies several, from first to last.
 *
 * @example
 * ```ts
 * import type { AddFn, Call, Flow, MultiplyFn } from "twintype/types";
 *
 * type Eight = Call<Flow<[AddFn<1>, MultiplyFn<2>]>, 3>; //=> 8
 * ```
 */
export interface Flow<Fns extends readonly Fn[]> extends SeesErrors {
  return: Pipe<this["arg"], Fns>;
}

/**
 * One `Fn` that applies several, from last to first, as composition is written in mathematics.
 *
 * @example
 * ```ts
 * import type { AddFn, Call, Compose, MultiplyFn } from "twintype/types";
 *
 * type Seven = Call<Compose<[AddFn<1>, MultiplyFn<2>]>, 3>; //=> 7
 * ```
 */
export interface Compose<Fns extends readonly Fn[]> extends SeesErrors {
  return: Pipe<this["arg"], Extract<Reverse<Fns>, readonly Fn[]>>;
}
