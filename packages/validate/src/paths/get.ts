import type { Get, ValidPath } from "@twintype/types";
import { read } from "../core/properties.ts";
import { canEnter, keysOf } from "./keys.ts";

/**
 * The value at a dotted path, or `undefined` if a step is missing. The path is checked at compile time,
 * and an index may be written `lines.0` or `lines[0]`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const order = { lines: [{ sku: "a1" }] };
 * const sku = v.get(order, "lines.0.sku"); //=> string | undefined
 * v.get(order, "lines.0.sk"); //! 'sk' is not a key of 'lines.0'
 * ```
 */
export function get<Data, Path extends string>(data: Data, path: ValidPath<Data, Path>): Get<Data, Path> {
  let value: unknown = data;
  for (const key of keysOf(data, path)) value = canEnter(value) ? read(value, key) : undefined;
  return value as Get<Data, Path>;
}
