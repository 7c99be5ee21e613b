// Some rules of the automaton, as type aliases that call each other last. A state where paths meet gets an alias, and the
// others are written out in those, as nested conditional types. The parameters of an alias are the registers of a run:
//
//   S   the text that is left
//   V…  the slots that are still needed
//   K   the stack of calls: an object with the number of the latest call in `to`, its slots, and the calls before in `k`
//   B   the stack of choices: an object whose member `next` goes back to the latest
//   P   the notes of `check` and `lookup`
//   T   the whole text
//
// Each round of a loop, each recursive call and each failure gives `{ next: … }` to the library's `LastState`, which counts
// them against a budget.
import {
  CONTEXT,
  type Rule,
  type Slot,
  type State,
  type StateOf,
  successorsOf,
} from "../automaton/automaton.ts";
import { NONE } from "../automaton/characters.ts";
import { type Aliases, nameless } from "./aliases.ts";
import { deferred, fixed, type Term } from "./terms.ts";
import { findLive, findTexts, type Scope } from "./values.ts";

/** The registers at one point of an alias, as types. */
export interface Registers {
  readonly place: string;
  readonly slots: ReadonlyMap<Slot, Term>;
  readonly calls: string;
  readonly choices: Term;
  readonly notes: string;
}

/** How a run ends. */
export interface Endings {
  match(rule: Rule, registers: Registers, value: Term | undefined): string;
  readonly failure: string;
  readonly handOver: string;
}

/** Writes a state out, and all that follows it. `depth` is how many true branches it stands in. */
export type Spell = (state: State, registers: Registers, depth: number, isHead: boolean) => string;

/** The rules that `roots` may call, and they themselves. */
export function rulesFrom(roots: Iterable<Rule>): Rule[] {
  const rules = new Set(roots);
  for (const { states } of rules) for (const state of states) if (state.op === "call") rules.add(state.rule);
  return [...rules];
}

/** Whether a state may reach its rule's end with no test on the way. Its call would then be known too soon. */
function returnsAtOnce(state: State): boolean {
  if (state.op === "call") return returnsAtOnce(state.rule.start);
  if (state.op === "token" && state.token.passes === NONE) return false;
  const isTest = ["text", "character", "hole", "echo"].includes(state.op);
  return state.op === "return" || (!isTest && "next" in state && returnsAtOnce(state.next));
}

export class Machine {
  readonly aliases: Aliases;
  readonly endings: Endings;
  readonly #roots: readonly Rule[];
  readonly #spell: Spell;
  readonly #live: Map<State, Set<Slot>>;
  readonly #places = new Map<State, { rule: Rule; index: number; waysIn: number }>();
  readonly #calls = new Map<Rule, StateOf<"call">[]>();
  readonly #texts: Map<Rule, Set<Slot>>;
  /** Which of the registers B, P and T any state needs. */
  readonly #has: { choices: boolean; notes: boolean; text: boolean };

