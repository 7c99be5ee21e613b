import type { Callable } from "../basics/built-in.ts";
import type { Primitive } from "../basics/primitive.ts";

/** {@link Simplify} for what is known to be an object. Without `& {}`, a hover would show this name. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/**
 * Flattens an intersection into one object, which is how an editor then shows it. Modifiers are kept, and
 * each member of a union is flattened alone. Functions, primitives, `any` and `unknown` stay as they are.
 *
 * @example
 * ```ts
 * import type { Simplify } from "twintype/types";
 *
 * type Flat = Simplify<{ a: 1 } & { readonly b?: 2 }>; //=> { a: 1; readonly b?: 2 }
 * ```
 */
export type Simplify<T> =
  T extends Primitive | Callable ? T
  : unknown extends T ? T
  : Flat<T>;
