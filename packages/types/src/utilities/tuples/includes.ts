import type { AsList, List, Prefix, Variants } from "../../internal/tuple-shape.ts";
import type { IsEqual } from "../predicates/is-equal.ts";
import type { Reverse } from "./reverse.ts";

type Matches<T, Item> = { [Index in keyof T]: IsEqual<T[Index], Item> };

type AnyMatch<Found> =
  Found extends List ?
    true extends Found[number] ?
      number extends Found["length"] ?
        true extends Prefix<Found | Reverse<Found>>[number] ?
          true
        : boolean
      : true
    : false
  : never;

/**
 * Whether an element is the type `Item`, by {@link IsEqual}. It is `boolean` if only an optional or rest
 * element is.
 *
 * @example
 * ```ts
 * import type { Includes } from "twintype/types";
 *
 * type Yes = Includes<["a", "b"], "b">; //=> true
 * type No = Includes<["a", "b"], string>; //=> false
 * ```
 */
export type Includes<T extends readonly unknown[], Item> =
  T extends unknown ? AnyMatch<Matches<Variants<AsList<T>>, Item>> : never;
