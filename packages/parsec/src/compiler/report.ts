// What the command tells the author: where a compiled grammar is no quicker than an interpreted one, and why.
import { type Automaton, type State, statesOf } from "./automaton/automaton.ts";
import { Aliases } from "./types/aliases.ts";
import { spell } from "./types/terms.ts";
import { mayHandOver } from "./types/tokens.ts";

export interface Remark {
  readonly rule: string;
  readonly words: string;
}

function remarkOn(state: State, aliases: Aliases): string | undefined {
  const { node } = state.origin;
  const pattern = "pattern" in node && typeof node.pattern === "string" ? ` in /${node.pattern}/` : "";
  if (state.op === "handOver") return `hands over${pattern}: ${state.reason}`;
  if (mayHandOver(state)) return `hands over${pattern} at a character beyond Latin-1`;
  const holder = state.op === "set" ? state.value : state;
  const isUnnamed =
    state.op !== "lookup" && "twin" in holder && holder.twin && !spell(aliases, holder.twin.type);
  if (!isUnnamed) return undefined;
  return "reads the whole grammar's type, to reach a twin or a type that this module does not export";
}

/** Each remark once, for an automaton that is for the checker. */
export function remarksOn(automaton: Automaton): Remark[] {
  const aliases = new Aliases();
  const remarks = new Map<string, Remark>();
  for (const state of statesOf(automaton)) {
    const [rule, words] = [state.origin.rule, remarkOn(state, aliases)];
    if (words) remarks.set(`${rule} ${words}`, { rule, words });
  }
  return [...remarks.values()];
}
