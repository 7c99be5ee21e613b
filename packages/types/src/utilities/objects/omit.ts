/**
 * `Omit` that refuses a key the object lacks, and keeps named properties beside an index signature.
 *
 * @example
 * ```ts
 * import type { StrictOmit } from "twintype/types";
 *
 * type Public = StrictOmit<{ id: 1; secret: 2 }, "secret">; //=> { id: 1 }
 * type Typo = StrictOmit<{ id: 1; secret: 2 }, "secrte">; //! does not satisfy
 * ```
 */
export type StrictOmit<T, Keys extends keyof T> =
  T | Keys extends unknown ?
    T extends object ?
      { [Key in keyof T as Exclude<Key, Keys>]: T[Key] }
    : T
  : never;
