// When the search is exhausted, the `recover` around the furthest failure is told to skip, and the search goes on
// from there. So valid text is never skipped, and each error is the one that `parse` would report next.
import type { ParseError } from "../errors/parse-error.ts";
import type { CustomMatch, Node } from "../grammar/node.ts";
import { createLocator } from "../errors/position.ts";
import { Descent } from "./descent/descent.ts";
import { createJob, prefixOf, refused, wholeOf, type Job, type ParseOptions } from "./job.ts";
import { classAt, includes } from "./program/characters.ts";
import { branchesAt, mayBeEmpty, nodeOf, type Op } from "./program/op.ts";
import type { Scope } from "./search/scope.ts";
import { Search, type Next } from "./search/search.ts";

/** A try of an op, which can be made again. */
interface Try {
  readonly op: Op;
  readonly at: number;
  readonly scope: Scope;
  readonly next: Next;
  readonly height: number;
}

/** A `recover` that was in progress at a failure, and the try from which to go on. */
interface Site {
  readonly op: Op;
  readonly at: number;
  readonly restart: Try;
}

const keyOf = ({ op, at }: { op: Op; at: number }): string => `${op.id}:${at}`;

class RecoveringSearch extends Search {
  /** The tries of `recover`, and of ops whose other branches must stay open, by the scope that each opened. */
  readonly #tries = new WeakMap<Scope, Try>();
  /** Where each `recover` that has been told to skip may end. */
  readonly #skips = new Map<string, number[]>();
  /** Where they start. The analysis doesn't know of skipping, so it can rule nothing out there. */
  readonly #skipStarts = new Set<number>();
  /** The recursive rules that start there, by the scope that each opened. */
  readonly #rules = new WeakMap<Scope, Op>();
  /** The scopes of the furthest failures, and of the `recover` matches that end furthest. */
  #failed = new Set<Scope>();
  #failedAt = 0;
  #ended: Scope[] = [];
  #endedAt = 0;

