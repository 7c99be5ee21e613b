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
 * A value of JSON that holds no other.
 *
 * @example
 * ```ts
 * import type { JsonPrimitive } from "twintype/types";
 *
 * const cell: JsonPrimitive = null;
 * ```
 */
export type JsonPrimitive = string | number | boolean | null;

/**
 * An array whose elements JSON can hold. A readonly array fits too.
 *
 * @example
 * ```ts
 * import type { JsonArray } from "twintype/types";
 *
 * const row: JsonArray = [1, "a", { b: [] }];
 * ```
 */
export type JsonArray = readonly JsonValue[];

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
