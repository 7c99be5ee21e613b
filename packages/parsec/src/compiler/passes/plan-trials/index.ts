// For the runtime, decides choices by whole terminals where one character is not enough: `on` or `off`, a keyword or a name.
// If no text can start with a terminal of each arm, then at most one arm can get anywhere, and trying them tells which.
import type { Rule, State, StateOf, Terminal, Trial } from "../../automaton/automaton.ts";
import { type Characters, END, NONE } from "../../automaton/characters.ts";
import { keyOf, type Leads, leadsOf, readsOf, sureReadsOf } from "../../automaton/leads.ts";
import type { Work } from "../work.ts";
import { createOverlapTest } from "./overlap.ts";

type Callers = Map<Rule, [next: State, rule: Rule][]>;

/** The leads of a state, with those of all that can follow its rule if it is open. */
function allLeadsOf(state: State, rule: Rule, callers: Callers): Omit<Leads, "isOpen"> {
  const places = new Map([[state, rule]]);
  for (const [start, owner] of places)
    if (leadsOf(start).isOpen)
      for (const [next, caller] of callers.get(owner) ?? []) places.set(next, caller);
  const leads = [...places.keys()].map(leadsOf);
  const byKey = new Map(leads.flatMap(({ terminals }) => terminals).map((each) => [keyOf(each), each]));
  return { terminals: [...byKey.values()], isMurky: leads.some(({ isMurky }) => isMurky) };
}

function trialOf(choice: StateOf<"choice">, rule: Rule, callers: Callers): Trial | undefined {
  const { first, second } = choice;
  const [isFirstOpen, isSecondOpen] = [leadsOf(first).isOpen, leadsOf(second).isOpen];
  const arm = isFirstOpen && !isSecondOpen ? "second" : "first";
  const { starts } = choice[arm];
  const { terminals, isMurky } = allLeadsOf(choice[arm], rule, callers);
  if (isMurky) return undefined;
  // A rule must not fail where it could return, since only its caller knows what else is expected there. So one
  // character may lead away from an open arm only if the other arm is then sure to consume it.
  const certain = terminals.reduce<Characters>((set, terminal) => set | sureReadsOf(terminal), END);
  const sure = (isFirstOpen === isSecondOpen ? starts : starts & certain) & ~(first.starts & second.starts);
  if (arm === "first" && sure === starts) return undefined;
  return { arm, sure, terminals: terminals.filter((terminal) => (readsOf(terminal) & ~sure) !== NONE) };
}

export function planTrials(work: Work): void {
  if (work.audience !== "runtime") return;
  const { rules, tokens } = work.automaton;
  const mayOverlap = createOverlapTest(work);
  const callers: Callers = new Map();
  for (const rule of rules)
    for (const state of rule.states)
      if (state.op === "call")
        callers.set(state.rule, [...(callers.get(state.rule) ?? []), [state.next, rule]]);

  function areApart({ first, second }: StateOf<"choice">, rule: Rule): boolean {
    const [one, other] = [allLeadsOf(first, rule, callers), allLeadsOf(second, rule, callers)];
    if (one.isMurky || other.isMurky || first.starts & second.starts & END) return false;
    const meetsOther = (terminal: Terminal): boolean =>
      other.terminals.some((each) => mayOverlap(terminal, each));
    return !one.terminals.some(meetsOther);
  }

  const ofTokens = new Set(tokens.map(({ rule }) => rule));
  for (const rule of rules.filter((each) => !ofTokens.has(each)))
    for (const state of rule.states) {
      if (state.op !== "choice" || (state.remembers && !areApart(state, rule))) continue;
      const trial = trialOf(state, rule, callers);
      Object.assign(state, { remembers: false }, trial && { trial });
    }
}
