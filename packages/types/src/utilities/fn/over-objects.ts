import type { Branded } from "../../internal/branded.ts";
import type { Scalar } from "../../internal/built-in.ts";
import type { Properties } from "../../internal/hybrid.ts";
import type { NamedKeys } from "../../internal/members.ts";
import type { ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { Call, Fn } from "./fn.ts";
import type { UnlessThrown } from "./over-tuples.ts";
import type { FoldMembers } from "./over-unions.ts";
import type { CallPastErrors } from "./pipe.ts";

/** The argument as these functions read it: `any` is a record, and a brand is no property. */
type Subject<T> =
  0 extends 1 & T ? Record<string, T>
  : T extends Scalar ? undefined
  : T extends Branded ? Properties<T>
  : T;

/** The value under a key, without the `undefined` that only says the key is optional. */
type Present<T, Key extends keyof T> = Required<T>[Key];

/** `keyof`, without the `number` that it adds to a string index signature. */
type OwnKey<T> = string extends keyof T ? string | (NamedKeys<T> & (number | symbol)) : keyof T;

type MappedValues<T, F extends Fn> =
  T extends object ? { [Key in keyof T]: CallPastErrors<F, Present<T, Key>> }
  : Throw<"MapValues takes an object">;

/**
 * An `Fn` that applies `F` to each value of an object, and keeps the modifiers.
 *
 * @example
 * ```ts
 * import type { Call, MapValues, ToNumberFn } from "twintype/types";
 *
 * type Size = Call<MapValues<ToNumberFn>, { w: "4"; h?: "3" }>; //=> { w: 4; h?: 3 }
 * ```
 */
export interface MapValues<F extends Fn> extends Fn {
  return: MappedValues<Subject<this["arg"]>, F>;
}

type KeyErrors<Key, F extends Fn> =
  Key extends unknown ?
    [Call<F, Key>] extends [PropertyKey] ? never
    : [ThrownIn<Call<F, Key>>] extends [never] ? Throw<"the function of MapKeys must give a key">
    : ThrownIn<Call<F, Key>>
  : never;

type MappedKeys<T, F extends Fn> =
  T extends object ?
    [KeyErrors<OwnKey<T>, F>] extends [never] ?
      { [Key in keyof T as Call<F, Key> & PropertyKey]: T[Key] }
    : KeyErrors<OwnKey<T>, F>
  : Throw<"MapKeys takes an object">;

/**
 * An `Fn` that renames each key of an object with `F`. A key that becomes `never` is dropped, and one that
 * becomes a `Throw` makes that the result.
 *
 * @example
 * ```ts
 * import type { Call, CamelCaseFn, MapKeys } from "twintype/types";
 *
 * type User = Call<MapKeys<CamelCaseFn>, { user_id: 1 }>; //=> { userId: 1 }
 * ```
 */
export interface MapKeys<F extends Fn> extends Fn {
  return: MappedKeys<Subject<this["arg"]>, F>;
}

/** A value is judged whole, so the predicate does not see the members of a union one by one. */
type ValueErrors<T, Predicate extends Fn, Key = OwnKey<T>> =
  Key extends keyof T ? ThrownIn<Call<Predicate, Present<T, Key>>> : never;

type KeptValues<T, Predicate extends Fn> =
  T extends object ?
    [ValueErrors<T, Predicate>] extends [never] ?
      { [Key in keyof T as true extends Call<Predicate, Present<T, Key>> ? Key : never]: T[Key] }
    : ValueErrors<T, Predicate>
  : Throw<"FilterValues takes an object">;

/**
 * An `Fn` that keeps the properties for whose value `Predicate` may be true.
 *
 * @example
 * ```ts
 * import type { Call, ExtendsFn, FilterValues } from "twintype/types";
 *
 * type Text = Call<FilterValues<ExtendsFn<string>>, { id: 1; name?: "a" }>; //=> { name?: "a" }
 * ```
 */
export interface FilterValues<Predicate extends Fn> extends Fn {
  return: KeptValues<Subject<this["arg"]>, Predicate>;
}

type KeptKeys<T, Predicate extends Fn> =
  T extends object ?
    UnlessThrown<
      OwnKey<T>,
      Predicate,
      { [Key in keyof T as true extends Call<Predicate, Key> ? Key : never]: T[Key] }
    >
  : Throw<"FilterKeys takes an object">;

/**
 * An `Fn` that keeps the properties for whose key `Predicate` may be true.
 *
 * @example
 * ```ts
 * import type { Call, FilterKeys, StartsWithFn } from "twintype/types";
 *
 * type Handlers = Call<FilterKeys<StartsWithFn<"on">>, { id: 1; onClick: 2 }>; //=> { onClick: 2 }
 * ```
 */
export interface FilterKeys<Predicate extends Fn> extends Fn {
  return: KeptKeys<Subject<this["arg"]>, Predicate>;
}

type Entry<T, Key = OwnKey<T>> = Key extends keyof T ? [Key, Present<T, Key>] : never;

type Reduced<T, F extends Fn, Initial> =
  T extends object ? FoldMembers<Entry<T>, F, Initial> : Throw<"ReduceObject takes an object">;

/**
 * An `Fn` that folds the properties of an object. `F` takes `[total, [key, value]]`, and must not depend on
 * their order, which the compiler chooses.
 *
 * More than 1,000 properties give a `Throw`.
 *
 * @example
 * ```ts
 * import type { Add, Call, Fn, ReduceObject } from "twintype/types";
 *
 * interface AddValue extends Fn {
 *   return: this["arg"] extends [infer Sum extends number, [string, infer N extends number]] ? Add<Sum, N> : never;
 * }
 * type Total = Call<ReduceObject<AddValue, 0>, { a: 1; b: 2 }>; //=> 3
 * ```
 */
export interface ReduceObject<F extends Fn, Initial> extends Fn {
  return: Reduced<Subject<this["arg"]>, F, Initial>;
}
