import type { Veiled } from "../../internal/generic.ts";
import type { AsList, List, Prefix, Variants } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { IsEqual } from "../predicates/is-equal.ts";
import type { Reverse } from "./reverse.ts";

type Verdict<Same> = boolean extends Same ? "open" : Same;

type Matches<T, Item> = { [Index in keyof T]: Verdict<IsEqual<T[Index], Item>> };

type AnyMatch<Found> =
  Found extends List ?
    true extends Found[number] ?
      number extends Found["length"] ?
        true extends Prefix<Found | Reverse<Found>>[number] ?
          true
        : boolean
      : true
    : "open" extends Found[number] ? boolean
    : false
  : never;

type IncludedInEach<T extends List, Item> =
  T extends unknown ? AnyMatch<Matches<Variants<AsList<T>>, Item>> : never;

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
  // The guard of `unmeasured.ts`.
  [Unmeasured<T, Item>, T, Item, 0] extends [Unmeasured<T, Item>, NoInfer<T>, NoInfer<Item>, infer _] ?
    Veiled<T | keyof Item, IncludedInEach<T, Item>, boolean>
  : never;
