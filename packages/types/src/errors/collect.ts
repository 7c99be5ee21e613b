import type { NamedKeys } from "../objects/members.ts";
import type { Leaf } from "../paths/step.ts";
import type { Throw } from "./throw.ts";

type Known<T> = unknown extends T ? never : T;

// Element by element, or an `any` or `unknown` would swallow the errors beside it.
type Held<T> = { [Key in keyof T]-?: Known<T[Key]> };

type Inside<T> =
  T extends Throw | Leaf ? never
  : T extends readonly unknown[] ? Held<T>[number & keyof T]
  : T extends Promise<infer Value> | ReadonlySet<infer Value> ? Known<Value>
  : T extends ReadonlyMap<infer Key, infer Value> ? Known<Key> | Known<Value>
  : Held<T>[keyof T] | Held<T>[keyof T & NamedKeys<T>];

type MaxDepth = 100;

// Level by level: a recursive type soon repeats a level, and a repeated level costs nothing.
type Gather<Level, Found = never, Depth extends 0[] = []> =
  [Level] extends [never] ? Found
  : Depth["length"] extends MaxDepth ? Found
  : Gather<Inside<Level>, Found | Extract<Level, Throw>, [...Depth, 0]>;

/**
 * The union of every `Throw` in `T` and in the objects, arrays, promises, maps and sets that it holds, down
 * to 100 levels. It is `never` if there are none.
 *
 * @example
 * ```ts
 * import type { CollectThrows, Throw } from "twintype/types";
 *
 * type Report = { id: Throw<"no id">; rows: [1, { at: Throw<"no date"> }] };
 * type Errors = CollectThrows<Report>; //=> Throw<"no id"> | Throw<"no date">
 * ```
 */
export type CollectThrows<T> = Gather<Known<T>>;
