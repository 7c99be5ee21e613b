// The operations that call a twin: once, or for each step of a fold.
import type { Sealed } from "@twintype/types";
import type {
  Applied,
  Ask,
  Count,
  Cycle,
  Drive,
  Elements,
  Finished,
  FormOf,
  Indexable,
  Indexed,
  IsTuple,
  Iterated,
  List,
  Question,
  Running,
  ShapeBy,
  Spread,
  StepAfter,
  Weighing,
  Zero,
} from "@twintype/types/grammar";
import type { Mapper } from "../grammar/node.ts";
import type { ActionFn, Exact } from "./action-fn.ts";
import { elementsOf, type Parts } from "./any-value.ts";
import { joined } from "./join.ts";
import type { ElementAt } from "./members.ts";
import type { Use } from "./table.ts";
import { type Builder, createTwinBy, type FnOf, toMapper, type Twin } from "./twin.ts";

/** The code of each is `[name, argument, F]`. */
export interface CallOperations<in out U extends Use> {
  call: Call<U>;
  foldLeft: Folding<U, 0, 1>;
  foldRight: Folding<U, 1, 0>;
}

interface Call<in out U extends Use> {
  /** Another action is run from here, which takes less depth. */
  exact: "~action" extends keyof U["code"][2] ? Exact<U["code"][2]["~action"], U["first"], never>
  : Applied<U["code"][2], U["first"]>;
  ordinary: ShapeBy<U["code"][2], U["first"]>;
  cost: "heavy";
  operands: U["code"][1] | ("~action" extends keyof U["code"][2] ? U["code"][2]["~action"] : never);
}

interface Folding<in out U extends Use, in out SeedAt extends Place, in out StepsAt extends Place> {
  exact: Fold<U["code"][2], U["first"], SeedAt, StepsAt>;
  ordinary: Folded<U["code"][2], U["first"], SeedAt>;
  cost: "light";
  operands: U["code"][1];
}

type StepBefore<Value, Steps extends Indexable, Index extends string> = [
  ...Sealed<Elements<Steps[Index]>>,
  Value,
];

/** A fold has twice the budget of a `reduce`. */
type Weighed<Value extends Indexable, State> = Weighing<Value, Weighing<Value, State>>;

interface FromLeft<F extends Indexable, Steps extends Indexable, Index extends Count, Value> extends Running {
  next: Index["text"] extends keyof Steps ?
    Weighed<
      Sealed<Value>,
      FromLeft<F, Steps, Index["next"], Applied<F, StepAfter<Value, Steps, Index["text"]>>>
    >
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
    Weighed<
      Sealed<Value>,
      FromRight<F, Steps, Index["earlier"], Applied<F, StepBefore<Value, Steps, Index["text"]>>>
    >
  : Finished<Value>;
}

/** By where the seed stands: first for a left fold, last for a right one. */
interface Directions<F extends Indexable, Steps extends Indexable, Seed> {
  0: FromLeft<F, Steps, Zero, Seed>;
  1: ToLast<F, Steps, Zero, {}, Seed>;
}

type Place = 0 | 1;

/**
 * A fold of parsed values. If the number of steps is not known, neither is the result. Its ordinary type would say more, but the
 * compiler walks its result, and overflows on eight of those inside each other.
 */
type Fold<F extends Indexable, Value extends Indexable, SeedAt extends Place, StepsAt extends Place> =
  IsTuple<Sealed<ElementAt<Value, `${StepsAt}`>>> extends true ?
    Drive<Directions<F, Value[StepsAt], ElementAt<Value, `${SeedAt}`>>[SeedAt], "21">["value"]
  : FormOf<ElementAt<Value, `${StepsAt}`>> extends "absent" ? ElementAt<Value, `${SeedAt}`>
  : unknown;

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

type Arguments<Result, Added extends unknown[], SeedAt> =
  SeedAt extends 0 ? [Result, ...Added] : [...Added, Result];

interface OneStep<in out F extends Indexable, in out Result, in out SeedAt> extends Question<"step"> {
  answer: ShapeBy<F, List<Arguments<Result, Sealed<Spread<this["head"]>>, SeedAt>>>;
}

/** The steps of a fold. Absent ones are none. */
function listOf(steps: unknown): readonly unknown[] {
  if (Array.isArray(steps)) return steps;
  return Symbol.iterator in Object(steps) ? [...(steps as Iterable<unknown>)] : [];
}

/**
 * Folds `[first, steps]` from the left. `f` gets the result so far and then the next step, which is spread if it
 * is an array.
 *
 * @example
 * ```ts
 * import { concat, foldLeft, map, multiple, node, parse, string, token } from "twintype/parsec";
 *
 * const name = token("\\w+");
 * const member = foldLeft(node("member", ["object", null, "key"]));
 * const path = map(concat(name, multiple(concat(string("."), name))), member);
 * const ab = parse(path, "a.b.c").object; //=> { type: "member"; object: "a"; key: "b" }
 * ```
 */
export function foldLeft<F extends Builder>(f: F): Twin<ActionFn<["foldLeft", ["whole"], FnOf<F>]>> {
  const build = toMapper(f, "foldLeft: the argument");
  return createTwinBy(["foldLeft", build], (parts: Parts) => foldFromLeft(build, parts));
}

export function foldFromLeft(build: Mapper, parts: Parts): unknown {
  const first = parts?.[0];
  const steps = listOf(parts?.[1]);
  // Joining them all at once gives the same text, in far less memory.
  if (steps.length > 0 && build === joined) return joined([first, steps]);
  let result = first;
  for (const step of steps) {
    if (!Array.isArray(step)) result = build([result, step]);
    // A pair is the usual step, and spreading it takes longer than parsing it.
    else result = build(step.length === 2 ? [result, step[0], step[1]] : [result, ...step]);
  }
  return result;
}

/**
 * Folds `[steps, last]` from the right. `f` gets a step, which is spread if it is an array, and then the result
 * so far.
 *
 * @example
 * ```ts
 * import { concat, foldRight, map, multiple, node, parse, token } from "twintype/parsec";
 *
 * const signed = map(concat(multiple(token("[+-]")), token("\\d")), foldRight(node("sign", ["sign", "of"])));
 * const inner = parse(signed, "-+1").of; //=> { type: "sign"; sign: "+"; of: "1" }
 * ```
 */
export function foldRight<F extends Builder>(f: F): Twin<ActionFn<["foldRight", ["whole"], FnOf<F>]>> {
  const build = toMapper(f, "foldRight: the argument");
  return createTwinBy(["foldRight", build], (parts: Parts) => foldFromRight(build, parts));
}

export function foldFromRight(build: Mapper, parts: Parts): unknown {
  return listOf(parts?.[0]).reduceRight((result, step) => build([...elementsOf(step), result]), parts?.[1]);
}
