/**
 * Whether all of `A` is assignable to `B`. Unlike a bare conditional type it does not distribute, so the
 * answer is never `boolean` or `never`.
 *
 * @example
 * ```ts
 * import type { Extends } from "twintype/types";
 *
 * type Yes = Extends<"a" | "b", string>; //=> true
 * type No = Extends<"a" | 1, string>; //=> false
 * ```
 */
export type Extends<A, B> = [A] extends [B] ? true : false;
