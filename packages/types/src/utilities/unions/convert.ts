import type { IsIdentical } from "../../internal/identical.ts";

/**
 * The intersection of a union's members. `never`, which has none, gives `unknown`.
 *
 * @example
 * ```ts
 * import type { UnionToIntersection } from "twintype/types";
 *
 * type Both = UnionToIntersection<{ a: 1 } | { b: 2 }>; //=> { a: 1 } & { b: 2 }
 * ```
 */
export type UnionToIntersection<Union> =
  // `object` passes the check that follows inference, which is otherwise too complex at 2,000 members.
  (Union extends unknown ? (member: Union) => void : never) extends ((member: infer All) => void) | object ?
    All
  : never;

/** One overload for each member. Inference reads overloads from the last. */
export type Overloads<Union> = UnionToIntersection<Union extends unknown ? () => Union : never>;

/** The last eight members of a union, as a tuple. With fewer than eight, the first is repeated. */
type LastEight<Union> =
  Overloads<Union> extends (
    { (): infer A; (): infer B; (): infer C; (): infer D; (): infer E; (): infer F; (): infer G; (): infer H }
  ) ?
    [A, B, C, D, E, F, G, H]
  : never;

type WithoutRepeats<T> =
  T extends [infer First, infer Second, ...infer Rest] ?
    IsIdentical<First, Second> extends true ?
      WithoutRepeats<[Second, ...Rest]>
    : T
  : T;

/**
 * The members of `Union` that are not in `Taken`. `Exclude` would also remove their subtypes, so the test is whether
 * adding the member to `Taken` changes it.
 */
type Remaining<Union, Taken> =
  Union extends Taken ?
    IsIdentical<Union | Taken, Taken> extends true ?
      never
    : Union
  : Union;

type ByEights<Union, Done extends unknown[] = []> =
  LastEight<Union> extends infer Taken extends unknown[] ?
    [Remaining<Union, Taken[number]>] extends [never] ?
      [...Extract<WithoutRepeats<Taken>, unknown[]>, ...Done]
    : ByEights<Remaining<Union, Taken[number]>, [...Taken, ...Done]>
  : never;

/* eslint-disable @typescript-eslint/unified-signatures -- each overload infers one member */
// prettier-ignore
interface Fifty<T> {
  (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T;
  (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T;
  (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T;
  (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T;
  (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T; (): T;
}
/* eslint-enable @typescript-eslint/unified-signatures */

/** Making the overloads takes time with the square of their number, so a large union is cut into small ones. */
type ByFifties<Union, Done extends unknown[] = []> =
  [Union] extends [never] ? Done
  : Done extends { 999: unknown } ? (Union | Done[number])[]
  : Overloads<Union> extends Fifty<infer Taken> ? ByFifties<Remaining<Union, Taken>, ByEights<Taken, Done>>
  : never;

/** Whether a union has more than fifty members. */
export type IsLarge<Union> =
  Overloads<Union> extends Fifty<infer Taken> ?
    [Remaining<Union, Taken>] extends [never] ?
      false
    : true
  : never;

/** Whether a union has at most eight members. */
export type IsSmall<Union> = [Remaining<Union, LastEight<Union>[number]>] extends [never] ? true : false;

type Collect<Union> = IsSmall<Union> extends true ? ByEights<Union> : ByFifties<Union>;

/**
 * A tuple with each member of a union once. A union has no order: the compiler chooses it, and TypeScript 7
 * chooses differently, so rely on the length and the members only. Past 1,000 members it is an array.
 *
 * @example
 * ```ts
 * import type { UnionToTuple } from "twintype/types";
 *
 * type Count = UnionToTuple<"a" | "b" | "c">["length"]; //=> 3
 * ```
 */
export type UnionToTuple<Union> =
  [Union] extends [never] ? []
  : Collect<Union> extends infer Members extends unknown[] ? Members
  : never;

/**
 * The union of the elements of a tuple or an array. Anything else gives `never`.
 *
 * @example
 * ```ts
 * import type { TupleToUnion } from "twintype/types";
 *
 * const sizes = ["small", "large"] as const;
 * type Size = TupleToUnion<typeof sizes>; //=> "small" | "large"
 * ```
 */
export type TupleToUnion<T> = T extends readonly unknown[] ? T[number] : never;
