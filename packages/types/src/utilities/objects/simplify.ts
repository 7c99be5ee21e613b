import type { Leaf } from "../../internal/built-in.ts";
import type { WhileGeneric } from "../../internal/generic.ts";
import type { Flat } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";

type Flattened<T> =
  T extends Leaf | List ? T
  : unknown extends T ? T
  : Flat<T>;

/**
 * Flattens an intersection into one object, which is how an editor then shows it. Modifiers are kept, and
 * each member of a union is flattened alone. Arrays, functions, primitives, `any` and `unknown` stay as they are.
 *
 * @example
 * ```ts
 * import type { Simplify } from "twintype/types";
 *
 * type Flat = Simplify<{ a: 1 } & { readonly b?: 2 }>; //=> { a: 1; readonly b?: 2 }
 * ```
 */
export type Simplify<T> = [T] extends [unknown] ? Flattened<T> | WhileGeneric<T> : never;
