import type { List } from "../../internal/tuple-shape.ts";
import type { Throw } from "../errors/throw.ts";
import type { Call, Fn } from "./fn.ts";
import type { GivenOr, IsPlaceholder } from "./placeholder.ts";

type Holes<Given extends List, Found extends 0[] = []> =
  Given extends readonly [infer First, ...infer Rest] ?
    Holes<Rest, IsPlaceholder<First> extends true ? [...Found, 0] : Found>
  : Found["length"];

type FillHoles<F extends Fn, Given, Late, Filled extends List = []> =
  Given extends readonly [infer First, ...infer Rest] ?
    IsPlaceholder<First> extends false ? FillHoles<F, Rest, Late, [...Filled, First]>
    : Late extends readonly [infer Next, ...infer Later] ? FillHoles<F, Rest, Later, [...Filled, Next]>
    : Throw<"PartialApply takes a tuple with one argument for each placeholder">
  : Late extends readonly [] ? Call<F, Filled>
  : Throw<"PartialApply takes a tuple with one argument for each placeholder">;

type Complete<F extends Fn, Given extends List, Arg> =
  Given extends unknown ?
    Holes<Given> extends 0 ? Call<F, [...Given, Arg]>
    : Holes<Given> extends 1 ? Call<F, { -readonly [Index in keyof Given]: GivenOr<Given[Index], Arg> }>
    : FillHoles<F, Given, Arg>
  : never;

/**
 * Fixes some arguments of an `Fn` that takes a tuple. The argument of the new `Fn` goes where `_` stands, or
 * last if there is no `_`. With several placeholders, it is a tuple that fills them in order.
 *
 * @example
 * ```ts
 * import type { _, Call, IdentityFn, PartialApply } from "twintype/types";
 *
 * type Last = Call<PartialApply<IdentityFn, [1, 2]>, "x">; //=> [1, 2, "x"]
 * type First = Call<PartialApply<IdentityFn, [_, 2]>, "x">; //=> ["x", 2]
 * type Both = Call<PartialApply<IdentityFn, [_, 2, _]>, ["x", "y"]>; //=> ["x", 2, "y"]
 * ```
 */
export interface PartialApply<F extends Fn, Given extends readonly unknown[]> extends Fn {
  return: Complete<F, Given, this["arg"]>;
}
