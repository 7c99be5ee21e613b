import type { Callable } from "../basics/built-in.ts";
import type { Primitive } from "../basics/primitive.ts";
import type { IsAny } from "./top-and-bottom.ts";

/** The compiler's own test of identity, which it applies to the targets of two deferred conditionals. */
export type IsIdentical<A, B> =
  (<Probe>() => Probe extends A ? 1 : 0) extends <Probe>() => Probe extends B ? 1 : 0 ? true : false;

// Identity tells `X | X` from `X`. With two more members, both are unions and compare member by member.
type Canonical<T> =
  unknown extends T ? { "~top": IsAny<T> } : CanonicalMember<T> | { "~pad": 0 } | { "~pad": 1 };

type CanonicalMember<T> =
  T extends Primitive | Callable ? T
  : T extends readonly unknown[] ? { "~items": Contents<T> }
  : Contents<T>;

type Contents<T> = { [Key in keyof T]: Canonical<T[Key]> };

/**
 * Whether two types are the same. It tells `any` from everything else and sees `readonly` and `?`. An
 * intersection of objects equals the one object with the same members, at any depth outside a function's
 * signature.
 *
 * @example
 * ```ts
 * import type { IsEqual } from "twintype/types";
 *
 * type Yes = IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>; //=> true
 * type No = IsEqual<{ a: any }, { a: 1 }>; //=> false
 * ```
 */
export type IsEqual<A, B> =
  [A, B] extends [B, A] ?
    IsIdentical<A, B> extends true ?
      true
    : IsIdentical<Canonical<A>, Canonical<B>>
  : false;
