import type { Callable, Nature } from "../../internal/built-in.ts";
import type { Flat } from "../../internal/members.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";
import type { IsPlainArray } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { IsAny } from "../predicates/top-and-bottom.ts";

/**
 * Any value that JSON can hold.
 *
 * @example
 * ```ts
 * import type { JsonValue } from "twintype/types";
 *
 * const config: JsonValue = { retries: 3, hosts: ["a", null] };
 * ```
 */
export type JsonValue = string | number | boolean | null | JsonObject | readonly JsonValue[];

/**
 * An object whose values JSON can hold.
 *
 * @example
 * ```ts
 * import type { JsonObject } from "twintype/types";
 *
 * const user: JsonObject = { name: "Ada" };
 * ```
 */
export type JsonObject = { [key: string]: JsonValue };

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

type Replaced<T> = T extends { toJSON(...args: never): infer Value } ? Value : T;

type Presence<Key, Value> =
  Key extends symbol ? "absent"
  : IsAny<Value> extends true ? "present"
  : unknown extends Value ? "optional"
  : [Value] extends [Skipped] ? "absent"
  : [Extract<Value, Skipped>] extends [never] ? "present"
  : "optional";

/** An optional modifier would add `undefined` to an index signature, which promises no key in any case. */
type Placement<Key extends PropertyKey, Found> =
  Found extends "optional" ?
    IsWideKey<Key> extends true ?
      "present"
    : Found
  : Found;

type Members<T> = Flat<
  {
    -readonly [
      Key in keyof T as Placement<Key, Presence<Key, Replaced<T[Key]>>> extends "present" ? Key : never
    ]: Written<Replaced<T[Key]>, never>;
  } & {
    -readonly [
      Key in keyof T as Placement<Key, Presence<Key, Replaced<T[Key]>>> extends "optional" ? Key : never
    ]?: Written<Replaced<T[Key]>, never>;
  }
>;

type Elements<T, Depth extends 0[]> = {
  -readonly [Index in keyof T]: Written<Replaced<T[Index]>, null, Nested<Depth>>;
};

type Written<T, IfSkipped, Depth extends 0[] = []> =
  unknown extends T ?
    IsAny<T> extends true ?
      T
    : JsonValue
  : T extends string | number | boolean | null ? T
  : T extends Skipped ? IfSkipped
  : T extends bigint ? never
  : T extends readonly unknown[] ?
    IsPlainArray<T> extends true ? Written<Replaced<T[number]>, null>[]
    : Nature<T> extends "atom" ? Written<Replaced<T[number]>, null>[]
    : Depth extends TooNested ? JsonValue[]
    : Elements<T, Depth>
  : T extends Opaque ? Record<string, never>
  : T extends ArrayBufferView ? Record<string, number>
  : Members<T>;

/**
 * The type of `JSON.parse(JSON.stringify(value))`. `toJSON` is applied. Functions, symbols and `undefined`
 * leave an object and become `null` in an array; a `Map` or `Set` becomes empty; `bigint`, which throws,
 * becomes `never`.
 *
 * @example
 * ```ts
 * import type { Jsonify } from "twintype/types";
 *
 * type Sent = Jsonify<{ at: Date; note: string | undefined; save(): void }>; //=> { at: string; note?: string }
 * ```
 */
export type Jsonify<T> = T extends unknown ? Written<Replaced<T>, never> : never;
