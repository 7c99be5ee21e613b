import type { Throw } from "../errors/throw.ts";
import type { Fn } from "../fn/fn.ts";
import type { _, Operands } from "../fn/placeholder.ts";
import type { Concat } from "../tuples/concat.ts";
import type { Head, Last, Tail } from "../tuples/ends.ts";
import type { Flatten } from "../tuples/flatten.ts";
import type { Includes } from "../tuples/includes.ts";
import type { Reverse } from "../tuples/reverse.ts";
import type { At, Slice } from "../tuples/slice.ts";
import type { Zip } from "../tuples/zip.ts";

/**
 * `Head` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, HeadFn } from "twintype/types";
 *
 * type Example = Call<HeadFn, [1, 2, 3]>; //=> 1
 * ```
 */
export interface HeadFn extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Head<T>
  : Throw<"HeadFn takes a tuple or an array">;
}

/**
 * `Tail` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, TailFn } from "twintype/types";
 *
 * type Example = Call<TailFn, [1, 2, 3]>; //=> [2, 3]
 * ```
 */
export interface TailFn extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Tail<T>
  : Throw<"TailFn takes a tuple or an array">;
}

/**
 * `Last` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, LastFn } from "twintype/types";
 *
 * type Example = Call<LastFn, [1, 2, 3]>; //=> 3
 * ```
 */
export interface LastFn extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Last<T>
  : Throw<"LastFn takes a tuple or an array">;
}

/**
 * `At` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { AtFn, Call } from "twintype/types";
 *
 * type Example = Call<AtFn<-2>, [1, 2, 3]>; //=> 2
 * ```
 */
export interface AtFn<Index extends number> extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? At<T, Index>
  : Throw<"AtFn takes a tuple or an array">;
}

/**
 * `Slice` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, SliceFn } from "twintype/types";
 *
 * type Example = Call<SliceFn<1, 2>, [1, 2, 3]>; //=> [2]
 * ```
 */
export interface SliceFn<Start extends number, End extends number | undefined = undefined> extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Slice<T, Start, End>
  : Throw<"SliceFn takes a tuple or an array">;
}

/**
 * `Reverse` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, ReverseFn } from "twintype/types";
 *
 * type Example = Call<ReverseFn, [1, 2, 3]>; //=> [3, 2, 1]
 * ```
 */
export interface ReverseFn extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Reverse<T>
  : Throw<"ReverseFn takes a tuple or an array">;
}

/**
 * `Flatten` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, FlattenFn } from "twintype/types";
 *
 * type Example = Call<FlattenFn, [1, [2, 3]]>; //=> [1, 2, 3]
 * ```
 */
export interface FlattenFn<Depth extends number = 1> extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Flatten<T, Depth>
  : Throw<"FlattenFn takes a tuple or an array">;
}

/**
 * `Includes` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, IncludesFn } from "twintype/types";
 *
 * type Example = Call<IncludesFn<2>, [1, 2, 3]>; //=> true
 * ```
 */
export interface IncludesFn<Item> extends Fn {
  return: [this["arg"]] extends [infer T extends readonly unknown[]] ? Includes<T, Item>
  : Throw<"IncludesFn takes a tuple or an array">;
}

/**
 * `Concat` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, ConcatFn } from "twintype/types";
 *
 * type Example = Call<ConcatFn<[3]>, [1, 2]>; //=> [1, 2, 3]
 * ```
 */
export interface ConcatFn<Second extends readonly unknown[] | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends (
    [readonly [infer A extends readonly unknown[], infer B extends readonly unknown[]]]
  ) ?
    Concat<A, B>
  : Throw<"ConcatFn takes two tuples or arrays">;
}

/**
 * `Zip` as an `Fn`. Without `Second`, it takes both operands as a pair.
 *
 * @example
 * ```ts
 * import type { Call, ZipFn } from "twintype/types";
 *
 * type Example = Call<ZipFn, [[1], ["a"]]>; //=> [[1, "a"]]
 * ```
 */
export interface ZipFn<Second extends readonly unknown[] | _ = _> extends Fn {
  return: Operands<this["arg"], Second> extends (
    [readonly [infer A extends readonly unknown[], infer B extends readonly unknown[]]]
  ) ?
    Zip<A, B>
  : Throw<"ZipFn takes two tuples or arrays">;
}
