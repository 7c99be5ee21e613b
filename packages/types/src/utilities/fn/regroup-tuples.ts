import type { Flat } from "../../internal/members.ts";
import type { List, Variants } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { ThrownIn } from "../errors/handle.ts";
import type { Throw } from "../errors/throw.ts";
import type { Flatten } from "../tuples/flatten.ts";
import type { Call, Fn } from "./fn.ts";
import type { FilterEach, ListArgument, Mapped, Passing, UnlessThrown, Verdicts } from "./over-tuples.ts";
import type { Fails } from "./search-tuples.ts";

type Partitioned<T, Predicate extends Fn> =
  T extends List ?
    UnlessThrown<
      Variants<T>[number],
      Predicate,
      [FilterEach<[...T], Predicate>, FilterEach<[...T], Fails<Predicate>>]
    >
  : Throw<"PartitionTuple takes a tuple or an array">;

/**
 * An `Fn` that gives two lists: the elements for which `Predicate` is true, and the others.
 *
 * @example
 * ```ts
 * import type { Call, ExtendsFn, PartitionTuple } from "twintype/types";
 *
 * type Split = Call<PartitionTuple<ExtendsFn<string>>, ["a", 1, "b"]>; //=> [["a", "b"], [1]]
 * ```
 */
export interface PartitionTuple<Predicate extends Fn> extends Fn {
  return: Partitioned<ListArgument<this["arg"]>, Predicate>;
}

type FlatMapped<T, F extends Fn> =
  T extends List ?
    Mapped<Variants<T>, F> extends infer Results extends List ?
      Flatten<Results>
    : never
  : Throw<"FlatMapTuple takes a tuple or an array">;

/**
 * An `Fn` that applies `F` to each element and spreads the results that are arrays, as `flatMap` does.
 *
 * @example
 * ```ts
 * import type { Call, FlatMapTuple, SplitFn } from "twintype/types";
 *
 * type Words = Call<FlatMapTuple<SplitFn<" ">>, ["a b", "c"]>; //=> ["a", "b", "c"]
 * ```
 */
export interface FlatMapTuple<F extends Fn> extends Fn {
  return: FlatMapped<ListArgument<this["arg"]>, F>;
}

/** Whether `F` puts its argument under `Key`. Under a key as wide as `string`, it only may. */
interface GoesUnder<F extends Fn, Key extends PropertyKey> extends Fn {
  return: IsKey<Call<F, this["arg"]>, Key>;
}

type IsKey<Given, Key extends PropertyKey> =
  Given extends PropertyKey ?
    [Given & Key] extends [never] ? false
    : IsWideKey<Given | Key> extends true ? boolean
    : true
  : false;

type Group<T, F extends Fn, Key extends PropertyKey> =
  IsWideKey<Key> extends true ? Passing<T[number & keyof T], GoesUnder<F, Key>>[]
  : FilterEach<T, GoesUnder<F, Key>>;

/** The keys whose group is sure to have an element. */
type SureKeys<T, F extends Fn, Key> =
  Key extends PropertyKey ?
    IsWideKey<Key> extends true ? Key
    : [] extends Group<T, F, Key> ? never
    : Key
  : never;

type Groups<T, F extends Fn, Keys extends PropertyKey, Sure = SureKeys<T, F, Keys>> = Flat<
  { [Key in Extract<Keys, Sure>]: Group<T, F, Key> } & {
    [Key in Exclude<Keys, Sure>]?: Exclude<Group<T, F, Key>, []>;
  }
>;

type GroupedBy<T, F extends Fn, Keys> =
  [ThrownIn<Keys>] extends [never] ?
    [Keys] extends [PropertyKey] ?
      Groups<T, F, Keys>
    : Throw<"the function of GroupTuple must give a key">
  : ThrownIn<Keys>;

type Grouped<T, F extends Fn> =
  T extends List ? GroupedBy<[...T], F, Verdicts<Variants<T>[number], F>>
  : Throw<"GroupTuple takes a tuple or an array">;

/**
 * An `Fn` that groups elements by the key that `F` gives for each, as `Object.groupBy` does. A group that may
 * be empty is optional.
 *
 * @example
 * ```ts
 * import type { Call, GroupTuple, LengthFn } from "twintype/types";
 *
 * type BySize = Call<GroupTuple<LengthFn>, ["a", "bc", "d"]>; //=> { 1: ["a", "d"]; 2: ["bc"] }
 * ```
 */
export interface GroupTuple<F extends Fn> extends Fn {
  return: Grouped<ListArgument<this["arg"]>, F>;
}
