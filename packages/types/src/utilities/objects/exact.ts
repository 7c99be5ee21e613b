import type { BrandKey } from "../../internal/branded.ts";
import type { Scalar } from "../../internal/built-in.ts";
import type { Items, Properties } from "../../internal/hybrid.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Forbidden, HeldUnder, NamedKeys, Spellings } from "../../internal/members.ts";
import type { Nature } from "../../internal/nature.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";
import type { IsPlainArray, List } from "../../internal/tuple-shape.ts";

/** Whether `T` is an intersection of arrays, as code made from a JSON Schema's `allOf` has. */
type IsJoinedArray<T> =
  T extends List ?
    [IsPlainArray<T>, IsIdentical<Readonly<T>, readonly T[number][]>] extends [true, false] ?
      true
    : false
  : false;

type ClosedElements<Shape, Input, Depth extends 0[]> = {
  [Index in keyof Shape]: Closed<Shape[Index], HeldUnder<Input, Index>, Nested<Depth>>;
};

/**
 * Each part of an intersection would be closed alone, and so forbid the keys of the other, so its element is closed as
 * a whole. An input that is itself such an intersection never fits an array of that, and is left open.
 */
type ExactElements<Shape, Input, Depth extends 0[]> =
  IsJoinedArray<Shape> extends false ? ClosedElements<Shape, Input, Depth>
  : true extends IsJoinedArray<Input> ? Shape
  : Shape & readonly Closed<HeldUnder<Shape, number>, HeldUnder<Input, number>>[];

type ClosedValues<Shape, Input> = {
  [Key in keyof Shape]: [Shape[Key]] extends [Scalar] ? Shape[Key]
  : Closed<Shape[Key], HeldUnder<Input, Key>>;
};

/** Only what a hybrid holds is closed: an array or a function may inherit any number of keys. */
type ExactHybrid<Shape, Input, Depth extends 0[]> = Shape &
  ClosedValues<Properties<Shape>, Input> &
  (Shape extends List ? Closed<Readonly<Items<Shape>>, Input, Depth> : unknown);

type NamedInMembers<Input> = Input extends unknown ? NamedKeys<Input> : never;

/** Forbidding an index signature forbids every key, so one counts only if all the members of `Input` have it. */
type GivenKeys<Input> = [Input] extends [never] ? never : NamedInMembers<Input> | keyof Input;

/** Those of `Keys` that `Shape` does not have in another spelling either. */
type Extra<Keys, Shape> =
  Keys extends BrandKey ? never
  : [Extract<Spellings<Keys>, keyof Shape>] extends [never] ? Keys
  : never;

type ExactObject<Shape, Input> = ClosedValues<Shape, Input> &
  Forbidden<Extra<Exclude<GivenKeys<Input>, keyof Shape>, Shape> & PropertyKey>;

type PlainObjects<Input> =
  Input extends unknown ?
    Nature<Input> extends "object" ?
      Input
    : never
  : never;

type Closed<Shape, Input, Depth extends 0[] = []> =
  unknown extends Shape | Input ? Shape
  : [Input] extends [never] ? Shape
  : IsIdentical<Shape, Input> extends true ? Shape
  : Shape extends unknown ?
    Nature<Shape> extends "atom" ? Shape
    : Nature<Shape> extends "object" ? ExactObject<Shape, PlainObjects<Input>>
    : Depth extends TooNested ? Shape
    : Nature<Shape> extends "hybrid" ? ExactHybrid<Shape, Input, Nested<Depth>>
    : ExactElements<Shape, Extract<Input, List>, Depth>
  : never;

/**
 * `Shape`, with every property that `Input` has beyond it forbidden, at any depth. As a constraint, it
 * refuses extra properties even on a value that is not a fresh literal.
 *
 * @example
 * ```ts
 * import type { Exact } from "twintype/types";
 *
 * declare function save<T extends Exact<{ id: number }, T>>(value: T): void;
 * const user = { id: 1, admin: true };
 * save({ id: 1 });
 * save(user); //! not assignable
 * ```
 */
export type Exact<Shape, Input> = Shape | Input extends unknown ? Closed<Shape, Input> : never;
