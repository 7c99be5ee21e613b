import type { Callable, Scalar } from "../../internal/built-in.ts";
import type { Rebuilt } from "../../internal/hybrid.ts";
import type { Flat, NamedKeys, Spellings } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";

/** In an interface, so that they are worked out once, and not again for each key that is asked about. */
interface Keys<T> {
  all: Spellings<keyof T>;
  named: Spellings<NamedKeys<T>>;
}

/** Whether `Source` has this property, or an index signature that covers this one. */
export type Declares<Source, Key extends PropertyKey> =
  Key extends Keys<Source>["all"] ?
    Key extends Keys<Source>["named"] ?
      true
    : IsWideKey<Key>
  : false;

/** The properties of `T` that `Other` does not declare. */
export type NotIn<T, Other> = { [Key in keyof T as Declares<Other, Key> extends true ? never : Key]: T[Key] };

type Replacing<Destination, Source> = Destination extends unknown ? Source : never;

type MergedInto<Destination, Source> =
  Destination extends Scalar ? Source
  : Destination extends object ? Rebuilt<Destination, Flat<NotIn<Destination, Source> & Source>>
  : Source;

/**
 * The properties of both, with `Source` winning where they share a key, modifiers included. Named properties
 * survive beside index signatures. An array or a function replaces `Destination`, and a primitive adds nothing.
 *
 * `Destination` keeps its own elements or signatures.
 *
 * @example
 * ```ts
 * import type { Merge } from "twintype/types";
 *
 * type Merged = Merge<{ a: 1; b: 2 }, { b: "two"; c: 3 }>; //=> { a: 1; b: "two"; c: 3 }
 * ```
 */
export type Merge<Destination, Source> =
  Destination | Source extends unknown ?
    unknown extends Destination ? Destination & Source
    : 0 extends 1 & Source ? Source
    : Source extends Scalar ? Destination
    : Source extends Callable | List ? Replacing<Destination, Source>
    : Source extends object ? MergedInto<Destination, Source>
    : Destination
  : never;
