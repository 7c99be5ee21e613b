import type { BuiltIn, Callable, IsError, Scalar } from "./built-in.ts";
import type { IsCopyable, IsHybridList } from "./hybrid.ts";
import type { List } from "./tuple-shape.ts";

/**
 * What the utilities see in one member of a union. This is the one place that decides it.
 *
 * - "object": plain data, an instance of the user's class, or either with a brand. Its properties are mapped.
 * - "array": an array or a tuple. Its elements are mapped.
 * - "hybrid": an array or a function that also has properties. A mapped type would lose what it is, so it is
 *   taken apart and put together again, with the helpers in `hybrid.ts`.
 * - "atom": a primitive, a plain or generic function, a class itself, a built-in, an error, `any` or `unknown`.
 *   A deep utility leaves it whole. A utility that is given its keys or a path into it still does as it is told.
 */
export type Nature<T> =
  unknown extends T ? "atom"
  : T extends Scalar | void | BuiltIn ? "atom"
  : T extends List ?
    IsHybridList<T> extends true ?
      "hybrid"
    : "array"
  : [keyof T] extends [never] ? "atom"
  : T extends Callable ?
    "prototype" extends keyof T ? "atom"
    : IsCopyable<T> extends true ? "hybrid"
    : "atom"
  : T extends Error ?
    IsError<T> extends true ?
      "atom"
    : "object"
  : "object";
