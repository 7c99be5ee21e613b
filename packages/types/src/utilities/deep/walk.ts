import type { Branded, BrandsOf } from "../../internal/branded.ts";
import type { Callable, Thawed } from "../../internal/built-in.ts";
import type { Items, JoinFunction, JoinList, Properties } from "../../internal/hybrid.ts";
import type { IfLeftOut } from "../../internal/members.ts";
import type { Nature, Unusual } from "../../internal/nature.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";
import type { Filled, IsPlainArray, List } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { Primitive } from "../basics/primitive.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { Case, CasedKey } from "../objects/key-case.ts";

type Partially = "partial" | "partialOutsideArrays";
type Modifier = Partially | "required" | "readonly" | "writable" | "nonNullable" | "simplify";
type Change = Modifier | Case;

/** Most values hold no object. One comparison shows that, where `Walk` would visit each member of a union. */
type Value<T, How extends Change> =
  [T] extends [Primitive] ?
    How extends "nonNullable" ?
      NonNullish<T>
    : T
  : Walk<T, How>;

type NonNullish<T> = T extends null | undefined ? never : T;

type Objects<T, How extends Change> =
  How extends Partially ? { [Key in keyof T]?: Value<T[Key], How> }
  : How extends "readonly" ? { readonly [Key in keyof T]: Value<T[Key], How> }
  : How extends "required" ? { [Key in keyof T]-?: Value<T[Key], How> }
  : How extends "writable" ? { -readonly [Key in keyof T]: Value<T[Key], How> }
  : How extends Case ? { [Key in keyof T as CasedKey<Key, How>]: Value<T[Key], How> }
  : { [Key in keyof T]: Value<T[Key], How> };

/** An object that may declare an inherited key, such as `valueOf`. */
type UnusualObjects<T, How extends Change> =
  How extends Partially ? { [Key in keyof T]?: Value<T[Key], How> | IfLeftOut<Key, T[Key]> }
  : Objects<T, How>;

type Elements<T, How extends Change, Depth extends 0[]> = { [Index in keyof T]: Walk<T[Index], How, Depth> };

/** Modifies the tuple itself, once its elements are done. A tuple with a rest element is not made partial. */
type Tuples<T, How> =
  How extends "readonly" ? Readonly<T>
  : How extends "writable" ? { -readonly [Index in keyof T]: T[Index] }
  : How extends "required" ? Filled<T>
  : How extends "partial" ?
    T extends { length: infer Size } ?
      number extends Size ?
        T
      : Partial<T>
    : never
  : T;

type IsReadonly<T, How> =
  How extends "readonly" ? true
  : How extends "writable" ? false
  : T extends unknown[] ? false
  : true;

// It is written out as `X[]`, which the compiler defers, so that a type can hold arrays of itself.
type PlainArrays<T extends List, How extends Change> =
  IsReadonly<T, How> extends true ? readonly Walk<T[number], How>[] : Walk<T[number], How>[];

/** Past the limit of `nesting.ts`, a tuple widens to an array, so that its elements are still changed. */
type Arrays<T extends List, How extends Change, Depth extends 0[]> =
  How extends "partialOutsideArrays" ? T
  : IsPlainArray<T> extends true ? PlainArrays<T, How>
  : Depth extends TooNested ?
    How extends "simplify" ?
      T
    : PlainArrays<T, How>
  : Tuples<Elements<T, How, Nested<Depth>>, How>;

/** Only `readonly` reaches into collections: a `Map` is not readonly until its `set` is gone. */
type Atoms<T, How extends Change> =
  How extends "readonly" | "writable" ?
    Thawed<T> extends infer Mutable ?
      Mutable extends Map<infer Key, infer Value> ?
        Map<Key, Value> extends Mutable ?
          How extends "readonly" ?
            ReadonlyMap<Walk<Key, How>, Walk<Value, How>>
          : Map<Walk<Key, How>, Walk<Value, How>>
        : T
      : Mutable extends Set<infer Item> ?
        Set<Item> extends Mutable ?
          How extends "readonly" ?
            ReadonlySet<Walk<Item, How>>
          : Set<Walk<Item, How>>
        : T
      : T
    : never
  : T;

/** The brand is carried over as it is: it is no property to rename or make optional. */
type BrandedObjects<T, How extends Change> =
  T extends unknown ? UnusualObjects<Properties<T>, How> & BrandsOf<T> : never;

type HybridParts<T, How extends Change, Depth extends 0[]> =
  T extends List ? JoinList<T, Arrays<Items<T>, How, Depth>, UnusualObjects<Properties<T>, How>>
  : JoinFunction<T, UnusualObjects<Properties<T>, How>>;

/** `HybridParts`, guarded as `unmeasured.ts` describes. */
type Hybrids<T, How extends Change, Depth extends 0[]> =
  [Unmeasured<T, How>, T, How, Depth, 0] extends [Unmeasured<T, How>, NoInfer<T>, How, Depth, infer _] ?
    Sneaky<T, HybridParts<T, How, Depth>, T>
  : never;

type WalkUnusual<T, How extends Change, Depth extends 0[]> =
  Nature<T> extends "array" ? Arrays<Extract<T, List>, How, Depth>
  : Nature<T> extends "atom" ? Atoms<T, How>
  : Nature<T> extends "hybrid" ? Hybrids<T, How, Depth>
  : T extends Branded ? BrandedObjects<T, How>
  : UnusualObjects<T, How>;

/** Applies one change at every level of `T`. */
type Walk<T, How extends Change, Depth extends 0[] = []> =
  T extends Primitive ?
    How extends "nonNullable" ?
      NonNullish<T>
    : T
  : T extends Unusual ? WalkUnusual<T, How, Depth>
  : T extends Callable ? WalkUnusual<T, How, Depth>
  : T extends object ? Objects<T, How>
  : T;

/**
 * `Walk`, guarded as `unmeasured.ts` describes. There is no `Sneaky`, so that a generic `T` can still be read by its
 * constraint.
 */
export type Walked<T, How extends Change> =
  [Unmeasured<T, How>, T, How, 0] extends [Unmeasured<T, How>, NoInfer<T>, How, infer _] ? Walk<T, How>
  : never;
