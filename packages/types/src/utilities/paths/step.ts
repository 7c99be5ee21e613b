// One step along a path. Every path type is built on these, so they agree on what a key is.

import type { Branded, BrandKey } from "../../internal/branded.ts";
import type { Callable, Leaf, Scalar } from "../../internal/built-in.ts";
import type { Properties } from "../../internal/hybrid.ts";
import type { Indexed, NamedKeys } from "../../internal/members.ts";
import type { Unusual } from "../../internal/nature.ts";
import type { IsPlainArray } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";

/** A key as a path writes it. Symbols cannot be written. */
export type Spelled<Key> = `${Key & (string | number)}`;

type MethodKey<T> = { [Key in keyof T]: T[Key] extends (...args: never) => unknown ? Key : never }[keyof T];

type Container =
  | Date
  | RegExp
  | Promise<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<never, unknown>
  | WeakSet<never>
  | ArrayBufferView
  | ArrayBuffer;

type ListKey<T extends readonly unknown[]> =
  IsPlainArray<T> extends true ? "length" | number
  : | "length"
    | Spelled<Exclude<keyof T, keyof unknown[] | BrandKey>>
    | (number extends T["length"] ? number : never);

type ObjectKey<T, Key = keyof T> =
  string extends Key ? string
  : number extends Key ? NumberedKey<T, Key>
  : Spelled<Key>;

// `number` also fits a numeric enum, whose members are spelled out.
type NumberedKey<T, Key> =
  `${number}` extends Spelled<Key & number> ? number | Spelled<Exclude<Key, number> | (NamedKeys<T> & number)>
  : Spelled<Key>;

/**
 * The keys of any member of `T`. An index stays `number`, as `${number}` would swallow a tuple's "0".
 * The methods of arrays and other built-in containers are not keys, and nor is a brand.
 */
export type PathKey<T> =
  unknown extends T ?
    0 extends 1 & T ?
      string
    : never
  : T extends Leaf ? never
  : T extends readonly unknown[] ? ListKey<T>
  : T extends Container ? ObjectKey<T, Exclude<keyof T, MethodKey<T> | BrandKey>>
  : T extends Branded ? ObjectKey<Properties<T>>
  : ObjectKey<T>;

/** The keys that any member of `T` declares by name, which an index signature would hide. */
export type DeclaredInMembers<T> = T extends Leaf ? never : Spelled<NamedKeys<T>>;

/** The keys of any member of `T` that hold a dot, and so span several segments. */
export type KeyWithDot<T> = (string extends PathKey<T> ? DeclaredInMembers<T> : PathKey<T>) &
  `${string}.${string}`;

type IsPlain<T> =
  T extends Scalar ? true
  : T extends Unusual ? false
  : T extends Callable ? false
  : [keyof T & `${string}${"." | "["}${string}`] extends [never] ? true
  : false;

/**
 * Whether a path can follow `Key` by mere indexing: all the objects in `T` have it, and are plain data with no string
 * index, and no key with a dot or a bracket.
 */
export type IsPlainStep<T, Key> =
  Key extends keyof Exclude<T, Scalar> ?
    unknown extends T ? false
    : [T] extends [Scalar] ? false
    : IsPlain<T>
  : false;

/** `Child`, for a plain step. */
export type PlainChild<T, Key extends string, Absent> = T extends Scalar ? Absent : Indexed<T & {}, Key>;

/** `Absent` if `T` may have nothing at `Key`, and otherwise `never`. */
type AbsentUnlessRequired<T, Key extends string, Absent> =
  IsWideKey<Key> extends true ? Absent
  : // Every object inherits these, so having one proves nothing about a record.
  Key extends keyof typeof Object.prototype ?
    Key extends NamedKeys<T> ?
      never
    : Absent
  : T extends { [_ in Key]: unknown } ? never
  : Absent;

/** The elements past the fixed start of a list. */
type RestElement<T extends readonly unknown[]> =
  "0" extends keyof T ?
    T extends readonly [unknown?, ...infer Rest] ?
      RestElement<Rest>
    : T[number]
  : T[number];

/** A member of a string enum is spelled like its value, which does not fit it. */
type EnumMember<Own, Key> =
  Own extends string ?
    `${Own}` extends Key ?
      Own
    : never
  : never;

/** What one member holds at a key that it is known to admit, however the key is declared. */
type Member<T, Key, Absent> =
  Key extends keyof T & string ? T[Key] | AbsentUnlessRequired<T, Key, Absent>
  : T extends readonly unknown[] ? (Key extends number ? RestElement<T> : Element<T, Key>) | Absent
  : Key extends Spelled<keyof T & string> ?
    T[keyof T & EnumMember<keyof T, Key>] | AbsentUnlessRequired<T, Key, Absent>
  : Key extends `${infer Index extends keyof T & number}` ? T[Index] | AbsentUnlessRequired<T, Key, Absent>
  : T[keyof T & number] | Absent;

type Element<T extends readonly unknown[], Key> = `${number}` extends Key ? T[number] : RestElement<T>;

type ChildOfEach<T, Key extends string | number, Absent> =
  T extends unknown ?
    `${Key}` extends `${PathKey<T>}` ?
      Member<T, Key, Absent>
    : Absent
  : never;

/** What a wide key such as `string` may meet in the members that have no index signature for it. */
type Covered<T, Key extends string> =
  T extends unknown ?
    Key extends `${PathKey<T>}` ?
      never
    : T[keyof T & PathKey<T> & Key]
  : never;

/** What the members of `T` hold at one key, with `Absent` for each that may hold nothing. */
export type Child<T, Key extends string | number, Absent = never> =
  0 extends 1 & T ? T
  : Key extends string ?
    IsWideKey<Key> extends true ?
      ChildOfEach<T, Key, Absent> | Covered<T, Key>
    : ChildOfEach<T, Key, Absent>
  : ChildOfEach<T, Key, Absent>;
