// The fast pass: recursive descent that follows only the first match of each parser. It counts the choices that it
// leaves untried, so it knows whether a failure is final. What it can't settle, it hands to the search.
import { Refusal, type Job } from "./job.ts";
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

/**
 * A try gives the end of its match and leaves the value in `value`. If it fails it gives `~position`, which is
 * negative. Without `kept`, the value is of no use and need not be built.
 */
export class Descent {
  declare readonly job: Job;
  value: unknown;
  /** The furthest failure that was backed out of. It is infinite if descent gave up. */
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

  run(at: number): number {
    try {
      // It doesn't count its steps, which are about as many as the characters.
      this.spend(this.#text.length - at);
      return this.match(this.job.program.root, at, true, 1);
    } catch (thrown) {
      // The native stack or a regex's can run out, and a limit met in one part may not be the whole text's.
      if (thrown !== this && !(thrown instanceof Refusal || thrown instanceof RangeError)) throw thrown;
      this.furthest = Infinity;
      return ~at;
    }
  }

  match({ core: op }: Op, at: number, kept: boolean, depth: number): number {
    if (op.head || depth++ > this.#deepest) return this.#search(op, at, at, depth, 0);
    switch (op.kind) {
      case "concat":
        return this.#sequence(op, at, kept, depth);
      case "map":
        at = this.match(op.parts[0]!, at, kept, depth);
        if (kept && at >= 0) this.value = (0, nodeOf<"map">(op).fn)(this.value);
        return at;
      case "or":
        return this.#choose(op, at, kept, depth);
      case "multiple":
        return this.#loop(op, at, kept, depth);
      case "token":
      case "string":
        return this.#read(op, at, kept);
    }
    if (op.behaviour) return op.behaviour.descend(this, op, at, kept, depth);
    return this.match(this.job.program.inside(op), at, kept, depth);
  }

  #read(op: Op, at: number, kept: boolean): number {
    const end = readLeaf(op, this.#text, at);
    if (end < 0) return ~at;
    if (kept) this.value = op.pattern ? this.#text.slice(at, end) : op.text;
    return end;
  }

  #sequence(op: Op, at: number, kept: boolean, depth: number): number {
    const steps = (op.steps ??= stepsOf(op, true, DEEPEST_SPLICE));
    const tuple: unknown[] | undefined = kept && op.pick < 0 ? (op.parts.length === 2 ? [op, op] : op.parts.length === 3 ? [op,op,op] : op.parts.slice()) : undefined;
    let result: unknown = tuple;
    for (let index = 0, filled = 0; index < steps.length; index++) {
      const { op: part, kept: needed } = steps[index]!;
      const keeps = kept && needed;
      const isLeaf = part.kind === "token" || part.kind === "string";
      at = isLeaf ? this.#read(part, at, keeps) : this.match(part, at, keeps, depth);
      if (at < 0) return at;
      if (!keeps) continue;
      if (tuple) tuple[filled++] = this.value;
      else result = this.value;
    }
    this.value = result;
    return at;
  }

  #choose(op: Op, at: number, kept: boolean, depth: number): number {
    const { untried } = this;
    const branches = branchesAt(op, classAt(this.#text, at));
    for (let index = 0; index < branches.length; ) {
      const branch = branches[index++]!;
      let end = this.match(branch, at, kept, depth);
      if (index === branches.length) return end;
      if (end < 0) end = this.retry(branch, at, end, at, untried, depth);
      if (end < 0) continue;
      this.untried++;
      return end;
    }
    return ~at;
  }

  #loop(op: Op, at: number, kept: boolean, depth: number): number {
    const items: unknown[] = [];
    for (let count = 0, turns; (turns = turnsAt(op, count, classAt(this.#text, at))) !== STOP; count++) {
      if (!turns) return ~at;
      const { untried } = this;
      const round = op.parts[count ? 1 : 0]!;
      let end = this.match(round, at, kept, depth);
      if (end <= at) {
        const leastEnd = keepsEmptyRound(op, count) ? at : at + 1;
        if (end === leastEnd) this.spend(1);
        else if (turns === GO_ON) return end < 0 ? end : ~at;
        else if ((end = this.retry(round, at, end < 0 ? end : ~at, leastEnd, untried, depth)) < 0) break;
      }
      if (turns !== GO_ON) this.untried++;
      if (kept) items.push(this.value);
      at = end;
    }
    this.value = items;
    return at;
  }

  /** Backs out of a try that began at `at`. If it left a choice untried, the search says whether `op` matches after all. */
  retry(op: Op, at: number, failure: number, leastEnd: number, untried: number, depth: number): number {
    this.furthest = Math.max(this.furthest, ~failure);
    this.spend(1 + ~failure - at);
    if (this.untried === untried) return failure;
    this.untried = untried;
    return this.#search(op, at, leastEnd, depth, SEARCH_COST);
  }

  /** The first match of `op` by the search. Each character that it reads costs `cost`, and more if it is not consumed. */
  #search(op: Op, at: number, leastEnd: number, depth: number, cost: number): number {
    const search = new Search(this.job, Infinity, true);
    search.steps = this.#steps;
    const match = search.start(op, at, leastEnd, depth).advance();
    this.#steps = search.steps;
    this.spend(cost * (search.furthest - at) + SEARCH_COST * (search.furthest - (match?.end ?? at)));
    if (search.choices.length) this.untried++;
    this.value = search.force(match?.value);
    return match?.end ?? ~search.furthest;
  }

  /** When the fuel runs out, descent gives up by throwing itself. */
  spend(fuel: number): void {
    if ((this.#fuel -= fuel) < 0) throw this;
  }
}
