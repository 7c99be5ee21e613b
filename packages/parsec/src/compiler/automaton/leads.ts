// What can be read first from a state, and when that is sure to succeed.
import { type State, successorsOf, type Terminal, type Token } from "./automaton.ts";
import { ASCII, type Characters, charactersIn, NONE, rounded } from "./characters.ts";

/** What a state can try before anything is consumed, within its rule and those that it calls. */
export interface Leads {
  readonly terminals: readonly Terminal[];
  /** Its rule can return with nothing consumed. */
  readonly isOpen: boolean;
  /** Something else is on the way, such as a cut, so the terminals do not tell all. */
  readonly isMurky: boolean;
}

const MURKY: readonly State["op"][] = ["cut", "rewind", "fail", "echo", "hole", "handOver"];

const known = new WeakMap<State, Leads>();

/** Whether the run may get past a state with nothing consumed. */
export function mayPass(state: State): boolean {
  if (state.op === "call") return leadsOf(state.rule.start).isOpen;
  return state.op === "token" ? state.token.mayBeEmpty : state.op !== "text" && state.op !== "end";
}

export function leadsOf(start: State): Leads {
  if (known.has(start)) return known.get(start)!;
  const terminals = new Set<Terminal>();
  let [isOpen, isMurky] = [false, false];
  const reached = new Set([start]);
  for (const state of reached) {
    if (state.op === "text" || state.op === "token") terminals.add(state);
    if (state.op === "call") {
      const called = leadsOf(state.rule.start);
      for (const terminal of called.terminals) terminals.add(terminal);
      isMurky ||= called.isMurky;
    }
    isOpen ||= state.op === "return";
    isMurky ||= MURKY.includes(state.op) || (state.op === "token" && isFickle(state.token));
    if (mayPass(state)) for (const next of successorsOf(state)) reached.add(next);
  }
  known.set(start, { terminals: [...terminals], isOpen, isMurky });
  return known.get(start)!;
}

/** Terminals that match alike have one key. */
export function keyOf(terminal: Terminal): string {
  return terminal.op === "text" ? `'${terminal.text}` : `/${terminal.token.source}/${terminal.token.flags}`;
}

/** The characters with which a terminal can start to consume. */
export function readsOf(terminal: Terminal): Characters {
  return terminal.op === "text" ? charactersIn(terminal.text[0]!) : terminal.token.reads;
}

/** Whether a state reaches the end of its token, whatever the text. It stops where a lookahead starts. */
export function isSure(state: State, seen = new Set<State>()): boolean {
  if (seen.has(state)) return false;
  seen.add(state);
  if (state.op === "choice") return isSure(state.second, seen);
  if (state.op === "set") return state.value.kind !== "choices" && isSure(state.next, seen);
  return state.op === "run" ? isSure(state.next, seen) : state.op === "return";
}

/** Whether a token may match the empty text in some places, and fail in others. */
export function isFickle({ rule, mayBeEmpty }: Token): boolean {
  return mayBeEmpty && !isSure(rule.start);
}

/** The characters before which a state of a token is sure to consume something, and to reach the end of the token. */
export function sureStartsOf(state: State): Characters {
  if (state.op === "choice")
    return sureStartsOf(state.first) | (sureStartsOf(state.second) & ~state.first.starts);
  if (state.op === "text") return state.text.length === 1 && isSure(state.next) ? readsOf(state) : NONE;
  if (state.op !== "character" && state.op !== "run") return NONE;
  const { units } = state.class;
  return (
    (isSure(state.next) ? units : NONE) | (state.op === "run" ? sureStartsOf(state.next) & ~units : NONE)
  );
}

/** Those of `readsOf` that are enough to know that it will. A printer can list them. */
export function sureReadsOf(terminal: Terminal): Characters {
  if (terminal.op === "text") return terminal.text.length === 1 ? readsOf(terminal) : NONE;
  const sure = sureStartsOf(terminal.token.rule.start);
  return /[uv]/.test(terminal.token.flags) || rounded(sure) !== sure ? sure & ASCII : sure;
}
