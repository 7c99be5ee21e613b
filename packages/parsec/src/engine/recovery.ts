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
import {
  forksThatRetry,
  keyOf,
  type NotedScope,
  scopesAround,
  type Site,
  sitesIn,
  type Try,
} from "./recovery-sites.ts";
import { Grower } from "./search/left-recursion.ts";
import type { Call } from "./search/results.ts";
import type { Scope } from "./search/scope.ts";
import { Search, type Match, type Next } from "./search/search.ts";

const CROWDED_RETRIES = 2000;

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

class RecoveringSearch extends Search {
  /** Where each `recover` that has been told to skip may end. */
  readonly #skips = new Map<string, number[]>();
  /** Where they start. The analysis doesn't know of skipping, so it can rule nothing out there. */
  readonly #skipStarts = new Set<number>();
  readonly #failures = new Furthest();
  /** The ends of the matches of `recover`. */
  #ends = new Furthest();
  /** The scopes of shared ops in text that is being read again, by op and position. */
  readonly #retries = new Map<string, NotedScope[]>();
  #mostRetries = CROWDED_RETRIES;
  #opened = 0;
  /** Where the earliest of the latest attempt's tries starts. */
  #floor = 0;

  /** A skip may be empty, and so make left recursion that the analysis has not seen. That is cut off here. */
  override enter(op: Op, at: number, scope: Scope, next: Next): void {
    if (!op.recursive || !this.#skipStarts.has(at)) return this.#enterOrSkip({ op, at, scope, next }, scope);
    for (let each: NotedScope | undefined = scope; each?.start === at; each = each.parent)
      if (each.rule === op && !op.leftRecursive) return;
    const inner: NotedScope = this.open(scope, at);
    inner.rule = op;
    this.#enterOrSkip({ op, at, scope, next }, inner);
  }

  /** Also notes the tries from which the search may have to go on. */
  #enterOrSkip({ op, at, scope: caller, next }: Call, scope: Scope): void {
    const recovers = op.kind === "recover" && !scope.setting.silent;
    const forks = op.leftRecursive || (op.kind === "or" && this.#branchesAt(op, at).length > 1);
    if (!recovers && !forks && !op.shared) return super.enter(op, at, scope, next);
    const [end, laterEnd] = (recovers && this.#skips.get(keyOf(op, at))) || [];
    if (laterEnd !== undefined) this.offer(() => this.give(next, laterEnd, undefined));
    if (end !== undefined) return this.give(next, end, undefined);

    const inner: NotedScope = this.open(scope, at);
    inner.op = op;
    inner.serial = this.#opened++;
    if (recovers || forks)
      inner.tried = { op, at, scope: caller, next, height: this.choices.length, problems: this.problems };
    if (op.shared && at <= this.rereadTo) this.#noteRetry(keyOf(op, at), inner);
    if (!recovers) return super.enter(op, at, inner, next);
    super.enter(op, at, inner, (end, value) => {
      if (end >= this.exactFrom) this.#ends.note(end, inner);
      this.give(next, end, value);
    });
  }

  #branchesAt(op: Op, at: number): readonly Op[] {
    const character = this.peek(at);
    return character === undefined ? op.parts : branchesAt(op, character);
  }

  #noteRetry(key: string, scope: NotedScope): void {
    if (this.#retries.size > this.#mostRetries) this.#pruneRetries();
    const known = this.#retries.get(key);
    if (known) known.push(scope);
    else this.#retries.set(key, [scope]);
  }

  /** Only the retries of what is around the furthest failure can matter. */
  #pruneRetries(): void {
    const around = scopesAround([...this.#failures.scopes, ...this.#ends.scopes], this.#floor);
    const wanted = new Set([...around].map(({ op, start }) => op && keyOf(op, start)));
    for (const key of this.#retries.keys()) if (!wanted.has(key)) this.#retries.delete(key);
    this.#mostRetries = 2 * CROWDED_RETRIES + 2 * around.size;
  }

  /**
   * Each skip reads a little again. Remembering the rule that comes next would put a step between it and its caller, and
   * every later match in a right-recursive rule would go through one for each error. So a rule waits for its second retry,
   * as long as all of those are counted.
   */
  override isWorthRemembering({ op, at }: Call): boolean {
    return this.#mostRetries > CROWDED_RETRIES || this.#retries.get(keyOf(op, at))!.length > 1;
  }

  override peek(at: number): number | undefined {
    return this.#skipStarts.has(at) ? undefined : super.peek(at);
  }

  override fail(at: number, name: string | undefined, scope: Scope, rejectedFrom?: number): void {
    super.fail(at, name, scope, rejectedFrom);
    if (!scope.setting.silent && at >= this.exactFrom) this.#failures.note(at, scope);
  }

  /**
   * The groups of sites around the furthest failure, or that end at it. First come those near it, which take time in step
   * with the text since the last error. If none of those helps, all are tried, with every fork open.
   */
  *#sites(): Generator<Site[]> {
    const endedThere = this.#ends.at === this.failure.reach ? this.#ends.scopes : [];
    const innermost = [...this.#failures.scopes, ...endedThere];
    const near = scopesAround(innermost, this.#floor);
    const forks = forksThatRetry(near, this.#retries);
    if ([...forks].every(({ start }) => start >= this.#floor))
      yield* sitesIn(near, (fork) => forks.has(fork));
    yield* sitesIn(scopesAround(innermost, 0), () => true);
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
    this.era++;
    this.rereadTo = -1;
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
    this.#floor = [...tries].reduce((least, { at }) => Math.min(least, at), Infinity);
    for (this.exactFrom = guess; ; this.exactFrom = this.nextExactFrom()) {
      this.#ends = new Furthest();
      this.#retries.clear();
      this.#mostRetries = CROWDED_RETRIES;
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
