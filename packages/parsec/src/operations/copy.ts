// A value that a grammar holds must not reach a caller, who could change it for all later parses.
import { type Properties, setMember } from "./any-value.ts";

const isShared = (value: unknown): boolean => typeof value !== "object" || value === null;

/** `copies` has those made so far, so that a value which holds itself is copied with its cycle. */
function copyOf(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (isShared(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const noted = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy);

  if (prototype === Date.prototype) return noted(new Date(value as Date));
  if (prototype === Set.prototype) {
    const set = noted(new Set());
    for (const item of value as Set<unknown>) set.add(copyOf(item, copies));
    return set;
  }
  if (prototype === Map.prototype) {
    const map = noted(new Map());
    for (const [key, item] of value as Map<unknown, unknown>) map.set(key, copyOf(item, copies));
    return map;
  }
  // Only a class knows how to copy its instances.
  if (prototype !== null && prototype !== Object.prototype && prototype !== Array.prototype) return value;
  const copy = noted<Properties>(Array.isArray(value) ? [] : Object.create(prototype));
  for (const key of Reflect.ownKeys(value as Properties))
    setMember(copy, key, copyOf((value as Properties)[key], copies));
  // What is frozen all the way down cannot change, and may be a sentinel that is compared by identity.
  const isSame = (key: PropertyKey): boolean => Object.is(copy[key], (value as Properties)[key]);
  return Object.isFrozen(value) && Reflect.ownKeys(copy).every(isSame) ? noted(value) : copy;
}

/** A function that gives a new copy of the value, as it is now, at each call. */
export function copierOf<Value>(value: Value): () => Value {
  const original = copyOf(value, new Map()) as Value;
  if (original === value) return () => value;
  // The fixed fields of a `node` are mostly like this, and a parse copies them for every node.
  const isFlat =
    Object.getPrototypeOf(original) === Object.prototype && Object.values(original!).every(isShared);
  return isFlat ? () => ({ ...original }) : () => copyOf(original, new Map()) as Value;
}
