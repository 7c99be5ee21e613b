import type { Primitive } from "../basics/primitive.ts";
import type { ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { Call, Fn } from "../fn/fn.ts";
import type { IsEqual } from "../predicates/is-equal.ts";
import type { IsLiteral } from "../predicates/is-literal.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { Not } from "../predicates/logic.ts";
import type { Sneaky } from "./sneaky.ts";

type Refusal<Verdict, Reason extends string> =
  [ThrownIn<Verdict>] extends [never] ? Throw<Reason> : ThrownIn<Verdict>;

/**
 * A parameter type that admits `T` if `Predicate` gives `true` for it, and otherwise shows `Reason`.
 * The predicate sees a union whole. It may return a `Throw` to give a reason of its own.
 *
 * @example
 * ```ts
 * import type { Fn, Match } from "twintype/types";
 *
 * interface IsLowercase extends Fn {
 *   return: this["arg"] extends Lowercase<string> ? true : false;
 * }
 * declare function tag<Name extends string>(name: Match<IsLowercase, Name, "tags are lowercase">): Name;
 *
 * tag("div");
 * tag("Div"); //! tags are lowercase
 * ```
 */
export type Match<Predicate extends Fn, T, Reason extends string = "the type does not match the predicate"> =
  IsEqual<Call<Predicate, T>, true> extends true ? T
  : // In the function's own body the parameter is a `T`, and still no unchecked `T` can be passed on as one.
    Sneaky<T, Refusal<Call<Predicate, T>, Reason>, T & Throw<Reason>>;

// Only primitives are intersected: the compiler cannot tell that `{ a: 1 } & string` is empty.
type Overlap<A, B> = Extract<A, B> | Extract<B, A> | (Extract<A, Primitive> & Extract<B, Primitive>);

interface Avoids<Excluded> extends Fn {
  return: [Overlap<this["arg"], Excluded>] extends [never] ? true : false;
}

/**
 * Admits `T` unless it overlaps `Excluded`. Primitives overlap if they may share a value, and objects if one
 * fits the other.
 *
 * @example
 * ```ts
 * import type { Complement } from "twintype/types";
 *
 * declare function define<Name extends string>(name: Complement<Name, "new" | "class">): void;
 *
 * define("total");
 * define("class"); //! the type overlaps an excluded type
 * ```
 */
export type Complement<T, Excluded, Reason extends string = "the type overlaps an excluded type"> =
  T | Excluded extends unknown ? Match<Avoids<Excluded>, T, Reason> : never;

/**
 * Admits a number or bigint type that cannot be zero. Plain `number` can be, so it is refused.
 *
 * @example
 * ```ts
 * import type { NonZero } from "twintype/types";
 *
 * declare function divide<By extends number>(value: number, by: NonZero<By>): number;
 *
 * divide(1, 2);
 * divide(1, 0); //! the number may be zero
 * ```
 */
export type NonZero<T extends number | bigint> = Complement<T, 0 | 0n, "the number may be zero">;

interface IsBelow<Super> extends Fn {
  return: [this["arg"]] extends [Super] ?
    [Super] extends [this["arg"]] ?
      false
    : true
  : false;
}

/**
 * Admits `T` if it fits `Super` and `Super` does not fit it.
 *
 * @example
 * ```ts
 * import type { StrictSubtype } from "twintype/types";
 *
 * declare function route<Path extends string>(path: StrictSubtype<Path, string>): Path;
 *
 * route("/home");
 * route(String(1)); //! the type must be a strict subtype
 * ```
 */
export type StrictSubtype<T, Super, Reason extends string = "the type must be a strict subtype"> =
  T | Super extends unknown ? Match<IsBelow<Super>, T, Reason> : never;

interface IsSingle extends Fn {
  return: Not<IsUnion<this["arg"]>>;
}

/**
 * Admits `T` unless it is a union. `boolean` is one.
 *
 * @example
 * ```ts
 * import type { NonUnion } from "twintype/types";
 *
 * declare function entry<Key extends string>(key: NonUnion<Key>): Record<Key, 1>;
 * declare const either: "a" | "b";
 *
 * entry("a");
 * entry(either); //! the type must not be a union
 * ```
 */
export type NonUnion<T, Reason extends string = "the type must not be a union"> =
  [T] extends [unknown] ? Match<IsSingle, T, Reason> : never;

interface IsUniqueSymbol extends Fn {
  return: [this["arg"], IsLiteral<this["arg"]>, IsUnion<this["arg"]>] extends [symbol, true, false] ? true
  : false;
}

/**
 * Admits the type of exactly one symbol.
 *
 * @example
 * ```ts
 * import type { UniqueSymbol } from "twintype/types";
 *
 * declare function slot<Key extends symbol>(key: UniqueSymbol<Key>): Record<Key, 1>;
 * declare const some: symbol;
 * const id = Symbol();
 *
 * slot(id);
 * slot(some); //! the type must be a unique symbol
 * ```
 */
export type UniqueSymbol<T, Reason extends string = "the type must be a unique symbol"> =
  [T] extends [unknown] ? Match<IsUniqueSymbol, T, Reason> : never;
