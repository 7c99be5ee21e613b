import type { Walk } from "./walk.ts";

/**
 * Makes every property optional, at any depth. Arrays keep their elements defined. Like all the deep
 * utilities, it leaves functions, built-ins and branded types whole.
 *
 * @example
 * ```ts
 * import type { DeepPartial } from "twintype/types";
 *
 * type Patch = DeepPartial<{ db: { port: number }; at: Date }>; //=> { db?: { port?: number }; at?: Date }
 * ```
 */
export type DeepPartial<T> = T extends unknown ? Walk<T, "partial"> : never;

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
export type DeepRequired<T> = T extends unknown ? Walk<T, "required"> : never;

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
export type DeepReadonly<T> = T extends unknown ? Walk<T, "readonly"> : never;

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
export type DeepWritable<T> = T extends unknown ? Walk<T, "writable"> : never;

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
export type DeepNonNullable<T> = T extends unknown ? Walk<T, "nonNullable"> : never;
