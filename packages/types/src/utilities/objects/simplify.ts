import type { Callable } from "../../internal/built-in.ts";
import type { Flat } from "../../internal/members.ts";
import type { Primitive } from "../basics/primitive.ts";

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
