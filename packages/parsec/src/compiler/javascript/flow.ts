// JavaScript has no goto, so a rule's graph is laid out as nested blocks and loops, along its dominator tree. The method is
// that of Norman Ramsey's "Beyond Relooper" (2022). A state *dominates* another if every way there passes it.
import { type Rule, type State, successorsOf } from "../automaton/automaton.ts";

export class Flow {
  readonly #order: Map<State, number>;
  readonly #loopHeads = new Set<State>();
  /** The states that several others lead forward to. */
  readonly #joins = new Set<State>();
  /** For each state, the joins whose nearest dominator it is, in order. */
  readonly #joinsUnder = new Map<State, State[]>();

  constructor({ states }: Rule) {
    this.#order = new Map(states.map((state, index) => [state, index]));
    const dominators = new Map<State, State>();
    const commonDominator = (one: State, other: State): State => {
      while (one !== other) {
        if (this.numberOf(one) > this.numberOf(other)) one = dominators.get(one)!;
        else other = dominators.get(other)!;
      }
      return one;
    };
    for (const state of states) {
      if (this.#joins.has(state)) {
        const dominator = dominators.get(state)!;
        this.#joinsUnder.set(dominator, [...(this.#joinsUnder.get(dominator) ?? []), state]);
      }
      for (const next of successorsOf(state)) {
        const known = dominators.get(next);
        if (this.numberOf(next) <= this.numberOf(state)) this.#loopHeads.add(next);
        else {
          if (known) this.#joins.add(next);
          dominators.set(next, known ? commonDominator(known, state) : state);
        }
      }
    }
  }

  numberOf(state: State): number {
    return this.#order.get(state)!;
  }

  isLoopHead(state: State): boolean {
    return this.#loopHeads.has(state);
  }

  /** The statement that goes from one state to the next, unless the next is to be written out in its place. */
  jump(from: State, to: State): string | undefined {
    if (this.numberOf(to) <= this.numberOf(from)) return `continue loop${this.numberOf(to)};`;
    return this.#joins.has(to) ? `break to${this.numberOf(to)};` : undefined;
  }

  /** The joins that are written out after the code of a state, in order. */
  joinsUnder(state: State): readonly State[] {
    return this.#joinsUnder.get(state) ?? [];
  }
}
