import type { IsWideKey } from "../predicates/is-literal.ts";
import type { NamedKeys, Spellings } from "./members.ts";
import type { Simplify } from "./simplify.ts";

/** Whether `Source` has this property, or an index signature that covers this one. */
export type Declares<Source, Key extends PropertyKey> =
  Key extends Spellings<keyof Source> ?
    Key extends Spellings<NamedKeys<Source>> ?
      true
    : IsWideKey<Key>
  : false;

export type NotIn<T, Other> = { [Key in keyof T as Declares<Other, Key> extends true ? never : Key]: T[Key] };

/**
 * The properties of both, with `Source` winning where they share a key, modifiers included. Named properties
 * survive beside index signatures.
 *
 * @example
 * ```ts
 * import type { Merge } from "twintype/types";
 *
 * type Merged = Merge<{ a: 1; b: 2 }, { b: "two"; c: 3 }>; //=> { a: 1; b: "two"; c: 3 }
 * ```
 */
export type Merge<Destination, Source> =
  Destination extends unknown ?
    Source extends object ?
      [Destination] extends [object] ?
        Simplify<NotIn<Destination, Source> & Source>
      : Source
    : Destination
  : never;
