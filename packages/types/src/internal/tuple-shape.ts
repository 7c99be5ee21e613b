import type { Digit, Tally } from "./digits.ts";
import type { Indexable } from "./indexable.ts";
import type { Blank } from "./members.ts";

export type List = readonly unknown[];

/** `T`, with `any` read as the widest array. */
export type AsList<T extends List> = 0 extends 1 & NoInfer<T> ? T[] : T;

/** `Result`, readonly if `Source` is. */
export type Like<Source, Result extends List> = [Source] extends [unknown[]] ? Result : readonly [...Result];

/** The elements of `T` at the positions that `Mask` has. */
export type Masked<T extends Indexable, Mask extends List> = { -readonly [Index in keyof Mask]: T[Index] };

/** A tuple whose length is the numeral `Digits`. Each digit multiplies the tuple by ten and adds to it. */
export type TupleOfDigits<Digits, Fill, T extends unknown[] = []> =
  Digits extends `${infer First extends Digit}${infer Rest}` ?
    TupleOfDigits<
      Rest,
      Fill,
      [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...Tally<Fill>[First]]
    >
  : T;

/** A tuple of over 16 elements, which is worth halving. Taking elements one by one is quadratic, and ends at the compiler's 1,000 tail calls. */
export interface Long {
  readonly 16: unknown;
}

/** The greatest of `Sizes` that `T` has an element at. */
type Cut<T, Sizes = [16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192]> =
  Sizes extends [infer Size extends number, ...infer Larger extends number[]] ?
    Larger extends [] ? Size
    : T extends Record<Larger[0], unknown> ? Cut<T, Larger>
    : Size
  : never;

/** Cuts a {@link Long} tuple in two. The left part has a fixed length: the greatest power of two that fits. */
export type Halves<T extends List, Mask extends List = TupleOfDigits<`${Cut<T>}`, unknown>> =
  T extends readonly [...Mask, ...infer Right] ? [Masked<T, Mask>, Right] : never;

/** The required elements at the start of `T`. */
export type Prefix<T extends List, Done extends List = []> =
  T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Prefix<Right, [...Done, ...Left]>
    : never
  : T extends readonly [infer First, ...infer Rest] ? Prefix<Rest, [...Done, First]>
  : Done;

/** A tuple that starts with its rest element, as that array and the elements after it. */
export type AroundRest<T, Suffix extends List = []> =
  T extends readonly [...infer Init, infer Final] ? AroundRest<Init, [Final, ...Suffix]> : [T, Suffix];

/**
 * What `T` holds at `Key` when it is present. It is read as a property: on a tuple, TypeScript 5.9 and 6 let
 * `Required` strip an `undefined` that was written out, even under `exactOptionalPropertyTypes`.
 */
export type PresentAt<T, Key extends keyof T> = Required<Pick<T, Key>>[Key];

// `-?` would also strip `undefined` from a rest element, so each element crosses it in a box.
type Boxed<T> = { [Index in keyof T]-?: [Index extends string ? PresentAt<T, Index> : T[Index]] };
type Unboxed<T> = { [Index in keyof T]: T[Index] extends [infer Item] ? Item : never };

/** `T` with its optional elements present. */
export type Filled<T> = Unboxed<Boxed<T>>;

type OptionalIndex<T, Index = keyof T> =
  Index extends `${number}` ?
    T extends Record<Index, unknown> ?
      never
    : Index
  : never;
type CutAt<T, Index> =
  Index extends unknown ? Masked<Extract<T, List>, TupleOfDigits<Index, unknown>> : never;

/** The tuples with no optional element that `T` stands for: `[1] | [1, 2]` for `[1, 2?]`. */
export type Variants<T extends List> =
  T extends Required<T> ? T : Extract<Filled<T> | CutAt<Filled<T>, OptionalIndex<T>>, List>;

/** Whether `T` is `X[]` or `readonly X[]`, and not a tuple of any kind. All arrays share a `Blank`, and so an answer. */
export type IsPlainArray<T extends List> = IsBlankArray<Blank<T>>;

type IsBlankArray<T> =
  "0" extends keyof T ? false
  : [T, 0[]] extends [List, T] ? true
  : false;
