import type { Scalar } from "../../internal/built-in.ts";
import type { IsHybridList, Items, JoinList, Properties } from "../../internal/hybrid.ts";
import type { NamedKeys } from "../../internal/members.ts";
import type { Nature } from "../../internal/nature.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { Routes } from "../paths/follow.ts";
import type { EndsAt, FirstOf, Into, IsNamed, PathsOf, Through } from "../paths/routes.ts";

/** The routes that concern `Key`. One entry of an array or a record cannot be picked alone, so it stands for them all. */
type Concerning<Along, Key, Named> = Along | Into<Along, Key, Named>;

type Reaches<Along, Key> = [Through<Along, Key>] extends [never] ? EndsAt<Along, Key> : true;

type PickAt<Value, Along, Key> =
  EndsAt<Along, Key> extends true ? Value
  : [Through<Along, Key>] extends [never] ? unknown
  : PickAlong<Value, Through<Along, Key>>;

/** `Key` if a route concerns it. For a named property, which most keys are, a look at the first keys settles that. */
type Kept<Key, Along, Named, Firsts> =
  Key extends Named & (string | number) ?
    `${Key}` extends Firsts ?
      Key
    : never
  : Reaches<Concerning<Along, Key, Named>, Key> extends true ? Key
  : never;

type PickProperties<T, Along, Named = NamedKeys<T>, Firsts = FirstOf<Along>> = {
  [Key in keyof T as Kept<Key, Along, Named, Firsts>]: PickAt<T[Key], Concerning<Along, Key, Named>, Key>;
} & {};

/** `PickProperties`, where each route starts at a named key. The other keys are then not looked at. */
type PickNamed<T, Along, Keys extends keyof T> = { [Key in Keys]: PickAt<T[Key], Along, Key> } & {};

type PickItems<T, Along, Named = keyof T & `${number}`> = {
  [Index in keyof T]: PickAt<T[Index], Concerning<Along, Index, Named>, Index>;
};

/** In a union, a plain function or a built-in that no route enters stays as it is, as a primitive does. */
type PickAlong<T, Along> =
  unknown extends T ? T
  : T extends Scalar ? T
  : T extends List ?
    IsHybridList<T> extends true ?
      JoinList<{}, PickItems<Items<T>, Along>, PickProperties<Properties<T>, Along>>
    : PickItems<T, Along>
  : Nature<T> extends "atom" ?
    [keyof PickProperties<T, Along>] extends [never] ?
      T
    : PickProperties<T, Along>
  : IsNamed<T, Along> extends true ? PickNamed<T, Along, Extract<FirstOf<Along>, keyof T>>
  : PickProperties<T, Along>;

/**
 * Keeps only what the dotted `Paths` lead to, with the modifiers on the way. `${number}` stands for the
 * elements of an array. A tuple keeps its length, with `unknown` at the other positions.
 *
 * A path through one element of an array, or one entry of a record, counts for all of them.
 *
 * @example
 * ```ts
 * import type { DeepPick } from "twintype/types";
 *
 * type User = { id: 1; home?: { city: 2; zip: 3 }; pets: { name: 4; age: 5 }[] };
 * type Card = DeepPick<User, "home.city" | `pets.${number}.name`>; //=> { home?: { city: 2 }; pets: { name: 4 }[] }
 * ```
 */
export type DeepPick<T, Paths extends PathsOf<T, Paths>> =
  T | Paths extends unknown ?
    T extends unknown ?
      PickAlong<T, Routes<T, Paths & string>>
    : never
  : never;
