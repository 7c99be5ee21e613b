// The code of a parser that has the engine behind it. A rule gives its value, or `FAILED`.
//
// A run keeps only a count of the choices that are *untried*. If the first arm of a choice fails before the two arms join,
// and the count shows that it has left no choice of its own, the second arm is the search's next step. In any other case
// the run gives up, and the engine starts again.
import type { State, StateOf } from "../automaton/automaton.ts";
import { Body, lines, moved, type OwnStep, type Way } from "./body.ts";
import { testFor } from "./characters.ts";
import type { Unit } from "./unit.ts";

/** A run has no memo table. So it spends fuel on each character that it will read again, and gives up when none is left. */
const FUEL = "Math.min(run.maxSteps, 1000 + 16 * text.length) - text.length";

const GIVE_UP = "throw $.GIVE_UP;";

function goBackTo(place: string): string {
  return `if ((fuel -= 1 + at - ${place}) < 0) ${GIVE_UP}\nmoveTo(${place});`;
}

class BeforeEngineBody extends Body {
  /** The `set` states that have been printed, in order. */
  readonly #sets: StateOf<"set">[] = [];

  protected failure(_state: State, way: Way): string {
    return way.fail ?? "return FAILED;";
  }

  protected override set(state: StateOf<"set">): string {
    this.#sets.push(state);
    return super.set(state);
  }

  protected ownStep(state: OwnStep, way: Way): string {
    const fail = this.failure(state, way);
    switch (state.op) {
      case "call": {
        const call = this.unit.call(state.rule, { context: state.context });
        return `if (${state.into === undefined ? call : `(${this.slot(state.into)} = ${call})`} === FAILED) ${fail}`;
      }
      case "return":
        return state.value ? `return ${this.value(state.value)};` : "return;";
      case "handOver":
      case "hole":
        return GIVE_UP;
      case "cut":
        return `untried = slot${state.mark};`;
      case "rewind":
        return goBackTo(`slot${state.mark}`);
      case "filter":
        return `if (!${this.unit.twin(state.twin)}(${this.value(state.value)})) ${fail}`;
      // Whether a problem is the one to report is for the engine to say.
      case "check":
        return `if (typeof ${this.unit.twin(state.twin)}(${this.value(state.value)}) === "string") ${GIVE_UP}`;
      case "lookup":
        return `if ($.lacksName(${this.value(state.table)}, ${this.value(state.name)})) ${GIVE_UP}`;
    }
  }

  protected override choice(state: StateOf<"choice">, way: Way): string {
    if (!state.remembers) return super.choice(state, way);
    const { first, second } = state;
    const possible = way.code ?? this.known;
    const id = this.flow.numberOf(state);
    const setsBefore = this.#sets.length;
    const arm = this.go(state, first, {
      ...way,
      code: possible & first.starts,
      fail: `break arm${id};`,
      fallsTo: undefined,
    });
    // Only the totals of loops are set both before a choice and in its arm.
    const totals = this.#sets.slice(setsBefore).filter(({ slot }) => way.marks.has(slot));
    const changed = totals.map(({ slot, value }) => `slot${slot}${value.kind === "append" ? ".length" : ""}`);
    const saved = ["untried", ...new Set(changed)].map((what, index) => ({
      what,
      copy: `saved${id}_${index}`,
    }));
    for (const name of [`start${id}`, `count${id}`, ...saved.map(({ copy }) => copy)])
      this.variables.add(name);
    return lines(
      `if (${testFor(first.starts, possible)}) {`,
      `start${id} = at;`,
      ...saved.map(({ what, copy }) => `${copy} = ${what};`),
      `if (${testFor(second.starts, possible & first.starts)}) untried++;`,
      `count${id} = untried;`,
      `arm${id}: {\n${arm}\n}`,
      `if (untried !== count${id}) ${GIVE_UP}`,
      goBackTo(`start${id}`),
      ...saved.map(({ what, copy }) => `${what} = ${copy};`),
      "}",
      this.go(state, second, moved(way)),
    );
  }
}

export function printBeforeEngine(unit: Unit): { code: string; start: string } {
  const rules = unit.rules.map((rule) =>
    lines(
      unit.headOf(rule),
      new BeforeEngineBody(rule, unit).print(unit.nestingOf(rule, "run.room", GIVE_UP)),
      "}",
    ),
  );
  return {
    code: lines("const FAILED = $.FAILED;", "var untried = 0, fuel = 0;", ...rules),
    start: lines("untried = 0;", `if ((fuel = ${FUEL}) < 0) ${GIVE_UP}`),
  };
}
