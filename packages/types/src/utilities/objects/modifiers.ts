import type { BuiltIn, Callable, Leaf, Thawed } from "../../internal/built-in.ts";
import type { WhileGeneric } from "../../internal/generic.ts";
import type { IsHybridList, Items, JoinList, Properties, Rebuilt } from "../../internal/hybrid.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { AllOf, Chosen, Flat, SomeOf, Spellings, Without } from "../../internal/members.ts";
import type { Unusual } from "../../internal/nature.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { KeyOf, KeysOfUnion } from "../unions/keys.ts";
import type { RequiredKeys } from "./keys.ts";
import type { Positions, RequiredThrough } from "./positions.ts";

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Each modifier, applied to the properties of an object. */
interface OnProperties<T, Keys extends keyof T> {
  optional: Flat<Without<T, Keys> & SomeOf<T, Keys>>;
  required: Flat<Without<T, Keys> & AllOf<T, Keys>>;
  readonly: Flat<Without<T, Keys> & Readonly<Pick<T, Keys>>>;
  writable: Flat<Without<T, Keys> & Mutable<Pick<T, Keys>>>;
  nonNullable: NonNullableAt<T, Keys>;
}

/** Each modifier, applied to the elements of an array or a tuple. */
interface OnItems<T extends List, Keys> {
  optional: RequiredThrough<T, Exclude<RequiredKeys<T>, Positions<T, Keys>>>;
  required: RequiredThrough<T, RequiredKeys<T> | Positions<T, Keys>>;
  readonly: Readonly<T>;
  writable: [...T];
  nonNullable: NonNullableAt<T, Keys>;
}

type NonNullableAt<T, Keys> = {
  [Key in keyof T]: Key extends Spellings<Keys> ? NonNullable<T[Key]> : T[Key];
};

type Modifier = keyof OnItems<[], never>;

type OnHybridList<T extends List, Keys, How extends Modifier, Own = Properties<T>> = JoinList<
  T,
  [Exclude<Chosen<T, Keys>, keyof Own>] extends [never] ? Items<T> : OnItems<Items<T>, Chosen<T, Keys>>[How],
  OnProperties<Own, Chosen<Own, Keys>>[How]
>;

type OnList<T extends List, Keys, How extends Modifier> =
  unknown extends T ? T
  : IsHybridList<T> extends true ? OnHybridList<T, Keys, How>
  : OnItems<T, Chosen<T, Keys>>[How];

/** Applies a modifier to `Keys` in each member of `T`. */
export type Modified<T, Keys, How extends Modifier> =
  T extends List ? OnList<T, Keys, How>
  : T extends Leaf ? Rebuilt<T, OnProperties<T, Chosen<T, Keys>>[How]>
  : T extends object ? OnProperties<T, Chosen<T, Keys>>[How]
  : T;

/** A built-in keeps its name if it has nothing readonly, and a subclass of one keeps its private members. */
type WritableBuiltIn<T> =
  IsIdentical<Mutable<T>, Flat<T>> extends true ? T
  : Mutable<T> extends T ? Mutable<T>
  : T & Mutable<T>;

type SpecialWritable<T> =
  T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? Thawed<T>
  : T extends BuiltIn ? WritableBuiltIn<T>
  : T extends List ? OnList<T, keyof T, "writable">
  : Rebuilt<T, Mutable<T>>;

type WritableObject<T> = T extends object ? { -readonly [Key in keyof T]: T[Key] } : T;

type AllWritable<T> =
  T extends Unusual ?
    T extends Leaf | List | BuiltIn ?
      SpecialWritable<T>
    : WritableObject<T>
  : T extends Callable ? SpecialWritable<T>
  : WritableObject<T>;

/**
 * Removes `readonly` from every property, or from `Keys`. A readonly array becomes mutable as a whole, and
 * with no keys given, so does a `ReadonlyMap` or `ReadonlySet`.
 *
 * With no keys it changes a built-in too, so `Writable<File>` has nothing readonly.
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
    IsIdentical<Keys, undefined> extends true ?
      AllWritable<T>
    : Modified<T, Keys, "writable">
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
  T | Keys extends unknown ? Modified<T, Keys, "optional"> | WhileGeneric<T> : never;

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
  T | Keys extends unknown ? Modified<T, Keys, "required"> : never;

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
  T | Keys extends unknown ? Modified<T, Keys, "readonly"> | WhileGeneric<T> : never;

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
  T | Keys extends unknown ? Modified<T, Keys, "nonNullable"> : never;
