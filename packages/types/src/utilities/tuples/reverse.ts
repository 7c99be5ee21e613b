import type { Indexable } from "../../internal/indexable.ts";
import type { AsList, Halves, Like, List, Long, Variants } from "../../internal/tuple-shape.ts";
import type { TupleOf } from "./tuple-of.ts";

/** By length. Reading an element by index costs a fraction of inferring it. */
interface Few<T extends Indexable> {
  1: [T[0]];
  2: [T[1], T[0]];
  3: [T[2], T[1], T[0]];
  4: [T[3], T[2], T[1], T[0]];
  5: [T[4], T[3], T[2], T[1], T[0]];
  6: [T[5], T[4], T[3], T[2], T[1], T[0]];
  7: [T[6], T[5], T[4], T[3], T[2], T[1], T[0]];
  8: [T[7], T[6], T[5], T[4], T[3], T[2], T[1], T[0]];
}

/** `T` has no optional element. `Front` and `Back` gather what comes before and after a rest element. */
type Reversed<T extends List, Front extends List = [], Back extends List = []> =
  T extends { length: infer Size extends keyof Few<[]> } ? [...Front, ...Few<T>[Size], ...Back]
  : T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Reversed<Left> extends infer Done extends List ?
        Reversed<Right, Front, [...Done, ...Back]>
      : never
    : never
  : T extends readonly [...TupleOf<8>, ...infer Rest] ? Reversed<Rest, Front, [...Few<T>[8], ...Back]>
  : T extends readonly [infer First, ...infer Rest] ? Reversed<Rest, Front, [First, ...Back]>
  : T extends readonly [...infer Init, infer Final] ? Reversed<Init, [...Front, Final], Back>
  : [...Front, ...T, ...Back];

/**
 * The elements in the opposite order. Optional elements give a union, one member for each length. A readonly
 * tuple stays readonly.
 *
 * @example
 * ```ts
 * import type { Reverse } from "twintype/types";
 *
 * type Back = Reverse<[1, 2, 3]>; //=> [3, 2, 1]
 * type Open = Reverse<[1, ...2[]]>; //=> [...2[], 1]
 * ```
 */
export type Reverse<T extends readonly unknown[]> =
  T extends unknown ?
    Reversed<Variants<AsList<T>>> extends infer Result extends List ?
      Like<T, Result>
    : never
  : never;
