/**
 * Whether `T` is `any`.
 *
 * @example
 * ```ts
 * import type { IsAny } from "twintype/types";
 *
 * type Yes = IsAny<any>; //=> true
 * type No = IsAny<unknown>; //=> false
 * ```
 */
export type IsAny<T> = 0 extends 1 & NoInfer<T> ? true : false;

/**
 * Whether `T` is `never`.
 *
 * @example
 * ```ts
 * import type { IsNever } from "twintype/types";
 *
 * type Yes = IsNever<"a" & "b">; //=> true
 * type No = IsNever<any>; //=> false
 * ```
 */
export type IsNever<T> = [T] extends [never] ? true : false;

/**
 * Whether `T` is `unknown`. It is false for `any`.
 *
 * @example
 * ```ts
 * import type { IsUnknown } from "twintype/types";
 *
 * type Yes = IsUnknown<unknown>; //=> true
 * type No = IsUnknown<any>; //=> false
 * ```
 */
export type IsUnknown<T> =
  unknown extends T ?
    IsAny<T> extends true ?
      false
    : true
  : false;
