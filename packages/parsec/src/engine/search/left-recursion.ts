// A rule that starts with itself, such as `sum = or(concat(sum, "+", digit), digit)`, would call itself for ever. So
// its matches are grown in rounds. In each round, that inner call gives only matches that are already known, the seeds.
//
//   On "1+2+3"    Seed     Finds
//   round 1       none     "1"
//   round 2       "1"      "1+2"
//   round 3       "1+2"    "1+2+3"
//   round 4       "1+2+3"  nothing
//
// Each match is the seed of one round, shortest first. Then the rule's caller gets them all, longest first.
import type { Problems } from "../problems.ts";
import type { Op } from "../program/op.ts";
import { expand } from "./expand.ts";
import { fold, mayFold } from "./folding.ts";
import { remember } from "./memo.ts";
import { replay, STEPS_PER_RESULT, type Call, type Result } from "./results.ts";
import { openRule } from "./rules.ts";
import type { Scope } from "./scope.ts";
import type { Choice, Next, Search } from "./search.ts";

/** What a left-recursive op gives when it calls itself, at the same position and in the same context. */
export interface Growth {
  readonly op: Op;
  readonly context: unknown;
  /** Longest first. */
  readonly seeds: Result[];
  /** Matches that use no seed were all found in the first round, so the ops that begin them are not tried. */
  readonly needsSeed: boolean;
  /** The growth of another op, inside one of whose rounds this one is being grown. */
  readonly outer: Growth | undefined;
  /** The latest seed, up to this round's, from which alone all longer matches grow. Recovery goes on from there. */
  readonly checkpoint: Result | undefined;
}

/** A result that has yet to be a seed. */
interface Grown extends Result {
  growth: Growth;
}

/** After this many rounds, the memo table forgets the text that the seeds have passed, and the results are folded. */
const MANY_ROUNDS = 1000;
/** It doesn't forget a longer round. A long growth inside that round has done so, and one in that, and so on. */
const LONGEST_FORGOTTEN = 10_000;

/** One search of the op's body, to exhaustion. */
interface Round {
  readonly seed: Result | undefined;
  readonly scope: Scope;
  /** The results whose ends it has reached. */
  readonly reached: Set<Grown>;
}

/**
 * Grows all the matches of one call. It puts itself on the stack of choices under each round, so `resume` is called
 * when that round is exhausted, and starts the next.
 */
export class Grower implements Choice {
  readonly problems: Problems;
  readonly #search: Search;
  readonly #call: Call;
  readonly #outer: Growth | undefined;

  /** The results in `#waiting`, and the first of the settled ones, since deleting from a small map is slow. */
  readonly #byEnd = new Map<number, Grown>();
  /** Those that have not been a seed. Between rounds, they are longest first. */
  readonly #waiting: Grown[] = [];
  /** Those that have, shortest first. A round finds only longer matches than its seed, so these can't change. */
  readonly #settled: Result[] = [];
  /** The round in progress. There is none while the latest settled result is being reordered. */
  #round: Round | undefined;
  #checkpoint: Result | undefined;
  /** It lacks the results before a checkpoint, or those past `#lastEnd`. */
  #isPartial = false;
  /** No result longer than this is wanted. */
  #lastEnd = Infinity;
  /** How many of the settled results have been folded. */
  #folded = 0;

  constructor(search: Search, call: Call, outer: Growth | undefined) {
    this.problems = search.problems;
    this.#search = search;
    this.#call = call;
    this.#outer = outer;
  }

  /** In place of the first `resume`: finds only the matches from the checkpoint of an earlier growth on. */
  resumeFrom(checkpoint: Result): void {
    this.#isPartial = true;
    this.#settled.push(checkpoint);
    this.#startRound(checkpoint);
  }

  /** In place of the first `resume`: finds only the matches up to one that is known to end at `end`. */
  growTo(end: number): void {
    this.#isPartial = true;
    this.#lastEnd = end;
    this.resume();
  }

  /** Starts the next piece of work. At first, that is the round with no seed. */
  resume(): void {
    const round = this.#round;
    if (!round) return this.#startRound(this.#settled.at(-1));
    this.#endRound(round);
    const shortest = this.#waiting.pop();
    if (!shortest) return this.#answerCall();
    this.#settle(shortest);
    if (shortest.end === this.#lastEnd) this.#answerCall();
    else if (shortest.ambiguous && round.scope.setting.keepsValues) this.#reorder(shortest);
    else this.#startRound(shortest);
  }

  /** After an empty match the op can call itself again at the same position, so that one is a seed of every round. */
  #emptyResult(): Result | undefined {
    const [shortest] = this.#settled;
    return shortest?.end === this.#call.at ? shortest : undefined;
  }

