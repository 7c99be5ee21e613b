// The function of a token has its own copies of `at` and `code`, and hands them back if it matches. It takes the first arm
// that the next character allows, which is also the first way that the regex would try. If that fails after a choice was
// left untried, it asks the regex.
import { type State, statesFrom, type Token } from "../automaton/automaton.ts";
import { ASCII, END, EVERY_UNIT, isWithin } from "../automaton/characters.ts";
import { sureStartsOf } from "../automaton/leads.ts";
import { Body, lines } from "./body.ts";
import { CODE_AT, rangesOf, testFor } from "./characters.ts";
import type { Unit } from "./unit.ts";

/** A class with more ranges than this, such as `\p{L}`, is quicker and smaller as a regex. */
const MOST_RANGES = 12;
/** So is a token with more states than this. One with no loop is seldom where the time goes, and gets fewer. */
const MOST_STATES = { withLoop: 24, without: 2 };

/** Whether a state is a choice whose first arm may fail where the second would not. */
function isRisky(state: State): state is State & { op: "choice" } {
  if (state.op !== "choice" || !state.remembers) return false;
  return !isWithin(state.first.starts & state.second.starts, sureStartsOf(state.first));
}

class TokenBody extends Body {
  readonly #token: Token;
  readonly #afterRisk: Set<State>;
  /** The statement that leaves the characters beyond ASCII to the regex, if they are to be. */
  readonly #guard: string = "";

  constructor(token: Token, unit: Unit) {
    super(token.rule, unit);
    const { states } = token.rule;
    this.#token = token;
    this.#afterRisk = new Set(states.filter(isRisky).flatMap(({ first }) => statesFrom(first)));
    const isWide = (state: State): boolean =>
      "class" in state && (state.class.pairs === "some" || rangesOf(state.class.units).length > MOST_RANGES);
    if (!/[uv]/.test(token.flags) && !states.some(isWide)) return;
    this.#guard = `if (${testFor(EVERY_UNIT & ~ASCII)}) ${this.#askRegex()}`;
    this.known = ASCII | END;
  }

  #askRegex(): string {
    return `return ${this.unit.takeByRegex(this.#token)};`;
  }

  protected override advance(count: number | string): string {
    return lines(count === 1 ? "at++;" : `at += ${count};`, `code = ${CODE_AT};`, this.#guard);
  }

  protected failure(state: State): string {
    return this.#afterRisk.has(state) ? this.#askRegex() : "return false;";
  }

  protected ownStep(): string {
    return "return land(at, code);";
  }

  override print(): string {
    return super.print(this.#guard);
  }
}

/** Whether a token is better written out than left to its regex. */
export function isWrittenOut({ rule: { states } }: Token): boolean {
  if (states.some(({ op }) => op === "call" || op === "cut" || op === "handOver")) return false;
  const hasLoop = states.some((state) => state.op === "run" || (state.op === "choice" && state.isLoop));
  return states.length <= MOST_STATES[hasLoop ? "withLoop" : "without"];
}

export function printToken(token: Token, unit: Unit): string {
  return lines(`function ${unit.take(token)} {`, new TokenBody(token, unit).print(), "}");
}
