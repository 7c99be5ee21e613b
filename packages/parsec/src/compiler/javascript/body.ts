// Prints the states of one rule as the body of a function.
//
// The function keeps no stack of choices, only a count of those that are *untried*. If the first arm of a choice fails
// before the two arms join, and the count shows that it has left no choice of its own, the second arm is the search's next
// step. In any other case the function gives up, and something that can search starts again.
import type { Rule, Slot, State, StateOf, Value } from "../automaton/automaton.ts";
import { type Characters, charactersIn, isWithin, NONE } from "../automaton/characters.ts";
import { quoted } from "../types/aliases.ts";
import { testFor } from "./characters.ts";
import { isFickle } from "./expectations.ts";
import { Flow } from "./flow.ts";
import type { Unit } from "./unit.ts";

/** What differs between the function of a rule, its deep form, and the function of a token. */
export interface Dialect {
  /** The variable that counts the untried choices. */
  readonly untried: string;
  /** What `code` may be after `read`. */
  readonly known: Characters;
  /** These are statements. `read` sets `code`, and `reread` comes before `at` goes back to `place`. */
  readonly read: string;
  readonly fail: string;
  readonly giveUp: string;
  reread(place: string): string;
  /** The statement that follows consuming text, where `next` comes after. */
  consumed(next: State): string;
  /** The statements that call a rule, and leave its result in `end`. */
  call(state: StateOf<"call">, context: string): string;
}

/** What is known on the way to a state. */
interface Way {
  /** What `code` may be, if it holds the next character. */
  readonly code?: Characters | undefined;
  /** The statement that fails. */
  readonly fail: string;
  /** The slots that have been set, each with the statement that failed there. */
  readonly marks: ReadonlyMap<Slot, string>;
}

export class Body {
  readonly #rule: Rule;
  readonly #unit: Unit;
  readonly #dialect: Dialect;
  readonly #flow: Flow;
  readonly #variables = new Set(["code", "end"]);
  /** The `set` states that have been printed, in order. */
  readonly #sets: StateOf<"set">[] = [];

  constructor(rule: Rule, unit: Unit, dialect: Dialect) {
    this.#rule = rule;
    this.#unit = unit;
    this.#dialect = dialect;
    this.#flow = new Flow(rule);
  }

