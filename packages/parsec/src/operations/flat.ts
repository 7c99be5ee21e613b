// Opening the lists inside a list: the twin `flat`, and a list's own method.
import type { Sealed } from "@twintype/types";
import type {
  Ask,
  Budget,
  Count,
  Defined,
  Elements,
  Indexable,
  IsTuple,
  IsUndefined,
  List,
  ListOf,
  Question,
  Spread,
  WithoutUndefined,
  Zero,
} from "@twintype/types/grammar";
import { elementsOf } from "./any-value.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface FlatOperations<in out U extends Use> {
  flat: Flat<U>;
  /** `list.flat()`, which keeps `undefined`. */
  flatList: FlatList<U>;
}

interface Flat<in out U extends Use> {
  exact: Flattened<U["first"], "drop">;
  ordinary: List<Defined<Ask<Ask<U["first"], Opened>, Opened>>[]>;
  cost: "heavy";
}

interface FlatList<in out U extends Use> {
  exact: Flattened<U["first"], "keep">;
  ordinary: List<Ask<Ask<U["first"], Opened>, Opened>[]>;
  cost: "heavy";
}

interface Opened extends Question<"open"> {
  answer: Sealed<Spread<this["head"]>>[number];
}

/** What to do with an item that is `undefined`. */
type Policy = "drop" | "keep";

/** Adds the items of `Items` to `Done`, and gives `undefined` if it cannot tell how many there are. */
type Append<Done extends unknown[], Items extends Indexable, Undefined extends Policy> =
  IsTuple<Items> extends false ? undefined
  : "yes" extends (Undefined extends "drop" ? IsUndefined<Items[number]> : "no") ?
    AppendDefined<Done, Items, Zero>
  : [...Done, ...Sealed<Items>];

type AppendDefined<Done extends unknown[], Items extends Indexable, Index extends Count> =
  Index["text"] extends "900" ? undefined
  : Index["text"] extends keyof Items ?
    IsUndefined<Items[Index["text"]]> extends "yes" ? AppendDefined<Done, Items, Index["next"]>
    : IsUndefined<Items[Index["text"]]> extends "no" ?
      AppendDefined<[...Done, Items[Index["text"]]], Items, Index["next"]>
    : undefined
  : Done;

/** A union of lists would multiply the result, so the loop works on one list of the unions of their elements. */
type Collapsed<Items extends Indexable, Places = Items> =
  IsTuple<Items> extends true ? { -readonly [Index in keyof Places]: Items[Index] } : unknown[];

/** The compiler refuses a tuple of 10,000 elements, and a loop of 1,000 rounds. */
type Flatten<Lists extends Indexable, Index extends Count, Done extends Indexable, Undefined extends Policy> =
  "length" extends keyof Done ?
    Index["text"] extends keyof Lists ?
      "900" extends Index["text"] ? undefined
      : Budget["copied"] extends keyof Done | keyof Lists[Index["text"]] ? undefined
      : Flatten<
          Lists,
          Index["next"],
          Sealed<Append<Sealed<Done>, Collapsed<Elements<Lists[Index["text"]]>>, Undefined>>,
          Undefined
        >
    : Done
  : undefined;

type AnyItem<Value extends Indexable> = Elements<Sealed<Elements<Value>[number]>>[number];

type OrAnyNumber<Result, Value extends Indexable, Undefined extends Policy> =
  "length" extends keyof Result ? Result
  : ListOf<Undefined extends "drop" ? WithoutUndefined<AnyItem<Value>> : AnyItem<Value>>;

export type Flattened<Value extends Indexable, Undefined extends Policy> = OrAnyNumber<
  IsTuple<Elements<Value>> extends true ? Flatten<Elements<Value>, Zero, [], Undefined> : undefined,
  Value,
  Undefined
>;

/**
 * Opens the lists inside a list, one level deep, and leaves out `undefined`.
 *
 * @example
 * ```ts
 * import { concat, flat, map, multiple, optional, parse, token } from "twintype/parsec";
 *
 * const parts = map(concat(token("[a-z]"), multiple(token("\\d")), optional(token("!"))), flat);
 * const three = parse(parts, "a12"); //=> ["a", "1", "2"]
 * ```
 */
export const flat: TwinOf<"flat"> = /* @__PURE__ */ createTwin((lists: unknown) => {
  const items: unknown[] = [];
  for (const list of elementsOf(lists)) {
    for (const item of elementsOf(list)) if (item !== undefined) items.push(item);
  }
  return items;
});
