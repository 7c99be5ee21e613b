import type { WhileGeneric } from "../../internal/generic.ts";
import type { Walked } from "./walk.ts";

/**
 * Makes every property optional, at any depth. Arrays keep their elements defined, and with
 * `{ recurseIntoArrays: false }` they stay whole. Like all the deep utilities,
 * it leaves plain functions and built-ins whole, and keeps brands.
 *
 * @example
 * ```ts
 * import type { DeepPartial } from "twintype/types";
 *
 * type Patch = DeepPartial<{ db: { port: number }; at: Date }>; //=> { db?: { port?: number }; at?: Date }
 * ```
 */
export type DeepPartial<T, Options extends { recurseIntoArrays?: boolean } = {}> =
  [T, Options] extends [unknown, unknown] ?
    | Walked<T, Options extends { recurseIntoArrays: false } ? "partialOutsideArrays" : "partial">
    | WhileGeneric<T>
  : never;

/**
 * Makes every property and tuple element required, at any depth.
 *
 * @example
 * ```ts
 * import type { DeepRequired } from "twintype/types";
 *
 * type Full = DeepRequired<{ db?: { port?: number } }>; //=> { db: { port: number } }
 * ```
 */
export type DeepRequired<T> = T extends unknown ? Walked<T, "required"> : never;

/**
 * Makes every property and array readonly, at any depth. A `Map` becomes a `ReadonlyMap`, and a `Set` a
 * `ReadonlySet`.
 *
 * @example
 * ```ts
 * import type { DeepReadonly } from "twintype/types";
 *
 * type Frozen = DeepReadonly<{ tags: string[] }>; //=> { readonly tags: readonly string[] }
 * ```
 */
export type DeepReadonly<T> = [T] extends [unknown] ? Walked<T, "readonly"> | WhileGeneric<T> : never;

/**
 * Undoes {@link DeepReadonly}: removes `readonly` at any depth.
 *
 * @example
 * ```ts
 * import type { DeepWritable } from "twintype/types";
 *
 * type Draft = DeepWritable<{ readonly tags: readonly string[] }>; //=> { tags: string[] }
 * ```
 */
export type DeepWritable<T> = T extends unknown ? Walked<T, "writable"> : never;

/**
 * Removes `null` and `undefined` at any depth. Optional properties stay optional.
 *
 * @example
 * ```ts
 * import type { DeepNonNullable } from "twintype/types";
 *
 * type Loaded = DeepNonNullable<{ user: { name: string | null } | null }>; //=> { user: { name: string } }
 * ```
 */
export type DeepNonNullable<T> = T extends unknown ? Walked<T, "nonNullable"> : never;

/**
 * Flattens intersections at any depth, so that an editor shows the whole type as plain objects.
 *
 * @example
 * ```ts
 * import type { SimplifyDeep } from "twintype/types";
 *
 * type Flat = SimplifyDeep<{ db: { host: 1 } } & { db: { port: 2 } }>; //=> { db: { host: 1; port: 2 } }
 * ```
 */
export type SimplifyDeep<T> = [T] extends [unknown] ? Walked<T, "simplify"> | WhileGeneric<T> : never;
