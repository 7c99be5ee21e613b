// The type-level sides of `foldLeft` and `foldRight`.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Fn } from "../../utilities/fn/fn.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { Elements, FormOf, IsTuple } from "../shapes/exact.ts";
import type { Indexed, Iterated, Spread } from "../shapes/questions.ts";
import type { Ask, Cycle, List, Question } from "../shapes/shapes.ts";
import type { Applied, Loosely, ShapeBy, ShapedFn } from "./apply.ts";
import type { ElementAt } from "./values.ts";

/** The argument of one step of a left fold. */
export type StepAfter<Value, Steps extends Indexable, Index extends string> = [
  Value,
  ...Sealed<Elements<Steps[Index]>>,
];

type StepBefore<Value, Steps extends Indexable, Index extends string> = [
  ...Sealed<Elements<Steps[Index]>>,
  Value,
];

interface FromLeft<F extends Indexable, Steps extends Indexable, Index extends Count, Value> extends Running {
  next: Index["text"] extends keyof Steps ?
    FromLeft<F, Steps, Index["next"], Applied<F, StepAfter<Value, Steps, Index["text"]>>>
  : Finished<Value>;
}

/** The indexes of a tuple, last first. */
interface Indexes<Text, Earlier> {
  text: Text;
  earlier: Earlier;
}

interface ToLast<
  F extends Indexable,
  Steps extends Indexable,
  Index extends Count,
  Seen extends Indexable,
  Value,
> extends Running {
  next: Index["text"] extends keyof Steps ?
    ToLast<F, Steps, Index["next"], Indexes<Index["text"], Seen>, Value>
  : FromRight<F, Steps, Seen, Value>;
}

interface FromRight<
  F extends Indexable,
  Steps extends Indexable,
  Index extends Indexable,
  Value,
> extends Running {
  next: Index["text"] extends string ?
    FromRight<F, Steps, Index["earlier"], Applied<F, StepBefore<Value, Steps, Index["text"]>>>
  : Finished<Value>;
}

/** By where the seed stands: first for a left fold, last for a right one. */
interface Loops<F extends Indexable, Steps extends Indexable, Seed> {
  0: FromLeft<F, Steps, Zero, Seed>;
  1: ToLast<F, Steps, Zero, {}, Seed>;
}

type Place = 0 | 1;

/**
 * A fold of parsed values. If the number of steps is not known, neither is the result. `Loosely` would say more, but the
 * compiler walks its result, and overflows on eight of those inside each other.
 */
export type Fold<F extends Indexable, Value extends Indexable, SeedAt extends Place, StepsAt extends Place> =
  IsTuple<Sealed<ElementAt<Value, `${StepsAt}`>>> extends true ?
    Drive<Loops<F["step"], Value[StepsAt], ElementAt<Value, `${SeedAt}`>>[SeedAt], "21">["value"]
  : FormOf<ElementAt<Value, `${StepsAt}`>> extends "absent" ? ElementAt<Value, `${SeedAt}`>
  : unknown;

/** What a fold gives when a program calls it. */
type Called<F extends Indexable, Value extends Indexable, SeedAt extends Place, StepsAt extends Place> =
  IsTuple<Sealed<ElementAt<Value, `${StepsAt}`>>> extends true ? Fold<F, Value, SeedAt, StepsAt>
  : Loosely<F, Value>;

/** A fold gives its seed, or what its step makes of an earlier result and one item. */
type Folded<F extends Indexable, Input, SeedAt extends Place> =
  | Indexed<Input, SeedAt>
  | Ask<Iterated<Indexed<Input, [1, 0][SeedAt]>>, OneStep<F, Earlier<F, Input, SeedAt>, SeedAt>>;

interface Earlier<
  in out F extends Indexable,
  in out Input,
  in out SeedAt extends Place,
> extends Cycle<"fold"> {
  next: Folded<F, Input, SeedAt>;
}

type Arguments<Result, Step extends unknown[], SeedAt> =
  SeedAt extends 0 ? [Result, ...Step] : [...Step, Result];

interface OneStep<in out F extends Indexable, in out Result, in out SeedAt> extends Question<"step"> {
  answer: ShapeBy<F, List<Arguments<Result, Sealed<Spread<this["head"]>>, SeedAt>>>;
}

/** The type-level side of `foldLeft(f)`. */
export interface FoldLeftFn<in out F extends Fn> extends ShapedFn {
  "~twin": "foldLeft";
  "~shape": Folded<F, this["~input"], 0>;
  step: F;
  return: unknown extends this["arg"] ? unknown : Called<FoldLeftFn<F>, Sealed<this["arg"]>, 0, 1>;
}

/** The type-level side of `foldRight(f)`. */
export interface FoldRightFn<in out F extends Fn> extends ShapedFn {
  "~twin": "foldRight";
  "~shape": Folded<F, this["~input"], 1>;
  step: F;
  return: unknown extends this["arg"] ? unknown : Called<FoldRightFn<F>, Sealed<this["arg"]>, 1, 0>;
}
