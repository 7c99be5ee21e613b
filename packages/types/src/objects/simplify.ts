/**
 * Flattens an intersection into one object, which is how an editor then shows it. Modifiers are kept, and
 * each member of a union is flattened alone. Like any mapped type, it drops call signatures.
 *
 * @example
 * ```ts
 * import type { Simplify } from "twintype/types";
 *
 * type Flat = Simplify<{ a: 1 } & { readonly b?: 2 }>; //=> { a: 1; readonly b?: 2 }
 * ```
 */
export type Simplify<T> = { [Key in keyof T]: T[Key] } & {};
