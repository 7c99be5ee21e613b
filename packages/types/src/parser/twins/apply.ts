// The twin protocol. A twin's type-level side is an `Fn`, which says two things:
//
// - What it makes of one parsed value: its `return`. The value is exact, or has parts that were widened.
// - What it makes of any value that a parser can give: its `output`, if that is always the same, or else its
//   "~shape", which it computes from the shape of its "~input".
//
// A user's twin has no "~shape". Its `return` is tried on the input's type instead.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Call, Fn } from "../../utilities/fn/fn.ts";
import type { FormOf, IsSingle, Shallow } from "../shapes/exact.ts";
import type { Known } from "../shapes/shapes.ts";
import type { TypeOf } from "../shapes/type-of.ts";
import type { Usable } from "../shapes/usable.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { ObjectOf, Run } from "./action-values.ts";
import type { Fold } from "./folds.ts";
import type { Flat } from "./flat.ts";
import type { Joined } from "./join.ts";
import type { Merge } from "./merge.ts";
import type { NodeFor, ToObject } from "./objects.ts";
import type { CharacterFrom, ElementAt, NumberFrom } from "./values.ts";

/**
 * A shipped twin whose result depends on its input. "~twin" is its entry in `Results`. The compiler reads `return`
 * with no argument whenever it checks that a twin is an `Fn`, so each gives `unknown` for that at once.
 */
export interface ShapedFn extends Fn {
  "~twin": string;
  "~input": unknown;
  "~shape": unknown;
}

interface Input<Shape> {
  "~input": Shape;
}

/** The shape of what `F` makes of any value of the shape `Source`. */
export type ShapeBy<F extends Indexable, Source> =
  F extends unknown ?
    "output" extends keyof F ? Known<Usable<F["output"]>>
    : "~shape" extends keyof F ? NoInfer<F & Input<Source>>["~shape"]
    : // It may read all of its argument, which for a recursive grammar has no end.
      Known<Usable<Call<Sealed<F>, TypeOf<Source, "finite">>>>
  : never;

/** What `F` makes of a value, or with arguments, that the checker does not know well enough to be exact. */
export type Loosely<F extends Indexable, Value> = TypeOf<ShapeBy<F, Known<Value>>>;

type IsWide<Value> =
  FormOf<Value> extends "list" | "object" ? false
  : [Value] extends [boolean | null | undefined] ? Not<IsSingle<Value>>
  : Not<IsOneLiteral<Value>>;

type Not<Flag> = Flag extends true ? false : true;

/** A user's twin that states its `output` was written for exact values, and may misjudge a `number` or a union. */
type Called<F extends Indexable, Value> =
  "output" extends keyof F ?
    IsWide<Value> extends true ?
      F["output"]
    : Call<Sealed<F>, Value>
  : Call<Sealed<F>, Value>;

/** The result of `F` for `Value`, by the kind of twin. This is cheaper than `Call`, and never walks the value. */
export interface Results<in out F extends Indexable, in out Value extends Indexable> {
  constant: F["output"];
  pick: ElementAt<Value, `${F["index"]}`>;
  node: NodeFor<F["layout"], Value>;
  toObject: ToObject<Value>;
  toNumber: NumberFrom<Shallow<Value>>;
  toCharacter: CharacterFrom<Shallow<Value>>;
  join: Joined<Value>;
  flat: Flat<Value>;
  merge: Merge<Value>;
  compact: Merge<[Value]>;
  foldLeft: Fold<F, Value, 0, 1>;
  foldRight: Fold<F, Value, 1, 0>;
  action: Run<F["code"], Value, never>;
  plainAction: ObjectOf<F["layout"], Value, never>["object"];
  loose: Loosely<F, Value>;
  other: Called<F, Value>;
}

/** The entry of `Results` for a twin. A union of twins is "loose". */
export type TwinOf<F extends Indexable> =
  IsSingle<F> extends false ? "loose"
  : F["~twin"] extends string ? F["~twin"]
  : "other";

/** What the twin `F` makes of one parsed value. */
export type Applied<F extends Indexable, Value extends Indexable> = Results<F, Value>[TwinOf<F>];
