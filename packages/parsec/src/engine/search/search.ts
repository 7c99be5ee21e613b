// The search: complete, depth-first backtracking with its own stacks, so that no text can overflow the native one.
// docs/parsec/engine.md follows it through an example, and has a glossary.
import { END_OF_INPUT, quote } from "../../errors/names.ts";
import { nameOfLeaf } from "../../grammar/names.ts";
import { depthError, longMatchError, refuse, type Job } from "../job.ts";
import type { Problems } from "../problems.ts";
import { classAt } from "../program/characters.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { matchPattern, NO_MATCH } from "../program/pattern.ts";
import { expand, resume, type Frame } from "./expand.ts";
import { Failure } from "./failure.ts";
import { callShared, type MemoTable } from "./memo.ts";
import type { Call } from "./results.ts";
import { createScope, labelAt, type Scope, type Setting } from "./scope.ts";
import { buildValue, Deferred, type Build, type Items, type Reader } from "./values.ts";

/** A continuation: what to do with a match. Deep text keeps millions, so the usual ones are objects, not closures. */
export type Next = Frame | ((end: number, value: unknown) => void);

/** A choice point: an alternative to take up if the present path fails. */
export interface Choice {
  /** The problems of the path at the point of choice. */
  readonly problems: Problems;
  /** Called once the choice has been taken off the stack. Like any step, it may schedule another. */
  resume(search: Search): void;
}

/** A match as the search holds it. `value` may be a recipe: see `Search.build`. */
export interface Match {
  readonly end: number;
  readonly value: unknown;
  readonly problems: Problems;
}

const CROWD = 2000;

/**
 * Each step schedules at most one more, with `call` or `give`. A step that does neither has failed, and the latest
 * choice is taken up.
 */
export class Search {
  readonly job: Job;
  /**
   * The search is exact from this position on: it tries every alternative, and records the names of failures. Before
   * it, alternatives that the next character rules out are skipped.
   */
  exactFrom: number;
  /** The value and the problems of a match are wanted. Otherwise it only finds whether there is one. */
  readonly buildsResult: boolean;

  /** The latest is on top. */
  readonly choices: Choice[] = [];
  /** The problems on the present path. Inside a shared op whose matches are being remembered: since its start. */
  problems: Problems;
  readonly memo: MemoTable = new Map();
  readonly failure = new Failure();
  steps = 0;
  /** The furthest position at which anything was tried. */
  furthest = 0;
  /** What `furthest` was when the search last went back. Text past it is being read for the first time. */
  rereadTo = -1;
  /** Up to this position, recovery may have changed what matches. Past it, a new search would find the same. */
  alteredTo = -1;
  /** Recovery counts its restarts here. What paths reached before the latest says nothing of those after it. */
  era = 0;
  /** With this many choices waiting, loops begin to shed them: see `shed.ts`. */
  crowd = CROWD;
  /** Where the latest round that may shed starts. */
  lastShed = -1;

  // The scheduled step, if `#next` is set: a try of `#op` in `#scope`, or with no `#op`, the handing over of `#value`.
  #next: Next | undefined;
  #at = 0;
  #op: Op | undefined;
  #scope: Scope | undefined;
  #value: unknown;

  /** The steps that went into running the body of a `gen` again. */
  #replayed = 0;
  #found: Match | undefined;
  readonly #reader: Reader = {};

  constructor(job: Job, exactFrom: number, buildsResult: boolean) {
    this.job = job;
    this.exactFrom = exactFrom;
    this.buildsResult = buildsResult;
  }

  /** Prepares to look for matches of `op` at `at` that end at `leastEnd` or later. Gives the outermost scope. */
  start(op: Op, at: number, leastEnd: number, changes?: Partial<Setting>): Scope {
    const scope = createScope(undefined, at, 0, {
      context: this.job.context,
      keepsValues: this.buildsResult,
      watcher: undefined,
      silent: false,
      ...changes,
    });
    this.failure.reach = at;
    this.call(op, at, scope, this.goal(scope, leastEnd));
    return scope;
  }

  /** The continuation that makes `advance` stop, at a match that ends at `leastEnd` or later. */
  goal(scope: Scope, leastEnd: number): Next {
    return (end, value) => {
      if (end < leastEnd) this.fail(end, END_OF_INPUT, scope);
      else this.#found = { end, value, problems: this.problems };
    };
  }

