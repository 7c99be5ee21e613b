import type { Scalar } from "../../internal/built-in.ts";
import type { Own } from "../../internal/hybrid.ts";

/** `never` is assignable to everything, but a property of that type holds nothing. */
type Holds<Actual, Wanted> =
  [Actual] extends [Wanted] ?
    [Actual] extends [never] ?
      [Wanted] extends [never] ?
        true
      : false
    : true
  : false;

type Where<T, Value, Wanted> = {
  [Key in keyof T as Holds<T[Key], Value> extends Wanted ? Key : never]: T[Key];
} & {};

type Filtered<T, Value, Wanted> =
  T extends Scalar ? T
  : T extends object ? Where<Own<T>, Value, Wanted>
  : T;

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
export type PickByValue<T, Value> = T | Value extends unknown ? Filtered<T, Value, true> : never;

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
export type OmitByValue<T, Value> = T | Value extends unknown ? Filtered<T, Value, false> : never;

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
export type KeysByValue<T, Value> =
  T | Value extends unknown ?
    T extends Scalar ? never
    : T extends object ? keyof PickByValue<T, Value> & keyof T
    : never
  : never;
