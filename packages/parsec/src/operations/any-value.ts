// A twin may be given any value: a part may be absent, skipped by `recover`, or of another form than it expects.
// None of the shipped twins throws for that. These helpers are how.

export type Properties = Record<PropertyKey, unknown>;

/** Something that may have elements. */
export type Parts = ArrayLike<unknown> | null | undefined;

/** `String(value)`, which throws for an object that a parsed key has robbed of its `toString`. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "[object Object]";
  }
}

/** The elements of a list, or else the one value. */
export function elementsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** Whether a value is an object, and not a list. */
export function isObject(value: unknown): value is Properties {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a member. Assigning to `__proto__` would change the prototype instead. */
export function setMember(object: Properties, key: PropertyKey, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Calls the function of an action that is a twin. A rest parameter must get as many values as its type says. */
export function callWithTwelve(fn: (...values: unknown[]) => unknown, value: unknown): unknown {
  const p = elementsOf(value);
  return fn(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9], p[10], p[11]);
}
