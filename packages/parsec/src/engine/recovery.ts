// `parseRecovering`. When the search is exhausted, the `recover` around the furthest failure is told to skip, and the
// search goes on from there. So valid text is never skipped, and each error is the one that `parse` would report next.
import type { ParseError } from "../errors/parse-error.ts";
import { createLocator } from "../errors/position.ts";
import type { Node } from "../grammar/node.ts";
import { Descent } from "./descent/descent.ts";
import { createJob, prefixOf, refusalOf, wholeOf, type Job, type ParseOptions } from "./job.ts";
import { errorsOf, type Problems } from "./problems.ts";
import { classAt, includes } from "./program/characters.ts";
import { mayBeEmpty, nodeOf, type Op } from "./program/op.ts";
import { NO_MATCH } from "./program/pattern.ts";
import { branchesAt } from "./program/predict.ts";
import { Grower } from "./search/left-recursion.ts";
import type { Call, Result } from "./search/results.ts";
import type { Scope } from "./search/scope.ts";
import { Search, type Match, type Next } from "./search/search.ts";

/** A call, and the state of the search when it was made, so that it can be made again. */
interface Try extends Call {
  readonly height: number;
  readonly problems: Problems;
  /** For a left-recursive op: the rounds before this seed need not be made again, and the shorter matches have failed. */
  readonly checkpoint?: Result;
}

/** A `recover` that was in progress at a failure. */
interface Site {
  readonly recover: Try;
  /** The try from which to go on: the `recover` itself, or the outermost fork around it, whose branches stay open. */
  readonly restart: Try;
}

/** What recovery notes in the scopes that it opens. A `WeakMap` for these would take most of its time. */
interface NotedScope extends Scope {
  /** The try that opened it: of a `recover`, or of a fork, which is an op with other branches that could match. */
  tried?: Try;
  /** The recursive rule that opened it, at a position where a skip starts. */
  rule?: Op;
}

/** The scopes in which something happened at the furthest position where it did. */
class Furthest {
  at = 0;
  readonly scopes = new Set<Scope>();

  note(at: number, scope: Scope): void {
    if (at < this.at) return;
    if (at > this.at) this.scopes.clear();
    this.at = at;
    this.scopes.add(scope);
  }
}

/** The try from which to go on inside `scope`, given that for its parent. It differs if `scope` is a round of that try. */
function narrowed(fork: Try | undefined, { parent, growth }: Scope): Try | undefined {
  const isRound = fork && (parent as NotedScope).tried === fork && growth?.op === fork.op;
  if (!isRound || !growth.checkpoint || fork.op.kind === "recover") return fork;
  return { ...fork, scope: parent!, checkpoint: growth.checkpoint };
}

const keyOf = (op: Op, at: number): string => `${op.id}:${at}`;

class RecoveringSearch extends Search {
  /** Where each `recover` that has been told to skip may end. */
  readonly #skips = new Map<string, number[]>();
  /** Where they start. The analysis doesn't know of skipping, so it can rule nothing out there. */
  readonly #skipStarts = new Set<number>();
  readonly #failures = new Furthest();
  /** The ends of the matches of `recover`. */
  #ends = new Furthest();

  /** A skip may be empty, and so make left recursion that the analysis has not seen. That is cut off here. */
  override enter(op: Op, at: number, scope: Scope, next: Next): void {
    if (!op.recursive || !this.#skipStarts.has(at)) return this.#enterOrSkip(op, at, scope, next);
    for (let each: NotedScope | undefined = scope; each?.start === at; each = each.parent)
      if (each.rule === op && !op.leftRecursive) return;
    const inner: NotedScope = this.open(scope, at);
    inner.rule = op;
    this.#enterOrSkip(op, at, inner, next);
  }

  /** Also notes the tries from which the search may have to go on. */
  #enterOrSkip(op: Op, at: number, scope: Scope, next: Next): void {
    const recovers = op.kind === "recover" && !scope.setting.silent;
    const forks =
      op.leftRecursive || (op.kind === "or" && branchesAt(op, classAt(this.job.text, at)).length > 1);
    if (!recovers && !forks) return super.enter(op, at, scope, next);
    const [end, laterEnd] = (recovers && this.#skips.get(keyOf(op, at))) || [];
    if (laterEnd !== undefined) this.offer(() => this.give(next, laterEnd, undefined));
    if (end !== undefined) return this.give(next, end, undefined);

    const inner: NotedScope = this.open(scope, at);
    inner.tried = { op, at, scope, next, height: this.choices.length, problems: this.problems };
    if (!recovers) return super.enter(op, at, inner, next);
    super.enter(op, at, inner, (end, value) => {
      if (end >= this.exactFrom) this.#ends.note(end, inner);
      this.give(next, end, value);
    });
  }

  override peek(at: number): number | undefined {
    return this.#skipStarts.has(at) ? undefined : super.peek(at);
  }

  override fail(at: number, name: string | undefined, scope: Scope, rejectedFrom?: number): void {
    super.fail(at, name, scope, rejectedFrom);
    if (!scope.setting.silent && at >= this.exactFrom) this.#failures.note(at, scope);
  }

  /** The sites around the furthest failure, or that end at it. Those that start together form a group; latest first. */
  #sites(): Site[][] {
    const groups = new Map<number, Site[]>();
    const outermostFork = new Map<Scope | undefined, Try | undefined>([[undefined, undefined]]);
    const endedThere = this.#ends.at === this.failure.reach ? this.#ends.scopes : [];
    for (const innermost of [...this.#failures.scopes, ...endedThere]) {
      const unseen: NotedScope[] = [];
      for (let scope: Scope | undefined = innermost; !outermostFork.has(scope); scope = scope!.parent)
        unseen.push(scope!);
      for (const scope of unseen.reverse()) {
        const fork = narrowed(outermostFork.get(scope.parent), scope);
        const { tried } = scope;
        const recovers = tried?.op.kind === "recover";
        outermostFork.set(scope, fork ?? (recovers && !tried.op.leftRecursive ? undefined : tried));
        if (!recovers) continue;
        const group = groups.get(tried.at) ?? [];
        group.push({ recover: tried, restart: fork ?? tried });
        groups.set(tried.at, group);
      }
    }
    return [...groups].sort(([one], [other]) => other - one).map(([, sites]) => sites);
  }

  /** Where skipping from `from` may stop: just before the next match of `skipTo`, or else just past it. */
  #skipEnds({ op, scope }: Try, from: number): number[] {
    const { text } = this.job;
    const job = {
      ...this.job,
      program: prefixOf(nodeOf<"recover">(op).skipTo),
      context: scope.setting.context,
    };
    const { root } = job.program;
    try {
      for (let at = from; at < text.length; at++) {
        if (!mayBeEmpty(root) && !includes(root.first, classAt(text, at))) continue;
        const search = new Search(job, Infinity, false);
        search.steps = this.steps;
        search.start(root, at, at);
        const match = search.advance();
        this.steps = search.steps;
        if (match) return [...new Set([at, match.end])];
      }
      return [text.length];
    } finally {
      this.job.refusal = job.refusal;
    }
  }

