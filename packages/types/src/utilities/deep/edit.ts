// Edits at the ends of routes. At each level the entries that a route names are first given a place of their own, then
// the edit goes on into the values, and last it is made on the keys where routes end.

import type { Digit } from "../../internal/digits.ts";
import type { IsHybridList, Items, JoinList, Omitted, Properties, Rebuilt } from "../../internal/hybrid.ts";
import type { Flat, NamedKeys, Without } from "../../internal/members.ts";
import type { Nature } from "../../internal/nature.ts";
import type { Like, List, PresentAt } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { Modified } from "../objects/modifiers.ts";
import type { Routes } from "../paths/follow.ts";
import type { Ends, EndsAt, FirstOf, Into, IsNamed, PathsOf, Through } from "../paths/routes.ts";
import type { Child, PathKey, Spelled } from "../paths/step.ts";
import type { WithoutFirst } from "../tuples/ends.ts";

type Change = "omit" | "required" | "nonNullable";

/** The first keys of the routes that are single literals. */
type Firsts<Along> =
  Along extends [infer First extends string, ...unknown[]] ?
    IsWideKey<First> extends true ?
      never
    : First
  : never;

/** The entries of the record `T` that routes name, and that it does not declare. */
type NamedEntries<T, Along> = Extract<Exclude<Firsts<Along>, Spelled<NamedKeys<T>>>, `${PathKey<T>}`>;

type WithEntries<T, Keys extends string> = [Keys] extends [never] ? T : T & { [Key in Keys]?: Child<T, Key> };

/** Positions that are worth spelling out. */
type Near = Digit | `${Exclude<Digit, "0">}${Digit}`;

/** `T` with optional elements before its rest element, until it has all of `Wanted`: `[X?, X?, ...X[]]` for "1". */
type Unrolled<T extends List, Wanted, Done extends List = []> =
  [Exclude<Wanted, keyof Done>] extends [never] ? [...Done, ...T]
  : T extends readonly [infer First, ...infer Rest] ? Unrolled<Rest, Wanted, [...Done, First]>
  : "0" extends keyof T ? Unrolled<WithoutFirst<T>, Wanted, [...Done, PresentAt<T, "0">?]>
  : Unrolled<T, Wanted, [...Done, T[number]?]>;

/** A tuple with elements after its rest element cannot be unrolled. */
type WithPositions<T extends List, Wanted> =
  [Wanted] extends [never] ? T
  : number extends T["length"] ?
    T extends readonly [...List, unknown] ? T
    : Unrolled<T, Wanted> extends infer Spelt extends List ? Like<T, Spelt>
    : never
  : T;

type EditBelow<Value, Along, How extends Change> = [Along] extends [never] ? Value : Edit<Value, Along, How>;

type EditItem<Item, Index, Along, How extends Change> =
  EndsAt<Along, Index> extends true ?
    {
      omit: unknown;
      required: EditBelow<Item, Through<Along, Index>, How>;
      nonNullable: EditBelow<NonNullable<Item>, Through<Along, Index>, How>;
    }[How]
  : EditBelow<Item, Through<Along, Index>, How>;

/** An element that has no position of its own may or may not be the one that was edited. */
type EditEachItem<T, Along, How extends Change, Named = keyof T & `${number}`> = {
  [Index in keyof T]:
    | EditItem<T[Index], Index, Along, How>
    | ([Into<Along, Index, Named>] extends [never] ? never
      : EditItem<T[Index], Index, Along | Into<Along, Index, Named>, How>);
};

type EditItems<T extends List, Along, How extends Change> =
  EditEachItem<WithPositions<T, Exclude<Firsts<Along>, keyof T> & Near>, Along, How> extends infer Edited ?
    How extends "required" ? Modified<Edited, Extract<keyof Edited, Ends<Along> & `${number}`>, How>
    : [How, "length"] extends ["omit", Ends<Along>] ? Flat<Without<Edited, "length">>
    : Edited
  : never;

/** A pattern that covers part of an index signature, such as a branded id, is taken to cover all of it. */
type Reaching<Along, Key> = Along | Into<Along, Key, Firsts<Along>>;

type EditValues<T, Along, How extends Change> =
  [Along] extends [[unknown]] ? T
  : {
      [Key in keyof T]: EditBelow<T[Key], Through<Reaching<Along, Key>, Key>, How>;
    };

/** An entry of a record is forbidden, since the index signature would let it in again. */
type OmitKeys<T, Along, Entry> = {
  [
    Key in keyof T as Key extends Entry ? Key
    : EndsAt<Reaching<Along, Key>, Key> extends true ? never
    : Key
  ]: Key extends Entry & Ends<Along> ? never : EditBelow<T[Key], Through<Reaching<Along, Key>, Key>, "omit">;
} & {};

type RequireKeys<T, Along> = Flat<
  { [Key in keyof T as EndsAt<Along, Key> extends true ? never : Key]: T[Key] } & {
    [Key in keyof T as EndsAt<Along, Key> extends true ? Key : never]-?: T[Key];
  }
>;

