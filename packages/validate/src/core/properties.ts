export type Properties = Record<string, unknown>;

export const isObject = (value: unknown): value is Properties =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** "Object" for plain objects and the instances of ordinary classes; "Map", "Date" and so on for built-ins. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A quick test that most data passes: an object made by a literal or by `JSON.parse`. */
export const isPlain = (value: unknown): value is Properties =>
  (value as object | null | undefined)?.constructor === Object;

/** `isPlain`, as generated code. The two comparisons are measurably quicker than `?.`. */
export const emitIsPlain = (input: string): string =>
  `${input}!==null&&${input}!==undefined&&${input}.constructor===Object`;

/** Whether a value keeps its data in properties, unlike a `Map` or a `Date`. */
export const isOrdinary = (value: unknown): value is Properties =>
  isPlain(value) || tagOf(value) === "Object";

/** Whether every object seems to have this key, as with `constructor` and `__proto__`. */
export function isBuiltIn(key: string): boolean {
  return key in Object.prototype;
}

/** Inherited properties count, so a class's getters do; those that every object inherits do not. */
export function has(object: object, key: string): boolean {
  return isBuiltIn(key) ? Object.hasOwn(object, key) : key in object;
}

export function read(object: object, key: string): unknown {
  return isBuiltIn(key) && !Object.hasOwn(object, key) ? undefined : (object as Properties)[key];
}

/** Makes an own property, where assigning to `__proto__` would change the prototype. */
export function define(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** `define`, but quick, for a plain object. */
export function write(object: Properties, key: string, value: unknown): void {
  if (isBuiltIn(key)) define(object, key, value);
  else object[key] = value;
}

/** A copy with more properties. It keeps the prototype and the hidden properties, which a parser needs. */
export function copyWith<Typed>(object: object, more: object): Typed {
  const properties = Object.getOwnPropertyDescriptors(object);
  return Object.assign(Object.create(Object.getPrototypeOf(object) as object, properties), more) as Typed;
}
