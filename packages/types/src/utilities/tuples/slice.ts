import type { Veiled } from "../../internal/generic.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { ReadInteger } from "../../internal/integer.ts";
import type { AsList, Like, List, Masked, Prefix, Variants } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { Add, Subtract } from "../numbers/arithmetic.ts";
import type { Max } from "../numbers/compare.ts";
import type { Negate } from "../numbers/sign.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { Head, WithoutFirst } from "./ends.ts";
import type { Reverse } from "./reverse.ts";
import type { TupleOf } from "./tuple-of.ts";

type IsNegative<N extends number> = `${N}` extends `-${string}` ? true : false;

/** Whether `T` is sure to have `Count` elements before any optional or rest element. */
type Has<T, Count extends number> =
  Count extends 0 ? true
  : T extends Record<Subtract<Count, 1>, unknown> ? true
  : false;

/** Stops early once dropping changes nothing: at `[]`, or at an array. */
type DropEach<T extends List, Count extends number> =
  Count extends 0 ? Result<T>
  : IsIdentical<WithoutFirst<T>, T> extends true ? Result<T>
  : Defer<DropEach<WithoutFirst<T>, Subtract<Count, 1>>>;

type After<T, Mask extends List> = T extends readonly [...Mask, ...infer Rest] ? Rest : never;

type Drop<T extends List, Count extends number> =
  T extends unknown ?
    Has<T, Count> extends true ? After<T, TupleOf<Count>>
    : Prefix<T> extends infer Start extends List ?
      Extract<x1e9<DropEach<After<T, TupleOf<Start["length"]>>, Subtract<Count, Start["length"]>>>, List>
    : never
  : never;

type Take<T extends List, Count extends number> =
  T extends unknown ?
    Has<T, Count> extends true ? Extract<Masked<T, TupleOf<Count>>, List>
    : number extends T["length"] ? T[number][]
    : T
  : never;

type FromStart<T extends List, Index extends number> =
  IsNegative<Index> extends true ? Max<Add<T["length"], Index>, 0> : Index;

type SliceFixed<T extends List, Start extends number, End extends number> = Drop<
  Take<T, FromStart<T, End>>,
  FromStart<T, Start>
>;

/** A rest element hides the length, so a negative index is counted on the reversed tuple. */
type SliceOpen<T extends List, Start extends number, End extends number> =
  [IsNegative<Start>, IsNegative<End>] extends [false, false] ? Drop<Take<T, End>, Start>
  : IsNegative<Start> extends false ? Drop<Reverse<Drop<Reverse<T>, Negate<End>>>, Start>
  : IsNegative<End> extends true ? Reverse<Drop<Take<Reverse<T>, Negate<Start>>, Negate<End>>>
  : T[number][];

type SliceBetween<T extends List, Start extends number, End extends number> =
  T extends unknown ?
    number extends T["length"] ?
      SliceOpen<T, Start, End>
    : SliceFixed<T, Start, End>
  : never;

type Sliced<T extends List, Start extends number, End extends number | undefined> =
  Start extends unknown ?
    number extends End ? T[number][]
    : End extends number ?
      false extends ReadInteger<Start> | ReadInteger<End> ?
        T[number][]
      : SliceBetween<Variants<T>, Start, End>
    : false extends ReadInteger<Start> ? T[number][]
    : IsNegative<Start> extends true ? Reverse<Take<Reverse<[...T]>, Negate<Start>>>
    : Drop<T, Start>
  : never;

type SliceEach<T extends List, Start extends number, End extends number | undefined> =
  T extends unknown ?
    Sliced<AsList<T>, Start, End> extends infer Items extends List ?
      Like<T, Items>
    : never
  : never;

/**
 * What `slice(Start, End)` gives: negative indices count from the end. Where a rest element or a wide index
 * hides the answer, it is an array of the elements. A readonly tuple stays readonly.
 *
 * @example
 * ```ts
 * import type { Slice } from "twintype/types";
 *
 * type Middle = Slice<[1, 2, 3, 4], 1, -1>; //=> [2, 3]
 * type Open = Slice<[1, 2, ...3[]], 1>; //=> [2, ...3[]]
 * ```
 */
export type Slice<
  T extends readonly unknown[],
  Start extends number = 0,
  End extends number | undefined = undefined,
> =
  // The guard of `unmeasured.ts`.
  [Unmeasured<T, Start | End>, T, Start, End, 0] extends (
    [Unmeasured<T, Start | End>, NoInfer<T>, Start, End, infer _]
  ) ?
    Veiled<
      T | Start | End,
      SliceEach<T, Start, End>,
      T extends unknown[] ? T[number][] : readonly T[number][]
    >
  : never;

type AtFromStart<T extends List, Index extends number> =
  T extends unknown ?
    `${Index}` extends keyof T ?
      T[Index]
    : Head<Drop<T, Index>>
  : never;

type AtFromEnd<T extends List, Index extends number> =
  T extends unknown ?
    number extends T["length"] ? AtFromStart<Reverse<T>, Subtract<-1, Index>>
    : `${Add<T["length"], Index>}` extends infer Position extends keyof T ? T[Position]
    : undefined
  : never;

type AtEach<T extends List, Index extends number> =
  Index extends unknown ?
    false extends ReadInteger<Index> ?
      T extends unknown ?
        T[number] | undefined
      : never
    : IsNegative<Index> extends true ? AtFromEnd<Variants<AsList<T>>, Index>
    : AtFromStart<AsList<T>, Index>
  : never;

/**
 * What `at(Index)` gives: a negative index counts from the end, and `undefined` joins the result if there
 * may be nothing there.
 *
 * @example
 * ```ts
 * import type { At } from "twintype/types";
 *
 * type Final = At<[1, 2, 3], -1>; //=> 3
 * type Maybe = At<[1, ...2[]], 5>; //=> 2 | undefined
 * ```
 */
export type At<T extends readonly unknown[], Index extends number> =
  // The guard of `unmeasured.ts`.
  [Unmeasured<T, Index>, T, Index, 0] extends [Unmeasured<T, Index>, NoInfer<T>, Index, infer _] ?
    Veiled<T | Index, AtEach<T, Index>, T[number] | undefined>
  : never;
