import type { Omitted } from "../../internal/hybrid.ts";
import type { Picked } from "../../internal/members.ts";
import type { Throw } from "../errors/throw.ts";
import type { Fn } from "../fn/fn.ts";
import type { _, Operands } from "../fn/placeholder.ts";
import type { Entries, FromEntries, ValueOf } from "../objects/entries.ts";
import type { Merge } from "../objects/merge.ts";
import type { Simplify } from "../objects/simplify.ts";
import type { Get } from "../paths/get.ts";
import type { KeysOfUnion } from "../unions/keys.ts";

/**
 * `Simplify` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, SimplifyFn } from "twintype/types";
 *
 * type Example = Call<SimplifyFn, { a: 1 } & { b: 2 }>; //=> { a: 1; b: 2 }
 * ```
 */
export interface SimplifyFn extends Fn {
  return: Simplify<this["arg"]>;
}

/**
 * `Get` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, GetFn } from "twintype/types";
 *
 * type Example = Call<GetFn<"a.b">, { a: { b: 1 } }>; //=> 1
 * ```
 */
export interface GetFn<Path extends string> extends Fn {
  return: Get<this["arg"], Path>;
}

/**
 * `KeysOfUnion` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, KeysOfUnionFn } from "twintype/types";
 *
 * type Example = Call<KeysOfUnionFn, { a: 1 } | { b: 2 }>; //=> "a" | "b"
 * ```
 */
export interface KeysOfUnionFn extends Fn {
  return: [this["arg"]] extends [infer T extends object] ? KeysOfUnion<T>
  : Throw<"KeysOfUnionFn takes an object">;
}

/**
 * `ValueOf` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, ValueOfFn } from "twintype/types";
 *
 * type Example = Call<ValueOfFn, { a: 1; b: 2 }>; //=> 1 | 2
 * ```
 */
export interface ValueOfFn extends Fn {
  return: [this["arg"]] extends [infer T extends object] ? ValueOf<T> : Throw<"ValueOfFn takes an object">;
}

/**
 * `Pick` as an `Fn`, for each member of a union.
 *
 * @example
 * ```ts
 * import type { Call, PickFn } from "twintype/types";
 *
 * type Example = Call<PickFn<"a">, { a: 1; b: 2 }>; //=> { a: 1 }
 * ```
 */
export interface PickFn<Key extends PropertyKey> extends Fn {
  return: [this["arg"]] extends [infer T extends object] ? Picked<T, Key> : Throw<"PickFn takes an object">;
}

/**
 * `Omit` as an `Fn`, for each member of a union.
 *
 * @example
 * ```ts
 * import type { Call, OmitFn } from "twintype/types";
 *
 * type Example = Call<OmitFn<"a">, { a: 1; b: 2 }>; //=> { b: 2 }
 * ```
 */
export interface OmitFn<Key extends PropertyKey> extends Fn {
  return: [this["arg"]] extends [infer T extends object] ? Omitted<T, Key> : Throw<"OmitFn takes an object">;
}

/**
 * `Merge` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, MergeFn } from "twintype/types";
 *
 * type Example = Call<MergeFn<{ b: 2 }>, { a: 1; b: 1 }>; //=> { a: 1; b: 2 }
 * ```
 */
export interface MergeFn<Second extends object | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends [readonly [infer A extends object, infer B extends object]] ?
    Merge<A, B>
  : Throw<"MergeFn takes two objects">;
}

/**
 * `Entries` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, EntriesFn } from "twintype/types";
 *
 * type Example = Call<EntriesFn, { a: 1 }>; //=> ["a", 1][]
 * ```
 */
export interface EntriesFn extends Fn {
  return: [this["arg"]] extends [infer T extends object] ? Entries<T> : Throw<"EntriesFn takes an object">;
}

/**
 * `FromEntries` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, FromEntriesFn } from "twintype/types";
 *
 * type Example = Call<FromEntriesFn, [["a", 1]]>; //=> { a: 1 }
 * ```
 */
export interface FromEntriesFn extends Fn {
  return: [this["arg"]] extends [infer T extends readonly (readonly [PropertyKey, unknown])[]] ?
    FromEntries<T>
  : Throw<"FromEntriesFn takes a list of entries">;
}
