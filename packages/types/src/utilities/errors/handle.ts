import type { Throw } from "./throw.ts";

/** The members of `T` that are errors. `any` has none. */
export type ThrownIn<T> = unknown extends T ? never : Extract<T, Throw>;

/**
 * Whether `T` is a `Throw`. It is `boolean` for a union of errors and values, and `false` for `any` and `never`.
 *
 * @example
 * ```ts
 * import type { IsThrow, Throw } from "twintype/types";
 *
 * type Yes = IsThrow<Throw<"no">>; //=> true
 * type No = IsThrow<"no">; //=> false
 * ```
 */
export type IsThrow<T> =
  [ThrownIn<T>] extends [never] ? false
  : T extends Throw ? true
  : false;

/**
 * `T` with its errors made quiet: they drop out of the union, and show only if nothing else is left.
 *
 * @example
 * ```ts
 * import type { Quiet, Throw } from "twintype/types";
 *
 * type Some = Quiet<1 | Throw<"not a digit">>; //=> 1
 * type None = Quiet<Throw<"not a digit">>; //=> Throw<"not a digit">
 * ```
 */
export type Quiet<T> = [Exclude<T, Throw>] extends [never] ? T : Exclude<T, Throw>;
