/**
 * A value, or something that can be awaited for it.
 *
 * @example
 * ```ts
 * import type { Promisable } from "twintype/types";
 *
 * type Reply = Promisable<string>; //=> string | PromiseLike<string>
 * ```
 */
export type Promisable<T> = T | PromiseLike<T>;

/**
 * A value, or an array of them.
 *
 * @example
 * ```ts
 * import type { Arrayable } from "twintype/types";
 *
 * type Tags = Arrayable<string>; //=> string | string[]
 * ```
 */
export type Arrayable<T> = T | T[];

/**
 * A class that can be instantiated to give an `Instance`. By default it may take any arguments.
 *
 * @example
 * ```ts
 * import type { Constructor } from "twintype/types";
 *
 * const make: Constructor<Date, [number]> = Date;
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the one list that fits every class and can be passed
export type Constructor<Instance = unknown, Arguments extends readonly unknown[] = any[]> = new (
  ...args: Arguments
) => Instance;

/**
 * An object with no properties. The type `{}` admits everything except `null` and `undefined`.
 *
 * @example
 * ```ts
 * import type { EmptyObject } from "twintype/types";
 *
 * const none: EmptyObject = {};
 * const some: EmptyObject = { a: 1 }; //! does not exist
 * ```
 */
export type EmptyObject = { readonly "~empty"?: never };
