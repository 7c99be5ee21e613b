// The fast pass: recursive descent that follows only the first match of each parser. It counts the choices that it
// leaves untried, so it knows whether a failure is final. What it can't settle, it hands to the search.
import type { Job } from "../job.ts";
import { matcherOf } from "./matchers.ts";
import type { Op } from "../program/op.ts";
import { Search } from "../search/search.ts";

/** How many rules deep descent goes on the native stack. */
const DEEPEST_RULE = 200;
/** How many times over descent may read the text again, before the search is likely to be quicker. */
const REREADINGS = 16;
const SPARE_FUEL = 1000;
/** How much slower than descent the search reads. */
const SEARCH_COST = 4;

export class Descent {
  declare readonly job: Job;
  /** The value of the last match. */
  value: unknown;
  /** The furthest failure that was backed out of. It is infinite if descent gave up. */
  furthest = 0;
  /** How many choices have been left untried. If it changed during a try that failed, the failure isn't final. */
  untried = 0;
  /** Where the innermost recursive rule starts. */
  ruleStart = -1;
  declare readonly text: string;
  #fuel: number;
  #steps = 0;

  constructor(job: Job) {
    this.job = job;
    this.text = job.text;
    this.#fuel = Math.min(job.maxSteps, SPARE_FUEL + REREADINGS * job.text.length);
  }

  /** Runs the root's `Matcher`. */
  run(at: number): number {
    try {
      // It doesn't count its steps, which are about as many as the characters.
      this.spend(this.text.length - at);
      return matcherOf(this.job.program.root, true)(this, at, Math.min(DEEPEST_RULE, this.job.maxDepth));
    } catch (thrown) {
      // The native stack or a regex's can run out.
      if (thrown !== this && !(thrown instanceof RangeError)) throw thrown;
      this.furthest = Infinity;
      return ~at;
    }
  }

  /** Backs out of a try that began at `at`. If it left a choice untried, the search says whether `op` matches after all. */
  retry(op: Op, at: number, failure: number, leastEnd: number, untried: number, room: number): number {
    this.furthest = Math.max(this.furthest, ~failure);
    this.spend(1 + ~failure - at);
    if (this.untried === untried) return failure;
    this.untried = untried;
    return this.search(op, at, leastEnd, room, true);
  }

  /** The first match of `op` by the search. What it reads twice, or reads and doesn't consume, costs fuel. */
  search(op: Op, at: number, leastEnd: number, room: number, isRetry?: boolean): number {
    const search = new Search(this.job, Infinity, true);
    search.steps = this.#steps;
    const scope = search.start(op, at, leastEnd);
    scope.depth = Math.min(DEEPEST_RULE, this.job.maxDepth) - room;
    scope.ruleStart = this.ruleStart;
    const match = search.advance();
    this.#steps = search.steps;
    this.spend(SEARCH_COST * (search.furthest - (isRetry || !match ? at : match.end)));
    if (search.choices.length) this.untried++;
    this.value = search.force(match?.value);
    return match?.end ?? ~search.furthest;
  }

  /** When the fuel runs out, descent gives up by throwing itself. */
  spend(fuel: number): void {
    if ((this.#fuel -= fuel) < 0) throw this;
  }
}
