import type { Add } from "../numbers/arithmetic.ts";
import type { IsWideKey } from "../predicates/is-literal.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { Units } from "./characters.ts";

/** Tallies a batch in a tuple, then adds it to the total: a tuple cannot count past 9,999. */
type Count<S, Total extends number = 0, Batch extends 0[] = []> =
  S extends `${infer First}${infer Rest}` ?
    Batch extends { 199: 0 } ?
      Defer<Count<S, Add<Total, Batch["length"]>>>
    : Count<Rest, Total, [...Batch, ...Units<First>]>
  : Result<Total extends 0 ? Batch["length"] : Add<Total, Batch["length"]>>;

/**
 * The `length` of a string: its UTF-16 units, on every compiler.
 *
 * @example
 * ```ts
 * import type { Length } from "twintype/types";
 *
 * type Five = Length<"hello">; //=> 5
 * type Two = Length<"😀">; //=> 2
 * ```
 */
export type Length<S extends string> =
  S extends unknown ?
    IsWideKey<S> extends true ? number
    : x1e9<Count<S>> extends infer Total extends number ? Total
    : never
  : never;
