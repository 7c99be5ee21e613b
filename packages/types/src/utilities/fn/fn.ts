/**
 * A function on types. Extend it, and compute `return` from `this["arg"]`.
 *
 * @example
 * ```ts
 * import type { Call, Fn } from "twintype/types";
 *
 * interface Pair extends Fn {
 *   return: [this["arg"], this["arg"]];
 * }
 * type Ones = Call<Pair, 1>; //=> [1, 1]
 * ```
 */
export interface Fn {
  arg: unknown;
  return: unknown;
}

interface Argument<Arg> {
  arg: Arg;
}

/**
 * Applies a type-level function to an argument.
 *
 * @example
 * ```ts
 * import type { Call, Fn } from "twintype/types";
 *
 * interface Boxed extends Fn {
 *   return: Record<"value", this["arg"]>;
 * }
 * type Box = Call<Boxed, "a">; //=> { value: "a" }
 * ```
 */
export type Call<F extends Fn, Arg> = (F & Argument<Arg>)["return"];
