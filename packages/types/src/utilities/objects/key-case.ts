import type { BrandKey } from "../../internal/branded.ts";
import type { Items, JoinFunction, JoinList, Properties } from "../../internal/hybrid.ts";
import type { Nature } from "../../internal/nature.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { CamelCase, KebabCase, PascalCase, SnakeCase } from "../strings/cases.ts";

interface Cases<Key extends string> {
  camel: CamelCase<Key>;
  pascal: PascalCase<Key>;
  snake: SnakeCase<Key>;
  kebab: KebabCase<Key>;
}

export type Case = keyof Cases<string>;

/** Symbols, numbers (in either spelling), a brand and the patterns of index signatures have no case. */
export type CasedKey<Key, To extends Case> =
  Key extends `${number}` | BrandKey ? Key
  : Key extends string ?
    IsWideKey<Key> extends true ?
      Key
    : Cases<Key>[To]
  : Key;

type Renamed<T, To extends Case> = { [Key in keyof T as CasedKey<Key, To>]: T[Key] } & {};

type Cased<T, To extends Case> =
  Nature<T> extends "object" ? Renamed<T, To>
  : Nature<T> extends "hybrid" ?
    T extends List ?
      JoinList<T, Items<T>, Renamed<Properties<T>, To>>
    : JoinFunction<T, Renamed<Properties<T>, To>>
  : T;

/**
 * An object with its own keys in {@link CamelCase}. Arrays and built-ins stay as they are.
 *
 * @example
 * ```ts
 * import type { CamelCasedProperties } from "twintype/types";
 *
 * type Row = CamelCasedProperties<{ user_id: 1; last_seen?: 2 }>; //=> { userId: 1; lastSeen?: 2 }
 * ```
 */
export type CamelCasedProperties<T> = T extends unknown ? Cased<T, "camel"> : never;

/**
 * An object with its own keys in {@link PascalCase}.
 *
 * @example
 * ```ts
 * import type { PascalCasedProperties } from "twintype/types";
 *
 * type Row = PascalCasedProperties<{ userId: 1 }>; //=> { UserId: 1 }
 * ```
 */
export type PascalCasedProperties<T> = T extends unknown ? Cased<T, "pascal"> : never;

/**
 * An object with its own keys in {@link SnakeCase}.
 *
 * @example
 * ```ts
 * import type { SnakeCasedProperties } from "twintype/types";
 *
 * type Row = SnakeCasedProperties<{ userId: 1 }>; //=> { user_id: 1 }
 * ```
 */
export type SnakeCasedProperties<T> = T extends unknown ? Cased<T, "snake"> : never;

/**
 * An object with its own keys in {@link KebabCase}.
 *
 * @example
 * ```ts
 * import type { KebabCasedProperties } from "twintype/types";
 *
 * type Style = KebabCasedProperties<{ fontSize: 1 }>; //=> { "font-size": 1 }
 * ```
 */
export type KebabCasedProperties<T> = T extends unknown ? Cased<T, "kebab"> : never;
