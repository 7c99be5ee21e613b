import type { GlobalInstance } from "../../internal/built-in.ts";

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

/**
 * A {@link Constructor} whose `prototype` can be read too, as a mixin or a decorator needs.
 *
 * @example
 * ```ts
 * import type { Class } from "twintype/types";
 *
 * const isA = <T>(value: object, kind: Class<T>) => value instanceof kind;
 * type Shared = Class<{ greet(): string }>["prototype"]["greet"]; //=> () => string
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the one list that fits every class and can be passed
export type Class<Instance = unknown, Arguments extends readonly unknown[] = any[]> = {
  prototype: Pick<Instance, keyof Instance>;
  new (...args: Arguments): Instance;
};

/**
 * An object whose keys and values are not known. Unlike `object`, it can be read with any key, and an array,
 * a function or an instance of a class does not fit it.
 *
 * @example
 * ```ts
 * import type { UnknownRecord } from "twintype/types";
 *
 * const options: UnknownRecord = { retries: 3 };
 * const retries = options["retries"]; //=> unknown
 * const list: UnknownRecord = [1]; //! not assignable
 * ```
 */
export type UnknownRecord = Record<PropertyKey, unknown>;

/**
 * What awaiting a call of the function gives.
 *
 * @example
 * ```ts
 * import type { AsyncReturnType } from "twintype/types";
 *
 * declare function load(id: number): Promise<{ name: string }>;
 * type User = AsyncReturnType<typeof load>; //=> { name: string }
 * ```
 */
export type AsyncReturnType<F extends (...args: never) => PromiseLike<unknown>> =
  0 extends 1 & F ? F
  : F extends (...args: never) => infer Return ? Awaited<Return>
  : never;

/**
 * Any array or tuple, readonly or not. It is the constraint that admits them all.
 *
 * @example
 * ```ts
 * import type { UnknownArray } from "twintype/types";
 *
 * type Size<List extends UnknownArray> = List["length"];
 * type Two = Size<readonly ["a", "b"]>; //=> 2
 * ```
 */
export type UnknownArray = readonly unknown[];

/**
 * Any typed array, such as a `Uint8Array`. A `DataView` is not one.
 *
 * @example
 * ```ts
 * import type { TypedArray } from "twintype/types";
 *
 * const size = (data: TypedArray) => data.length * data.BYTES_PER_ELEMENT;
 * size(new Float64Array(2));
 * ```
 */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | GlobalInstance<"Float16Array">
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;
