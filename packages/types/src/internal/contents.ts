import type { Leaf } from "./built-in.ts";
import type { NamedKeys } from "./members.ts";

/** `T`, unless it is `any` or `unknown`. */
export type Known<T> = unknown extends T ? never : T;

// Element by element, or an `any` or `unknown` would swallow what stands beside it.
type Held<T> = { [Key in keyof T]-?: Known<T[Key]> };

/**
 * All that the members of `T` hold one level down. A search that takes whole levels is cheap on a recursive
 * type: it soon repeats a level, and the compiler remembers the answer.
 */
export type Contents<T> =
  T extends Leaf ? never
  : T extends readonly unknown[] ? Held<T>[number & keyof T]
  : T extends Promise<infer Value> | ReadonlySet<infer Value> ? Known<Value>
  : T extends ReadonlyMap<infer Key, infer Value> ? Known<Key> | Known<Value>
  : Held<T>[keyof T] | Held<T>[keyof T & NamedKeys<T>];
