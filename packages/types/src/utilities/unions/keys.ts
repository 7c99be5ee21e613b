import type { Nature } from "../../internal/built-in.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Flat, Forbidden, NamedKeys } from "../../internal/members.ts";

/**
 * The keys of any member of a union. `keyof` gives only those that all members share.
 *
 * @example
 * ```ts
 * import type { KeysOfUnion } from "twintype/types";
 *
 * type Keys = KeysOfUnion<{ a: 1 } | { b: 2 }>; //=> "a" | "b"
 * ```
 */
export type KeysOfUnion<Union> = Union extends unknown ? keyof Union : never;

/** {@link KeysOfUnion} as a constraint, which `keyof T` meets even while `T` is generic. */
export type KeyOf<T> = keyof T | KeysOfUnion<T>;

/**
 * Removes keys from each member of a union. `Omit` would first collapse the union to its shared keys.
 *
 * @example
 * ```ts
 * import type { DistributedOmit } from "twintype/types";
 *
 * type Bare = DistributedOmit<{ id: 0; a: 1 } | { id: 0; b: 2 }, "id">; //=> { a: 1 } | { b: 2 }
 * ```
 */
export type DistributedOmit<Union, Keys extends KeyOf<Union>> =
  Union | Keys extends unknown ?
    Union extends object ?
      { [Key in keyof Union as Exclude<Key, Keys>]: Union[Key] }
    : Union
  : never;

type ObjectKeys<Union> =
  Union extends unknown ?
    Nature<Union> extends "object" ?
      NamedKeys<Union>
    : never
  : never;

type Exclusive<Member, Keys extends PropertyKey> =
  Member extends unknown ?
    Nature<Member> extends "object" ? Flat<Member & Forbidden<Exclude<Keys, keyof Member>>>
    : IsIdentical<Member, {}> extends true ? Flat<Forbidden<Keys>>
    : Member
  : never;

/**
 * Forbids, in each object of a union, the keys that only the others have. Members can then not be mixed, and
 * any key can be read or destructured.
 *
 * @example
 * ```ts
 * import type { ExclusiveUnion } from "twintype/types";
 *
 * type Source = ExclusiveUnion<{ url: 1 } | { path: 2 }>; //=> { url: 1; path?: never } | { path: 2; url?: never }
 * ```
 */
export type ExclusiveUnion<Union> = [Union] extends [unknown] ? Exclusive<Union, ObjectKeys<Union>> : never;
