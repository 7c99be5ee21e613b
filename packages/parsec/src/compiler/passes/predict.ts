// Works out which characters each state can start with, and so which choices the next character decides. These are the
// FIRST and FOLLOW sets of an LL(1) parser.
import { type Rule, type State, statesOf } from "../automaton/automaton.ts";
import {
  ANYTHING,
  type Characters,
  charactersIn,
  END,
  HOLE,
  NONE,
  rounded,
} from "../automaton/characters.ts";
import { untilStable, type Work } from "./work.ts";

/** What a state may do, by the next character, within its own rule. */
interface Outlook {
  /** It may consume that character, or else do something that must not be skipped. */
  readonly reads: Characters;
  /** It may return with nothing consumed. */
  readonly passes: Characters;
}

const FAILS: Outlook = { reads: NONE, passes: NONE };

function followedBy(first: Outlook, next: Outlook): Outlook {
  return { reads: first.reads | (first.passes & next.reads), passes: first.passes & next.passes };
}

function outlookOf(state: State, known: (state: State) => Outlook): Outlook {
  const then = (reads: Characters, passes: Characters, next: State): Outlook =>
    followedBy({ reads, passes }, known(next));
  switch (state.op) {
    case "text":
      return { reads: charactersIn(state.text[0]!), passes: NONE };
    case "character":
      return { reads: state.class.units, passes: NONE };
    case "hole":
      return { reads: HOLE, passes: NONE };
    case "run":
      return then(state.class.units, ANYTHING, state.next);
    case "end":
      return then(NONE, END, state.next);
    case "peek": {
      const { units, pairs } = state.class;
      const others = pairs === "some" ? ANYTHING : ANYTHING & ~units;
      return then(NONE, state.isNegated ? others : units, state.next);
    }
    case "token":
      return followedBy(known(state.token.rule.start), known(state.next));
    case "call":
      return followedBy(known(state.rule.start), known(state.next));
    case "choice": {
      const [first, second] = [known(state.first), known(state.second)];
      return { reads: first.reads | second.reads, passes: first.passes | second.passes };
    }
    case "return":
      return { reads: NONE, passes: ANYTHING };
    case "fail":
      return FAILS;
    case "set":
    case "progress":
    case "filter":
    case "check":
    case "lookup":
      return known(state.next);
    // To skip the way to a cut would leave the choices that it drops.
    case "cut":
    case "rewind":
    case "echo":
    case "handOver":
      return { reads: ANYTHING, passes: NONE };
  }
}

function findOutlooks(states: State[]): (state: State) => Outlook {
  const outlooks = new Map<State, Outlook>();
  const known = (state: State): Outlook => outlooks.get(state) ?? FAILS;
  const lastFirst = states.toReversed();
  untilStable(() => {
    let hasGrown = false;
    for (const state of lastFirst) {
      const [before, after] = [known(state), outlookOf(state, known)];
      hasGrown ||= after.reads !== before.reads || after.passes !== before.passes;
      outlooks.set(state, after);
    }
    return hasGrown;
  });
  return known;
}

export function predict({ automaton }: Work): void {
  const { rules, entries, tokens } = automaton;
  const outlook = findOutlooks(statesOf(automaton));

  // A token takes its first match whatever follows, so anything may follow its rule.
  const outermost = [...entries.values(), ...tokens.map(({ rule }) => rule)];
  const follow = new Map<Rule, Characters>(outermost.map((rule) => [rule, ANYTHING]));
  const startsOf = (state: State, rule: Rule): Characters =>
    outlook(state).reads | (outlook(state).passes & (follow.get(rule) ?? NONE));
  untilStable(() => {
    let hasGrown = false;
    for (const rule of rules)
      for (const state of rule.states) {
        if (state.op !== "call") continue;
        const before = follow.get(state.rule) ?? NONE;
        follow.set(state.rule, before | startsOf(state.next, rule));
        hasGrown ||= follow.get(state.rule) !== before;
      }
    return hasGrown;
  });

  for (const rule of rules) for (const state of rule.states) state.starts = rounded(startsOf(state, rule));
  for (const token of tokens) {
    const { reads, passes } = outlook(token.rule.start);
    Object.assign(token, { reads, passes, follow: NONE });
  }
  for (const state of statesOf(automaton)) {
    if (state.op === "choice") state.remembers = (state.first.starts & state.second.starts) !== NONE;
    if (state.op === "token") state.token.follow |= state.next.starts;
  }
}
