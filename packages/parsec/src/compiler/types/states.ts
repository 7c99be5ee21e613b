// Each kind of state, as a type.
import type { Rule, Slot, State, StateOf, Token } from "../automaton/automaton.ts";
import { ANYTHING, LATIN_1, type CharacterClass, END, HOLE, isWithin } from "../automaton/characters.ts";
import { twinType } from "./actions.ts";
import { type Aliases, template, when } from "./aliases.ts";
import { pausesAt } from "./budget.ts";
import { HOLE_MARK, ifNext, isExact, prefixOf, skipOf } from "./characters.ts";
import { type Endings, Machine, type Registers, rulesFrom } from "./machine.ts";
import { deferred, later, type Term } from "./terms.ts";
import { formOf, groupsOf, matcherOf, pastOf, spacingOf } from "./tokens.ts";
import { noteOf, termOf } from "./values.ts";

/**
 * For each type that it names in a true branch, the compiler goes through the tests around it, in time that doubles with
 * each one and that no count shows. So deeper states get aliases of their own.
 */
const DEEPEST = 3;
/** Past these, an alias is shorter than what it saves: arms in a row, ways into a state, and characters of one term. */
const MOST_ARMS = 32;
const MOST_COPIES = 4;
const LONGEST_TERM = 400;

/** Where a state is written. */
interface Point extends Registers {
  readonly depth: number;
  readonly arms: number;
  /** What to do instead if the state cannot start with the next character. It is written at most once. */
  readonly otherwise: ((depth: number) => string) | undefined;
}

function withSlot(point: Point, slot: Slot | undefined, term: Term): Point {
  return slot === undefined ? point : { ...point, slots: new Map(point.slots).set(slot, term) };
}

/** The point in the true branch of a test. */
function inside(point: Point, place = point.place): Point {
  return { ...point, place, depth: point.depth + 1, arms: 0, otherwise: undefined };
}

/** Whether a state needs no test. */
function isPlain(state: State): boolean {
  if (state.op === "token") return formOf(state.token).kind === "run";
  if (state.op === "run") return isExact(state.class);
  return ["set", "cut", "rewind", "check", "lookup", "call", "return", "fail", "handOver"].includes(state.op);
}

interface Options {
  /** Every state gets the whole text. */
  readonly keepsText?: boolean;
  /** The roots whose runs pause at each twin that is costly. */
  readonly paced?: readonly Rule[];
}

export class StatePrinter {
  readonly machine: Machine;
  readonly #aliases: Aliases;
  readonly #paced: ReadonlySet<State>;

  constructor(
    aliases: Aliases,
    roots: readonly Rule[],
    endings: Endings,
    { keepsText = false, paced = [] }: Options,
  ) {
    this.#aliases = aliases;
    this.#paced = new Set(rulesFrom(paced).flatMap(({ states }) => states));
    this.machine = new Machine(
      aliases,
      roots,
      endings,
      (state, registers, depth, isHead) => {
        const point = { ...registers, depth, arms: 0, otherwise: undefined };
        return isHead ? this.#write(state, point) : this.#reach(state, point);
      },
      keepsText,
    );
  }

