import type { Indexable } from "./indexable.ts";

interface Seal<T> extends Indexable {
  value: T;
}

/**
 * `T`, whose members may be read unchecked while it is generic. Otherwise the compiler looks for the constraint
 * of a recursive type by following every branch of it, which does not end. Unlike `Sneaky`, it never walks `T`.
 * Wrap a recursive type in it where you read a member of its result, or pass that to a constrained parameter.
 *
 * @example
 * ```ts
 * import type { Sealed } from "twintype/types";
 *
 * type Last<List> = List extends { next: infer Next } ? Last<Next> : List;
 *
 * type LastName<List> = Sealed<Last<List>>["name"];
 * type Name = LastName<{ name: "a"; next: { name: "b" } }>; //=> "b"
 * type Unsealed<List> = Last<List>["name"]; //! cannot be used to index
 * ```
 */
export type Sealed<T> = Seal<T>[keyof T extends unknown ? "value" : string];
