// A hybrid is an array or a function that also has properties, such as `Row[] & { total: number }`. A mapped type
// turns it into a plain object. These helpers take one apart, so that each part can be changed, and join the parts.

import type { Branded, BrandKey, BrandsOf } from "./branded.ts";
import type { Leaf, Scalar } from "./built-in.ts";
import type { Stage } from "./generic.ts";
import type { IsIdentical } from "./identical.ts";
import type { Blank, Flat, Without } from "./members.ts";
import type { AsList, Like, List, PresentAt } from "./tuple-shape.ts";
import type { Unmeasured } from "./unmeasured.ts";

/** Whether a list is more than an array or a tuple. Only those two are still lists once they are mapped. */
export type IsHybridList<T> = Blank<T> extends List ? false : true;

/** `Count` tallies the positions read so far. `Done` cannot, since an optional element makes its length a union. */
type ReadItems<T extends List, Done extends List = [], Count extends 0[] = []> =
  T extends Record<Count["length"], infer Item> ? ReadItems<T, [...Done, Item], [...Count, 0]>
  : `${Count["length"]}` extends keyof T ?
    ReadItems<T, [...Done, PresentAt<T, `${Count["length"]}`>?], [...Count, 0]>
  : T["length"] extends Done["length"] ? Done
  : [...Done, ...T[number][]];

/**
 * The array or tuple in a hybrid list. It is guarded as `unmeasured.ts` describes: TypeScript 5.9 and 6 crash if they
 * compare two generic uses of `ReadItems`.
 */
export type Items<T extends List> =
  [Unmeasured<T, T>, T, 0] extends [Unmeasured<T, T>, NoInfer<T>, infer _] ?
    ReadItems<AsList<T>> extends infer Found extends List ?
      Like<T, Found>
    : never
  : never;

type ArrayKey = keyof unknown[] | `${number}`;

/** The properties of `T`, less its brands and what it has by being an array. */
export type Properties<T> = Without<T, T extends List ? ArrayKey | BrandKey : BrandKey>;

/** `Changed`, or nothing to intersect with if it has no key. */
type IfAny<Changed> = [keyof Changed] extends [never] ? unknown : Flat<Changed>;

/** A `length` that the items of `T` do not imply, as in `Row[] & { length: 2 }`. */
type OwnLength<T> =
  T extends List ?
    Items<T>["length"] extends T["length"] ?
      unknown
    : { length: T["length"] }
  : unknown;

/** The hybrid list `T`, from new items and new properties. */
export type JoinList<T, NewItems, NewProperties> =
  T extends unknown ? NewItems & OwnLength<T> & IfAny<NewProperties> & BrandsOf<T> : never;

type Signature<This, Args extends unknown[], Return> =
  unknown extends This ? (...args: Args) => Return : (this: This, ...args: Args) => Return;

// The compiler pairs overloads from the last, and repeats the first where there are fewer. The repeats are one type.
type LastFourCalls<T> =
  T extends (
    {
      (this: infer This1, ...args: infer Args1): infer Return1;
      (this: infer This2, ...args: infer Args2): infer Return2;
      (this: infer This3, ...args: infer Args3): infer Return3;
      (this: infer This4, ...args: infer Args4): infer Return4;
    }
  ) ?
    Signature<This1, Args1, Return1> &
      Signature<This2, Args2, Return2> &
      Signature<This3, Args3, Return3> &
      Signature<This4, Args4, Return4>
  : unknown;

/**
 * Any number of overloads, from the last. Inference reads the last one, and an intersection drops an overload that it
 * already has, so putting the copies in front uncovers the next. A generic overload differs from its copy, and ends this.
 */
type EveryCall<T, Copies = unknown> =
  Copies & T extends (this: infer This, ...args: infer Args) => infer Return ?
    IsIdentical<Signature<This, Args, Return> & Copies, Copies> extends true ?
      Copies
    : EveryCall<T, Signature<This, Args, Return> & Copies>
  : Copies;

type CallSignatures<T> =
  LastFourCalls<T> & ConstructSignature<T> & Flat<T> extends T ? LastFourCalls<T>
  : EveryCall<T> extends LastFourCalls<T> ? EveryCall<T>
  : LastFourCalls<T>;

type ConstructSignature<T> =
  T extends new (...args: infer Args) => infer Instance ? new (...args: Args) => Instance
  : T extends abstract new (...args: infer Args) => infer Instance ? abstract new (...args: Args) => Instance
  : unknown;

type Signatures<T> = CallSignatures<T> & ConstructSignature<T>;

/** Whether a copy of the signatures does all that `T` does. It cannot be generic. */
export type IsCopyable<T> = Signatures<T> & Flat<T> extends T ? true : false;

/** The function `T` with new properties. It does not read them, so they may hold the result itself. */
export type JoinFunction<T, NewProperties> =
  T extends unknown ? Signatures<T> & IfAny<NewProperties> & BrandsOf<T> : never;

/**
 * `JoinFunction`, but sparing a signature that cannot be copied where it can: if nothing changed, or if the new
 * properties only tighten the old ones, as those of `SetRequired` do, and so can be added by an intersection.
 */
type EditedFunction<T, NewProperties> =
  IsIdentical<Flat<Properties<T>>, Flat<NewProperties>> extends true ? T
  : IsCopyable<T> extends true ? JoinFunction<T, NewProperties>
  : IsIdentical<Flat<Properties<T & NewProperties>>, Flat<NewProperties>> extends true ?
    T & Flat<NewProperties>
  : JoinFunction<T, NewProperties>;

type RestoredKnown<T, Members> =
  unknown extends T ? T
  : T extends Scalar ? T
  : T extends List ?
    Members extends Pick<Items<T>, keyof Items<T>> ?
      JoinList<Members, Items<T>, Properties<Members>>
    : Members
  : EditedFunction<T, Properties<Members>>;

/** Guarded as `unmeasured.ts` describes. */
type Restored<T, Members> =
  [Unmeasured<T, Members>, T, Members, 0] extends (
    [Unmeasured<T, Members>, NoInfer<T>, NoInfer<Members>, infer _]
  ) ?
    { known: RestoredKnown<T, Members>; generic: Members }[Stage<T>]
  : never;

/**
 * Gives `Members`, which a mapped type made from one member `T` of a union, what the mapping dropped: the
 * signatures of a function, or being an array. What is not an object has no members, and stays as it is.
 */
export type Rebuilt<T, Members> =
  T extends Leaf ? Restored<T, Members>
  : T extends List ? Restored<T, Members>
  : T extends object ? Members
  : T;

/**
 * The properties that a value of `T` has, for the utilities that list them. An array has its elements and any extra
 * properties, without `length` and the methods. A brand is left out.
 */
export type Own<T> =
  T extends List ?
    Pick<T, (keyof T & `${number}`) | (number extends T["length"] ? number : never)> & IfAny<Properties<T>>
  : T extends Branded ? Properties<T>
  : T;

/** Each member of `T` without `Keys`. */
export type Omitted<T, Keys> =
  T extends unknown ? Rebuilt<T, { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] }> : never;