  /** A skip may be empty, and so make left recursion that the analysis has not seen. That is cut off here. */
  override enter(op: Op, at: number, scope: Scope, next: Next): void {
    if (!op.recursive || !this.#skipStarts.has(at)) return this.#note(op, at, scope, next);
    for (let each: Scope | undefined = scope; each?.start === at; each = each.parent)
      if (this.#rules.get(each) === op && !op.head) return;
    const inner = this.open(scope, at, false);
    this.#rules.set(inner, op);
    this.#note(op, at, inner, next);
  }

  /** Enters an op, or skips it, and notes the tries from which the search may have to go on. */
  #note(op: Op, at: number, scope: Scope, next: Next): void {
    const recovers = op.kind === "recover" && !scope.silent;
    const forks = op.head || (op.kind === "or" && branchesAt(op, classAt(this.job.text, at)).length > 1);
    if (!recovers && !forks) return super.enter(op, at, scope, next);
    const [end, laterEnd] = (recovers && this.#skips.get(keyOf({ op, at }))) || [];
    if (laterEnd !== undefined) this.choices.push(() => this.give(next, laterEnd, undefined));
    if (end !== undefined) return this.give(next, end, undefined);

    const inner = this.open(scope, at, false);
    this.#tries.set(inner, { op, at, scope, next, height: this.choices.length });
    const noteEnd: Next = (end, value) => {
      if (end > this.#endedAt) [this.#ended, this.#endedAt] = [[], end];
      if (end === this.#endedAt && end >= this.exactFrom) this.#ended.push(inner);
      this.give(next, end, value);
    };
    super.enter(op, at, inner, recovers ? noteEnd : next);
  }

  override peek(at: number): number | undefined {
    return this.#skipStarts.has(at) ? undefined : super.peek(at);
  }

  override fail(at: number, name: string, scope: Scope, shownAt?: number): void {
    super.fail(at, name, scope, shownAt);
    if (scope.silent || at < this.#failedAt || at < this.exactFrom) return;
    if (at > this.#failedAt) [this.#failed, this.#failedAt] = [new Set(), at];
    this.#failed.add(scope);
  }

  /** The sites around the furthest failure, or that end at it. Those that start together form a group; latest first. */
  #sites(): Site[][] {
    const groups = new Map<number, Site[]>();
    const outermostFork = new Map<Scope | undefined, Try | undefined>([[undefined, undefined]]);
    for (const innermost of [...this.#failed, ...(this.#endedAt === this.reach ? this.#ended : [])]) {
      const unseen: Scope[] = [];
      for (let scope: Scope | undefined = innermost; !outermostFork.has(scope); scope = scope!.parent)
        unseen.push(scope!);
      for (const scope of unseen.reverse()) {
        const fork = outermostFork.get(scope.parent);
        const tried = this.#tries.get(scope);
        const recovers = tried?.op.kind === "recover";
        outermostFork.set(scope, fork ?? (recovers && !tried.op.head ? undefined : tried));
        if (!recovers) continue;
        const group = groups.get(tried.at) ?? [];
        group.push({ op: tried.op, at: tried.at, restart: fork ?? tried });
        groups.set(tried.at, group);
      }
    }
    return [...groups].sort(([one], [other]) => other - one).map(([, sites]) => sites);
  }

  /** Where skipping from `from` may stop: just before the next match of `skipTo`, or else just past it. */
  #skipEnds(op: Op, from: number): number[] {
    const { text } = this.job;
    const job = createJob(prefixOf(nodeOf<"recover">(op).skipTo), text, this.job);
    const { root } = job.program;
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
  }

  #restart({ op, at, scope, next, height }: Try): CustomMatch | undefined {
    for (let each: Scope | undefined = scope; each; each = each.parent, this.steps++) each.visits = undefined;
    this.memo.clear();
    // The choices below are spent. Holes keep the heights that the scopes know, and the first hole ends the search.
    this.choices.length = height;
    this.call(op, at, scope, next);
    return this.advance();
  }

  /** Makes the tries until one leads to a match or the error is exact. The first pass only finds where to look. */
  #attempt(tries: Iterable<Try>): CustomMatch | undefined {
    this.furthest = 0;
    for (this.exactFrom = Infinity; ;) {
      [this.#ended, this.#endedAt] = [[], 0];
      for (const each of tries) {
        const match = this.#restart(each);
        if (match) return match;
      }
      if (this.reach >= this.exactFrom) return undefined;
      this.exactFrom = this.furthest < this.exactFrom ? this.furthest : this.reach;
    }
  }

  /** The match, if the text has no error. */
  begin(): CustomMatch | undefined {
    const { program, text } = this.job;
    const scope = this.open(undefined, 0, true);
    return this.#attempt([
      { op: program.root, at: 0, scope, next: this.goal(scope, text.length), height: 0 },
    ]);
  }

  /** Skips past the furthest failure. Gives the match if that was the last, and otherwise whether it got further. */
  recover(): CustomMatch | boolean {
    const { reach } = this;
    for (const sites of this.#sites()) {
      for (const site of sites) {
        this.#skips.set(keyOf(site), this.#skipEnds(site.op, reach));
        this.#skipStarts.add(site.at);
      }
      const match = this.#attempt(new Set(sites.map((site) => site.restart)));
      if (match || this.reach > reach) return match ?? true;
      for (const site of sites) this.#skips.delete(keyOf(site));
    }
    return false;
  }
}

function searchRecovering(job: Job, errors: ParseError[]): unknown {
  job.locator ??= createLocator(job.text);
  const search = new RecoveringSearch(job, 0, true);
  let outcome = search.begin() ?? true;
  while (outcome === true) {
    errors.push(search.error());
    outcome = search.recover();
  }
  return outcome ? search.force(outcome.value) : undefined;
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
    if (descent.run(0) === text.length) return { value: descent.value, errors };
    return { value: searchRecovering(job, errors), errors };
  } catch (thrown) {
    return { value: undefined, errors: [...errors, refused(thrown)] };
  }
}