  #restart({ op, at, scope, next, height, problems, checkpoint }: Try): Match | undefined {
    for (let each: Scope | undefined = scope; each; each = each.parent) {
      each.visits = undefined;
      this.steps++;
    }
    this.memo.clear();
    this.lastShed = -1;
    this.problems = problems;
    // The choices below are spent. Holes keep the heights that the scopes know, and the first hole ends the search.
    this.choices.length = height;
    if (checkpoint) new Grower(this, { op, at, scope, next }, undefined).resumeFrom(checkpoint);
    else this.call(op, at, scope, next);
    return this.advance();
  }

  /** Makes the tries until one leads to a match or the error is exact. `guess` is where the error is likely to be. */
  #attempt(tries: Iterable<Try>, guess: number): Match | undefined {
    this.furthest = 0;
    for (this.exactFrom = guess; ; this.exactFrom = this.nextExactFrom()) {
      this.#ends = new Furthest();
      for (const each of tries) {
        const match = this.#restart(each);
        if (match) return match;
      }
      if (this.isFailureExact()) return undefined;
    }
  }

  /** The match, if the text has no syntax error. */
  begin(guess: number): Match | undefined {
    const { program, text } = this.job;
    const scope = this.start(program.root, 0, text.length);
    const next = this.goal(scope, text.length);
    return this.#attempt([{ op: program.root, at: 0, scope, next, height: 0, problems: undefined }], guess);
  }

  /** Skips past the furthest failure, and gives the match if no other is left. If it can, `failure` gets further. */
  skipFailure(): Match | undefined {
    const { reach } = this.failure;
    for (const sites of this.#sites()) {
      for (const { recover } of sites) {
        this.#skips.set(keyOf(recover.op, recover.at), this.#skipEnds(recover, reach));
        this.#skipStarts.add(recover.at);
        this.alteredTo = Math.max(this.alteredTo, recover.at);
      }
      const match = this.#attempt(new Set(sites.map((site) => site.restart)), Infinity);
      if (match || this.failure.reach > reach) return match;
      for (const { recover } of sites) this.#skips.delete(keyOf(recover.op, recover.at));
    }
    return undefined;
  }
}

/** Adds the problems of a match to `errors`, by offset. One that was recorded twice, as by a `lookahead`, counts once. */
function addProblems(job: Job, problems: Problems, errors: ParseError[]): void {
  if (!problems) return;
  job.locator ??= createLocator(job.text);
  const seen = new Set<string>();
  for (const error of errorsOf(job, problems)) {
    const key = `${error.offset}:${error.problem}`;
    if (!seen.has(key)) errors.push(error);
    seen.add(key);
  }
  if (seen.size > 0) errors.sort((one, other) => one.offset - other.offset);
}

/** Gives the value, if the search can get past every syntax error. All errors are added to `errors`. */
function searchRecovering(job: Job, descent: Descent, errors: ParseError[]): unknown {
  job.locator ??= createLocator(job.text);
  const search = new RecoveringSearch(job, Infinity, true);
  let match = search.begin(descent.gaveUp ? Infinity : descent.furthest);
  while (!match) {
    const { reach } = search.failure;
    errors.push(search.failure.toError(job));
    match = search.skipFailure();
    if (!match && search.failure.reach === reach) return undefined;
  }
  addProblems(job, match.problems, errors);
  return search.build(match.value);
}

/** Every error that the grammar's `recover` nodes can get past, and the value if they get past them all. */
export function runRecovering(
  node: Node,
  text: string,
  options?: ParseOptions,
): { value: unknown; errors: ParseError[] } {
  const job = createJob(wholeOf(node), text, options);
  const descent = new Descent(job);
  const errors: ParseError[] = [];
  try {
    if (descent.run(0, text.length) === NO_MATCH)
      return { value: searchRecovering(job, descent, errors), errors };
    addProblems(job, descent.problems, errors);
    return { value: descent.value, errors };
  } catch (thrown) {
    return { value: undefined, errors: [...errors, refusalOf(job, thrown)] };
  }
}