  constructor(aliases: Aliases, roots: readonly Rule[], endings: Endings, spell: Spell, keepsText: boolean) {
    this.aliases = aliases;
    this.endings = endings;
    this.#roots = roots;
    this.#spell = spell;
    const rules = rulesFrom(roots);
    const states = rules.flatMap((rule) => rule.states);
    for (const rule of rules)
      for (const [index, state] of rule.states.entries()) this.#places.set(state, { rule, index, waysIn: 0 });
    for (const next of [...rules.map(({ start }) => start), ...states.flatMap(successorsOf)])
      this.#places.get(next)!.waysIn++;
    for (const state of states)
      if (state.op === "call") this.#calls.set(state.rule, [...(this.#calls.get(state.rule) ?? []), state]);
    this.#texts = new Map(rules.map((rule) => [rule, findTexts(rule.states)]));
    this.#live = findLive(states, aliases);
    this.#has = {
      choices: states.some((state) => state.op === "choice" && state.remembers),
      notes: states.some(({ op }) => op === "check" || op === "lookup"),
      text: keepsText || states.some((state) => state.op === "set" && state.value.kind === "span"),
    };
  }

  waysInto(state: State): number {
    return this.#places.get(state)!.waysIn;
  }

  /** Whether the step from one state to the next closes a loop. */
  goesBack(from: State, to: State): boolean {
    return this.#places.get(to)!.index <= this.#places.get(from)!.index;
  }

  needs(state: State, slot: Slot | undefined): boolean {
    return slot !== undefined && this.#live.get(state)!.has(slot);
  }

  scope({ place, choices, slots }: Registers): Scope {
    // A slot that nothing needs may still stand in a value that is not needed either.
    return { aliases: this.aliases, place, choices, slot: (slot) => slots.get(slot) ?? fixed("never") };
  }

  /** Starts a run of one of the roots. */
  start(root: Rule, text: string, context: string): string {
    const slots = new Map([[CONTEXT, deferred(context)]]);
    const registers = { place: text, slots, calls: "", choices: fixed(this.endings.failure), notes: "never" };
    return this.jump(root.start, registers, text);
  }

  /** Goes on at a state, through its alias. */
  jump(state: State, registers: Registers, wholeText = "T"): string {
    const slots = this.#slotsOf(state);
    const hasCalls = !this.#roots.includes(this.#places.get(state)!.rule);
    const own = this.#parameters(new Map(slots.map((slot) => [slot, this.#held(state, slot, `V${slot}`)])));
    const list = (given: Registers, text: string): string => {
      const values = slots.map((slot) => this.scope(given).slot(slot).text);
      return this.#arguments(given, [...values, ...(hasCalls ? [given.calls] : [])], text);
    };
    const name = this.aliases.named("State", state, () => {
      const body = this.#spell(state, own, 0, true);
      // An alias that is no conditional type is written out wherever it is named, and a call in it is then known too soon.
      const isDeferred = /^(?:S|\$\.(?:Copy|First)<S>) extends /.test(body);
      return `${list(own, "T")} = ${nameless(isDeferred ? body : `S extends unknown ? ${body} : never`)}`;
    });
    return name + list(registers, wholeText);
  }

  call(state: StateOf<"call">, registers: Registers, context: Term): string {
    const { slot } = this.scope(registers);
    const saved = this.#slotsOf(state.next).filter((each) => each !== state.into);
    const isNested = !this.#roots.includes(this.#places.get(state)!.rule);
    const frame = [
      `to: ${this.#calls.get(state.rule)!.indexOf(state)}`,
      ...saved.map((each) => `v${each}: ${slot(each).text}`),
      ...(isNested ? [`k: ${registers.calls}`] : []),
    ];
    const inside = { ...registers, slots: new Map([[CONTEXT, context]]), calls: `{ ${frame.join("; ")} }` };
    const { start } = state.rule;
    const entered =
      returnsAtOnce(start) ? this.jump(start, inside) : this.#spell(start, inside, Infinity, false);
    return state.rule.isRecursive ? `{ next: ${entered} }` : entered;
  }

  /** Ends the run, or goes on after the latest call. */
  leave(state: State, registers: Registers, value: Term | undefined): string {
    const { rule } = this.#places.get(state)!;
    if (this.#roots.includes(rule)) return this.endings.match(rule, registers, value);
    const list = (given: Registers, result: string): string =>
      this.#arguments(given, [...(value ? [result] : []), given.calls], "T");
    const name = this.aliases.named("Return", rule, () => {
      const cases = this.#calls
        .get(rule)!
        .map((call, at) => `K["to"] extends ${at} ? ${this.#resume(call)} : `);
      return `${list(this.#parameters(new Map()), "V")} = ${nameless(`${cases.join("")}never`)}`;
    });
    return name + list(registers, value?.text ?? "");
  }

  #resume(call: StateOf<"call">): string {
    const saved = this.#slotsOf(call.next).map((slot): [Slot, Term] => [
      slot,
      this.#held(call, slot, slot === call.into ? "V" : `K["v${slot}"]`),
    ]);
    const registers = { ...this.#parameters(new Map(saved)), calls: 'K["k"]' };
    if (this.goesBack(call, call.next)) return `{ next: ${this.jump(call.next, registers)} }`;
    return this.#spell(call.next, registers, 1, false);
  }

  /** A slot that a parameter holds. Only its sort is still known. */
  #held(state: State, slot: Slot, text: string): Term {
    return { ...deferred(text), isText: this.#texts.get(this.#places.get(state)!.rule)!.has(slot) };
  }

  #slotsOf(state: State): Slot[] {
    return [...this.#live.get(state)!].sort((a, b) => a - b);
  }

  #parameters(slots: Map<Slot, Term>): Registers {
    const choices = this.#has.choices ? deferred("B") : fixed(this.endings.failure);
    return { place: "S", slots, calls: "K", choices, notes: this.#has.notes ? "P" : "never" };
  }

  #arguments({ place, choices, notes }: Registers, others: string[], wholeText: string): string {
    const has = this.#has;
    const shared = [has.choices && choices.text, has.notes && notes, has.text && wholeText];
    return `<${[place, ...others, ...shared].filter(Boolean).join(", ")}>`;
  }
}
