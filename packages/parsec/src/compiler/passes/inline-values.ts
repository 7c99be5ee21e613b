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

/** Whether `next` is the only state that reads `slot`, and only `state` leads to it. */
function isOnlyUse(state: State, next: State, slot: Slot, { states }: Rule): boolean {
  return states.every(
    (other) =>
      (other === state || !successorsOf(other).includes(next)) &&
      (other === next || !slotsReadBy(other).includes(slot)),
  );
}

/** Merges a `set` with the state after it, if that is all that reads its slot. Gives whether it has. */
function merge(state: State, rule: Rule): boolean {
  if (state.op !== "set" || FIXED.includes(state.value.kind)) return false;
  const { slot, value, next } = state;
  if ((next.op !== "set" && next.op !== "return") || !next.value) return false;
  if (slotsIn(next.value).filter((each) => each === slot).length !== 1) return false;
  // Each way to a return can have a copy of it, if it is short.
  const isShortReturn = next.op === "return" && next.value.kind === "slot";
  if (!isShortReturn && !isOnlyUse(state, next, slot, rule)) return false;
  Reflect.deleteProperty(state, "next");
  Object.assign(state, next, { value: substituted(next.value, slot, value) });
  return true;
}

/** Has a token or a call put its value where the state after it would copy it. Gives whether it has. */
function redirect(state: State, rule: Rule): boolean {
  if (!("into" in state)) return false;
  const { into, next } = state;
  if (next.op !== "set" || next.value.kind !== "slot" || next.value.slot !== into) return false;
  // After a failure, only what a `set` did to the total of a loop is undone.
  const mayGoBack = rule.states.some((other) => other.op === "choice" && other.remembers);
  if (mayGoBack || !isOnlyUse(state, next, into, rule)) return false;
  Object.assign(state, { into: next.slot, next: next.next });
  return true;
}

export function inlineValues({ audience, automaton }: Work): void {
  if (audience !== "runtime") return;
  for (const rule of automaton.rules)
    for (const state of rule.states.toReversed())
      while (merge(state, rule) || redirect(state, rule)) rule.states = statesFrom(rule.start);
}
