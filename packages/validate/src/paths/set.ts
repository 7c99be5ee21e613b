import type { Sneaky, ValidPath, ValueAt } from "@twintype/types";
import { define, read, tagOf } from "../core/properties.ts";
import { showPath } from "../core/validation-error.ts";
import { count, sortOf } from "../core/words.ts";
import { canEnter, keysOf } from "./keys.ts";

const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** Why a copy of `container` cannot take `value` at `key`, if it cannot. An array never gets a gap. */
function obstacle(container: unknown, key: string, value: unknown): string | undefined {
  if (!canEnter(container)) return `its parent is ${sortOf(container)}`;
  if (!Array.isArray(container)) {
    return tagOf(container) === "Object" ? undefined : `an instance of ${tagOf(container)} cannot be copied`;
  }
  if (key !== "length" && !isIndex(key)) return "its parent is an array, and that is not an index";
  const fits = Number(key === "length" ? value : key) <= container.length;
  return fits ? undefined : `the array has only ${count(container.length, "item")}`;
}

function replaced(container: object, key: string, value: unknown): object {
  if (Array.isArray(container)) return Object.assign(container.slice(), { [key]: value });
  const copy = Object.setPrototypeOf({ ...container }, Object.getPrototypeOf(container) as object) as object;
  define(copy, key, value);
  return copy;
}

/**
 * A copy of the data with a new value at a dotted path. Only the objects along the path are copied. A step
 * that is missing is made: an array before an index, and otherwise an object with just that key.
 *
 * It throws rather than leave a gap in an array or copy a built-in such as a `Map`. A dot or a bracket counts as part
 * of a key only where the data already has that key. `__proto__` is an ordinary own key.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const order = { id: 1, lines: [{ sku: "a1" }] };
 * v.set(order, "lines.0.sku", "b2"); // { id: 1, lines: [{ sku: "b2" }] }
 * v.set(order, "lines.0.sku", 5); //! not assignable
 * ```
 */
export function set<Data, Path extends string>(
  data: Data,
  path: ValidPath<Data, Path>,
  value: NoInfer<Writable<Data, Path>>,
): Data {
  const keys = keysOf(data, path);
  const containers: object[] = [];
  let current: unknown = data;
  keys.forEach((key, depth) => {
    current ??= isIndex(key) ? [] : {};
    const reason = obstacle(current, key, depth === keys.length - 1 ? value : undefined);
    if (reason) throw new TypeError(`Cannot set ${showPath(keys.slice(0, depth + 1))}: ${reason}`);
    containers.push(current as object);
    current = read(current as object, key);
  });
  return containers.reduceRight<unknown>(
    (inner, container, depth) => replaced(container, keys[depth]!, inner),
    value,
  ) as Data;
}

interface Values<Data, Path extends string> {
  /** With a union of paths, the value must suit them all. */
  known: (Path extends unknown ? (value: ValueAt<Data, Path>) => void : never) extends (
    (value: infer All) => void
  ) ?
    All
  : never;
  /** So that a generic function can hand its own `ValueAt` on. */
  generic: ValueAt<Data, Path>;
}

type Writable<Data, Path extends string> = Values<Data, Path>[Sneaky<Path, "known", "generic">];
