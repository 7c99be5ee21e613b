// The code of a parser that needs no engine. A rule gives its value, and a failure is at once the error of the whole parse.
import { DEEPEST_RULE } from "../../compiled/run.ts";
import type { Rule, State, StateOf } from "../automaton/automaton.ts";
import { mayPass } from "../automaton/leads.ts";
import { Body, lines, moved, type OwnStep, type Way } from "./body.ts";
import { Expectations, freshStatesOf, labelStartedBy } from "./expectations.ts";
import { rulesFrom } from "./obstacles.ts";
import type { Unit } from "./unit.ts";

/** How many calls may be on the native stack. One level of nesting takes at most one for each rule. */
const MOST_CALLS = 2500;

/** Whether a stamp can wait until after a state: it cannot fail, and adds no name. */
function letsStampWait(state: State): boolean {
  if (state.op === "set") return !labelStartedBy(state);
  return state.op === "token" ?
      state.token.mayBeEmpty
    : ["cut", "rewind", "check", "lookup"].includes(state.op);
}

/** The deep form of a rule is a generator, which yields its calls, so that they take no room on the native stack. */
class AloneBody extends Body {
  readonly #expectations: Expectations;
  readonly #fresh: Set<State>;
  readonly #isDeep: boolean;

  constructor(rule: Rule, unit: Unit, expectations: Expectations, isDeep: boolean) {
    super(rule, unit);
    this.#expectations = expectations;
    this.#fresh = freshStatesOf(rule);
    this.#isDeep = isDeep;
  }

  protected failure(): string {
    return "throw error();";
  }

  /** Where it is safe, one stamp at a join serves all the ways to it. */
  protected override merged(state: State, way: Way): Way {
    return { ...moved(way), owesStamp: !this.#fresh.has(state) };
  }

  protected override go(from: State, to: State, way: Way): string {
    const isMerged = this.flow.jump(from, to) !== undefined || this.flow.isLoopHead(to);
    const stampsHere = way.owesStamp && isMerged && this.#fresh.has(to);
    return lines(stampsHere ? this.#expectations.stamp(to) : "", super.go(from, to, way));
  }

  protected override step(state: State, way: Way): string {
    if (!way.owesStamp || letsStampWait(state)) return super.step(state, way);
    return lines(this.#expectations.stamp(state), super.step(state, { ...way, owesStamp: false }));
  }

  protected override consume(state: State & { next: State }, code: string, way: Way): string {
    const { next } = state;
    if (!mayPass(state) || !this.#fresh.has(state))
      return lines(code, this.go(state, next, { ...moved(way), owesStamp: true }));
    const stamp = this.#expectations.stamp(next);
    if (stamp) this.variables.add("before");
    return lines(
      stamp && "before = at;",
      code,
      stamp && `if (at > before) ${stamp}`,
      this.go(state, next, moved(way)),
    );
  }

  protected override set(state: StateOf<"set">): string {
    return state.value.kind === "choices" ? "" : super.set(state);
  }

  protected ownStep(state: OwnStep): string {
    switch (state.op) {
      case "call": {
        const yields = this.#isDeep && this.unit.nesting.has(state.rule);
        const target = state.into === undefined ? "" : `${this.slot(state.into)} = `;
        return `${target}${yields ? "yield " : ""}${this.unit.call(state.rule, { context: state.context, isDeep: yields })};`;
      }
      case "return":
        return state.value ? `return ${this.value(state.value)};` : "return;";
      case "rewind":
        return `moveTo(slot${state.mark});`;
      // The run never goes back, so its first problem is the one to report.
      case "check":
        return `run.problem ??= $.problemAt(slot${state.start}, ${this.unit.twin(state.twin)}(${this.value(state.value)}));`;
      case "lookup":
        return this.#lookup(state);
      default:
        return "";
    }
  }

  #lookup(state: StateOf<"lookup">): string {
    const [table, name] = [this.value(state.table), this.value(state.name)];
    const context = (): string => this.value(state.context);
    const sees = state.blind === "never" ? "" : `${context()} !== undefined && `;
    const words = state.twin ? `, ${this.unit.twin(state.twin)}([${name}, ${context()}])` : "";
    return `if (${sees}$.lacksName(${table}, ${name})) run.problem ??= $.unknownName(slot${state.start}, ${name}${words});`;
  }
}

export function printAlone(unit: Unit): { code: string; start: string } {
  const expectations = new Expectations();
  function printRule(rule: Rule, isDeep: boolean): string {
    const beyond =
      isDeep ?
        `return $.pastLimit(run, () => at, () => ${unit.call(rule, { nesting: "at, depth" })});`
      : `return $.runDeep(${unit.call(rule, { isDeep: true, nesting: "from, depth - 1" })});`;
    const prologue = unit.nestingOf(rule, isDeep ? "run.maxDepth" : "run.room", beyond);
    return lines(
      unit.headOf(rule, isDeep),
      new AloneBody(rule, unit, expectations, isDeep).print(prologue),
      "}",
    );
  }

  const first = expectations.stamp(unit.entry.start);
  const deep = new Set(unit.rules.filter((rule) => rule.isRecursive).flatMap(rulesFrom));
  const rules = [
    ...unit.rules.map((rule) => printRule(rule, false)),
    ...unit.rules
      .filter((rule) => deep.has(rule) && unit.nesting.has(rule))
      .map((rule) => printRule(rule, true)),
  ];
  const { lists } = expectations;
  const room = Math.floor(MOST_CALLS / unit.nesting.size);
  return {
    code: lines(
      "var stamps;",
      `const error = () => $.errorAt(text, at, stamps, [${lists.join(", ")}]);`,
      ...rules,
    ),
    start: lines(
      `stamps = new Array(${lists.length});`,
      first,
      room < DEEPEST_RULE ? `run.room = Math.min(run.room, ${room});` : "",
    ),
  };
}
