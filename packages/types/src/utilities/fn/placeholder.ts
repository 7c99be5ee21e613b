/**
 * An argument that is left open, in `PartialApply` or `InferRest`.
 *
 * @example
 * ```ts
 * import type { _, Call, PartialApply, SubtractFn } from "twintype/types";
 *
 * type Seven = Call<PartialApply<SubtractFn, [10, _]>, 3>; //=> 7
 * ```
 */
export interface _ {
  readonly "~placeholder": true;
}

/** `any` and `never` are ordinary arguments. */
export type IsPlaceholder<T> =
  unknown extends T ? false
  : [T] extends [never] ? false
  : [T] extends [_] ? true
  : false;

/** `Given`, or `Otherwise` in place of `_`. */
export type GivenOr<Given, Otherwise> = IsPlaceholder<Given> extends true ? Otherwise : Given;

/** The pair that a two-operand `Fn` works on, boxed so that `any` takes one branch of a conditional. */
export type Operands<Arg, Second> = [IsPlaceholder<Second> extends true ? Arg : [Arg, Second]];