  /** Searches the op's body, and gives the scope in which it does. */
  #searchBody(growth: Growth, next: Next): Scope {
    const search = this.#search;
    const { op, at } = this.#call;
    search.choices.push(this);
    search.problems = undefined;
    const scope = openRule(search, this.#call, growth);
    // A watcher inside the body may look at a seed, whatever the caller needs. One outside sees only the results.
    const { setting } = scope;
    const keepsValues = setting.keepsValues || search.job.program.inspectsValues;
    if (setting.watcher || keepsValues !== setting.keepsValues)
      scope.setting = { ...setting, keepsValues, watcher: undefined };
    expand(search, op, at, scope, next);
    return scope;
  }

  #startRound(seed: Result | undefined): void {
    const empty = this.#emptyResult();
    const seeds: Result[] = seed ? [seed] : [];
    if (empty && empty !== seed) seeds.push(empty);
    const { op, scope: caller } = this.#call;
    const needsSeed = seed !== undefined && !empty;
    if (needsSeed && this.#waiting.length === 0) this.#checkpoint = seed;
    const { context } = caller.setting;
    const growth = { op, context, seeds, needsSeed, outer: this.#outer, checkpoint: this.#checkpoint };
    const reached = new Set<Grown>();
    const scope = this.#searchBody(growth, (end, value) => {
      if (!seed || end > seed.end) reached.add(this.#record(end, value, growth));
    });
    this.#round = { seed, scope, reached };
  }

  /** Gives the result for a match that a round has found. */
  #record(end: number, value: unknown, growth: Growth): Grown {
    const known = this.#byEnd.get(end);
    if (known) {
      known.ambiguous = true;
      return known;
    }
    const { problems } = this.#search;
    const result = { end, value, problems, ambiguous: false, growth: { ...growth, seeds: [] } };
    this.#byEnd.set(end, result);
    this.#waiting.push(result);
    this.#search.steps += STEPS_PER_RESULT;
    return result;
  }

  /** Notes in each result of the round that it can be grown from the round's seed. */
  #endRound({ seed, scope, reached }: Round): void {
    for (const result of reached) {
      result.ambiguous ||= scope.ambiguous;
      if (seed && seed !== this.#emptyResult()) result.growth.seeds.push(seed);
    }
    if (reached.size > 0) this.#waiting.sort((one, other) => other.end - one.end);
    this.#round = undefined;
  }

  /** Completes the seeds of a result, which the rounds added shortest first. */
  #settle(result: Grown): void {
    const { seeds } = result.growth;
    const empty = this.#emptyResult();
    seeds.reverse();
    if (empty) seeds.push(empty);
    if (this.#settled.length >= MANY_ROUNDS) this.#byEnd.delete(result.end);
    if (!result.ambiguous) this.#shrink(result);
    this.#settled.push(result);
  }

  /** A result that has one way to match is never searched again, so nothing is kept for that. */
  #shrink(result: Result): void {
    result.growth = undefined;
    if (this.#settled.length < MANY_ROUNDS) return;
    const isOnlySeed = this.#waiting.length === 0 && !this.#outer && !this.#emptyResult();
    const unfolded = this.#settled.length - this.#folded;
    if (unfolded >= MANY_ROUNDS && isOnlySeed && mayFold(this.#search, this.#call, result)) {
      fold(this.#search, this.#call, result, this.#settled, unfolded);
      this.#folded = this.#settled.length;
    }
    const from = this.#settled.at(-1)!.end;
    if (result.end - from > LONGEST_FORGOTTEN) return;
    for (let at = from; at < result.end; at++) this.#search.memo.delete(at);
  }

  /**
   * A result has the value from the earliest round that reached its end. With all its seeds on offer, another match
   * with that end may come first in the order of the grammar. This gives it that one's value.
   */
  #reorder(result: Grown): void {
    const search = this.#search;
    const scope = this.#searchBody(result.growth, (end, value) => {
      if (end !== result.end) return;
      result.value = value;
      result.problems = search.problems;
      search.choices.length = scope.height;
    });
  }

  #answerCall(): void {
    const longestFirst = this.#settled.reverse();
    // Inside another op's round, the results hold only for that round.
    if (!this.#outer && !this.#isPartial) remember(this.#search, this.#call, longestFirst);
    replay(this.#search, this.#call, longestFirst);
  }
}