type StripKeys<T, Along> = {
  [Key in keyof T]: EndsAt<Reaching<Along, Key>, Key> extends true ? NonNullable<T[Key]> : T[Key];
} & {};

type EditProperties<T, Along, How extends Change, Entry extends string = NamedEntries<T, Along>> =
  How extends "omit" ? OmitKeys<WithEntries<T, Entry>, Along, Entry>
  : How extends "required" ? RequireKeys<EditValues<WithEntries<T, Entry>, Along, How>, Along>
  : StripKeys<EditValues<WithEntries<T, Entry>, Along, How>, Along>;

type EditOnward<T, Along, How extends Change, Onward = FirstOf<Exclude<Along, [unknown]>>> =
  [Onward] extends [never] ? T
  : { [Key in keyof T]: Key extends Onward ? Edit<T[Key], Through<Along, Key>, How> : T[Key] };

/** `EditProperties`, where each route starts at a named key. Any other key then costs one comparison. */
type EditNamed<T, Along, How extends Change, Last = Ends<Along>> =
  [Last] extends [never] ? EditOnward<T, Along, How>
  : How extends "omit" ? Omitted<EditOnward<T, Along, How>, Last>
  : Modified<EditOnward<T, Along, How>, Last, Exclude<How, "omit">>;

/** Whether any route starts at a key of `T`. The other members of a union stay as they are. */
type IsEntered<T, Along> =
  [
    keyof {
      [Key in keyof T as [Through<Along, Key>, EndsAt<Along, Key>] extends [never, false] ? never : Key]: 0;
    },
  ] extends [never] ?
    false
  : true;

type Edit<T, Along, How extends Change> =
  unknown extends T ? T
  : T extends List ?
    IsHybridList<T> extends true ?
      JoinList<T, EditItems<Items<T>, Along, How>, EditProperties<Properties<T>, Along, How>>
    : EditItems<T, Along, How>
  : Nature<T> extends "object" ?
    IsNamed<T, Along> extends true ?
      EditNamed<T, Along, How>
    : EditProperties<T, Along, How>
  : IsEntered<T, Along> extends true ? Rebuilt<T, EditProperties<T, Along, How>>
  : T;

/** `Edit`, guarded as `unmeasured.ts` describes. */
type Edited<T, Along, How extends Change> =
  [Unmeasured<T, Along>, T, Along, How, 0] extends (
    [Unmeasured<T, Along>, NoInfer<T>, NoInfer<Along>, How, infer _]
  ) ?
    Sneaky<T | Along, Edit<T, Along, How>, T extends object ? object : T>
  : never;

/** A member at a time, which also lets the compiler read a generic `T` by its constraint. */
type EditEach<T, Paths, How extends Change> =
  T extends unknown ? Edited<T, Routes<T, Paths & string>, How> : never;

/**
 * Removes what the dotted `Paths` lead to. `${number}` stands for every element of an array, and `${string}`
 * for every entry of a record; naming one leaves the others as they are. A removed element becomes `unknown`.
 *
 * A path through one element, such as `members.0.mail`, gives `[Changed?, ...Member[]]`, or past index 99 `(Member |
 * Changed)[]`. One through an entry, such as `byName.ada.mail`, gives `ada?: Changed` beside the other entries.
 * `SetRequiredDeep` and `SetNonNullableDeep` do the same.
 *
 * @example
 * ```ts
 * import type { DeepOmit } from "twintype/types";
 *
 * type Safe = DeepOmit<{ user: { name: 1; password: 2 } }, "user.password">; //=> { user: { name: 1 } }
 * type Typo = DeepOmit<{ user: { name: 1; password: 2 } }, "user.pasword">; //! 'pasword' is not a key of 'user'
 * ```
 */
export type DeepOmit<T, Paths extends PathsOf<T, Paths>> =
  T | Paths extends unknown ? EditEach<T, Paths, "omit"> : never;

/**
 * Makes required what the dotted `Paths` lead to. The steps on the way stay as they are, unless they are
 * named too.
 *
 * @example
 * ```ts
 * import type { SetRequiredDeep } from "twintype/types";
 *
 * type Saved = SetRequiredDeep<{ home?: { city?: 1; zip?: 2 } }, "home.city">; //=> { home?: { city: 1; zip?: 2 } }
 * ```
 */
export type SetRequiredDeep<T, Paths extends PathsOf<T, Paths>> =
  T | Paths extends unknown ? EditEach<T, Paths, "required"> : never;

/**
 * Removes `null` and `undefined` from what the dotted `Paths` lead to. An optional property stays optional.
 *
 * @example
 * ```ts
 * import type { SetNonNullableDeep } from "twintype/types";
 *
 * type Loaded = SetNonNullableDeep<{ rows: { id: 1 | null }[] }, `rows.${number}.id`>; //=> { rows: { id: 1 }[] }
 * ```
 */
export type SetNonNullableDeep<T, Paths extends PathsOf<T, Paths>> =
  T | Paths extends unknown ? EditEach<T, Paths, "nonNullable"> : never;
