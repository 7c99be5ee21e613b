import type { Throw } from "../errors/throw.ts";
import type { Call, Fn } from "../fn/fn.ts";

/**
 * Reads a type argument back: the `Arg` for which `T` fits `Call<Box, Arg>`. A signature can then take one
 * type parameter, constrained to the box, and still name what is in it.
 *
 * @example
 * ```ts
 * import type { Fn, Unbox } from "twintype/types";
 *
 * interface Store<State> {
 *   read(): State;
 * }
 * interface StoreOf extends Fn {
 *   return: Store<this["arg"]>;
 * }
 * declare function snapshot<S extends Store<unknown>>(store: S): [S, Unbox<S, StoreOf>];
 *
 * type State = Unbox<{ read(): number; name: "counter" }, StoreOf>; //=> number
 * ```
 */
export type Unbox<T, Box extends Fn> =
  0 extends 1 & T ? T
  : T extends Call<Box, infer Arg> ? Arg
  : Throw<"the type does not fit the box">;
