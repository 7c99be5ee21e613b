// The fast pass: recursive descent that follows only the first match of each parser. It counts the choices that it
// leaves untried, so it knows whether a failure is final. What it can't settle, it hands to the search.
import { Refusal, type Job } from "./job.ts";
import { FAILED } from "./kinds/behaviour.ts";
import { classAt } from "./program/characters.ts";
import {
  branchesAt,
  GO_ON,
  keepsEmptyRound,
  nodeOf,
  readLeaf,
  STOP,
  turnsAt,
  type Op,
  type Step,
} from "./program/op.ts";
import { Search } from "./search/search.ts";

/** How many calls deep descent goes on the native stack. */
const DEEPEST_CALL = 1000;
/** How many times over descent may read the text again, before the search is likely to be quicker. */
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
    const splices = levels && core.kind === "concat" && !core.recursive && (!keeps || core.pick >= 0);
    return splices ? stepsOf(core, keeps, levels - 1) : { op: core, kept: keeps };
  });
}

export class Descent {
  declare readonly job: Job;
  /** The end of the last match, or the position of the last failure. */
  at = 0;
  /** The furthest failure that was backed out of. */
  furthest = 0;
  /** How many choices have been left untried. If it changed during a try that failed, the failure isn't final. */
  untried = 0;
  readonly #text: string;
  readonly #deepest: number;
  #fuel: number;
  #steps = 0;

  constructor(job: Job) {
    this.job = job;
    this.#text = job.text;
    this.#deepest = Math.min(DEEPEST_CALL, job.maxDepth);
    this.#fuel = Math.min(job.maxSteps, SPARE_FUEL + REREADINGS * job.text.length);
  }

  /** The value of the root's first match at `at`, or `FAILED`. If descent gave up, `furthest` is then infinite. */
  run(at: number): unknown {
    try {
      // It doesn't count its steps, which are about as many as the characters.
      this.spend(this.#text.length - (this.at = at));
      return this.match(this.job.program.root.core, true, 1);
    } catch (thrown) {
      // The native stack or a regex's can run out, and a limit met in one part may not be the whole text's.
      if (thrown !== this && !(thrown instanceof Refusal || thrown instanceof RangeError)) throw thrown;
      this.furthest = Infinity;
      return FAILED;
    }
  }

  /** Without `kept`, the value is of no use and need not be built. */
  match(op: Op, kept: boolean, depth: number): unknown {
    if (op.head || depth++ > this.#deepest) return this.#search(op, this.at, this.at, depth, 0);
    switch (op.kind) {
      case "concat":
        return this.#sequence(op, kept, depth);
      case "map": {
        const value = this.match(op.parts[0]!.core, kept, depth);
        return kept && value !== FAILED ? (0, nodeOf<"map">(op).fn)(value) : value;
      }
      case "or":
        return this.#choose(op, kept, depth);
      case "multiple":
        return this.#loop(op, kept, depth);
      case "token":
      case "string":
        return this.#read(op, kept);
    }
    if (op.behaviour) return op.behaviour.descend(this, op, kept, depth);
    return this.match(this.job.program.inside(op).core, kept, depth);
  }

  #read(op: Op, kept: boolean): unknown {
    const { at } = this;
    const end = readLeaf(op, this.#text, at);
    if (end < 0) return FAILED;
    this.at = end;
    return kept && op.pattern ? this.#text.slice(at, end) : op.text;
  }

  #sequence(op: Op, kept: boolean, depth: number): unknown {
    const steps = (op.steps ??= stepsOf(op, true, DEEPEST_SPLICE));
    const tuple: unknown[] | undefined = kept && op.pick < 0 ? Array(op.parts.length) : undefined;
    let result: unknown = tuple;
    for (let index = 0, filled = 0; index < steps.length; index++) {
      const { op: part, kept: needed } = steps[index]!;
      const keeps = kept && needed;
      const value =
        part.kind === "token" || part.kind === "string" ?
          this.#read(part, keeps)
        : this.match(part, keeps, depth);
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
    for (let index = 0; index < branches.length;) {
      const branch = branches[index++]!.core;
      let value = this.match(branch, kept, depth);
      if (index === branches.length) return value;
      if (value === FAILED) value = this.retry(branch, at, at, untried, depth);
      if (value === FAILED) continue;
      this.untried++;
      return value;
    }
    return FAILED;
  }

  #loop(op: Op, kept: boolean, depth: number): unknown {
    const items: unknown[] = [];
    for (let count = 0; ; count++) {
      const { at, untried } = this;
      const turns = turnsAt(op, count, classAt(this.#text, at));
      if (!(turns & GO_ON)) return turns ? items : FAILED;
      const round = op.parts[count ? 1 : 0]!.core;
      let value = this.match(round, kept, depth);
      if (value === FAILED || this.at === at) {
        const leastEnd = keepsEmptyRound(op, count) ? at : at + 1;
        if (value !== FAILED && leastEnd === at) this.spend(1);
        else if (!(turns & STOP)) return FAILED;
        else if ((value = this.retry(round, at, leastEnd, untried, depth)) === FAILED) return items;
      }
      if (turns & STOP) this.untried++;
      if (kept) items.push(value);
    }
  }

  /** Backs out of a try that began at `at`. If it left a choice untried, the search says whether `op` matches after all. */
  retry(op: Op, at: number, leastEnd: number, untried: number, depth: number): unknown {
    this.furthest = Math.max(this.furthest, this.at);
    this.backTo(at);
    if (this.untried === untried) return FAILED;
    this.untried = untried;
    const value = this.#search(op, at, leastEnd, depth, SEARCH_COST);
    if (value === FAILED) this.backTo(at);
    return value;
  }

  /** The first match of `op` by the search. Each character that it reads costs `cost`, and more if it is not consumed. */
  #search(op: Op, at: number, leastEnd: number, depth: number, cost: number): unknown {
    const search = new Search(this.job, Infinity, true);
    search.steps = this.#steps;
    const match = search.start(op, at, leastEnd, depth).advance();
    this.#steps = search.steps;
    this.spend(cost * (search.furthest - at) + SEARCH_COST * (search.furthest - (match?.end ?? at)));
    this.at = match?.end ?? search.furthest;
    if (search.choices.length) this.untried++;
    return match ? search.force(match.value) : FAILED;
  }

  backTo(at: number): void {
    this.spend(1 + this.at - at);
    this.at = at;
  }

  /** When the fuel runs out, descent gives up by throwing itself. */
  spend(fuel: number): void {
    if ((this.#fuel -= fuel) < 0) throw this;
  }
}
