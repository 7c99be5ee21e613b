// Which parsers need no engine: those in which the next character decides all, errors included.
import { wholeOf } from "../../engine/index.ts";
import type { Automaton, Rule, State, Step } from "../automaton/automaton.ts";
import type { Expression } from "../automaton/expression.ts";
import type { Remark } from "../report.ts";
import { isFickle } from "./expectations.ts";

const CHECKS_VALUES = "it has a filter, a lookup or an echo";
const LOOKS_AHEAD = "it has an atomic, a lookahead or a not";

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
  end: "it has an end",
  progress: "it repeats what may be empty",
  echo: CHECKS_VALUES,
  filter: CHECKS_VALUES,
  lookup: CHECKS_VALUES,
  cut: LOOKS_AHEAD,
  rewind: LOOKS_AHEAD,
  fail: LOOKS_AHEAD,
};

function obstacleAt(state: State): string | undefined {
  if (state.op === "handOver") return state.reason;
  if (state.op === "choice" && state.remembers) return "two of its choices can start with the same character";
  if (state.op === "token" && isFickle(state.token))
    return `/${state.token.source}/ looks at the text around it`;
  return OBSTACLES[state.op];
}

/** `rule` and all that it calls, at any remove. */
export function rulesFrom(rule: Rule): Rule[] {
  const rules = new Set([rule]);
  for (const { states } of rules) for (const state of states) if (state.op === "call") rules.add(state.rule);
  return [...rules];
}

/** The first reason why a parser needs the engine, if it does. `automaton` has no other entry. */
export function findObstacle({ origin }: Expression, automaton: Automaton): Remark | undefined {
  const [entry] = automaton.entries.values();
  const last = entry!.states.find((state) => state.op === "end" && state.next.op === "return");
  for (const state of rulesFrom(entry!).flatMap((rule) => rule.states)) {
    const words = state === last ? undefined : obstacleAt(state);
    if (words) return { rule: state.origin.rule, words };
  }
  // The engine adds this to each error, as a hint.
  const { mistake } = wholeOf(origin.node);
  return mistake === undefined ? undefined : { rule: origin.rule, words: mistake };
}
