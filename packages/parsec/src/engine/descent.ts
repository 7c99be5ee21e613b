// The fast pass: recursive descent that follows only the first match of each parser. It counts the choices that it
// leaves untried, so it knows whether a failure is final. What it can't settle, it hands to the search.
import { checkCustom, Refusal, type Job } from "./job.ts";
import { classAt } from "./program/characters.ts";
import {
  branchesAt,
  GO_ON,
  keepsEmptyRound,
  nodeOf,
  STOP,
  turnsAt,
  type Op,
  type Step,
} from "./program/op.ts";
import { groupsAt, matchPattern } from "./program/pattern.ts";
import { yielded } from "./program/program.ts";
import { Search } from "./search/search.ts";
import { force } from "./search/values.ts";

/** Stands in place of a value when there is no match. */
export const FAILED = Symbol();

/** Thrown when descent has wasted so much work that the search would be quicker. */
const OUT_OF_FUEL = Symbol();

/** How many calls deep descent goes on the native stack. */
const DEEPEST_CALL = 1000;
/** How many times over descent may read the text again. */
const REREADINGS = 16;
const SPARE_FUEL = 1000;
/** How much slower than descent the search reads. */
const SEARCH_COST = 4;
/** Splicing shared sequences without a bound could make exponentially many steps. */
const DEEPEST_SPLICE = 4;

/** The parts of a sequence. A sequence inside it is spliced in, unless its tuple is needed. */
function stepsOf(op: Op, kept: boolean, levels: number): Step[] {
  return op.parts.flatMap(({ core }, index) => {
    const keeps = kept && (op.pick < 0 || op.pick === index);
    const splices = levels > 0 && core.kind === "concat" && !core.recursive && (!keeps || core.pick >= 0);
    return splices ? stepsOf(core, keeps, levels - 1) : { op: core, kept: keeps };
  });
}

export class Descent {
  /** The end of the last match, or the position of the last failure. */
  at: number;
  /** The furthest failure that was backed out of. */
  furthest = 0;
  /** How many choices have been left untried. If it changed during a try that failed, the failure isn't final. */
  untried = 0;
  readonly #job: Job;
  readonly #text: string;
  readonly #deepest: number;
  #fuel: number;
  #steps = 0;

  constructor(job: Job, at: number) {
    this.at = at;
    this.#job = job;
    this.#text = job.text;
    this.#deepest = Math.min(DEEPEST_CALL, job.maxDepth);
    this.#fuel = Math.min(job.maxSteps, SPARE_FUEL + REREADINGS * job.text.length);
  }

  /** The value of the root's first match, or `FAILED`. Nothing if descent gave up. */
  run(): { value: unknown } | undefined {
    // Descent doesn't count its steps, which are about as many as the characters.
    if (this.#job.maxSteps < this.#text.length - this.at) return undefined;
    try {
      return { value: this.#match(this.#job.program.root.core, true, 1) };
    } catch (thrown) {
      // The native stack or a regex's can run out, and a limit met in one part may not be the whole text's.
      if (thrown === OUT_OF_FUEL || thrown instanceof Refusal || thrown instanceof RangeError)
        return undefined;
      throw thrown;
    }
  }

  /** Without `kept`, the value is of no use and need not be built. */
  #match(op: Op, kept: boolean, depth: number): unknown {
    if (op.kind === "string") return this.#string(op);
    if (op.kind === "token") return this.#token(op, kept);
    const start = this.at;
    if (op.head || depth++ > this.#deepest) return this.#search(op, start, start, depth, 0);
    switch (op.kind) {
      case "concat":
        return this.#sequence(op, kept, depth);
      case "or":
        return this.#choose(op, kept, depth);
      case "map": {
        const value = this.#match(op.parts[0]!.core, kept, depth);
        return kept && value !== FAILED ? (0, nodeOf<"map">(op).fn)(value) : value;
      }
      case "multiple":
        return this.#loop(op, kept, depth);
      case "empty":
        return undefined;
      default:
        return this.#rare(op, kept, depth);
    }
  }

  #string({ text }: Op): unknown {
    const { at } = this;
    const found =
      text.length === 1 ?
        at < this.#text.length && this.#text.charCodeAt(at) === text.charCodeAt(0)
      : this.#text.startsWith(text, at);
    if (!found) return FAILED;
    this.at = at + text.length;
    return text;
  }

  #token(op: Op, kept: boolean): unknown {
    const { at } = this;
    const end = matchPattern(op.pattern!, this.#text, at);
    if (end < 0) return FAILED;
    this.at = end;
    return kept ? this.#text.slice(at, end) : "";
  }

  #sequence(op: Op, kept: boolean, depth: number): unknown {
    const steps = (op.steps ??= stepsOf(op, true, DEEPEST_SPLICE));
    const tuple: unknown[] | undefined = kept && op.pick < 0 ? Array(op.parts.length) : undefined;
    let result: unknown = tuple;
    for (let index = 0, filled = 0; index < steps.length; index++) {
      const { op: part, kept: needed } = steps[index]!;
      const keeps = kept && needed;
      let value;
      if (part.kind === "token") value = this.#token(part, keeps);
      else if (part.kind === "string") value = this.#string(part);
      else value = this.#match(part, keeps, depth);
      if (value === FAILED) return FAILED;
      if (!keeps) continue;
      if (tuple) tuple[filled++] = value;
      else result = value;
    }
    return result;
  }

