import type { Slot, State, Value } from "./automaton.ts";

/** The slots that a value reads, each as often as it does. */
export function slotsIn(value: Value | undefined): Slot[] {
  if (value?.kind === "slot") return [value.slot];
  return value && "of" in value ? value.of.flatMap(slotsIn) : [];
}

/** The slots that a state's values read. Marks are not values. */
export function slotsReadBy(state: State): Slot[] {
  if (state.op === "lookup") return [state.table, state.name, state.context].flatMap(slotsIn);
  if (state.op === "call") return slotsIn(state.context);
  return "value" in state ? slotsIn(state.value) : [];
}
