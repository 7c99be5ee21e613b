import type { Flat, NamedKeys } from "../../internal/members.ts";
import type { Nature } from "../../internal/nature.ts";

type NamedInAny<Union> = Union extends unknown ? NamedKeys<Union> : never;

type IndexedInAny<Union> =
  Union extends unknown ?
    string extends keyof Union ?
      string
    : Exclude<keyof Union, NamedKeys<Union>>
  : never;

type HeldInAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** Each member with all of `Keys`. One that it does not name is optional, and holds what an index signature says. */
type Padded<Union, Keys extends PropertyKey> =
  Union extends unknown ? Union & { [Key in Exclude<Keys, NamedKeys<Union>>]?: Union[Key & keyof Union] }
  : never;

/** Mapping over keys, and not over `Union`, does not distribute. A key is optional or readonly if it is in any member. */
type Shared<Union, Keys extends keyof Union> = { [Key in Keys]: Union[Key] } & {};

type NamedFields<Union, Keys> = Shared<Union, Extract<Keys, keyof Union>>;

/** A union of objects as one object, in which a key that some members lack is optional. */
export type Collapsed<Union, Keys extends PropertyKey = NamedInAny<Union>> = Flat<
  NamedFields<Padded<Union, Keys>, Keys> & { [Key in IndexedInAny<Union>]: HeldInAny<Union, Key> }
>;

/** The members of `T` that have properties to combine. `{}` has none, but combines as an object does. */
export type ObjectsIn<T> =
  T extends unknown ?
    Nature<T> extends "object" ? T
    : unknown extends T ? never
    : {} extends T ?
      [keyof T] extends [never] ?
        T
      : never
    : never
  : never;

/** The members of `T` that {@link ObjectsIn} leaves. */
export type OthersIn<T> =
  T extends unknown ?
    [ObjectsIn<T>] extends [never] ?
      T
    : never
  : never;

/**
 * The objects of a union as one object with the keys of them all. A key that some lack is optional, so any key can be
 * read or destructured. Other members, such as `null` or an array, stay as they are.
 *
 * @example
 * ```ts
 * import type { AllUnionFields } from "twintype/types";
 *
 * type Pet = { kind: "cat"; lives: number } | { kind: "dog" };
 * type Any = AllUnionFields<Pet>; //=> { kind: "cat" | "dog"; lives?: number }
 * ```
 */
export type AllUnionFields<Union> =
  [ObjectsIn<Union>] extends [never] ? Union : Collapsed<ObjectsIn<Union>> | OthersIn<Union>;

/**
 * The objects of a union as one object with the keys that they all have. Other members stay as they are.
 *
 * @example
 * ```ts
 * import type { SharedUnionFields } from "twintype/types";
 *
 * type Pet = { kind: "cat"; lives: number } | { kind: "dog" };
 * type Common = SharedUnionFields<Pet>; //=> { kind: "cat" | "dog" }
 * ```
 */
export type SharedUnionFields<Union> =
  [ObjectsIn<Union>] extends [never] ? Union
  : Shared<ObjectsIn<Union>, keyof ObjectsIn<Union>> | OthersIn<Union>;
