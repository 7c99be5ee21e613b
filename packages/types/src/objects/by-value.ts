/** `never` is assignable to everything, but a property of that type holds nothing. */
type Holds<Actual, Wanted> =
  [Actual] extends [Wanted] ?
    [Actual] extends [never] ?
      [Wanted] extends [never] ?
        true
      : false
    : true
  : false;

/**
 * The properties whose whole type is assignable to `Value`. The type of an optional one includes
 * `undefined`, and one of type `never` matches only `never`.
 *
 * @example
 * ```ts
 * import type { PickByValue } from "twintype/types";
 *
 * type Texts = PickByValue<{ a: "x"; b: 1; c?: "y" }, string>; //=> { a: "x" }
 * ```
 */
export type PickByValue<T, Value> = {
  [Key in keyof T as Holds<T[Key], Value> extends true ? Key : never]: T[Key];
} & {};

/**
 * The properties that {@link PickByValue} leaves.
 *
 * @example
 * ```ts
 * import type { OmitByValue } from "twintype/types";
 *
 * type Data = OmitByValue<{ id: 1; save(): void }, () => void>; //=> { id: 1 }
 * ```
 */
export type OmitByValue<T, Value> = {
  [Key in keyof T as Holds<T[Key], Value> extends true ? never : Key]: T[Key];
} & {};

/**
 * The keys of the properties that {@link PickByValue} keeps, in any member of a union.
 *
 * @example
 * ```ts
 * import type { KeysByValue } from "twintype/types";
 *
 * type Counts = KeysByValue<{ a: "x"; b: 1; c: number }, number>; //=> "b" | "c"
 * ```
 */
export type KeysByValue<T, Value> = T extends unknown ? keyof PickByValue<T, Value> & keyof T : never;