  #fail({ otherwise, depth, choices }: Point): string {
    return otherwise?.(depth) ?? choices.resumed ?? choices.text;
  }

  /** Tests the next character, if there is something else to do when the state cannot start with it. */
  #guarded(state: State, point: Point, write: (point: Point) => string): string {
    const { otherwise, place, depth } = point;
    if (!otherwise || state.starts === ANYTHING) return write({ ...point, otherwise: undefined });
    return ifNext(this.#aliases, place, state.starts, write(inside(point)), otherwise(depth));
  }

  #jump(state: State, point: Point): string {
    return this.#guarded(state, point, (there) => this.machine.jump(state, there));
  }

  #reach(state: State, point: Point): string {
    const waysIn = this.machine.waysInto(state);
    const isLong = [point.choices, ...point.slots.values()].some(({ text }) => text.length > LONGEST_TERM);
    const needsAlias =
      isPlain(state) ?
        state.op !== "return" && (waysIn > MOST_COPIES || isLong)
      : waysIn > 1 || point.depth >= DEEPEST || point.arms >= MOST_ARMS;
    if (needsAlias) return this.#jump(state, point);
    // To look at the next character costs a third of a read that fails, so every read in an arm is guarded.
    if (!point.otherwise || state.op === "choice" || state.op === "set") return this.#write(state, point);
    return this.#guarded(state, point, (there) => this.#reach(state, there));
  }

  #step(from: State, to: State, point: Point): string {
    if (!this.machine.goesBack(from, to)) return this.#reach(to, point);
    return this.#guarded(to, point, (there) => `{ next: ${this.machine.jump(to, there)} }`);
  }

  /** Consumes a text, or the one that a type gives. */
  #read(state: State & { next: State }, point: Point, head: string | Term, no = this.#fail(point)): string {
    const rest = `R${point.depth}`;
    const yes = this.#step(state, state.next, inside(point, rest));
    const pattern =
      typeof head === "string" ? template(head, `infer ${rest}`) : `$.Joined<${head.text}, infer ${rest}>`;
    return when(point.place, pattern, yes, no);
  }

  /** Beyond Latin-1, a class that is too large to list hands over. */
  #ifIn(wanted: CharacterClass, place: string, yes: string, no: string): string {
    if (isExact(wanted)) return ifNext(this.#aliases, place, wanted.units, yes, no);
    return ifNext(this.#aliases, place, wanted.units & LATIN_1, yes, this.#ifLatin1(place, no));
  }

  #ifLatin1(place: string, yes: string): string {
    return ifNext(this.#aliases, place, LATIN_1 | END | HOLE, yes, this.machine.endings.handOver);
  }

  #choice(state: StateOf<"choice">, point: Point): string {
    const { first, second } = state;
    const next = (depth: number): Point => ({ ...point, depth, arms: point.arms + 1 });
    if (!state.remembers)
      return this.#step(state, first, {
        ...point,
        otherwise: (depth) => this.#step(state, second, next(depth)),
      });
    const resumed = this.#step(state, second, { ...point, depth: DEEPEST, otherwise: undefined });
    const choices = { ...deferred(`{ next: ${resumed} }`), resumed };
    return this.#step(state, first, {
      ...point,
      choices,
      otherwise: (depth) => this.#jump(second, next(depth)),
    });
  }

  #token(state: StateOf<"token">, point: Point): string {
    const { token, next, into } = state;
    const { place } = point;
    if (token.hasGroups) return this.#groups(state, point);
    const form = formOf(token);
    if (form.kind === "peek") {
      const yes = this.#step(
        state,
        next,
        inside(withSlot(point, into, termOf(EMPTY, this.machine.scope(point)))),
      );
      return this.#peek(form, point, yes);
    }
    if (form.kind === "run" && form.isSpace && !this.machine.needs(next, into))
      return this.#step(state, next, {
        ...point,
        place: `${skipOf(this.#aliases, form.class.units)}<${place}>`,
      });
    const matcher = matcherOf(this.#aliases, token, this.#machineOf(token));
    if (spacingOf(token) && !this.machine.needs(next, into)) {
      const rest = `R${point.depth}`;
      const yes = this.#step(state, next, inside(point, rest));
      const past = `${pastOf(this.#aliases, token, matcher)}<${place}>`;
      return `${past} extends infer ${rest} extends string ? ${yes} : ${this.machine.endings.handOver}`;
    }
    const { name, mayHandOver } = matcher;
    const match = `${name}<${place}>`;
    const matched = withSlot(point, into, { ...deferred(match), isText: true });
    if (form.kind === "run")
      return this.#step(state, next, { ...matched, place: `$.After<${place}, ${match}>` });
    const no = this.#fail(point);
    return this.#read(
      state,
      matched,
      deferred(match),
      mayHandOver ? `${match} extends never ? ${no} : ${this.machine.endings.handOver}` : no,
    );
  }

  #machineOf({ rule }: Token): (endings: Endings) => Machine {
    return (endings) => new StatePrinter(this.#aliases, [rule], endings, { keepsText: true }).machine;
  }

  #groups(state: StateOf<"token">, point: Point): string {
    const last = `${groupsOf(this.#aliases, state.token, this.#machineOf(state.token))}<${point.place}>`;
    const [value, status] = [`$.At<${last}, "value">`, `$.At<${last}, "status">`];
    const rest = `$.After<${point.place}, $.Copy<$.At<${value}, 0>>>`;
    const matched = withSlot(inside(point, rest), state.into, deferred(value));
    const no = when(status, '"mismatched"', this.#fail(point), this.machine.endings.handOver);
    return when(status, '"matched"', this.#step(state, state.next, matched), no);
  }

  #peek(
    { class: wanted, isNegated }: { class: CharacterClass; isNegated: boolean },
    point: Point,
    yes: string,
  ): string {
    const no = this.#fail(point);
    return isNegated ? this.#ifIn(wanted, point.place, no, yes) : this.#ifIn(wanted, point.place, yes, no);
  }

  #character(state: StateOf<"character">, point: Point): string {
    const { class: wanted, next } = state;
    const { place } = point;
    const isLead = next.op === "run" && isExact(next.class) && isWithin(wanted.units, next.class.units);
    if (isLead) return this.#ifIn(wanted, place, this.#step(state, next, inside(point)), this.#fail(point));
    const rest = this.#step(state, next, inside(point, `$.Rest<${place}>`));
    // TypeScript 7 takes a surrogate pair as one character, and the others as two.
    const single: CharacterClass = wanted.pairs === "all" ? { ...wanted, pairs: "some" } : wanted;
    return this.#ifIn(single, place, rest, this.#fail(point));
  }

  #run(state: StateOf<"run">, point: Point): string {
    const exact: CharacterClass =
      isExact(state.class) ? state.class : { units: state.class.units & LATIN_1, pairs: "none" };
    const place = `$.After<${point.place}, ${prefixOf(this.#aliases, exact)}<${point.place}>>`;
    if (exact === state.class) return this.#step(state, state.next, { ...point, place });
    return this.#ifLatin1(place, this.#step(state, state.next, inside(point, place)));
  }

  #write(state: State, point: Point): string {
    const pauses = this.#paced.has(state) ? pausesAt(state) : 0;
    const written = this.#byKind(state, point);
    return pauses > 0 ? `${"$.Pause<".repeat(pauses)}{ next: ${written} }${">".repeat(pauses)}` : written;
  }

  #byKind(state: State, point: Point): string {
    const { machine } = this;
    const { place } = point;
    const scope = machine.scope(point);
    const goOn = (there: Point): string => this.#step(state, (state as { next: State }).next, there);
    switch (state.op) {
      case "text":
        return this.#read(state, point, state.text);
      case "hole":
        return this.#read(state, point, HOLE_MARK);
      case "token":
        return this.#token(state, point);
      case "echo": {
        const text = later(termOf(state.value, scope));
        const read = this.#read(state, inside(point), deferred(text));
        return `$.IsReadable<${text}> extends true ? ${read} : ${machine.endings.handOver}`;
      }
      case "end":
        return when(place, '""', goOn(inside(point)), this.#fail(point));
      case "character":
        return this.#character(state, point);
      case "run":
        return this.#run(state, point);
      case "peek":
        return this.#peek(state, point, goOn(inside(point)));
      case "choice":
        return this.#choice(state, point);
      case "call":
        return machine.call(state, point, termOf(state.context, scope));
      case "return":
        return machine.leave(state, point, state.value && termOf(state.value, scope));
      case "set":
        if (!machine.needs(state.next, state.slot)) return goOn(point);
        return goOn(withSlot(point, state.slot, termOf(state.value, scope)));
      case "cut":
        return goOn({ ...point, choices: scope.slot(state.mark) });
      case "rewind":
        return goOn({ ...point, place: scope.slot(state.mark).text });
      case "progress":
        return when(place, scope.slot(state.mark).text, this.#fail(point), goOn(point));
      case "filter": {
        const twin = twinType(this.#aliases, state.twin.type, state.twin.path);
        const verdict = `$.Verdict<${twin}, ${termOf(state.value, scope).text}>`;
        const no = when(verdict, '"rejected"', this.#fail(point), machine.endings.handOver);
        return when(verdict, '"accepted"', goOn(inside(point)), no);
      }
      case "check":
      case "lookup":
        return goOn({ ...point, notes: `${point.notes} | ${noteOf(state, scope).text}` });
      case "fail":
        return this.#fail(point);
      case "handOver":
        return machine.endings.handOver;
    }
  }
}

const EMPTY = { kind: "constant", value: "" } as const;
