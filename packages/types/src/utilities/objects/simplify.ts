import type { Leaf } from "../../internal/built-in.ts";
import type { WhileGeneric } from "../../internal/generic.ts";
import type { Flat } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";

type IsPlain<T> =
  T extends Leaf ? false
  : T extends List ? false
  : T extends object ? true
  : false;

type Flattened<T> =
  T extends Leaf | List ? T
  : T extends object ? Flat<T>
  : T;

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
export type Simplify<T> =
  // The first branch is only a short cut. A generic `T` fits both, and so fits the whole.
  IsPlain<T> extends true ? { [Key in keyof T]: T[Key] } : Flattened<T> | WhileGeneric<T>;
