/**
 * `Then` for `true`, `Else` for `false` or `never`, and both for `boolean` or `any`.
 *
 * @example
 * ```ts
 * import type { If } from "twintype/types";
 *
 * type Answer = If<true, "yes", "no">; //=> "yes"
 * type Either = If<boolean, "yes", "no">; //=> "yes" | "no"
 * ```
 */
export type If<Condition extends boolean, Then, Else> =
  [Condition] extends [never] ? Else
  : Condition extends true ? Then
  : Else;

/**
 * The opposite of a boolean. `never` counts as `false`, and `any` as `boolean`.
 *
 * @example
 * ```ts
 * import type { Not } from "twintype/types";
 *
 * type No = Not<true>; //=> false
 * ```
 */
export type Not<A extends boolean> = If<A, false, true>;

/**
 * Whether both are true. `never` counts as `false`, and `any` as `boolean`.
 *
 * @example
 * ```ts
 * import type { And } from "twintype/types";
 *
 * type Yes = And<true, true>; //=> true
 * type No = And<boolean, false>; //=> false
 * ```
 */
export type And<A extends boolean, B extends boolean> = If<A, If<B, true, false>, false>;

/**
 * Whether either is true. `never` counts as `false`, and `any` as `boolean`.
 *
 * @example
 * ```ts
 * import type { Or } from "twintype/types";
 *
 * type Yes = Or<boolean, true>; //=> true
 * ```
 */
export type Or<A extends boolean, B extends boolean> = If<A, true, If<B, true, false>>;

/**
 * Whether exactly one is true. `never` counts as `false`, and `any` as `boolean`.
 *
 * @example
 * ```ts
 * import type { Xor } from "twintype/types";
 *
 * type Yes = Xor<true, false>; //=> true
 * type No = Xor<true, true>; //=> false
 * ```
 */
export type Xor<A extends boolean, B extends boolean> = If<A, Not<B>, If<B, true, false>>;
