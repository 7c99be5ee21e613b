// The machine applies the shipped twins directly. That is cheaper than `Call`, which can also make the compiler
// walk its whole argument.
import type { Call } from "../../utilities/fn/fn.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Fold } from "./folds.ts";
import type { Later, NodeOf, ToObject } from "./objects.ts";
import type { ElementAt } from "./values.ts";

/** The result of `F` for `Value`, by the kind of twin. */
export interface Results<F extends Indexable, Value extends Indexable> {
  constant: F["output"];
  pick: ElementAt<Value, F["index"]>;
  node: NodeOf<F["layout"], Later<Value>>["object"];
  toObject: ToObject<Value>;
  foldLeft: Fold<F["step"], Value[1], Value[0], "left">;
  foldRight: Fold<F["step"], Value[0], Value[1], "right">;
  other: Call<Sealed<F>, Value>;
}

export type TwinOf<F extends Indexable> = F["~twin"] extends string ? F["~twin"] : "other";

export type Applied<F extends Indexable, Value extends Indexable> = Results<F, Value>[TwinOf<F>];
