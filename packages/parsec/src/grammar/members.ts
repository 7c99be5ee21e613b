/**
 * Whether an object has a key, as its type would say. An instance of a class may inherit members, but what every
 * object or list inherits is not data.
 */
export function hasMember(source: object, key: string | number): boolean {
  return (
    Object.hasOwn(source, key) || (!Array.isArray(source) && key in source && !(key in Object.prototype))
  );
}
