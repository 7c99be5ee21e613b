import type { Branded, BrandsOf } from "../../internal/branded.ts";
import type { Callable, GlobalInstance, HostObject, IsError } from "../../internal/built-in.ts";
import type { IsHybridList, Items, Properties } from "../../internal/hybrid.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Flat, Without } from "../../internal/members.ts";
import type { Unusual } from "../../internal/nature.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";
import type { IsPlainArray } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { IsAny } from "../predicates/top-and-bottom.ts";
import type { JsonPrimitive, JsonValue } from "./json.ts";

/** What `JSON.stringify` leaves out of an object, and writes as `null` in an array. */
type Skipped = undefined | void | symbol | Callable;

/** These keep their data out of `JSON.stringify`'s sight. */
type Opaque =
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<never, unknown>
  | WeakSet<never>
  | RegExp
  | Promise<unknown>
  | ArrayBufferLike
  | DataView;

/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these are the wrapper objects */
type Wrapper = Number | String | Boolean | BigInt;

/** A wrapper object is written as its primitive. Any object with a `valueOf` may fit one, so both ways are tested. */
type Unwrapped<T> =
  [T, Number] extends [Number, T] ? number
  : [T, String] extends [String, T] ? string
  : [T, Boolean] extends [Boolean, T] ? boolean
  : [T, BigInt] extends [BigInt, T] ? bigint
  : T;
/* eslint-enable @typescript-eslint/no-wrapper-object-types */

/** What `JSON.stringify` goes on with in place of `T`. */
type Replaced<T> = T extends { toJSON(...args: never): infer Value } ? Value : T;

type HostKeysAmong<T, Class> =
  Class extends HostObject ?
    T extends Class ?
      keyof Class
    : never
  : never;

/**
 * The keys that `T` has from a class of the host, such as `File`. They are getters on a prototype, which
 * `JSON.stringify` does not read, while the fields that a subclass adds are read.
 */
type HostKeys<T, Name = keyof typeof globalThis> = HostKeysAmong<
  T,
  GlobalInstance<Name & Capitalize<string>>
>;

/** Whether the JSON has a key that held `Value`. It does not take the key, so that the compiler remembers the answer. */
type Presence<Value> =
  unknown extends Value ?
    IsAny<Value> extends true ?
      "present"
    : "optional"
  : [Value] extends [Skipped] ? "absent"
  : [Extract<Value, Skipped>] extends [never] ? "present"
  : "optional";

// Most values hold no object. One comparison shows that, and spares visits to each member of a union.
type Simple = JsonPrimitive | undefined;

type PresenceOf<Value> =
  unknown extends Value ? Presence<Value>
  : [Value] extends [undefined] ? "absent"
  : [Value] extends [Simple] ?
    undefined extends Value ?
      "optional"
    : "present"
  : Presence<Replaced<Value>>;

/** An optional modifier would add `undefined` to an index signature, which promises no key in any case. */
type IfPresent<Key extends string | number, Found> =
  Found extends "present" ? Key
  : Found extends "absent" ? never
  : IsWideKey<Key> extends true ? Key
  : never;

type Member<Value> = [Value] extends [Simple] ? Exclude<Value, undefined> : Written<Replaced<Value>, never>;

type PresentMembers<T> = {
  -readonly [
    Key in keyof T as Key extends string | number ? IfPresent<Key, PresenceOf<T[Key]>> : never
  ]: Member<T[Key]>;
};

type OptionalMembers<T> = {
  -readonly [
    Key in keyof T as PresenceOf<T[Key]> extends "optional" ?
      Key extends symbol ? never
      : IsWideKey<Key> extends true ? never
      : Key
    : never
  ]?: Member<T[Key]>;
};

type Members<T> = Flat<PresentMembers<T> & OptionalMembers<T>>;

type Elements<T, Depth extends 0[]> = {
  -readonly [Index in keyof T]: Written<Replaced<T[Index]>, null, Nested<Depth>>;
};

/** One value as it is read back. `IfSkipped` stands for what JSON cannot hold. */
type Written<T, IfSkipped, Depth extends 0[] = []> =
  unknown extends T ?
    IsAny<T> extends true ?
      T
    : JsonValue
  : T extends string | number | boolean | null ? T
  : T extends Skipped ? IfSkipped
  : T extends bigint ? never
  : T extends Unusual ? WrittenUnusual<T, Depth>
  : Members<T>;

type WrittenUnusual<T, Depth extends 0[]> =
  T extends readonly unknown[] ?
    IsPlainArray<T> extends true ? Written<Replaced<T[number]>, null>[]
    : IsHybridList<T> extends true ? Written<number extends T["length"] ? T[number][] : Items<T>, null, Depth>
    : Depth extends TooNested ? JsonValue[]
    : Elements<T, Depth>
  : T extends Opaque ? Record<string, never>
  : T extends ArrayBufferView ? Record<string, number>
  : T extends HostObject ? Members<Without<T, HostKeys<T>>>
  : T extends Error ? Members<IsError<T> extends true ? Without<T, keyof Error> : T>
  : T extends Wrapper ?
    IsIdentical<Unwrapped<T>, T> extends true ?
      Members<T>
    : Exclude<Unwrapped<T>, bigint>
  : T extends Branded ? Members<Properties<T>> & BrandsOf<T>
  : Members<T>;

/**
 * The type of `JSON.parse(JSON.stringify(value))`. `toJSON` is applied. Functions, symbols and `undefined`
 * leave an object and become `null` in an array; a `Map`, an `Error` or a `File` becomes empty; `bigint`, which throws,
 * becomes `never`.
 *
 * It cannot tell a getter of your own class, which JSON leaves out, from a field.
 *
 * @example
 * ```ts
 * import type { Jsonify } from "twintype/types";
 *
 * type Sent = Jsonify<{ at: Date; note: string | undefined; save(): void }>; //=> { at: string; note?: string }
 * ```
 */
export type Jsonify<T> = T extends unknown ? Written<Replaced<T>, never> : never;
