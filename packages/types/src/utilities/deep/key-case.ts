import type { Walked } from "./walk.ts";

/**
 * Converts keys to {@link CamelCase} at any depth, through arrays too.
 *
 * @example
 * ```ts
 * import type { CamelCasedPropertiesDeep } from "twintype/types";
 *
 * type Reply = CamelCasedPropertiesDeep<{ line_items: { unit_price: 1 }[] }>; //=> { lineItems: { unitPrice: 1 }[] }
 * ```
 */
export type CamelCasedPropertiesDeep<T> = T extends unknown ? Walked<T, "camel"> : never;

/**
 * Converts keys to {@link PascalCase} at any depth, through arrays too.
 *
 * @example
 * ```ts
 * import type { PascalCasedPropertiesDeep } from "twintype/types";
 *
 * type Reply = PascalCasedPropertiesDeep<{ item: { unitPrice: 1 } }>; //=> { Item: { UnitPrice: 1 } }
 * ```
 */
export type PascalCasedPropertiesDeep<T> = T extends unknown ? Walked<T, "pascal"> : never;

/**
 * Converts keys to {@link SnakeCase} at any depth, through arrays too.
 *
 * @example
 * ```ts
 * import type { SnakeCasedPropertiesDeep } from "twintype/types";
 *
 * type Body = SnakeCasedPropertiesDeep<{ lineItem: { unitPrice: 1 } }>; //=> { line_item: { unit_price: 1 } }
 * ```
 */
export type SnakeCasedPropertiesDeep<T> = T extends unknown ? Walked<T, "snake"> : never;

/**
 * Converts keys to {@link KebabCase} at any depth, through arrays too.
 *
 * @example
 * ```ts
 * import type { KebabCasedPropertiesDeep } from "twintype/types";
 *
 * type Theme = KebabCasedPropertiesDeep<{ navBar: { fontSize: 1 } }>; //=> { "nav-bar": { "font-size": 1 } }
 * ```
 */
export type KebabCasedPropertiesDeep<T> = T extends unknown ? Walked<T, "kebab"> : never;
