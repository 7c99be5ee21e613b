import type { Throw } from "../errors/throw.ts";
import type { Fn } from "../fn/fn.ts";
import type { _, Operands } from "../fn/placeholder.ts";
import type { Extends } from "../predicates/extends.ts";
import type { IsEqual } from "../predicates/is-equal.ts";
import type { Not } from "../predicates/logic.ts";
import type { UnionToTuple } from "../unions/convert.ts";

/**
 * An `Fn` that gives its argument.
 *
 * @example
 * ```ts
 * import type { Call, IdentityFn } from "twintype/types";
 *
 * type Example = Call<IdentityFn, 1>; //=> 1
 * ```
 */
export interface IdentityFn extends Fn {
  return: this["arg"];
}

/**
 * An `Fn` that gives `Value` whatever its argument.
 *
 * @example
 * ```ts
 * import type { Call, ConstantFn } from "twintype/types";
 *
 * type Example = Call<ConstantFn<0>, "a">; //=> 0
 * ```
 */
export interface ConstantFn<Value> extends Fn {
  return: Value;
}

/**
 * `Extends` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, ExtendsFn } from "twintype/types";
 *
 * type Example = Call<ExtendsFn<string>, "a">; //=> true
 * ```
 */
export interface ExtendsFn<Second = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A, infer B]] ? Extends<A, B>
  : Throw<"ExtendsFn takes two types">;
}

/**
 * `IsEqual` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, IsEqualFn } from "twintype/types";
 *
 * type Example = Call<IsEqualFn, [1, number]>; //=> false
 * ```
 */
export interface IsEqualFn<Second = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A, infer B]] ? IsEqual<A, B>
  : Throw<"IsEqualFn takes two types">;
}

/**
 * `Not` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, NotFn } from "twintype/types";
 *
 * type Example = Call<NotFn, true>; //=> false
 * ```
 */
export interface NotFn extends Fn {
  return: [this["arg"]] extends [infer T extends boolean] ? Not<T> : Throw<"NotFn takes a boolean">;
}

/**
 * `UnionToTuple` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, UnionToTupleFn } from "twintype/types";
 *
 * type Example = Call<UnionToTupleFn, "a">; //=> ["a"]
 * ```
 */
export interface UnionToTupleFn extends Fn {
  return: UnionToTuple<this["arg"]>;
}
