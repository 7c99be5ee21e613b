// Errors without the engine. If the next character decides every choice, a run never goes back, so the furthest failure
// is where it stops. What was expected there is all that can be tried, with nothing consumed, after the last state that
// consumed something. Within one rule that is known in advance. `Run` joins the parts that the calls add.
import { END_OF_INPUT, quote } from "../../errors/names.ts";
import { type Label, type Rule, type State, successorsOf, type Token } from "../automaton/automaton.ts";
import { NONE } from "../automaton/characters.ts";
import { quoted } from "../types/aliases.ts";

interface Expectation {
  readonly names: readonly string[];
  /** The rule can return with nothing consumed, so what its caller expects counts too. */
  readonly isOpen: boolean;
}

/** Whether the last resort from a state of a token asks nothing of the text. */
function cannotFail(state: State): boolean {
  if (state.op === "choice") return cannotFail(state.second);
  return state.op === "set" || state.op === "run" ? cannotFail(state.next) : state.op === "return";
}

/** Whether a token may match the empty text in some places and not in others. */
export function isFickle({ rule, passes }: Token): boolean {
  if (cannotFail(rule.start)) return false;
  return rule.states.some(({ op }) =>
    op === "peek" || op === "end" ? passes !== NONE : ["call", "cut", "handOver"].includes(op),
  );
}

export class Expectations {
  /** The lists of names. An expectation's number is twice the index of its list, plus 1 if it is open. */
  readonly lists: string[] = ["[]"];
  readonly #known = new Map<State, Expectation>();

  numberOf(state: State): number {
    const { names, isOpen } = this.#from(state);
    const list = `[${names.map(quoted).join(", ")}]`;
    if (!this.lists.includes(list)) this.lists.push(list);
    return 2 * this.lists.indexOf(list) + Number(isOpen);
  }

  mayBeEmpty({ start }: Rule): boolean {
    return this.#from(start).isOpen;
  }

  #from(start: State): Expectation {
    if (!this.#known.has(start)) this.#known.set(start, this.#explore(start));
    return this.#known.get(start)!;
  }

  #explore(start: State): Expectation {
    const names = new Set<string>();
    let isOpen = false;
    const seen = new Map<State, Set<Label | undefined>>();
    /** Each state comes with the outermost label that has started on the way to it. */
    const paths: [State, Label | undefined][] = [[start, undefined]];
    for (const [state, entered] of paths) {
      const label = entered && state.labels.includes(entered) ? entered : undefined;
      const labels = seen.get(state) ?? new Set();
      if (labels.has(label)) continue;
      seen.set(state, labels.add(label));

      const own = this.#ofStep(state);
      for (const name of own.names) names.add(label?.name ?? name);
      isOpen ||= state.op === "return";
      const started =
        state.op === "set" ? state.next.labels.find((each) => each.start === state.slot) : undefined;
      if (own.isOpen) for (const next of successorsOf(state)) paths.push([next, label ?? started]);
    }
    return { names: [...names].sort(), isOpen };
  }

  /** What one state expects, and whether it goes on without it. */
  #ofStep(state: State): Expectation {
    if (state.op === "call") return this.#from(state.rule.start);
    if (state.op === "text") return { names: [quote(state.text)], isOpen: false };
    if (state.op === "end") return { names: [END_OF_INPUT], isOpen: false };
    if (state.op !== "token" || state.token.passes !== NONE) return { names: [], isOpen: true };
    return { names: [`/${state.token.source}/${state.token.flags}`], isOpen: false };
  }
}
