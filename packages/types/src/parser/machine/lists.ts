// Lists that grow, for the machine and for compiled types. Each is also a cell of the stack of values, with its items on `top`.
import type { Loose } from "../../internal/views.ts";
import type { Count, One } from "../loops/count.ts";
import type { AnyStack } from "./views.ts";

/** It keeps count, since reading a tuple's `length` makes a copy of each method of `Array`. */
interface ShortList<Items, Size, Below> {
  top: Items;
  below: Below;
  form: "short";
  size: Size;
}

/**
 * Appending copies a list, and the compiler makes a type parameter for each element of each length of tuple. So past a
 * hundred items, new ones go into a short `Recent`, which joins the rest by hundreds and then by thousands.
 */
interface LongList<
  Thousands extends unknown[],
  Hundreds extends unknown[],
  Recent extends unknown[],
  Size,
  Below,
> {
  top: [...Thousands, ...Hundreds, ...Recent];
  below: Below;
  form: "long";
  size: Size;
  thousands: Thousands;
  hundreds: Hundreds;
  recent: Recent;
}

/** The compiler refuses a tuple of 10,000 elements, so a list that long keeps only the type of its items. */
interface WideList<Item, Below> {
  top: Item[];
  below: Below;
  form: "wide";
}

/** A stack with a list on top. An empty list has none of the further fields. */
interface AnyList
  extends
    AnyStack,
    Loose<{ form: string; size: Count; thousands: unknown[]; hundreds: unknown[]; recent: unknown[] }> {}

type Grown<L extends AnyList, Item> =
  L["size"]["text"] extends "9900" ? WideList<L["top"][number] | Item, L["below"]>
  : L["size"]["text"] extends `${string}000` ? LongList<L["top"], [], [Item], L["size"]["next"], L["below"]>
  : L["size"]["text"] extends `${string}00` ?
    LongList<L["thousands"], [...L["hundreds"], ...L["recent"]], [Item], L["size"]["next"], L["below"]>
  : LongList<L["thousands"], L["hundreds"], [...L["recent"], Item], L["size"]["next"], L["below"]>;

/** The stack `L` with `Item` added to the list on its top. */
export type Appended<L extends AnyList, Item> =
  L["form"] extends "short" ?
    L["size"]["text"] extends "100" ?
      LongList<[], L["top"], [Item], L["size"]["next"], L["below"]>
    : ShortList<[...L["top"], Item], L["size"]["next"], L["below"]>
  : L["form"] extends "long" ? Grown<L, Item>
  : L["form"] extends "wide" ? WideList<L["top"][number] | Item, L["below"]>
  : OneItem<Item, L["below"]>;

/** What a list grows from, outside the machine. */
export interface NoItems {
  top: [];
}

export type OneItem<Item, Below = never> = ShortList<[Item], One, Below>;
