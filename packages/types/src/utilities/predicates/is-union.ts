import type { IsIdentical } from "../../internal/identical.ts";

type IsWhole<Member, Union> = Member extends unknown ? IsIdentical<Member, Union> : never;

/**
 * Whether `T` has more than one member. `boolean` has two; `never` has none.
 *
 * @example
 * ```ts
 * import type { IsUnion } from "twintype/types";
 *
 * type Yes = IsUnion<"a" | "b">; //=> true
 * type No = IsUnion<string>; //=> false
 * ```
 */
export type IsUnion<T> = false extends IsWhole<T, T> ? true : false;
