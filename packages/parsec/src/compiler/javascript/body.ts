// Prints the states of one rule as the body of a function. It follows the first match, and keeps no stack of choices.
// What happens on a failure is for a *dialect* to say: one each for tokens, for rules alone, and for rules before the engine.
import type { Rule, Slot, State, StateOf, Terminal, Value } from "../automaton/automaton.ts";
import { type Characters, charactersIn, END, isWithin, NONE } from "../automaton/characters.ts";
import { keyOf, sureReadsOf } from "../automaton/leads.ts";
import { quoted } from "../types/aliases.ts";
import { EVERY_CODE, testFor } from "./characters.ts";
import { labelStartedBy } from "./expectations.ts";
import { Flow } from "./flow.ts";
import type { Unit } from "./unit.ts";

/** What is known on the way to a state. */
export interface Way {
  /** What `code` may be, if anything is known of that. */
  readonly code?: Characters | undefined;
  /** The key of a terminal that a trial has found here. If it is a token, `end` has the end of its match. */
  readonly found?: string | undefined;
  /** Something may have been consumed since the last stamp. */
  readonly owesStamp?: boolean;
  /** Inside the first arm of a choice that remembers, the statement that leaves it. */
  readonly fail?: string | undefined;
  /** The state that is reached by running off the end of the code, so that it needs no jump. */
  readonly fallsTo?: State | undefined;
  /** The slots that have been set, each with what `fail` was there. */
  readonly marks: ReadonlyMap<Slot, string | undefined>;
}

/** The steps that only some dialects have, or that each does in its own way. */
export type OwnStep = StateOf<
  "call" | "return" | "handOver" | "hole" | "cut" | "rewind" | "filter" | "check" | "lookup"
>;

/** Past this, the arms of a choice end in jumps, so that one with thousands is not nested as deep. */
const MOST_NESTED_ELSES = 20;

export abstract class Body {
  protected readonly rule: Rule;
  protected readonly unit: Unit;
  protected readonly flow: Flow;
  protected readonly variables = new Set<string>();
  /** All that `code` can be. */
  protected known = EVERY_CODE;
  /** How many jumps have been left out, and how many `else` blocks are open. */
  #falls = 0;
  #elses = 0;

  constructor(rule: Rule, unit: Unit) {
    this.rule = rule;
    this.unit = unit;
    this.flow = new Flow(rule);
  }

  /** The statement that fails. */
  protected abstract failure(state: State, way: Way): string;

  /** The statements of a step, without those that go on from it. */
  protected abstract ownStep(state: OwnStep, way: Way): string;

  /** The statements that consume so many characters, and leave the next in `code`. */
  protected advance(count: number | string): string {
    return `moveTo(at + ${count});`;
  }

  print(prologue: string): string {
    const code = this.place(this.rule.start, { marks: new Map() });
    return lines(this.variables.size > 0 ? `let ${[...this.variables].join(", ")};` : "", prologue, code);
  }

  protected place(state: State, way: Way): string {
    const isLoopHead = this.flow.isLoopHead(state);
    const joins = this.flow.joinsUnder(state);
    // The code of the state runs on into its first join, that into the next, and the last into whatever comes after.
    const ends = [...joins, isLoopHead ? state : way.fallsTo];
    let code = this.step(state, { ...(isLoopHead ? this.merged(state, way) : way), fallsTo: ends[0] });
    for (const [index, join] of joins.entries()) {
      const joined = this.place(join, { ...this.merged(join, past(state, way)), fallsTo: ends[index + 1] });
      code = lines(`to${this.flow.numberOf(join)}: {`, code, "}", joined);
    }
    return isLoopHead ? lines(`loop${this.flow.numberOf(state)}: for (;;) {`, code, "}") : code;
  }

  /** What is known at a state that has several ways to it. */
  protected merged(_state: State, way: Way): Way {
    return moved(way);
  }

  protected go(from: State, to: State, way: Way): string {
    const jump = this.flow.jump(from, to);
    if (!jump || to !== way.fallsTo) return jump ?? this.place(to, way);
    this.#falls++;
    return "";
  }

  /** The variable of a slot that is to be set. */
  protected slot(slot: Slot): string {
    this.variables.add(`slot${slot}`);
    return `slot${slot}`;
  }

  protected value(value: Value): string {
    return this.unit.value(value);
  }

  /** The statements that read the text, or call a rule, and then all that follows. */
  protected consume(state: State & { next: State }, code: string, way: Way): string {
    return lines(code, this.go(state, state.next, moved(way)));
  }

