import type { Scalar } from "../../internal/built-in.ts";
import type { Own } from "../../internal/hybrid.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Blank, Indexed, KeysOf, NamedKeys } from "../../internal/members.ts";
import type { KeyOf } from "../unions/keys.ts";

/** A branded primitive fits `object`, but has no properties of its own. */
type Data<T> = T extends Scalar ? {} : Own<T>;

/** A key of `Blank` gives `undefined` only if the property is optional, whatever its type. */
type IsOptionalIn<T, Key> =
  Key extends KeysOf<T> ?
    undefined extends Indexed<Blank<T> & {}, Key> ?
      true
    : false
  : false;

type WhereOptional<T, Key, Wanted> =
  Key extends unknown ?
    IsOptionalIn<T, Key> extends Wanted ?
      Key
    : never
  : never;

type WhereReadonly<T, Key extends keyof T, Wanted> =
  Key extends unknown ?
    IsIdentical<Pick<T, Key>, Readonly<Pick<T, Key>>> extends Wanted ?
      Key
    : never
  : never;

/** `Extract` tells the compiler that they are keys of `T`, even while it is generic. */
type OwnKeys<T> = Extract<NamedKeys<Data<T>>, keyof T>;

/**
 * The keys of the optional properties, in any member of a union. Here and in the three types like it,
 * index signatures do not count, and the keys of a tuple are its positions.
 *
 * @example
 * ```ts
 * import type { OptionalKeys } from "twintype/types";
 *
 * type Keys = OptionalKeys<{ a?: 1; b: 2 | undefined }>; //=> "a"
 * ```
 */
export type OptionalKeys<T> = T extends object ? WhereOptional<T, OwnKeys<T>, true> : never;

/**
 * Whether `Key` is an optional property of `T`. It is `boolean` where the members of a union, or several keys, disagree.
 *
 * @example
 * ```ts
 * import type { IsOptionalKeyOf } from "twintype/types";
 *
 * type Yes = IsOptionalKeyOf<{ a?: 1; b: 2 | undefined }, "a">; //=> true
 * type No = IsOptionalKeyOf<{ a?: 1; b: 2 | undefined }, "b">; //=> false
 * ```
 */
export type IsOptionalKeyOf<T, Key extends KeyOf<T>> =
  T | Key extends unknown ?
    T extends unknown ?
      IsOptionalIn<T, Key>
    : never
  : never;

/**
 * The keys of the required properties, in any member of a union.
 *
 * @example
 * ```ts
 * import type { RequiredKeys } from "twintype/types";
 *
 * type Keys = RequiredKeys<{ a?: 1; b: 2 | undefined }>; //=> "b"
 * ```
 */
export type RequiredKeys<T> = T extends object ? WhereOptional<T, OwnKeys<T>, false> : never;

/**
 * The keys of the readonly properties, in any member of a union.
 *
 * @example
 * ```ts
 * import type { ReadonlyKeys } from "twintype/types";
 *
 * type Keys = ReadonlyKeys<{ readonly a: 1; b: 2 }>; //=> "a"
 * ```
 */
export type ReadonlyKeys<T> = T extends object ? WhereReadonly<T, OwnKeys<T>, true> : never;

/**
 * The keys of the properties that are not readonly, in any member of a union.
 *
 * @example
 * ```ts
 * import type { WritableKeys } from "twintype/types";
 *
 * type Keys = WritableKeys<{ readonly a: 1; b: 2 }>; //=> "b"
 * ```
 */
export type WritableKeys<T> = T extends object ? WhereReadonly<T, OwnKeys<T>, false> : never;

/**
 * The keys of an object as strings, which is how `Object.keys` gives them: numbers are spelled out and
 * symbols are left out. Of a union, it gives the keys that every member has.
 *
 * @example
 * ```ts
 * import type { StringKeyOf } from "twintype/types";
 *
 * type Keys = StringKeyOf<{ id: 1; 404: 2; [Symbol.iterator]: 3 }>; //=> "id" | "404"
 * ```
 */
export type StringKeyOf<T> = [T] extends [unknown] ? `${keyof Data<T> & (string | number)}` : never;
