import { END_OF_INPUT } from "../../errors/names.ts";
import { nameOfLeaf } from "../../grammar/names.ts";
import { ParseError } from "../../errors/parse-error.ts";
import type { CustomMatch } from "../../grammar/node.ts";
import { Refusal, type Job } from "../job.ts";
import { classAt } from "../program/characters.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { matchPattern } from "../program/pattern.ts";
import { expand, resume, type Frame } from "./expand.ts";
import { callShared, type Entry } from "./memo.ts";
import { createScope, LARGEST_TABLE, markAmbiguous, namingAt, type Scope } from "./scope.ts";
import { Deferred, type Build, type Items } from "./values.ts";

/** What to do with a match. */
export type Next = Frame | ((end: number, value: unknown) => void);

/** How a place in the grammar stands when a path reaches it. */
export const NEW = 0;
export const AGAIN = 1;
export const DEAD = 2;

/**
 * A depth-first search for matches, with its own stack. Each step schedules the next with `call` or `give`;
 * a step that does neither has failed, and the latest choice is taken up.
 */
export class Search {
  declare readonly job: Job;
  /** Failures from this position on are recorded. Before it, branches that can't get further are not tried. */
  declare exactFrom: number;
  /** Without this, the search only says whether there is a match. */
  declare readonly keepsValues: boolean;
  readonly choices: (() => void)[] = [];
  /** The matches of shared ops, by position. */
  readonly memo = new Map<number, Entry>();
  lastMemo = 0;
  steps = 0;
  /** The furthest position at which anything was tried. */
  furthest = 0;
  /** What `furthest` was when the search last went back. Text past it is being read for the first time. */
  retreat = -1;

  // The best failure so far: how far it got, where it is shown if a filter caused it, and its names.
  reach = 0;
  shownAt = -1;
  readonly names = new Set<string>();

  // The step that is scheduled. `#given` is the scope of a call, or the value of a match.
  #op: Op | undefined;
  #next: Next | undefined;
  #at = 0;
  #given: unknown;
  #found: CustomMatch | undefined;

  constructor(job: Job, exactFrom: number, keepsValues: boolean) {
    this.job = job;
    this.exactFrom = exactFrom;
    this.keepsValues = job.program.inspects ?? keepsValues;
  }

  /** Looks for matches of `op` at `at` that end at `leastEnd` or later. Gives the outermost scope. */
  start(op: Op, at: number, leastEnd: number): Scope {
    const scope = this.open(undefined, at, true);
    this.reach = at;
    this.call(op, at, scope, this.goal(scope, leastEnd));
    return scope;
  }

  /** What makes `advance` stop: a match that ends at `leastEnd` or later. */
  goal(scope: Scope, leastEnd: number): Next {
    return (end, value) => {
      if (end < leastEnd) this.fail(end, END_OF_INPUT, scope);
      else this.#found = { value, end };
    };
  }

  /** Runs up to the next match. Its value is still to be forced. */
  advance(): CustomMatch | undefined {
    const { text, maxSteps } = this.job;
    for (this.#found = undefined; !this.#found;) {
      if (++this.steps > maxSteps)
        throw new Refusal(text, this.furthest, [`at most ${maxSteps} steps`], { hint: "maxSteps" });
      const op = this.#op;
      const next = this.#next;
      const at = this.#at;
      this.#op = this.#next = undefined;
      if (at > this.furthest) this.furthest = at;
      if (op) this.enter(op, at, this.#given as Scope, next!);
      else if (typeof next === "function") next(at, this.#given);
      else if (next) resume(this, next, at, this.#given);
      else {
        const choice = this.choices.pop();
        if (!choice) break;
        this.retreat = this.furthest;
        choice();
      }
    }
    return this.#found;
  }

  /** Schedules a try of `op`. */
  call(op: Op, at: number, scope: Scope, next: Next): void {
    this.#op = op;
    this.give(next, at, scope);
  }

  /** Schedules the handing over of a match. */
  give(next: Next, end: number, value: unknown): void {
    this.#next = next;
    this.#at = end;
    this.#given = value;
  }

  /** Schedules the handing over of a match whose value is to be made from `items`. */
  finish(end: number, next: Next, items?: Items, build?: Build): void {
    this.give(next, end, this.keepsValues && new Deferred(items, build));
  }

  force(value: unknown): unknown {
    return Deferred.force(value, this);
  }

  /** Matches a `string`, a `token` or a `regex`, with the text as its value. */
  read(op: Op, at: number, scope: Scope, next: Next): void {
    const { text } = this.job;
    let end = -1;
    try {
      if (op.pattern) end = matchPattern(op.pattern, text, at);
      else if (text.startsWith(op.text, at)) end = at + op.text.length;
    } catch {
      throw new Refusal(text, at, [`a shorter match of ${nameOfLeaf(nodeOf<"token">(op))}`], {
        hint: "the regex ran out of stack",
      });
    }
    if (end < 0)
      this.fail(at, at < this.exactFrom ? "" : (op.name ??= nameOfLeaf(nodeOf<"token">(op))), scope);
    else this.give(next, end, op.text || text.slice(at, end));
  }

  enter(op: Op, at: number, scope: Scope, next: Next): void {
    if (op.shared) callShared(this, op, at, scope, next);
    else expand(this, op, at, scope, next);
  }

  open(parent: Scope | undefined, at: number, isRegion: boolean): Scope {
    return createScope(parent, at, this.choices.length, isRegion);
  }

  /** The class of the character at `at`, where it may be used to rule branches out. */
  peek(at: number): number | undefined {
    return at < this.exactFrom ? classAt(this.job.text, at) : undefined;
  }

  /**
   * Notes that a path has reached a place in the grammar at `at`. If an earlier path did too and no value has
   * mattered since, this one would fail in the same way. That is what keeps the search polynomial.
   */
  visit(scope: Scope, place: number, at: number): typeof NEW | typeof AGAIN | typeof DEAD {
    // Until a label or a round has consumed something, it acts differently from one that began earlier.
    const owner = scope.start === at ? scope : scope.region;
    const mayReturn = this.choices.length > owner.height;
    if (!mayReturn && !owner.visits) return NEW;
    const visits = (owner.visits ??= new Map<number, number>());
    const key = place * (this.job.text.length + 1) + at;
    const before = visits.get(key);
    if (mayReturn && visits.size < LARGEST_TABLE) visits.set(key, scope.watcher.count);
    if (before === undefined) return NEW;
    markAmbiguous(scope);
    return before === scope.watcher.count ? DEAD : AGAIN;
  }

  /** Records that `name` was expected at `at`. A filter gives the start of the match that it rejects, as `shownAt`. */
  fail(at: number, name: string, scope: Scope, shownAt = -1): void {
    const order = at - this.reach || shownAt - this.shownAt;
    if (order < 0 || scope.silent) return;
    if (order > 0 && this.names.size) this.names.clear();
    this.reach = at;
    this.shownAt = shownAt;
    if (at >= this.exactFrom) this.names.add(shownAt < 0 ? (namingAt(scope, at) ?? name) : name);
  }

  /** The error, once the search is exhausted. It is exact if `reach` is at least `exactFrom`. */
  error(): ParseError {
    const { text, program, locator } = this.job;
    const offset = this.shownAt < 0 ? this.reach : this.shownAt;
    return new ParseError(text, offset, this.names, { hint: program.mistake, position: locator?.(offset) });
  }
}
