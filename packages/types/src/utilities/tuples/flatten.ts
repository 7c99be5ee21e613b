import type { IsIdentical } from "../../internal/identical.ts";
import type { ReadInteger } from "../../internal/integer.ts";
import type { AsList, Halves, List, Long, Variants } from "../../internal/tuple-shape.ts";
import type { Subtract } from "../numbers/arithmetic.ts";
import type { LessThan } from "../numbers/compare.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { IsLarge } from "../unions/convert.ts";
import type { Append } from "./concat.ts";

type Alone<Item> = [Item] extends [never] ? never : [Item];

/** What one element becomes. `unknown` and `any` may be arrays of any length. */
type Opened<Item> =
  unknown extends Item ? Item[]
  : [Extract<Item, List>] extends [never] ? [Item]
  : Variants<Extract<Item, List>> | Alone<Exclude<Item, List>>;

/** Each element that may or may not be an array doubles the union, so a large one gives way to an array. */
type Bounded<Items extends List> =
  IsUnion<Items> extends false ? Items
  : IsLarge<Items> extends true ? Items[number][]
  : Items;

type Extended<A extends List, B extends List> = Append<Bounded<A>, Bounded<B>>;

type Level<T extends List, Front extends List = [], Back extends List = []> =
  T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Level<Left> extends infer Done extends List ?
        Level<Right, Extended<Front, Done>, Back>
      : never
    : never
  : T extends readonly [infer First, ...infer Rest] ? Level<Rest, Extended<Front, Opened<First>>, Back>
  : T extends readonly [...infer Init, infer Final] ? Level<Init, Front, Extended<Opened<Final>, Back>>
  : Extended<
      Front,
      [Opened<T[number]>[number]] extends [never] ? Back : [...Opened<T[number]>[number][], ...Back]
    >;

type Levels<T extends List, Depth extends number> =
  Level<Variants<T>> extends infer Flatter extends List ?
    Depth extends 1 ? Result<Flatter>
    : IsIdentical<Flatter, T> extends true ? Result<Flatter>
    : Defer<Levels<Flatter, Subtract<Depth, 1>>>
  : never;

/**
 * What `flat(Depth)` gives: nested arrays are spread into their parent, one level by default. A wide `Depth`
 * gives `unknown[]`, and more than fifty possible shapes give an array of the elements.
 *
 * @example
 * ```ts
 * import type { Flatten } from "twintype/types";
 *
 * type Once = Flatten<[1, [2, [3]]]>; //=> [1, 2, [3]]
 * type Twice = Flatten<[1, [2, [3]]], 2>; //=> [1, 2, 3]
 * ```
 */
export type Flatten<T extends readonly unknown[], Depth extends number = 1> =
  T | Depth extends unknown ?
    T extends unknown ?
      Depth extends unknown ?
        false extends ReadInteger<Depth> ? unknown[]
        : LessThan<0, Depth> extends true ? Extract<x1e9<Levels<AsList<T>, Depth>>, List>
        : [...T]
      : never
    : never
  : never;
