// The fast pass: recursive descent that follows only the first match of each parser. It counts the choices that it
// leaves untried, so it knows whether a failure is final. What it can't settle, it hands to the search.
import type { Job } from "../job.ts";
import { joinProblems, type Problems } from "../problems.ts";
import type { Op } from "../program/op.ts";
import { NO_MATCH } from "../program/pattern.ts";
import { Search } from "../search/search.ts";
import { chainOf } from "./compile.ts";
import { runChain } from "./machine.ts";

/** How many rules deep descent goes on the native stack. */
const DEEPEST_RULE = 200;

// Descent has no memo table, so it could take exponential time. It spends fuel on each character that it will have to
// read again, and gives up when none is left.
const FUEL_PER_CHARACTER = 16;
const SPARE_FUEL = 1000;
/** How much slower than descent the search reads. */
const SEARCH_COST = 4;
const OUT_OF_FUEL = /* @__PURE__ */ Symbol("out of fuel");

/** The engines word it differently, and throw different classes. */
export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /call stack|stack overflow|too much recursion/i.test(thrown.message);
}

export class Descent {
  readonly job: Job;
  readonly text: string;

  /** After a matcher has matched: its value, if that was asked for. */
  value: unknown;
  /** After a matcher has failed: where. */
  failedAt = 0;
  /** The furthest position that was reached and then backed out of. After `run` has failed, the furthest of all. */
  furthest = 0;
  /** How many choices have been left untried. If it changed during a try that failed, the failure isn't final. */
  untried = 0;
  /** The problems on the present path. Whatever backs out of a try puts them back as they were. */
  problems: Problems;
  /** What the `context` parser gives. */
  context: unknown;
  /** How many more recursive rules may nest, and where the innermost starts (-1 outside them all). */
  room = 0;
  ruleStart = -1;
  /** It ran out of fuel or of stack, so its failure says nothing about the text. */
  gaveUp = false;

  #fuel = 0;
  /** The steps of the searches that it has called. */
  #steps = 0;

  constructor(job: Job) {
    this.job = job;
    this.text = job.text;
    this.context = job.context;
    this.room = Math.min(DEEPEST_RULE, job.maxDepth);
    this.#fuel = Math.min(job.maxSteps, SPARE_FUEL + FUEL_PER_CHARACTER * job.text.length);
  }

  /** Where the root's first match at `at` ends, if that is `leastEnd` or later. Otherwise `NO_MATCH`. */
  run(at: number, leastEnd: number): number {
    try {
      // It doesn't count its steps, which are about as many as the characters.
      this.spend(this.text.length - at);
      const end = runChain(this, chainOf(this.job.program.root, true), at);
      if (end >= leastEnd) return end;
      this.reach(end === NO_MATCH ? this.failedAt : end);
    } catch (thrown) {
      if (thrown !== OUT_OF_FUEL && !isStackOverflow(thrown)) throw thrown;
      this.gaveUp = true;
    }
    // It may be most of the result, and the search will need the room.
    this.value = undefined;
    return NO_MATCH;
  }

  /** What a matcher returns when it fails at `at`. */
  fail(at: number): number {
    this.failedAt = at;
    return NO_MATCH;
  }

  /**
   * Backs out of a failed try of `op` that began at `at`, when `untried` and `problems` were as given. If the try left
   * a choice untried, the search says whether `op` matches after all, up to `leastEnd` or later. Returns as a matcher.
   */
  backOut(op: Op, at: number, leastEnd: number, untried: number, problems: Problems): number {
    this.reach(this.failedAt);
    this.spend(1 + this.failedAt - at);
    this.problems = problems;
    if (this.untried === untried) return NO_MATCH;
    this.untried = untried;
    const end = this.handOver(op, at, leastEnd);
    // All of this match has been read twice.
    if (end !== NO_MATCH) this.spend(SEARCH_COST * (end - at));
    return end;
  }

  /** Has the search find the first match of `op` that ends at `leastEnd` or later. Returns as a matcher. */
  handOver(op: Op, at: number, leastEnd: number): number {
    const search = new Search(this.job, Infinity, true);
    search.steps = this.#steps;
    const scope = search.start(op, at, leastEnd, { context: this.context });
    scope.ruleDepth = Math.min(DEEPEST_RULE, this.job.maxDepth) - this.room;
    scope.ruleStart = this.ruleStart;
    const match = search.advance();
    this.#steps = search.steps;
    this.reach(search.furthest);
    this.spend(SEARCH_COST * (search.furthest - (match?.end ?? at)));
    if (!match) return this.fail(search.furthest);

    if (search.choices.length > 0) this.untried++;
    this.value = search.build(match.value);
    this.problems = joinProblems(this.problems, match.problems);
    return match.end;
  }

  /** Notes that the text was read up to `position`. */
  reach(position: number): void {
    if (position > this.furthest) this.furthest = position;
  }

  spend(fuel: number): void {
    this.#fuel -= fuel;
    if (this.#fuel < 0) throw OUT_OF_FUEL;
  }
}
