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
/** For each character of the failed text. */
const SURVEY_FUEL = 8;
const OUT_OF_FUEL = /* @__PURE__ */ Symbol("out of fuel");

/** A failure after this many characters is worth a survey: see `Descent.survey`. */
const LONG_FAILURE = 2000;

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
  /** It tries the branches that descent would leave untried: see `survey`. */
  isSurvey = false;
  /** How much text its loops have read past their shortcuts, because a choice was left untried. */
  unsure = 0;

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
  run(at: number, leastEnd: number, op = this.job.program.root): number {
    try {
      // It doesn't count its steps, which are about as many as the characters.
      this.spend(this.text.length - at);
      const end = runChain(this, chainOf(op, !this.isSurvey), at);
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
    const isLong = this.failedAt - at >= LONG_FAILURE;
    if (isLong && !this.#hasMatch(op, at, leastEnd)) return NO_MATCH;
    const end = this.handOver(op, at, leastEnd);
    // All of this match has been read twice.
    if (end !== NO_MATCH) this.spend(SEARCH_COST * (end - at));
    return end;
  }

  /**
   * Reads a long text on which `op` has failed once more, with no values, and tries the branches that were left untried.
   * Nearly all fail at once. Loops can then leave shortcuts, which spare the far slower search that text.
   */
  survey(op: Op, at: number): void {
    if (this.isSurvey || this.unsure < LONG_FAILURE) return;
    this.unsure = 0;
    const survey = new Descent(this.job);
    survey.isSurvey = true;
    survey.context = this.context;
    survey.room = this.room;
    survey.ruleStart = this.ruleStart;
    survey.#fuel = Math.min(this.#fuel, SURVEY_FUEL * (this.furthest - at)) + this.text.length - at;
    survey.run(at, at, op);
  }

  /** Whether `op` has a match, by a search that builds no values and so can take shortcuts. If not, it fails. */
  #hasMatch(op: Op, at: number, leastEnd: number): boolean {
    this.survey(op, at);
    const search = this.#startSearch(op, at, leastEnd, false);
    const match = search.advance();
    if (match) return true;
    // Text that a shortcut has passed over costs no fuel.
    const read = Math.min(search.furthest - at, search.steps - this.#steps);
    this.#endSearch(search, read);
    return false;
  }

  #startSearch(op: Op, at: number, leastEnd: number, buildsResult: boolean): Search {
    const search = new Search(this.job, Infinity, buildsResult);
    search.steps = this.#steps;
    const scope = search.start(op, at, leastEnd, { context: this.context });
    scope.ruleDepth = Math.min(DEEPEST_RULE, this.job.maxDepth) - this.room;
    scope.ruleStart = this.ruleStart;
    return search;
  }

  /** Takes account of a search, which has read `wasted` characters that descent will not keep. */
  #endSearch(search: Search, wasted: number): void {
    this.#steps = search.steps;
    this.failedAt = search.furthest;
    this.reach(search.furthest);
    this.spend(SEARCH_COST * wasted);
  }

  /** Has the search find the first match of `op` that ends at `leastEnd` or later. Returns as a matcher. */
  handOver(op: Op, at: number, leastEnd: number): number {
    const search = this.#startSearch(op, at, leastEnd, true);
    const match = search.advance();
    this.#endSearch(search, search.furthest - (match?.end ?? at));
    if (!match) return NO_MATCH;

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
