import type { AllOf, Flat, Forbidden, SomeOf, Without } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { KeyOf, KeysOfUnion } from "../unions/keys.ts";

type Affects<T, Keys> =
  [Keys] extends [never] ? false
  : T extends List ? false
  : true;

type Listed<Keys extends PropertyKey> = { [_ in Keys]: 0 };
type Declared<T> = { [_ in keyof T]-?: 0 };

/** `Pick` costs half of `Without`, and is right unless an index signature hides a named key from `keyof`. */
type Others<T, Keys extends keyof T> =
  Listed<keyof T> extends Declared<T> ? Pick<T, Exclude<keyof T, Keys>> : Without<T, Keys>;

type AtLeast<T, Keys extends keyof T, Rest = Others<T, Keys>, One extends keyof T = Keys> =
  One extends unknown ? Flat<Rest & AllOf<T, One> & SomeOf<T, Exclude<Keys, One>>> : never;

type Exactly<T, Keys extends keyof T, Rest = Others<T, Keys>, One extends keyof T = Keys> =
  One extends unknown ? Flat<Rest & AllOf<T, One> & Forbidden<Exclude<Keys, One>>> : never;

/**
 * An object that has one or more of `Keys`, by default of all its keys. Other properties are unchanged,
 * as are arrays, and the members of a union that have none of `Keys`.
 *
 * @example
 * ```ts
 * import type { RequireAtLeastOne } from "twintype/types";
 *
 * type Contact = RequireAtLeastOne<{ email?: 1; phone?: 2 }>; //=> { email: 1; phone?: 2 } | { phone: 2; email?: 1 }
 * ```
 */
export type RequireAtLeastOne<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ?
    T extends object ?
      Affects<T, Keys & keyof T> extends true ?
        AtLeast<T, Keys & keyof T>
      : T
    : T
  : never;

/**
 * An object that has one of `Keys` and none of the others. Other properties are unchanged.
 *
 * @example
 * ```ts
 * import type { RequireExactlyOne } from "twintype/types";
 *
 * type Source = RequireExactlyOne<{ url: 1; path: 2 }>; //=> { url: 1; path?: never } | { path: 2; url?: never }
 * ```
 */
export type RequireExactlyOne<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ?
    T extends object ?
      Affects<T, Keys & keyof T> extends true ?
        Exactly<T, Keys & keyof T>
      : T
    : T
  : never;