  protected step(state: State, way: Way): string {
    if (state.op === "choice") return this.choice(state, way);
    const fail = (): string => this.failure(state, way);
    if (state.op === "fail") return fail();
    if (state.op === "return" || state.op === "handOver" || state.op === "hole")
      return this.ownStep(state, way);

    const possible = way.code ?? this.known;
    const staying = (code: string): string => lines(code, this.go(state, state.next, past(state, way)));
    const consuming = (...code: string[]): string => this.consume(state, lines(...code), way);
    const failUnless = (set: Characters): string =>
      isWithin(possible, set) ? "" : `if (${testFor(~set, possible)}) ${fail()}`;

    switch (state.op) {
      case "text": {
        const { text } = state;
        if (text.length === 1) return consuming(failUnless(charactersIn(text)), this.advance(1));
        return consuming(
          way.found === keyOf(state) ? "" : `if (!${this.#test(state)}) ${fail()}`,
          this.advance(text.length),
        );
      }
      case "token":
        return consuming(this.#token(state, way));
      case "echo": {
        const value = this.value(state.value);
        return consuming(
          `if (typeof ${value} !== "string" || !text.startsWith(${value}, at)) ${fail()}`,
          this.advance(`${value}.length`),
        );
      }
      case "end":
        return staying(failUnless(END));
      case "character":
        return consuming(failUnless(state.class.units), this.advance(1));
      case "run":
        return lines(
          `while (${testFor(state.class.units, this.known)}) {\n${this.advance(1)}\n}`,
          this.go(state, state.next, { ...way, code: this.known & ~state.class.units }),
        );
      case "peek":
        return staying(failUnless(state.isNegated ? ~state.class.units : state.class.units));
      case "set":
        return staying(this.set(state));
      case "progress":
        return staying(`if (at === slot${state.mark}) ${fail()}`);
      case "call":
        return consuming(this.ownStep(state, way));
      case "rewind":
        return lines(this.ownStep(state, way), this.go(state, state.next, moved(way)));
      case "cut":
      case "filter":
      case "check":
      case "lookup":
        return staying(this.ownStep(state, way));
    }
  }

  protected set(state: StateOf<"set">): string {
    if (labelStartedBy(state)) return "";
    return `${state.value.kind === "append" ? "" : `${this.slot(state.slot)} = `}${this.value(state.value)};`;
  }

  #token(state: StateOf<"token">, way: Way): string {
    const isFound = way.found === keyOf(state);
    const call = isFound ? "moveTo(end)" : this.unit.take(state.token);
    const isSure =
      isFound || this.unit.isSure(state.token) || isWithin(way.code ?? this.known, sureReadsOf(state));
    const code = isSure ? `${call};` : `if (!${call}) ${this.failure(state, way)}`;
    if (state.into === undefined) return code;
    const slot = this.slot(state.into);
    this.variables.add("start");
    return lines("start = at;", code, `${slot} = text.slice(start, at);`);
  }

  /** A condition that holds if a terminal would consume something. */
  #test(terminal: Terminal): string {
    if (terminal.op === "text") return `text.startsWith(${quoted(terminal.text)}, at)`;
    this.variables.add("end");
    return `(end = ${this.unit.matcher(terminal.token)}(text, at)) > at`;
  }

  /** Takes the first arm if the next character lets it, or else as its trial says. */
  protected choice(state: StateOf<"choice">, way: Way): string {
    const { arm = "first", sure = state.first.starts, terminals = [] } = state.trial ?? {};
    const [taken, other] = arm === "first" ? [state.first, state.second] : [state.second, state.first];
    const possible = way.code ?? this.known;
    const doubtful = terminals.length > 0 ? possible & taken.starts & ~sure : NONE;
    const [isEverSure, isTried] = [(possible & sure) !== NONE, doubtful !== NONE];
    const tests = isTried ? terminals.map((terminal) => this.#test(terminal)) : [];
    const conditions = [
      ...(isEverSure || !isTried ? [testFor(sure, possible)] : []),
      ...(isTried ? [`(${testFor(doubtful, possible & ~sure)}) && (${tests.join(" || ")})`] : []),
    ];
    const found =
      !isTried ? way.found
      : !isEverSure && terminals.length === 1 ? keyOf(terminals[0]!)
      : undefined;
    const fallsBefore = this.#falls;
    const fallsTo = this.#elses < MOST_NESTED_ELSES ? way.fallsTo : undefined;
    const first = this.go(state, taken, { ...way, code: possible & taken.starts, found, fallsTo });
    const needsElse = this.#falls > fallsBefore;
    this.#elses += Number(needsElse);
    const second = this.go(state, other, {
      ...way,
      code: possible & ~sure,
      found: isTried ? undefined : way.found,
    });
    this.#elses -= Number(needsElse);
    const rest = needsElse && second ? ["} else {", second, "}"] : ["}", second];
    return lines(`if (${conditions.join(" || ")}) {`, first, ...rest);
  }
}

/** The way on from a place that is not known. */
export function moved({ fail, fallsTo, marks }: Way): Way {
  return { fail, fallsTo, marks };
}

/** The way after a state. Past a cut, a failure goes where it did at the cut's mark. */
function past(state: State, way: Way): Way {
  if (state.op === "set") return { ...way, marks: new Map(way.marks).set(state.slot, way.fail) };
  return state.op === "cut" ? { ...way, fail: way.marks.get(state.mark) } : way;
}

export function lines(...parts: string[]): string {
  return parts.filter((part) => part !== "").join("\n");
}
