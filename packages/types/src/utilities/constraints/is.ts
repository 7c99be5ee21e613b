/**
 * `T`, with a compile error unless it extends `U`. Around an `infer`, it constrains what is inferred.
 *
 * @example
 * ```ts
 * import type { Is } from "twintype/types";
 *
 * type Shout<X> = X extends [Is<infer Word, string>] ? `${Word}!` : never;
 * type Hey = Shout<["hey"]>; //=> "hey!"
 * type Wrong = Is<1, string>; //! does not satisfy the constraint 'string'
 * ```
 */
export type Is<T extends U, U> = T;

/**
 * `T` if all of it fits `U`, and otherwise `U`. The compiler knows that the result fits `U`, even while `T`
 * is generic.
 *
 * @example
 * ```ts
 * import type { Cast } from "twintype/types";
 *
 * type Kept = Cast<"a", string>; //=> "a"
 * type Replaced = Cast<1, string>; //=> string
 * ```
 */
export type Cast<T, U> = [T] extends [U] ? T : U;

/**
 * A compile error unless `Narrow` extends `Wide`. It gives `Narrow`.
 *
 * @example
 * ```ts
 * import type { Assert } from "twintype/types";
 *
 * type Holds = Assert<string, "a">; //=> "a"
 * type Fails = Assert<true, false>; //! does not satisfy the constraint 'true'
 * ```
 */
export type Assert<Wide, Narrow extends Wide> = Narrow;
