import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Add } from "../numbers/arithmetic.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { Units } from "./characters.ts";

type Few<S, Tally extends 0[]> =
  S extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}` ?
    Few<Rest, [...Tally, ...Units<A>, ...Units<B>, ...Units<C>, ...Units<D>]>
  : S extends `${infer First}${infer Rest}` ? Few<Rest, [...Tally, ...Units<First>]>
  : Tally["length"];

/**
 * Tallies sixteen characters a step in a tuple, and adds it to the total after 32 steps: a tuple cannot count past
 * 9,999, and both `Add` and reading the length of a long tuple are too costly for every step.
 */
// prettier-ignore
type Count<S, Total extends number = 0, Tally extends 0[] = [], Steps extends 0[] = []> =
  Steps["length"] extends 32 ? Defer<Count<S, Add<Total, Tally["length"]>>>
  : S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer I}${infer J}${infer K}${infer L}${infer M}${infer N}${infer O}${infer P}${infer Rest}` ?
    Count<Rest, Total, [
      ...Tally,
      ...Units<A>, ...Units<B>, ...Units<C>, ...Units<D>, ...Units<E>, ...Units<F>,
      ...Units<G>, ...Units<H>, ...Units<I>, ...Units<J>, ...Units<K>, ...Units<L>,
      ...Units<M>, ...Units<N>, ...Units<O>, ...Units<P>,
    ], [...Steps, 0]>
  : Result<Total extends 0 ? Few<S, Tally> : Add<Total, Extract<Few<S, Tally>, number>>>;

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
