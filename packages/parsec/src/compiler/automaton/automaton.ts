// The automaton: what the analysis makes of a grammar, and all that a printer reads.
//
// It is a set of *rules*, each a graph of *states*. A run has a place in the text, the *slots* of the rule that it is in,
// a stack of calls, and a stack of *choices*. A state does one thing and goes on to `next`, or else it *fails*: the run
// then goes back to the latest choice, with the place, the slots, the calls and the problems as they were there. If no
// choice is left, the text has no match. So it is the backtracking search of docs/parsec/semantics.md, less the arms
// that the next character rules out. A rule in which no choice `remembers` never backtracks at all.
import type { CharacterClass, Characters } from "./characters.ts";
import type { Origin, Twin } from "./expression.ts";

/** A variable of one call of a rule. */
export type Slot = number;

/** The slot in which a rule gets its context. */
export const CONTEXT: Slot = 0;

/** How to work out a value. That has no effect on the run, so a printer may skip one that it never reads. */
export type Value =
  | { readonly kind: "slot"; readonly slot: Slot }
  | { readonly kind: "constant"; readonly value: string | undefined }
  /** The place in the text, and the stack of choices. Only a `set` has these, as its whole value. */
  | { readonly kind: "here" | "choices" }
  | { readonly kind: "list"; readonly of: readonly Value[] }
  /** A list that can grow, in whatever form suits a printer: an empty one, one with another item, and its items as a value. */
  | { readonly kind: "noItems" }
  /** The old list is read again only after going back to a choice. */
  | { readonly kind: "append"; readonly of: readonly [list: Value, item: Value] }
  | { readonly kind: "items"; readonly of: readonly [list: Value] }
  | { readonly kind: "apply"; readonly twin: Twin; readonly of: readonly [input: Value] }
  /** One step of a `foldLeft`: what `twin` gives for `[total, [item]]`. */
  | { readonly kind: "fold"; readonly twin: Twin; readonly of: readonly [total: Value, item: Value] }
  /** These three end at the present place, so only a `set` has them. */
  | { readonly kind: "text"; readonly of: readonly [start: Value] }
  | { readonly kind: "span"; readonly of: readonly [value: Value, start: Value] }
  | { readonly kind: "groups"; readonly token: Token; readonly of: readonly [start: Value] }
  /** What a table has under a name. */
  | { readonly kind: "entry"; readonly of: readonly [table: Value, name: Value] }
  /** The ordinary output of the parser in a `hole`. */
  | { readonly kind: "output"; readonly hole: Origin };

/** What a state does. One that reads text fails if that is not there. */
export type Step =
  /** `text` is not empty. */
  | { op: "text"; text: string; next: State }
  | { op: "token"; token: Token; into: Slot | undefined; next: State }
  /** Consumes the text that `value` is. */
  | { op: "echo"; value: Value; next: State }
  | { op: "end"; next: State }
  | { op: "hole"; next: State }
  /** Only in a token: one character, and as many as there are, perhaps none. "peek" only looks at the next. */
  | { op: "character"; class: CharacterClass; next: State }
  | { op: "run"; class: CharacterClass; next: State }
  | { op: "peek"; class: CharacterClass; isNegated: boolean; next: State }
  /**
   * Goes on with `first` if the next character is among its `starts`, and else with `second`. If it `remembers`, both
   * can start with some character, so `second` is also pushed as a choice. Every cycle in a rule passes one that `isLoop`.
   * One with a `trial` goes by that instead.
   */
  | { op: "choice"; first: State; second: State; remembers: boolean; isLoop: boolean; trial?: Trial }
  | { op: "call"; rule: Rule; context: Value; into: Slot | undefined; next: State }
  /** The choices that the rule has pushed stay. */
  | { op: "return"; value: Value | undefined }
  | { op: "set"; slot: Slot; value: Value; next: State }
  /** "cut" drops the choices pushed since `mark` was set. "rewind" goes back to that place. "progress" fails there. */
  | { op: "cut"; mark: Slot; next: State }
  | { op: "rewind"; mark: Slot; next: State }
  | { op: "progress"; mark: Slot; next: State }
  | { op: "filter"; twin: Twin; value: Value; start: Slot; next: State }
  /** These two may note a problem at `start`, and always go on. */
  | { op: "check"; twin: Twin; value: Value; start: Slot; next: State }
  | {
      op: "lookup";
      twin: Twin | undefined;
      table: Value;
      name: Value;
      context: Value;
      /** When the table is blind, and so lacks no name. "unknown" depends on how the context was made. */
      blind: "never" | "withoutContext" | "unknown";
      start: Slot;
      next: State;
    }
  /** The body of a `not` has matched, from `start`. */
  | { op: "fail"; start: Slot }
  /** Ends the whole run with no answer. The interpreter then parses the text from its start. */
  | { op: "handOver"; reason: string };

