// A value that a schema holds, such as a default, must not reach a caller, who could change it for all later ones.
import { type Properties, write } from "./properties.ts";

function copyInside(value: object, above: readonly object[]): unknown {
  const copy = (part: unknown): unknown => copyOf(part, [...above, value]);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (Array.isArray(value)) return value.map(copy);
  // A plain object of any realm.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) {
    const output: Properties = prototype ? {} : Object.create(null);
    for (const [key, part] of Object.entries(value)) write(output, key, copy(part));
    return output;
  }
  if (prototype === Date.prototype) return new Date(value as Date);
  if (prototype === RegExp.prototype) return new RegExp(value as RegExp);
  if (prototype === Set.prototype) return new Set(Array.from(value as Set<unknown>, copy));
  if (prototype === Map.prototype) return new Map(copy([...(value as Map<unknown, unknown>)]) as []);
  if (Object.isFrozen(value)) return value;
  const name = value.constructor?.name;
  throw new TypeError(
    `An instance of ${name} cannot be copied for each result: give a function that makes one`,
  );
}

/** A copy that shares nothing which can change. An instance of a class cannot be copied, so it must be frozen. */
export function copyOf<Value>(value: Value, above: readonly object[] = []): Value {
  if (typeof value !== "object" || value === null) return value;
  if (above.includes(value))
    throw new TypeError("A value that contains itself cannot be copied: give a function that makes it");
  return copyInside(value, above) as Value;
}

/** The function that a user gave for a default or a fallback, or else one that gives a new copy of their value. */
export function supplierOf(given: unknown): (...args: unknown[]) => unknown {
  if (typeof given === "function") return given as () => unknown;
  // Copied now as well: this throws early, and a later change to the original has no effect.
  const value = copyOf(given);
  return () => copyOf(value);
}
