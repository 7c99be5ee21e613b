/**
 * Every value that is not an object.
 *
 * @example
 * ```ts
 * import type { Primitive } from "twintype/types";
 *
 * type Kept = Extract<"a" | null | Date, Primitive>; //=> "a" | null
 * ```
 */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
