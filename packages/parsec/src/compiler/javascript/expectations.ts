// Errors without the engine. If no choice remembers, a run never goes back, so the furthest failure is where it stops.
// What was expected there is all that can be tried, with nothing consumed, after the last state that consumed something.
// Within one rule that is a list that is known in advance. So after a run has consumed something, or a call has, it
// *stamps* the list that comes next with its place. The error has the names of the lists that bear its own place.
import { END_OF_INPUT, quote } from "../../errors/names.ts";
import { type Label, type Rule, type State, successorsOf } from "../automaton/automaton.ts";
import { mayPass } from "../automaton/leads.ts";
import { quoted } from "../types/aliases.ts";

/** The label that a state starts, if it does. */
export function labelStartedBy(state: State): Label | undefined {
  return state.op === "set" ? state.next.labels.find(({ start }) => start === state.slot) : undefined;
}

/**
 * The states at which a run may still be where its rule or a label started. A label then renames what they expect, so their
 * lists may be stamped only by a run that has just consumed something. For any other state, a needless stamp adds no name.
 */
export function freshStatesOf({ start, states }: Rule): Set<State> {
  const fresh = new Set([start, ...states.filter(labelStartedBy).flatMap(successorsOf)]);
  for (const state of fresh) if (mayPass(state)) for (const next of successorsOf(state)) fresh.add(next);
  return fresh;
}

export class Expectations {
  /** The code of each list of names. */
  readonly lists: string[] = [];
  readonly #known = new Map<State, string[]>();

  /** The statement that stamps what a state expects. */
  stamp(state: State): string {
    const names = this.#from(state);
    if (names.length === 0) return "";
    const list = `[${names.map(quoted).join(", ")}]`;
    if (!this.lists.includes(list)) this.lists.push(list);
    return `stamps[${this.lists.indexOf(list)}] = at;`;
  }

  #from(start: State): string[] {
    if (!this.#known.has(start)) this.#known.set(start, this.#explore(start));
    return this.#known.get(start)!;
  }

  #explore(start: State): string[] {
    const names = new Set<string>();
    const seen = new Map<State, Set<Label | undefined>>();
    /** Each state comes with the outermost label that has started on the way to it. */
    const paths: [State, Label | undefined][] = [[start, undefined]];
    for (const [state, entered] of paths) {
      const label = entered && state.labels.includes(entered) ? entered : undefined;
      const labels = seen.get(state) ?? new Set();
      if (labels.has(label)) continue;
      seen.set(state, labels.add(label));

      for (const name of this.#ofStep(state)) names.add(label?.name ?? name);
      if (mayPass(state))
        for (const next of successorsOf(state)) paths.push([next, label ?? labelStartedBy(state)]);
    }
    return [...names].sort();
  }

  #ofStep(state: State): string[] {
    if (state.op === "call") return this.#from(state.rule.start);
    if (state.op === "text") return [quote(state.text)];
    if (state.op === "end") return [END_OF_INPUT];
    return state.op === "token" && !state.token.mayBeEmpty ?
        [`/${state.token.source}/${state.token.flags}`]
      : [];
  }
}
