import type { Scalar } from "../../internal/built-in.ts";
import type { Own, Properties } from "../../internal/hybrid.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Flat } from "../../internal/members.ts";
import type { AsList, Halves, List, Long, Variants } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Primitive } from "../basics/primitive.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { KeyOf, KeysOfUnion } from "../unions/keys.ts";

/**
 * The union of an object's values, or of those at `Keys`. For an array, that is its elements.
 *
 * @example
 * ```ts
 * import type { ValueOf } from "twintype/types";
 *
 * type Code = ValueOf<{ ok: 200; missing: 404 }>; //=> 200 | 404
 * ```
 */
export type ValueOf<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T extends Scalar ? never
  : T extends List ?
    T[(0 extends 1 & Keys ? keyof T : Keys) & (number | `${number}` | keyof Properties<T>) & keyof T]
  : T extends object ? T[(0 extends 1 & Keys ? keyof T : Keys) & keyof Own<T> & keyof T]
  : never;

type EntryOf<T> = {
  [Key in keyof T]-?: Key extends string | number ? [`${Key}`, Required<T>[Key]] : never;
}[keyof T];

/**
 * What `Object.entries` gives for an object, with keys as strings. For an array, `Map` or `Set`, what its
 * `entries()` yields.
 *
 * @example
 * ```ts
 * import type { Entries } from "twintype/types";
 *
 * type Pairs = Entries<{ a: 1; 2: "b" }>; //=> (["a", 1] | ["2", "b"])[]
 * type Indexed = Entries<Map<string, 1>>; //=> [string, 1][]
 * ```
 */
export type Entries<T> =
  unknown extends T ? [string, T][]
  : T extends List ? [number, T[number]][]
  : T extends ReadonlyMap<infer Key, infer Value> ? [Key, Value][]
  : T extends ReadonlySet<infer Value> ? [Value, Value][]
  : T extends string ? [string, string][]
  : T extends Primitive ? never[]
  : IsIdentical<T, object> extends true ? [string, unknown][]
  : EntryOf<Own<T>>[];

type Entry = readonly [PropertyKey, unknown];

/**
 * One key that an entry may set. `Sure` is `true` if the entry is there and can set no other key, and
 * `"index"` if the key is as wide as `string`, and so makes an index signature.
 */
interface Setting<Key = PropertyKey, Value = unknown, Sure = boolean> {
  key: Key;
  value: Value;
  sure: Sure;
}

type SettingOf<Key extends PropertyKey, Value, Sure> =
  Key extends unknown ? Setting<Key, Value, IsWideKey<Key> extends true ? "index" : Sure> : never;

type Settings<E, Sure> =
  unknown extends E ? Setting<string, E, "index">
  : E extends Entry ? SettingOf<E[0], E[1], Sure>
  : never;

type Present<E> = [E] extends [Entry] ? Settings<E, IsUnion<E[0]> extends true ? false : true> : never;

type KeysWhere<Found, Sure> = Found extends Setting<infer Key, unknown, Sure> ? Key : never;

/** A later entry with a key as wide as `string` may overwrite each earlier key that it covers. */
type Overlaps<Earlier, Later> =
  Later extends Setting<infer Wide, infer Value, "index"> ?
    SettingOf<Extract<KeysWhere<Earlier, boolean>, Wide & PropertyKey>, Value, false>
  : never;

/** A later entry that is sure to set a key removes the earlier settings of that key. */
type Override<Earlier, Later> =
  Exclude<Earlier | Overlaps<Earlier, Later>, { key: KeysWhere<Later, true> }> | Later;

/** The settings that no later entry overwrites. */
type Surviving<T extends List, Found = never> =
  T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Surviving<Right, Override<Found, Surviving<Left>>>
    : never
  : T extends readonly [infer First, ...infer Rest] ? Surviving<Rest, Override<Found, Present<First>>>
  : T extends readonly [...infer Init, infer Final] ? Override<Surviving<Init, Found>, Present<Final>>
  : Found | Settings<T[number], false>;

type Values<Found extends Setting<PropertyKey, unknown, unknown>> = {
  [Each in Found as Each["key"]]: Each["value"];
};

type Assemble<All, Sure> = Flat<
  { [Key in keyof All as Key extends Sure ? Key : never]: All[Key] } & {
    [Key in keyof All as Key extends Sure ? never : Key]?: All[Key];
  }
>;

type FromSettings<Found> = Assemble<
  Values<Extract<Found, Setting<PropertyKey, unknown, unknown>>>,
  KeysWhere<Found, true | "index">
>;

type Positions<T extends Indexable> = { [Index in keyof T & `${number}` as T[Index][0]]: Index };

/** Whether `Key` is one literal, which only the entry at `Index` sets. */
type IsOnlyAt<Index, Key, Table extends Indexable, Whole = Key> =
  Key extends PropertyKey ?
    IsWideKey<Key> extends true ? false
    : Whole extends Key ?
      Table[Key] extends Index ?
        true
      : false
    : false
  : false;

type AreAlone<T extends Indexable, Table extends Indexable, Index = keyof T & `${number}`> =
  Index extends string ? IsOnlyAt<Index, T[Index][0], Table> : never;

type FromDistinct<T extends Indexable> = {
  [Index in keyof T & `${number}` as T[Index][0]]: T[Index][1];
} & {};

/** Most lists set each key once, and need no search for what is overwritten. */
type FromVariants<T extends List> =
  T extends readonly Entry[] ?
    number extends T["length"] ? FromSettings<Surviving<T>>
    : false extends AreAlone<T, Positions<T>> ? FromSettings<Surviving<T>>
    : FromDistinct<T>
  : FromSettings<Surviving<T>>;

/**
 * What `Object.fromEntries` gives. The last entry for a key wins. A key that may not be set, because it is
 * one of a union or comes from a rest element, is optional.
 *
 * @example
 * ```ts
 * import type { FromEntries } from "twintype/types";
 *
 * type Exactly = FromEntries<[["a", 1], ["b", 2], ["a", 3]]>; //=> { a: 3; b: 2 }
 * type Perhaps = FromEntries<["a" | "b", 1][]>; //=> { a?: 1; b?: 1 }
 * ```
 */
export type FromEntries<T extends readonly (readonly [PropertyKey, unknown] | undefined)[]> =
  T extends unknown ? FromVariants<Variants<AsList<T>>> : never;

type Swapped<T> = { [Key in keyof T as Extract<T[Key], PropertyKey>]: Key } & {};

/**
 * Swaps keys and values. Keys that share a value become a union, and values that cannot be keys are left
 * out.
 *
 * @example
 * ```ts
 * import type { Invert } from "twintype/types";
 *
 * type Names = Invert<{ ok: 200; fine: 200; gone: 410 }>; //=> { 200: "ok" | "fine"; 410: "gone" }
 * ```
 */
export type Invert<T> =
  T extends Scalar ? T
  : T extends object ? Swapped<Own<T>>
  : T;
