import type { AroundRest, AsList, Like, List } from "../../internal/tuple-shape.ts";
import type { Reverse } from "./reverse.ts";

/**
 * The first element, with `undefined` if there may be none.
 *
 * @example
 * ```ts
 * import type { Head } from "twintype/types";
 *
 * type First = Head<[1, 2, 3]>; //=> 1
 * type Maybe = Head<string[]>; //=> string | undefined
 * ```
 */
export type Head<T extends readonly unknown[]> =
  T extends readonly [unknown, ...unknown[]] ? T[0]
  : T extends readonly [...unknown[], unknown] ?
    AroundRest<T> extends [(infer Item)[], [infer Next, ...unknown[]]] ?
      Item | Next
    : never
  : T[0] | undefined;

/**
 * The last element, with `undefined` if there may be none.
 *
 * @example
 * ```ts
 * import type { Last } from "twintype/types";
 *
 * type Final = Last<[1, 2, 3]>; //=> 3
 * type Either = Last<[1, ...2[]]>; //=> 1 | 2
 * ```
 */
export type Last<T extends readonly unknown[]> =
  T extends readonly [...unknown[], infer Final] ?
    0 extends 1 & NoInfer<T> ?
      T
    : Final
  : Head<Reverse<T>>;

/** `T` less its first element. In `[...A[], B]`, that is an `A` if there is one, and otherwise the `B`. */
export type WithoutFirst<T extends List> =
  T extends readonly [] ? []
  : T extends readonly [unknown, ...infer Rest] ? Rest
  : T extends readonly [...unknown[], unknown] ?
    [...T] | (AroundRest<T> extends [unknown, [unknown, ...infer Rest]] ? Rest : never)
  : T extends readonly [unknown?, ...infer Rest] ? Rest
  : never;

/**
 * All but the first element, as `slice(1)` gives. A readonly tuple stays readonly.
 *
 * @example
 * ```ts
 * import type { Tail } from "twintype/types";
 *
 * type Rest = Tail<[1, 2, 3]>; //=> [2, 3]
 * type Open = Tail<readonly [1, ...2[]]>; //=> readonly 2[]
 * ```
 */
export type Tail<T extends readonly unknown[]> = T extends unknown ? Like<T, WithoutFirst<AsList<T>>> : never;
