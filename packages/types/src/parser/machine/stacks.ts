import type { Indexable } from "../../internal/indexable.ts";
import type { StepAfter } from "../twins/folds.ts";
import type { Count, Zero } from "../loops/count.ts";

/** The stack of values. */
export interface Values<Top, Below> {
  top: Top;
  below: Below;
}

/** What the machine remembers on entering a body: who entered it, where, and with which choices still open. */
export interface Frame<Caller, Start, Choices, Below, Text> {
  caller: Caller;
  start: Start;
  choices: Choices;
  below: Below;
  /** The whole input. */
  text: Text;
}

export type RootFrame<Text> = Frame<{}, undefined, undefined, undefined, Text>;

/** A list on top of the stack. New items go into a short `Recent`, so the rest is copied once in a hundred. */
interface List<Older extends unknown[], Recent extends unknown[], Size extends Count, Below> {
  top: [...Older, ...Recent];
  below: Below;
  older: Older;
  recent: Recent;
  size: Size;
}

/** The compiler refuses a tuple of 10,000 elements, so a list that long keeps only the type of its items. */
interface LongList<Item, Below> {
  top: Item[];
  below: Below;
  size: { text: "long" };
}

type Growth<Size> =
  Size extends "9899" | "long" ? "widen"
  : Size extends `${string}99` ? "flush"
  : "add";

interface Grown<Item, L extends Indexable> {
  add: List<L["older"], [...L["recent"], Item], L["size"]["next"], L["below"]>;
  flush: List<[...L["older"], ...L["recent"]], [Item], L["size"]["next"], L["below"]>;
  widen: LongList<L["top"][number] | Item, L["below"]>;
}

/** The stack `V` after each kind of `Reshape`. A number gathers that many values into a tuple. */
export interface Reshapes<V extends Indexable> {
  pop: V["below"];
  list: List<[], [], Zero, V>;
  append: Grown<V["top"], V["below"]>[Growth<V["below"]["size"]["text"]>];
  /** Adds the top value to the tuple below it. */
  extend: Values<[...V["below"]["top"], V["top"]], V["below"]["below"]>;
  /** Makes the argument of a left fold from its result so far and its next item. */
  step: Values<StepAfter<V["below"]["top"], V, "top">, V["below"]["below"]>;
  "1": Values<[V["top"]], V["below"]>;
  "2": Values<[V["below"]["top"], V["top"]], V["below"]["below"]>;
  "3": Values<[V["below"]["below"]["top"], V["below"]["top"], V["top"]], V["below"]["below"]["below"]>;
}
