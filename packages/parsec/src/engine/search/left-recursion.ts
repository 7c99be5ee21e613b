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
import { replay, STEPS_PER_RESULT, type Call, type Result } from "./results.ts";
import { openRule } from "./rules.ts";
import type { Scope, Setting } from "./scope.ts";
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
}

interface Grown extends Result {
  readonly growth: Growth;
}

/** One search of the op's body, to exhaustion. */
interface Pass {
  /**
   * To `grow` is a round: it finds the matches that are longer than `subject`, which is its seed, if it has one.
   * To `reorder` is to find which of the matches that `subject` stands for is first in the order of the grammar.
   */
  readonly purpose: "grow" | "reorder";
  readonly subject: Grown | undefined;
  readonly scope: Scope;
  /** The results whose ends a round has reached. */
  readonly reached: Set<Grown>;
}

/**
 * Grows all the matches of one call. It puts itself on the stack of choices under each pass, so `resume` is called
 * when that pass is exhausted, and starts the next.
 */
export class Grower implements Choice {
  readonly problems: Problems;
  readonly #search: Search;
  readonly #call: Call;
  readonly #outer: Growth | undefined;
  /** The setting of every pass. */
  readonly #setting: Setting;

  /** Every result so far. Each is also in one of the two lists. */
  readonly #byEnd = new Map<number, Grown>();
  /** Those that have not been a seed. Between passes, they are longest first. */
  readonly #waiting: Grown[] = [];
  /** Those that have, shortest first. A round finds only longer matches than its seed, so these can't change. */
  readonly #settled: Grown[] = [];
  #pass!: Pass;

  constructor(search: Search, call: Call, outer: Growth | undefined) {
    this.problems = search.problems;
    this.#search = search;
    this.#call = call;
    this.#outer = outer;
    // A watcher inside the body may look at a seed, whatever the caller needs. One outside sees only the results.
    const { setting } = call.scope;
    const keepsValues = setting.keepsValues || search.job.program.inspectsValues;
    this.#setting = { ...setting, keepsValues, watcher: undefined };
  }

  start(): void {
    this.#grow(undefined);
  }

  resume(): void {
    const { purpose, subject } = this.#pass;
    if (purpose === "reorder") return this.#grow(subject);
    this.#endRound();
    const shortest = this.#waiting.pop();
    if (!shortest) return this.#answerCall();
    this.#settle(shortest);
    if (shortest.ambiguous && this.#setting.keepsValues) this.#reorder(shortest);
    else this.#grow(shortest);
  }

  /** After an empty match the op can call itself again at the same position, so that one is a seed of every round. */
  get #empty(): Grown | undefined {
    return this.#byEnd.get(this.#call.at);
  }

  #growthFrom(seeds: Result[], needsSeed: boolean): Growth {
    return { op: this.#call.op, context: this.#setting.context, seeds, needsSeed, outer: this.#outer };
  }

  #startPass(purpose: Pass["purpose"], subject: Grown | undefined, growth: Growth, next: Next): void {
    const search = this.#search;
    const { op, at, scope: parent } = this.#call;
    search.choices.push(this);
    search.problems = undefined;
    const scope = openRule(search, op, at, parent, growth);
    scope.setting = this.#setting;
    this.#pass = { purpose, subject, scope, reached: new Set() };
    expand(search, op, at, scope, next);
  }

  #grow(seed: Grown | undefined): void {
    const empty = this.#empty;
    const seeds: Result[] = seed ? [seed] : [];
    if (empty && empty !== seed) seeds.push(empty);
    const needsSeed = seed !== undefined && !empty;
    this.#startPass("grow", seed, this.#growthFrom(seeds, needsSeed), (end, value) => {
      if (!seed || end > seed.end) this.#record(end, value, needsSeed);
    });
  }

  #record(end: number, value: unknown, needsSeed: boolean): void {
    let result = this.#byEnd.get(end);
    if (result) result.ambiguous = true;
    else {
      const { problems } = this.#search;
      result = { end, value, problems, ambiguous: false, growth: this.#growthFrom([], needsSeed) };
      this.#byEnd.set(end, result);
      this.#waiting.push(result);
      this.#search.steps += STEPS_PER_RESULT;
    }
    this.#pass.reached.add(result);
  }

  /** Notes in each result of the round that it can be grown from the round's seed. */
  #endRound(): void {
    const { subject: seed, scope, reached } = this.#pass;
    for (const result of reached) {
      result.ambiguous ||= scope.ambiguous;
      if (seed && seed !== this.#empty) result.growth.seeds.push(seed);
    }
    if (reached.size > 0) this.#waiting.sort((one, other) => other.end - one.end);
  }

  /** Completes the seeds of a result, which the rounds added shortest first. */
  #settle(result: Grown): void {
    const { seeds } = result.growth;
    const empty = this.#empty;
    seeds.reverse();
    if (empty && empty !== result) seeds.push(empty);
    this.#settled.push(result);
  }

  /** A result has the value from the earliest round that reached its end. With all its seeds, another may come first. */
  #reorder(result: Grown): void {
    const search = this.#search;
    this.#startPass("reorder", result, result.growth, (end, value) => {
      if (end !== result.end) return;
      result.value = value;
      result.problems = search.problems;
      search.choices.length = this.#pass.scope.height;
    });
  }

  #answerCall(): void {
    const longestFirst = this.#settled.reverse();
    // Inside another op's round, the results hold only for that round.
    if (!this.#outer) this.#search.memo.remember(this.#call, longestFirst);
    replay(this.#search, this.#call, longestFirst);
  }
}
