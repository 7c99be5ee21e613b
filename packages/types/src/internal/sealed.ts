import type { Indexable } from "./indexable.ts";

interface Seal<T> extends Indexable {
  value: T;
}

/**
 * `T`, whose members may be read unchecked while it is generic. Otherwise the compiler looks for the constraint
 * of a recursive type by following every branch of it, which does not end. Unlike `Sneaky`, it never walks `T`.
 */
export type Sealed<T> = Seal<T>[keyof T extends unknown ? "value" : string];
