import type { Throw } from "../errors/throw.ts";
import type { Call, Fn } from "./fn.ts";

/** Marks a function that `Pipe` calls even when the value is an error. */
export interface SeesErrors extends Fn {
  readonly "~seesErrors": true;
}

type Recover<T, Handler extends Fn> =
  unknown extends T ? T
  : T extends Throw ? Call<Handler, T["~message"]>
  : T;

/**
 * An `Fn` that replaces each `Throw` by the result of `Handler` for its message, and lets values through.
 *
 * @example
 * ```ts
 * import type { Call, Catch, ConstantFn, IdentityFn, Pipe, Throw } from "twintype/types";
 *
 * type Zero = Pipe<Throw<"empty">, [Catch<ConstantFn<0>>]>; //=> 0
 * type Message = Call<Catch<IdentityFn>, 1 | Throw<"empty">>; //=> 1 | "empty"
 * ```
 */
export interface Catch<Handler extends Fn> extends SeesErrors {
  return: Recover<this["arg"], Handler>;
}
