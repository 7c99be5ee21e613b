import type { Throw } from "../errors/throw.ts";
import type { Fn } from "../fn/fn.ts";
import type { _, Operands } from "../fn/placeholder.ts";
import type { Add, Divide, Modulo, Multiply, Subtract } from "../numbers/arithmetic.ts";
import type {
  GreaterThan,
  GreaterThanOrEqual,
  LessThan,
  LessThanOrEqual,
  Max,
  Min,
} from "../numbers/compare.ts";
import type { Abs, Negate } from "../numbers/sign.ts";

/**
 * `Add` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { AddFn, Call } from "twintype/types";
 *
 * type Example = Call<AddFn<1>, 2>; //=> 3
 * ```
 */
export interface AddFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Add<A, B>
  : Throw<"AddFn takes two numbers">;
}

/**
 * `Subtract` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, SubtractFn } from "twintype/types";
 *
 * type Example = Call<SubtractFn, [5, 2]>; //=> 3
 * ```
 */
export interface SubtractFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Subtract<A, B>
  : Throw<"SubtractFn takes two numbers">;
}

/**
 * `Multiply` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, MultiplyFn } from "twintype/types";
 *
 * type Example = Call<MultiplyFn<3>, 2>; //=> 6
 * ```
 */
export interface MultiplyFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Multiply<A, B>
  : Throw<"MultiplyFn takes two numbers">;
}

/**
 * `Divide` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, DivideFn } from "twintype/types";
 *
 * type Example = Call<DivideFn<2>, 6>; //=> 3
 * ```
 */
export interface DivideFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Divide<A, B>
  : Throw<"DivideFn takes two numbers">;
}

/**
 * `Modulo` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, ModuloFn } from "twintype/types";
 *
 * type Example = Call<ModuloFn<4>, 7>; //=> 3
 * ```
 */
export interface ModuloFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Modulo<A, B>
  : Throw<"ModuloFn takes two numbers">;
}

/**
 * `Min` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, MinFn } from "twintype/types";
 *
 * type Example = Call<MinFn, [1, 2]>; //=> 1
 * ```
 */
export interface MinFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Min<A, B>
  : Throw<"MinFn takes two numbers">;
}

/**
 * `Max` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, MaxFn } from "twintype/types";
 *
 * type Example = Call<MaxFn<0>, -5>; //=> 0
 * ```
 */
export interface MaxFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    Max<A, B>
  : Throw<"MaxFn takes two numbers">;
}

/**
 * `LessThan` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, LessThanFn } from "twintype/types";
 *
 * type Example = Call<LessThanFn<2>, 1>; //=> true
 * ```
 */
export interface LessThanFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    LessThan<A, B>
  : Throw<"LessThanFn takes two numbers">;
}

/**
 * `LessThanOrEqual` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, LessThanOrEqualFn } from "twintype/types";
 *
 * type Example = Call<LessThanOrEqualFn<2>, 2>; //=> true
 * ```
 */
export interface LessThanOrEqualFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    LessThanOrEqual<A, B>
  : Throw<"LessThanOrEqualFn takes two numbers">;
}

/**
 * `GreaterThan` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, GreaterThanFn } from "twintype/types";
 *
 * type Example = Call<GreaterThanFn<2>, 2>; //=> false
 * ```
 */
export interface GreaterThanFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    GreaterThan<A, B>
  : Throw<"GreaterThanFn takes two numbers">;
}

/**
 * `GreaterThanOrEqual` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, GreaterThanOrEqualFn } from "twintype/types";
 *
 * type Example = Call<GreaterThanOrEqualFn<2>, 2>; //=> true
 * ```
 */
export interface GreaterThanOrEqualFn<Second extends number | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends number, infer B extends number]] ?
    GreaterThanOrEqual<A, B>
  : Throw<"GreaterThanOrEqualFn takes two numbers">;
}

/**
 * `Abs` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { AbsFn, Call } from "twintype/types";
 *
 * type Example = Call<AbsFn, -1>; //=> 1
 * ```
 */
export interface AbsFn extends Fn {
  return: [this["arg"]] extends [infer N extends number] ? Abs<N> : Throw<"AbsFn takes a number">;
}

/**
 * `Negate` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, NegateFn } from "twintype/types";
 *
 * type Example = Call<NegateFn, 1>; //=> -1
 * ```
 */
export interface NegateFn extends Fn {
  return: [this["arg"]] extends [infer N extends number] ? Negate<N> : Throw<"NegateFn takes a number">;
}