  #choose(op: Op, kept: boolean, depth: number): unknown {
    const { at, untried } = this;
    const branches = branchesAt(op, classAt(this.#text, at));
    const last = branches.length - 1;
    for (let index = 0; index < last; index++) {
      const branch = branches[index]!.core;
      let value = this.#match(branch, kept, depth);
      if (value === FAILED) value = this.#retry(branch, at, at, untried, depth);
      if (value === FAILED) continue;
      this.untried++;
      return value;
    }
    return last < 0 ? FAILED : this.#match(branches[last]!.core, kept, depth);
  }

  #loop(op: Op, kept: boolean, depth: number): unknown {
    const items: unknown[] = [];
    for (let count = 0; ; count++) {
      const { at, untried } = this;
      const turns = turnsAt(op, count, classAt(this.#text, at));
      if (!(turns & GO_ON)) return turns ? items : FAILED;
      const round = op.parts[count ? 1 : 0]!.core;
      let value = this.#match(round, kept, depth);
      if (value === FAILED || this.at === at) {
        const leastEnd = keepsEmptyRound(op, count) ? at : at + 1;
        if (value !== FAILED && leastEnd === at) this.#spend(1);
        else if (!(turns & STOP)) return FAILED;
        else if ((value = this.#retry(round, at, leastEnd, untried, depth)) === FAILED) return items;
      }
      if (turns & STOP) this.untried++;
      if (kept) items.push(value);
    }
  }

  #rare(op: Op, kept: boolean, depth: number): unknown {
    const { at, untried } = this;
    const { program, text, position } = this.#job;
    const { kind } = op;
    if (kind === "end") return at === text.length ? undefined : FAILED;
    if (kind === "regex") return this.#token(op, false) === FAILED ? FAILED : groupsAt(op.pattern!, text, at);
    if (kind === "gen") return this.#generate(op, depth);
    if (kind === "custom") {
      for (const match of nodeOf<"custom">(op).matches(text, at)) {
        this.at = checkCustom(match, text, at).end;
        this.untried++;
        return match.value;
      }
      return FAILED;
    }
    const part = program.inside(op).core;
    let value = this.#match(part, kind === "filter" || (kept && kind !== "text" && kind !== "not"), depth);
    if (kind === "atomic" || kind === "lookahead" || kind === "not") {
      if (value === FAILED) value = this.#retry(part, at, at, untried, depth);
      this.untried = untried;
      if (kind !== "atomic") this.#backTo(at);
      if (kind === "not") return value === FAILED ? undefined : FAILED;
    }
    if (value === FAILED) return FAILED;
    if (kind === "filter") return (0, nodeOf<"filter">(op).fn)(value) ? value : FAILED;
    if (kind === "text") return text.slice(at, this.at);
    return kind === "span" && kept ? { value, start: position(at), end: position(this.at) } : value;
  }

  #generate(op: Op, depth: number): unknown {
    const body = nodeOf<"gen">(op).body();
    for (let value; value !== FAILED;) {
      const step = body.next(value);
      const node = yielded(step);
      if (!node) return step.value;
      this.#spend(1);
      value = this.#match(this.#job.program.link(node).core, true, depth);
    }
    return FAILED;
  }

  /** Backs out of a try that began at `at`. If it left a choice untried, the search says whether `op` matches after all. */
  #retry(op: Op, at: number, leastEnd: number, untried: number, depth: number): unknown {
    this.furthest = Math.max(this.furthest, this.at);
    this.#backTo(at);
    if (this.untried === untried) return FAILED;
    this.untried = untried;
    const value = this.#search(op, at, leastEnd, depth, SEARCH_COST);
    if (value === FAILED) this.#backTo(at);
    return value;
  }

  /** The first match of `op` by the search. Each character that it reads costs `cost`, and more if it is not consumed. */
  #search(op: Op, at: number, leastEnd: number, depth: number, cost: number): unknown {
    const job = this.#job;
    const search = new Search({ ...job, maxDepth: job.maxDepth - depth }, Infinity, true);
    search.steps = this.#steps;
    const match = search.start(op, at, leastEnd).advance();
    this.#steps = search.steps;
    this.#spend(cost * (search.furthest - at) + SEARCH_COST * (search.furthest - (match?.end ?? at)));
    this.at = match?.end ?? search.furthest;
    if (search.choices.length > 0) this.untried++;
    return match ? force(search, match.value) : FAILED;
  }

  #backTo(at: number): void {
    this.#spend(1 + this.at - at);
    this.at = at;
  }

  #spend(fuel: number): void {
    if ((this.#fuel -= fuel) < 0) throw OUT_OF_FUEL;
  }
}
