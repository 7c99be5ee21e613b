// How the checker calls a twin. A twin's type-level side is an `Fn`, of one of two sorts:
//
// - An action, which parsec builds, as it does all its own twins. It has the members of `BuiltFn`.
// - A twin that a user wrote by hand. Its `return` is for one parsed value. For any value that a parser can give, it
//   states an `output`, or else its `return` is tried on the ordinary type.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Unchecked } from "../../internal/views.ts";
import type { Call, Fn } from "../../utilities/fn/fn.ts";
import type { Elements, FormOf, IsSingle } from "../shapes/exact.ts";
import type { Known } from "../shapes/shapes.ts";
import type { TypeOf } from "../shapes/type-of.ts";
import type { Usable } from "../shapes/usable.ts";
import type { IsOneLiteral } from "../text/text.ts";

export interface BuiltFn extends Fn {
  /** A `Callee`. */
  "~callee": unknown;
  /** The shape of any value that a parser can give, and the shape of the result. */
  "~input": unknown;
  "~shape": unknown;
  /**
   * What the machine may do in place of a call: "pick" keeps the element at the index "~operand", "constant" gives
   * "~operand", and "foldLeft" calls the twin "~operand" for each item as it is read. Otherwise it is "none".
   */
  "~fusion": unknown;
  "~operand": unknown;
  /** A full stop for each pause of the machine that a call is worth. */
  "~cost": unknown;
}

/**
 * What a twin makes of one parsed value, which is exact or has parts that were widened: once a caller adds the member
 * "given", it has a "result". The signature lets those be read at no cost, and gives way to them.
 */
export interface Callee {
  [member: string]: Unchecked;
}

interface WithValue<Value> {
  given: Value;
}

interface WithInput<Shape> {
  "~input": Shape;
}

/** The shape of what `F` makes of any value of the shape `Source`. */
export type ShapeBy<F extends Indexable, Source> =
  F extends unknown ?
    "~shape" extends keyof F ? NoInfer<F & WithInput<Source>>["~shape"]
    : "output" extends keyof F ? Known<Usable<F["output"]>>
    : // It may read all of its argument, which for a recursive grammar has no end.
      Known<Usable<Call<Sealed<F>, TypeOf<Source, "finite">>>>
  : never;

type IsWide<Value> =
  FormOf<Value> extends "list" | "object" ? false
  : [Value] extends [boolean | null | undefined] ? Not<IsSingle<Value>>
  : Not<IsOneLiteral<Value>>;

type Not<Flag> = Flag extends true ? false : true;

/** A twin that states its `output` was written for exact values, and may misjudge a `number` or a union. */
type ByHand<F extends Indexable, Value> =
  "output" extends keyof F ?
    IsWide<Value> extends true ?
      F["output"]
    : Call<Sealed<F>, Value>
  : Call<Sealed<F>, Value>;

interface ByHandCallee<in out F extends Indexable> extends Callee {
  result: ByHand<F, this["given"]>;
}

/** The results of a union of twins would multiply in a fold, so it gives its ordinary type. */
interface UnionCallee<in out F extends Indexable> extends Callee {
  result: TypeOf<ShapeBy<F, Known<this["given"]>>>;
}

/** The machine works this out once for an instruction, and not at each call. */
export type CalleeOf<F extends Indexable> =
  IsSingle<F> extends false ? UnionCallee<F>
  : "~callee" extends keyof F ? F["~callee"]
  : ByHandCallee<F>;

/** The conditional has the compiler cache the call. `NoInfer` spares a walk through all that the intersection holds. */
export type Called<C extends Indexable, Value> =
  C extends unknown ? NoInfer<C & WithValue<Value>>["result"] : never;

/** What the twin `F` makes of one parsed value. */
export type Applied<F extends Indexable, Value> = Called<CalleeOf<F>, Value>;

/** The argument of one step of a left fold. */
export type StepAfter<Value, Steps extends Indexable, Index extends string> = [
  Value,
  ...Sealed<Elements<Steps[Index]>>,
];