/** A state that reads the text: a string or a token. */
export type Terminal = StateOf<"text" | "token">;

/**
 * Only for the runtime: how to decide a choice for which one character is not enough. `arm` is taken if the next character
 * is `sure`, or if one of `terminals` would consume something here. Otherwise the other arm is.
 */
export interface Trial {
  readonly arm: "first" | "second";
  readonly sure: Characters;
  readonly terminals: readonly Terminal[];
}

/** A `label` around a state, within its rule. */
export interface Label {
  readonly name: string;
  readonly start: Slot;
}

export type State = Step & {
  readonly origin: Origin;
  /** Outermost first. Only an automaton for the runtime has them. */
  readonly labels: readonly Label[];
  /**
   * With any other character next, this state is sure to fail, and to pass no "cut" on the way. The set is `rounded`.
   */
  starts: Characters;
};

export type StateOf<Op extends Step["op"]> = State & { op: Op };

export interface Rule {
  /** For people. Several rules may have one name. */
  readonly name: string;
  start: State;
  /** Every state of the rule, each before those that it leads to, loops apart. */
  states: State[];
  /** Whether it can call itself. For the runtime: whether a `lazy` leads to it, so that `maxDepth` counts it. */
  readonly isRecursive: boolean;
}

/** A regex. It matches what the first match of `rule` does, and leaves no choice behind. */
export interface Token {
  readonly source: string;
  readonly flags: string;
  readonly rule: Rule;
  /** Only for the checker: `rule` returns the match and its groups, and that is the token's value. */
  readonly hasGroups: boolean;
  /** If it has groups, the name of each, or `null`. */
  readonly groupNames: readonly (string | null)[];
  /** In doubt, it may. */
  readonly mayBeEmpty: boolean;
  /** It can match only before one of these characters. Before those that it `passes`, it may do so without reading any. */
  reads: Characters;
  passes: Characters;
  /** The characters that the grammar lets follow it. */
  follow: Characters;
}

/**
 * Who is to run it. For the "checker", holes are read, and what the grammar's type hides is handed over. The "runtime"
 * sees every node, and has the labels that its errors need.
 */
export type Audience = "checker" | "runtime";

export interface Automaton {
  /** For each exported parser, a rule that matches it and then the end of the text. No state calls these. */
  readonly entries: Map<string, Rule>;
  /** All of them, the entries and those of tokens too. */
  readonly rules: Rule[];
  readonly tokens: Token[];
}

export function successorsOf(state: State): State[] {
  if (state.op === "choice") return [state.first, state.second];
  return "next" in state ? [state.next] : [];
}

/** The states that `start` leads to, in the order of `Rule.states`. */
export function statesFrom(start: State): State[] {
  const seen = new Set([start]);
  const finished: State[] = [];
  const open = [{ state: start, left: successorsOf(start) }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const state = top.left.pop();
    if (!state) finished.push(open.pop()!.state);
    else if (!seen.has(state)) {
      seen.add(state);
      open.push({ state, left: successorsOf(state) });
    }
  }
  return finished.reverse();
}

export function statesOf({ rules }: Automaton): State[] {
  return rules.flatMap((rule) => rule.states);
}