  /** Runs up to the next match, or until no choice is left. */
  advance(): Match | undefined {
    const { maxSteps } = this.job;
    this.#found = undefined;
    while (!this.#found) {
      this.steps++;
      if (this.steps > maxSteps) this.#giveUp();
      if (this.#next) this.#step(this.#next);
      else if (!this.#backtrack()) break;
    }
    return this.#found;
  }

  /**
   * Counts steps that a `gen` took to run its body again. To give back the rounds of a loop it does so for each, which takes
   * quadratic time. Nothing less would do, since a generator cannot be copied, and any round may be the one that matters.
   */
  countReplay(steps: number): void {
    this.#replayed += steps;
    if (this.#replayed > this.job.maxReplayed && this.isFailureExact()) this.#stopWithFailure();
  }

  /** If a `gen` has used up the steps, the furthest failure says more than the limit does. */
  #giveUp(): never {
    const { job } = this;
    if (this.isFailureExact() && this.#replayed > job.maxSteps / 2) this.#stopWithFailure();
    refuse(job, this.furthest, `at most ${job.maxSteps} steps`, "maxSteps");
  }

  #stopWithFailure(): never {
    const { job } = this;
    job.refusal = this.failure.toError(job, "maxSteps");
    throw job.refusal;
  }

  #step(next: Next): void {
    const at = this.#at;
    this.#next = undefined;
    if (at > this.furthest) this.furthest = at;
    if (this.#op) this.enter(this.#op, at, this.#scope!, next);
    else if (typeof next === "function") next(at, this.#value);
    else resume(this, next, at, this.#value);
  }

  /** Takes up the latest choice, and gives whether there was one. */
  #backtrack(): boolean {
    const choice = this.choices.pop();
    if (!choice) return false;
    this.rereadTo = this.furthest;
    this.problems = choice.problems;
    choice.resume(this);
    return true;
  }

  /** Begins the try that `call` scheduled. A subclass can watch tries here. */
  enter(op: Op, at: number, scope: Scope, next: Next): void {
    if (op.shared) callShared(this, { op, at, scope, next });
    else expand(this, op, at, scope, next);
  }

  /** Whether to remember a try of a shared op, in text that is being read again. */
  isWorthRemembering(_call: Call): boolean {
    return true;
  }

  /** Schedules a try of `op`. Each of its matches goes to `next`. */
  call(op: Op, at: number, scope: Scope, next: Next): void {
    this.#next = next;
    this.#at = at;
    this.#op = op;
    this.#scope = scope;
  }

  /** Schedules the handing over of a match. */
  give(next: Next, end: number, value: unknown): void {
    this.#next = next;
    this.#at = end;
    this.#op = undefined;
    this.#value = value;
  }

  /** Leaves a choice: `resume` is called when all that is scheduled from now on has failed. */
  offer(resume: () => void): Choice {
    const choice = { problems: this.problems, resume };
    this.choices.push(choice);
    return choice;
  }

  /** The recipe for a value, if values are needed in `scope`. */
  defer(scope: Scope, items: Items | undefined, build?: Build): Deferred | undefined {
    return scope.setting.keepsValues ? new Deferred(items, build) : undefined;
  }

  /** The value itself, from what a continuation was given. */
  build(value: unknown, reader = this.#reader): unknown {
    return buildValue(value, reader, this);
  }

  /** Opens a scope in the same region as its parent. */
  open(parent: Scope, at: number): Scope {
    return createScope(parent, at, this.choices.length, parent.setting);
  }

  /** Opens a scope that is a new region. Only such a scope may have another setting than its parent. */
  openRegion(parent: Scope, at: number, changes?: Partial<Setting>): Scope {
    const scope = this.open(parent, at);
    scope.region = scope;
    if (changes) scope.setting = { ...parent.setting, ...changes };
    return scope;
  }

  /** The class of the character at `at`, where it may be used to rule alternatives out. */
  peek(at: number): number | undefined {
    return at < this.exactFrom ? classAt(this.job.text, at) : undefined;
  }

  /**
   * Hands over a match that was read from the text. A rule is too deep only once it consumes something, so whether a
   * branch that can't get anywhere is tried does not decide that.
   */
  consume(at: number, end: number, scope: Scope, next: Next, value: unknown): void {
    if (scope.ruleDepth > this.job.maxDepth && end > at)
      throw (this.job.refusal = depthError(this.job, scope.ruleStart));
    this.give(next, end, value);
  }

  /** Matches exactly `wanted`, and gives it. */
  readString(wanted: string, at: number, scope: Scope, next: Next): void {
    if (this.job.text.startsWith(wanted, at)) this.consume(at, at + wanted.length, scope, next, wanted);
    else this.fail(at, at < this.exactFrom ? undefined : quote(wanted), scope);
  }

  /** Matches a `token` or a `regex`, and gives its text. */
  readPattern(op: Op, at: number, scope: Scope, next: Next): void {
    const { text } = this.job;
    op.name ??= nameOfLeaf(nodeOf<"token">(op));
    let end;
    try {
      end = matchPattern(op.pattern!, text, at);
    } catch {
      throw (this.job.refusal = longMatchError(text, at, op.name));
    }
    if (end === NO_MATCH) this.fail(at, op.name, scope);
    else this.consume(at, end, scope, next, scope.setting.keepsValues ? text.slice(at, end) : undefined);
  }

  /** Records that `name` was expected at `at`. A `filter` also gives the start of the match that it rejects. */
  fail(at: number, name: string | undefined, scope: Scope, rejectedFrom?: number): void {
    if (scope.setting.silent) return;
    const label = rejectedFrom === undefined ? labelAt(scope, at) : undefined;
    this.failure.record(at, at < this.exactFrom ? undefined : (label ?? name), rejectedFrom);
  }

  /** Once no choice is left: whether `failure` is the error, with all its names. */
  isFailureExact(): boolean {
    return this.failure.reach >= this.exactFrom;
  }

  /** If the failure is not exact: the `exactFrom` with which to search again. It is lower than the present one. */
  nextExactFrom(): number {
    return this.furthest < this.exactFrom ? this.furthest : this.failure.reach;
  }
}
