// Which parsers need no engine: those in which the next terminal decides all, errors included.
import { wholeOf } from "../../engine/index.ts";
import { type Rule, type State, type StateOf, type Step, successorsOf } from "../automaton/automaton.ts";
import type { Expression } from "../automaton/expression.ts";
import { isFickle, keyOf, leadsOf } from "../automaton/leads.ts";
import type { Remark } from "../report.ts";

const CHECKS_VALUES = "it has a filter or an echo";
const LOOKS_AHEAD = "it has an atomic, a lookahead or a not that may change what matches";

const OBSTACLES: Record<Step["op"], string | undefined> = {
  text: undefined,
  token: undefined,
  hole: undefined,
  character: undefined,
  run: undefined,
  peek: undefined,
  choice: undefined,
  call: undefined,
  return: undefined,
  set: undefined,
  handOver: undefined,
  check: undefined,
  lookup: undefined,
  end: "it has an end",
  progress: "it repeats what may be empty",
  echo: CHECKS_VALUES,
  filter: CHECKS_VALUES,
  cut: LOOKS_AHEAD,
  rewind: LOOKS_AHEAD,
  fail: LOOKS_AHEAD,
};

function pastSets(state: State): State {
  return state.op === "set" ? pastSets(state.next) : state;
}

/** Whether a lookahead is for one terminal of those that follow it. If it matches, the run is then sure to get further. */
function onlyNarrows(cut: StateOf<"cut">, { states }: Rule): boolean {
  const mark = states.find((state) => state.op === "set" && state.slot === cut.mark)!;
  const inside = new Set([mark]);
  for (const state of inside) if (state !== cut) for (const next of successorsOf(state)) inside.add(next);
  if (cut.next.op !== "rewind") return false;
  const following = leadsOf(cut.next.next).terminals.map(keyOf);
  return (
    [...inside].every((state) => {
      if (state.op !== "text" && state.op !== "token")
        return state === cut || state.op === "set" || state.op === "choice";
      const isSolid = state.op === "text" || !state.token.mayBeEmpty;
      return isSolid && pastSets(state.next) === cut && following.includes(keyOf(state));
    }) && !reachesUnread(mark, cut)
  );
}

function reachesUnread(state: State, goal: State): boolean {
  if (state === goal) return true;
  return (
    (state.op === "set" || state.op === "choice") &&
    successorsOf(state).some((next) => reachesUnread(next, goal))
  );
}

function obstacleAt(state: State, rule: Rule): string | undefined {
  if (state.op === "handOver") return state.reason;
  if (state.op === "choice" && state.remembers) return "two of its choices can start with the same text";
  if (state.op === "token" && isFickle(state.token))
    return `/${state.token.source}/ looks at the text around it`;
  if (state.op === "lookup" && state.blind === "unknown")
    return "a lookup reads a context that is made from another";
  // A rewind comes straight after its cut, which is judged for both.
  if (state.op === "rewind" || (state.op === "cut" && onlyNarrows(state, rule))) return undefined;
  return OBSTACLES[state.op];
}

/** `rule` and all that it calls, at any remove. */
export function rulesFrom(rule: Rule): Rule[] {
  const rules = new Set([rule]);
  for (const { states } of rules) for (const state of states) if (state.op === "call") rules.add(state.rule);
  return [...rules];
}

/** The first reason why a parser needs the engine, if it does. `entry` is its rule in the automaton. */
export function findObstacle({ origin }: Expression, entry: Rule): Remark | undefined {
  const last = entry.states.findLast((state) => state.op === "end" && state.next.op === "return");
  for (const rule of rulesFrom(entry))
    for (const state of rule.states) {
      const words = state === last ? undefined : obstacleAt(state, rule);
      if (words) return { rule: state.origin.rule, words };
    }
  // The engine adds this to each error, as a hint.
  const { mistake } = wholeOf(origin.node);
  return mistake === undefined ? undefined : { rule: origin.rule, words: mistake };
}
