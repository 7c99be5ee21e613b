import type { IsWideKey } from "../../internal/wide-key.ts";

type IsLiteralMember<T> =
  T extends string | symbol ?
    IsWideKey<T> extends true ?
      false
    : true
  : T extends number | bigint ? IsLiteralMember<`${T}`>
  : T extends boolean ? true
  : false;

/**
 * Whether every member of `T` is a string, number, bigint or boolean literal, or a unique symbol. Patterns
 * such as `` `a${string}` ``, `boolean`, `null`, `undefined`, `any` and `never` are not.
 *
 * @example
 * ```ts
 * import type { IsLiteral } from "twintype/types";
 *
 * type Yes = IsLiteral<"a" | 1>; //=> true
 * type No = IsLiteral<`id-${number}`>; //=> false
 * ```
 */
export type IsLiteral<T> =
  [T] extends [never] ? false
  : boolean extends T ? false
  : false extends IsLiteralMember<T> ? false
  : true;

/**
 * Whether every member of `T` is a string literal, so that the compiler knows its text. `string` and patterns
 * such as `` `a${string}` `` are not.
 *
 * @example
 * ```ts
 * import type { IsStringLiteral } from "twintype/types";
 *
 * type Yes = IsStringLiteral<"a" | "b">; //=> true
 * type No = IsStringLiteral<`id-${number}`>; //=> false
 * ```
 */
export type IsStringLiteral<T> = [T] extends [string] ? IsLiteral<T> : false;

/**
 * Whether every member of `T` is a number or bigint literal.
 *
 * @example
 * ```ts
 * import type { IsNumericLiteral } from "twintype/types";
 *
 * type Yes = IsNumericLiteral<1 | 2n>; //=> true
 * type No = IsNumericLiteral<number>; //=> false
 * ```
 */
export type IsNumericLiteral<T> = [T] extends [number | bigint] ? IsLiteral<T> : false;
