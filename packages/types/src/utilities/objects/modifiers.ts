import type { Atom, Thawed } from "../../internal/built-in.ts";
import type { AllOf, Flat, SomeOf, Spellings, Without } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { KeyOf, KeysOfUnion } from "../unions/keys.ts";
import type { RequiredKeys } from "./keys.ts";
import type { Positions, RequiredThrough } from "./positions.ts";

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Removes `readonly` from every property, or from `Keys`. A readonly array becomes mutable as a whole, and
 * with no keys given, so does a `ReadonlyMap` or `ReadonlySet`.
 *
 * @example
 * ```ts
 * import type { Writable } from "twintype/types";
 *
 * type Draft = Writable<{ readonly a: 1; readonly b: 2 }, "a">; //=> { a: 1; readonly b: 2 }
 * type Items = Writable<readonly [1, 2]>; //=> [1, 2]
 * ```
 */
export type Writable<T, Keys extends KeyOf<T> | undefined = undefined> =
  T | Keys extends unknown ?
    unknown extends T ? T
    : [Keys, undefined] extends [undefined, Keys] ?
      T extends Atom ?
        Thawed<T>
      : { -readonly [Key in keyof T]: T[Key] }
    : T extends List ? [...T]
    : T extends object ? Flat<Without<T, Keys> & Mutable<Pick<T, Keys & keyof T>>>
    : T
  : never;

/**
 * Makes `Keys` optional, in each member of a union that has them. An element of a tuple stays required if a
 * later one is.
 *
 * @example
 * ```ts
 * import type { SetOptional } from "twintype/types";
 *
 * type Draft = SetOptional<{ id: 1; name: 2 }, "id">; //=> { id?: 1; name: 2 }
 * ```
 */
export type SetOptional<T, Keys extends KeyOf<T>> =
  T | Keys extends unknown ?
    T extends List ? RequiredThrough<T, Exclude<RequiredKeys<T>, Positions<T, Keys>>>
    : T extends object ? Flat<Without<T, Keys> & SomeOf<T, Keys & keyof T>>
    : T
  : never;

/**
 * Makes `Keys` required, in each member of a union that has them. In a tuple, so are the elements before them.
 *
 * @example
 * ```ts
 * import type { SetRequired } from "twintype/types";
 *
 * type Saved = SetRequired<{ id?: 1; name?: 2 }, "id">; //=> { id: 1; name?: 2 }
 * ```
 */
export type SetRequired<T, Keys extends KeyOf<T>> =
  T | Keys extends unknown ?
    T extends List ? RequiredThrough<T, RequiredKeys<T> | Positions<T, Keys>>
    : T extends object ? Flat<Without<T, Keys> & AllOf<T, Keys & keyof T>>
    : T
  : never;

/**
 * Makes `Keys` readonly, in each member of a union that has them. An array becomes readonly as a whole.
 *
 * @example
 * ```ts
 * import type { SetReadonly } from "twintype/types";
 *
 * type Fixed = SetReadonly<{ id: 1; name: 2 }, "id">; //=> { readonly id: 1; name: 2 }
 * ```
 */
export type SetReadonly<T, Keys extends KeyOf<T>> =
  T | Keys extends unknown ?
    T extends List ? Readonly<T>
    : T extends object ? Flat<Without<T, Keys> & Readonly<Pick<T, Keys & keyof T>>>
    : T
  : never;

/**
 * Removes `null` and `undefined` from every value, or from those at `Keys`. An optional property stays
 * optional.
 *
 * @example
 * ```ts
 * import type { SetNonNullable } from "twintype/types";
 *
 * type Loaded = SetNonNullable<{ a: 1 | null; b: 2 | null }, "a">; //=> { a: 1; b: 2 | null }
 * ```
 */
export type SetNonNullable<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ?
    T extends object ?
      { [Key in keyof T]: Key extends Spellings<Keys> ? NonNullable<T[Key]> : T[Key] }
    : T
  : never;
