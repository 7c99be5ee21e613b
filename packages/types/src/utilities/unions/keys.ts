import type { BrandKey } from "../../internal/branded.ts";
import type { WhileGeneric } from "../../internal/generic.ts";
import type { Omitted } from "../../internal/hybrid.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Flat, Forbidden, NamedKeys, Picked } from "../../internal/members.ts";
import type { Nature } from "../../internal/nature.ts";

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
  Union | Keys extends unknown ? Omitted<Union, Keys> | WhileGeneric<Union> : never;

/**
 * Keeps `Keys` in each member of a union that has them. `Pick` would first collapse the union to its shared
 * keys.
 *
 * @example
 * ```ts
 * import type { DistributedPick } from "twintype/types";
 *
 * type Shape = { kind: "dot"; at: 1 } | { kind: "ring"; at: 1; size: 2 };
 * type Brief = DistributedPick<Shape, "kind" | "size">; //=> { kind: "dot" } | { kind: "ring"; size: 2 }
 * ```
 */
export type DistributedPick<Union, Keys extends KeyOf<Union>> =
  Union | Keys extends unknown ? Picked<Union, Keys> : never;

type ObjectKeys<Union> =
  Union extends unknown ?
    Nature<Union> extends "object" ?
      Exclude<NamedKeys<Union>, BrandKey>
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
