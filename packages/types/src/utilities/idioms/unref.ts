import type { BrandKey } from "../../internal/branded.ts";
import type { Callable } from "../../internal/built-in.ts";
import type { IsHybridList, Items, JoinList, Properties } from "../../internal/hybrid.ts";
import type { Nature } from "../../internal/nature.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";
import type { IsPlainArray } from "../../internal/tuple-shape.ts";

interface Box<Value = unknown> {
  readonly value: Value;
}

/** With no `Ref` given, a ref is an object whose only string key is `value`, so that data is left alone. */
type IsRef<T, Ref> =
  T extends Box ?
    [Ref] extends [never] ?
      keyof T & string extends "value" ?
        true
      : false
    : T extends Ref ? true
    : false
  : false;

/** Past the limit of `nesting.ts`, a tuple widens to an array, and a ref is `unknown`. */
type ReadPastLimit<T, Ref> =
  IsRef<T, Ref> extends true ? unknown
  : T extends unknown[] ? Read<T[number], Ref>[]
  : T extends readonly unknown[] ? readonly Read<T[number], Ref>[]
  : Read<T, Ref>;

// Arrays are written out because the compiler defers those, which lets a type hold arrays of itself.
type Read<T, Ref, Depth extends 0[] = []> =
  unknown extends T ? T
  : T extends unknown ?
    Depth extends TooNested ? ReadPastLimit<T, Ref>
    : IsRef<T, Ref> extends true ? Read<T["value" & keyof T], Ref, Nested<Depth>>
    : Nature<T> extends "atom" ? T
    : T extends Callable ? T
    : T extends readonly unknown[] ?
      IsHybridList<T> extends true ? JoinList<T, Read<Items<T>, Ref, Depth>, Read<Properties<T>, Ref>>
      : IsPlainArray<T> extends false ? { [Index in keyof T]: Read<T[Index], Ref, Nested<Depth>> }
      : T extends unknown[] ? Read<T[number], Ref>[]
      : readonly Read<T[number], Ref>[]
    : { [Key in keyof T]: Read<T[Key], Ref> }
  : never;

/**
 * `T` as a reactive object shows it: each ref, at any depth, is replaced by its value. A ref is an object whose
 * only string key is `value`, or, if `Ref` is given, anything that fits it.
 *
 * @example
 * ```ts
 * import type { Unref } from "twintype/types";
 *
 * type State = Unref<{ count: { value: number }; tags: { value: { value: string }[] } }>;
 * type Count = State["count"]; //=> number
 * type Tags = State["tags"]; //=> string[]
 * ```
 */
export type Unref<T, Ref extends { readonly value: unknown } = never> =
  T | Ref extends unknown ? Read<T, Ref> : never;

type Plain<T, Ref, Depth extends 0[]> =
  unknown extends T ? T
  : T extends unknown ?
    Depth extends TooNested ? T
    : IsRef<T, Ref> extends true ? Plain<T["value" & keyof T], Ref, Nested<Depth>>
    : Nature<T> extends "atom" ? T
    : T extends Callable ? T
    : T extends readonly unknown[] ?
      IsHybridList<T> extends true ?
        JoinList<T, Plain<Items<T>, Ref, Depth>, Plain<Properties<T>, Ref, Depth>>
      : IsPlainArray<T> extends false ? { [Index in keyof T]: Written<T[Index], Ref, Nested<Depth>> }
      : readonly Written<T[number], Ref>[]
    : { [Key in keyof T]: Key extends BrandKey ? T[Key] : Written<T[Key], Ref> }
  : never;

type Written<T, Ref, Depth extends 0[] = []> =
  unknown extends T ? T
  : [T] extends [never] ? never
  : Plain<T, Ref, Depth> | (([Ref] extends [never] ? unknown : Ref) & Box<Written<T, Ref>>);

/**
 * What may be written where `Unref<T>` is read: the same shape, with a plain value or a ref at each level.
 *
 * @example
 * ```ts
 * import type { UnrefInput } from "twintype/types";
 *
 * const plain: UnrefInput<{ count: { value: number } }> = { count: 1 };
 * const boxed: UnrefInput<{ count: { value: number } }> = { count: { value: 1 } };
 * ```
 */
export type UnrefInput<T, Ref extends { readonly value: unknown } = never> =
  T | Ref extends unknown ? Written<T, Ref> : never;

/**
 * A ref that is read as `Unref<T>` and written with the wider `UnrefInput<T>`.
 *
 * @example
 * ```ts
 * import type { DeepRef } from "twintype/types";
 *
 * declare const state: DeepRef<{ count: { value: number } }>;
 *
 * state.value = { count: { value: 1 } };
 * const count: number = state.value.count;
 * ```
 */
export interface DeepRef<T, Ref extends { readonly value: unknown } = never> {
  get value(): Unref<T, Ref>;
  set value(input: UnrefInput<T, Ref>);
}
