import type { BuiltIn, Callable, IsError, Scalar } from "./built-in.ts";
import type { IsCopyable, IsHybridList } from "./hybrid.ts";
import type { List } from "./tuple-shape.ts";

/**
 * A key of each kind of object that needs more than a mapped type. The compiler lets an object fit a type of optional
 * properties only if it declares one of them, or has none at all. So one comparison, which resolves no built-in class,
 * clears nearly all plain data.
 */
interface Telltale {
  /** Lists. */
  length?: unknown;
  "~brand"?: unknown;
  /** Errors. */
  stack?: unknown;
  toJSON?: unknown;

  // Each class of `BuiltIn`, and each view of a buffer, declares one of these or `valueOf`.
  [Symbol.toStringTag]?: unknown;
  arrayBuffer?: unknown;
  byteLength?: unknown;
  dispatchEvent?: unknown;
  exec?: unknown;
  forEach?: unknown;
  locked?: unknown;
  preventDefault?: unknown;
  searchParams?: unknown;

  // What every object inherits. See `IfLeftOut`.
  constructor?: unknown;
  hasOwnProperty?: unknown;
  isPrototypeOf?: unknown;
  propertyIsEnumerable?: unknown;
  toLocaleString?: unknown;
  toString?: unknown;
  valueOf?: unknown;
}

/**
 * An object that fits neither this nor `Callable` is plain data with no brand. Of any other, ask `Nature`. The two are
 * tested apart: against a union of objects, the compiler tries each property of the source as a discriminant.
 */
export type Unusual = Scalar | Telltale;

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
  : T extends Scalar | void ? "atom"
  : T extends Unusual ? UnusualNature<T>
  : T extends Callable ? UnusualNature<T>
  : "object";

type UnusualNature<T> =
  T extends List ?
    IsHybridList<T> extends true ?
      "hybrid"
    : "array"
  : [keyof T] extends [never] ? "atom"
  : T extends Callable ?
    "prototype" extends keyof T ? "atom"
    : IsCopyable<T> extends true ? "hybrid"
    : "atom"
  : T extends BuiltIn ? "atom"
  : T extends Error ?
    IsError<T> extends true ?
      "atom"
    : "object"
  : "object";
