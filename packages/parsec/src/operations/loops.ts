// The operations that run a function for each item of a list. The code of each is `[name, list, loop, body]`, where
// `loop` is a constant: the name by which the body's stand-ins find their turn.
import type { Sealed } from "@twintype/types";
import type {
  Ask,
  ByForm,
  BareList,
  Copy,
  Count,
  Cycle,
  Drive,
  Finished,
  FormOf,
  Indexable,
  IsTuple,
  Item,
  Known,
  List,
  ListOf,
  Question,
  Running,
  TypeOf,
  Unknown,
  Weighing,
  Zero,
} from "@twintype/types/grammar";
import type { Exact, Ordinary, Turn } from "./action-fn.ts";
import type { CodeOf, NameOf } from "./code.ts";
import type { Flattened } from "./flat.ts";
import type { IsTruthy } from "./logic.ts";
import { probing } from "./recorder.ts";
import type { Anything, OrdinaryType, ResultOf, StandIn, Suiting, UnlessGeneric } from "./stand-ins.ts";
import type { Use } from "./table.ts";

export interface LoopOperations<in out U extends Use> {
  /** Also `list.map(fn)`. */
  each: Each<U>;
  filter: Filter<U>;
  reduce: Reduce<U>;
}

type TurnCode<Source, Part> = ["turn", ...[NameOf<Source>, Part]];

// The parameters of a function that runs over what the code `Source` gives.
export type ItemStandIn<Source, Type> = StandIn<TurnCode<Source, "item">, UnlessGeneric<Type, Source>>;
export type IndexStandIn<Source, Type = number> = StandIn<TurnCode<Source, "index">, Type>;
export type TotalStandIn<Source> = StandIn<TurnCode<Source, "total">, unknown>;

/** A union that is a whole alias remembers the alias's arguments, and TypeScript 7 would walk them. */
type Loops<U extends Use, Item, Index, Total> =
  keyof U extends unknown ? U["loops"] | Turn<U["code"][2][1], Item, Index, Total> : never;

/** The result of the body for one turn. */
export type ExactBody<U extends Use, Item, Index, Total = never> = Exact<
  U["code"][3],
  U["input"],
  Loops<U, Item, Index, Total>
>;

export type OrdinaryBody<U extends Use, Item, Index = Known<number>, Total = never> = Ordinary<
  U["code"][3],
  U["input"],
  Loops<U, Item, Index, Total>
>;

export type NumberOf<Index> = Index extends `${infer N extends number}` ? N : number;

// each

interface Each<in out U extends Use> {
  exact: Mapped<U["first"], U>;
  ordinary: Ask<U["first"], OverItems<U>>;
  cost: "heavy";
}

type Bodies<Items, U extends Use> = {
  readonly [Index in keyof Items]: ExactBody<U, Items[Index], NumberOf<Index>>;
};

type Mapped<Items extends Indexable, U extends Use> =
  Items extends unknown ?
    IsTuple<Items> extends true ? Copy<Bodies<BareList<Items>, U>>
    : FormOf<Items> extends "list" ? ListOf<ExactBody<U, Items[number], number>>
    : FormOf<Items> extends "unknown" ? ListOf<ExactBody<U, unknown, number>>
    : []
  : never;

type OrdinaryBodies<Parts, U extends Use> = { [Index in keyof Parts]: OrdinaryBody<U, Parts[Index]> };

type Uniform<Parts extends Indexable> = IsTuple<Parts> extends true ? Parts : Parts[number][];

interface MappedShapes<Head extends Indexable, U extends Use> {
  list: List<OrdinaryBodies<Uniform<Head["parts"]>, U>>;
  unknown: List<OrdinaryBodies<Unknown[], U>>;
}

interface OverItems<in out U extends Use> extends Question<"each"> {
  answer: ByForm<this["head"], MappedShapes<Sealed<this["head"]>, U>, List<[]>>;
}

/**
 * In an action, `list.map(fn)` for a value that has no `map`: one that may be absent, or that comes from the context
 * or a recursive rule. What is not a list gives an empty one.
 *
 * @example
 * ```ts
 * import { action, context, each, join, parse } from "twintype/parsec";
 *
 * const flags = action(context, (names) => each(names, (name) => join(["--", name])));
 * const both = parse(flags, "", { context: ["a", "b"] }); //=> ["--a", "--b"]
 * ```
 */
export function each<const Items, const Result extends Anything>(
  list: Items &
    Suiting<Items, readonly unknown[], "this is not a list: for an object, use entries or mapValues">,
  fn: (
    item: ItemStandIn<CodeOf<Items>, TypeOf<Item<Known<OrdinaryType<Items>>>>>,
    index: IndexStandIn<CodeOf<Items>>,
  ) => Result,
): ResultOf<"each", [Items, NameOf<CodeOf<Items>>, Result]> {
  if (probing.recorder) return probing.recorder.record(each, [list, fn], { callbackArity: 2 });
  const items: readonly unknown[] = Array.isArray(list) ? list : [];
  return items.map((item, index) => fn(item as never, index as never)) as never;
}

// filter

interface Filter<in out U extends Use> {
  exact: IsTuple<U["first"]> extends true ? Flattened<Copy<Survivors<BareList<U["first"]>, U>>, "keep">
  : ListOf<U["first"][number]>;
  ordinary: List<Item<U["first"]>[]>;
  cost: "heavy";
}

/** A list of the item if it is kept, and an empty one if not. */
type Survivor<Value, IsKept> =
  boolean extends IsKept ? ListOf<Value>
  : IsKept extends true ? [...[Value]]
  : [];

type Survivors<Items, U extends Use> = {
  readonly [Index in keyof Items]: Survivor<
    Items[Index],
    IsTruthy<ExactBody<U, Items[Index], NumberOf<Index>>>
  >;
};

// reduce, whose code ends in that of the initial total

interface Reduce<in out U extends Use> {
  exact: IsTuple<U["first"]> extends true ?
    Drive<Reducing<U, Zero, Exact<U["code"][4], U["input"], U["loops"]>>, "11">["value"]
  : unknown;
  ordinary: AnyTotal<U>;
  cost: "heavy";
}

interface Reducing<U extends Use, Index extends Count, Total> extends Running {
  next: Index["text"] extends keyof U["first"] ?
    Weighing<
      Sealed<Total>,
      Reducing<U, Index["next"], ExactBody<U, U["first"][Index["text"]], NumberOf<Index["text"]>, Total>>
    >
  : Finished<Total>;
}

interface AnyTotal<in out U extends Use> extends Cycle<"reduce"> {
  next:
    | Ordinary<U["code"][4], U["input"], U["loops"]>
    | OrdinaryBody<U, Item<U["first"]>, Known<number>, AnyTotal<U>>;
}