  /** `prologue` runs first, and may use `code`. */
  print(prologue: string): string {
    const code = this.#place(this.#rule.start, { fail: this.#dialect.fail, marks: new Map() });
    for (const slot of this.#rule.states.flatMap(slotsSetBy)) this.#variables.add(`slot${slot}`);
    return lines(`let ${[...this.#variables].join(", ")};`, prologue, code);
  }

  #place(state: State, way: Way): string {
    const unread = { ...way, code: undefined };
    const own = this.#step(state, this.#flow.isLoopHead(state) ? unread : way);
    return this.#flow.around(state, own, (join) =>
      this.#place(join, { ...past(state, way), code: undefined }),
    );
  }

  #go(from: State, to: State, way: Way): string {
    return this.#flow.jump(from, to) ?? this.#place(to, way);
  }

  #value(value: Value): string {
    return this.#unit.value(value, this.#dialect.untried);
  }

  #step(state: State, way: Way): string {
    const { untried, giveUp, known } = this.#dialect;
    const possible = way.code ?? known;
    switch (state.op) {
      case "choice":
        return this.#choice(state, way);
      case "return":
        return `${state.value ? `run.value = ${this.#value(state.value)};\n` : ""}return at;`;
      case "fail":
        return way.fail;
      case "handOver":
      case "hole":
        return giveUp;
    }
    const { fail } = way;
    const staying = (code: string): string => lines(code, this.#go(state, state.next, past(state, way)));
    const moving = (...code: string[]): string =>
      lines(...code, this.#go(state, state.next, { ...way, code: undefined }));
    const read = way.code === undefined ? this.#dialect.read : "";
    const failUnless = (set: Characters): string =>
      lines(read, isWithin(possible, set) ? "" : `if (${testFor(~set, possible)}) ${fail}`);

    switch (state.op) {
      case "text": {
        const { text, next } = state;
        const test =
          text.length === 1 ?
            failUnless(charactersIn(text))
          : `if (!text.startsWith(${quoted(text)}, at)) ${fail}`;
        return moving(test, `at += ${text.length};`, this.#dialect.consumed(next));
      }
      case "token":
        return moving(this.#token(state, way));
      case "echo": {
        const value = this.#value(state.value);
        return moving(
          `if (typeof ${value} !== "string" || !text.startsWith(${value}, at)) ${fail}`,
          `at += ${value}.length;`,
        );
      }
      case "end":
        return staying(`if (at < text.length) ${fail}`);
      case "character":
        return moving(failUnless(state.class.units), "at++;");
      case "run":
        return lines(
          `for (;; at++) {\n${this.#dialect.read}\nif (${testFor(~state.class.units, known)}) break;\n}`,
          this.#go(state, state.next, { ...way, code: known & ~state.class.units }),
        );
      case "peek":
        return moving(failUnless(state.isNegated ? ~state.class.units : state.class.units));
      case "call":
        return moving(
          this.#dialect.call(state, this.#value(state.context)),
          fail === this.#dialect.fail ? "if (end < 0) return end;" : `if (end < 0) {\nat = ~end;\n${fail}\n}`,
          "at = end;",
          state.into === undefined ? "" : `slot${state.into} = run.value;`,
        );
      case "set": {
        this.#sets.push(state);
        const isLabel = state.next.labels.some(({ start }) => start === state.slot);
        const target = state.value.kind === "append" ? "" : `slot${state.slot} = `;
        return staying(isLabel ? "" : `${target}${this.#value(state.value)};`);
      }
      case "cut":
        return staying(`${untried} = slot${state.mark};`);
      case "rewind":
        return moving(this.#dialect.reread(`slot${state.mark}`), `at = slot${state.mark};`);
      case "progress":
        return staying(`if (at === slot${state.mark}) ${fail}`);
      case "filter":
        return staying(`if (!${this.#unit.twin(state.twin)}(${this.#value(state.value)})) ${fail}`);
      // A run alone never goes back, so its first problem is the one to report. Otherwise that is for the engine to say.
      case "check": {
        const words = `${this.#unit.twin(state.twin)}(${this.#value(state.value)})`;
        if (this.#unit.expectations) return staying(`$.note(run, slot${state.start}, ${words});`);
        return staying(`if (typeof ${words} === "string") ${giveUp}`);
      }
      case "lookup":
        return staying(`if ($.lacksName(${this.#value(state.table)}, ${this.#value(state.name)})) ${giveUp}`);
    }
  }

  #token({ token, into, next }: StateOf<"token">, { fail }: Way): string {
    const consumed = this.#dialect.consumed(next);
    const isSure = token.passes !== NONE && !isFickle(token);
    return lines(
      `end = ${this.#unit.nameOfToken(token)}(text, at);`,
      isSure ? "" : `if (end < 0) ${fail}`,
      into === undefined ? "" : `slot${into} = text.slice(at, end);`,
      consumed && token.passes !== NONE ? `if (end > at) ${consumed}` : consumed,
      "at = end;",
    );
  }

  #choice(state: StateOf<"choice">, way: Way): string {
    const { first, second } = state;
    const possible = way.code ?? this.#dialect.known;
    const opening = lines(
      way.code === undefined ? this.#dialect.read : "",
      `if (${testFor(first.starts, possible)}) {`,
    );
    const intoFirst = { ...way, code: possible & first.starts };
    if (!state.remembers) {
      const intoSecond = { ...way, code: possible & ~first.starts };
      return lines(opening, this.#go(state, first, intoFirst), "}", this.#go(state, second, intoSecond));
    }

    const { untried, giveUp } = this.#dialect;
    const id = this.#flow.numberOf(state);
    const setsBefore = this.#sets.length;
    const arm = this.#go(state, first, { ...intoFirst, fail: `break arm${id};` });
    // Only the totals of loops are set both before a choice and in its arm.
    const totals = this.#sets.slice(setsBefore).filter(({ slot }) => way.marks.has(slot));
    const changed = totals.map(({ slot, value }) => `slot${slot}${value.kind === "append" ? ".length" : ""}`);
    const saved = ["at", untried, ...new Set(changed)].map((what, index) => ({
      what,
      copy: `saved${id}_${index}`,
    }));
    for (const name of [`count${id}`, ...saved.map(({ copy }) => copy)]) this.#variables.add(name);
    return lines(
      opening,
      ...saved.map(({ what, copy }) => `${copy} = ${what};`),
      `if (${testFor(second.starts, intoFirst.code)}) ${untried}++;`,
      `count${id} = ${untried};`,
      `arm${id}: {\n${arm}\n}`,
      `if (${untried} !== count${id}) ${giveUp}`,
      this.#dialect.reread(saved[0]!.copy),
      ...saved.map(({ what, copy }) => `${what} = ${copy};`),
      "}",
      this.#go(state, second, { ...way, code: undefined }),
    );
  }
}

/** The way after a state. Past a cut, a failure goes where it did at the cut's mark. */
function past(state: State, way: Way): Way {
  if (state.op === "set") return { ...way, marks: new Map(way.marks).set(state.slot, way.fail) };
  return state.op === "cut" ? { ...way, fail: way.marks.get(state.mark)! } : way;
}

function slotsSetBy(state: State): Slot[] {
  if (state.op === "set") return [state.slot];
  return "into" in state && state.into !== undefined ? [state.into] : [];
}

export function lines(...parts: string[]): string {
  return parts.filter((part) => part !== "").join("\n");
}
