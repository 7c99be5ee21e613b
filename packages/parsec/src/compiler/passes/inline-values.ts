// For the runtime, spares the slots that only carry a value to the very next state. A minifier would keep them.
import {
  type Rule,
  type Slot,
  type State,
  statesFrom,
  successorsOf,
  type Value,
} from "../automaton/automaton.ts";
import { slotsIn, slotsReadBy } from "../automaton/slots.ts";
import type { Work } from "./work.ts";

/** The kinds that are marks, or change a list. */
const FIXED: readonly Value["kind"][] = ["here", "choices", "append"];

function substituted(value: Value, slot: Slot, replacement: Value): Value {
  if (value.kind === "slot" && value.slot === slot) return replacement;
  if (!("of" in value)) return value;
  return { ...value, of: value.of.map((part) => substituted(part, slot, replacement)) } as Value;
}

/** Merges a `set` with the state after it, if that is all that reads its slot. Gives whether it has. */
function merge(state: State, { states }: Rule): boolean {
  if (state.op !== "set" || FIXED.includes(state.value.kind)) return false;
  const { slot, value, next } = state;
  if ((next.op !== "set" && next.op !== "return") || !next.value) return false;
  if (slotsIn(next.value).filter((each) => each === slot).length !== 1) return false;
  // Each way to a return can have a copy of it, if it is short.
  const isShortReturn = next.op === "return" && next.value.kind === "slot";
  const isOnlyWay = (): boolean =>
    states.every((other) => other === state || !successorsOf(other).includes(next)) &&
    states.every((other) => other === next || !slotsReadBy(other).includes(slot));
  if (!isShortReturn && !isOnlyWay()) return false;
  Reflect.deleteProperty(state, "next");
  Object.assign(state, next, { value: substituted(next.value, slot, value) });
  return true;
}

export function inlineValues({ audience, automaton }: Work): void {
  if (audience !== "runtime") return;
  for (const rule of automaton.rules)
    for (const state of rule.states.toReversed())
      while (merge(state, rule)) rule.states = statesFrom(rule.start);
}
