// The kinds in which the user's code decides what matches: `filter`, `gen` and `custom`.
import type { CustomMatch, Node } from "../../grammar/node.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { readPattern, type Pattern } from "../program/pattern.ts";
import type { Scope } from "../search/scope.ts";
import type { Next, Search } from "../search/search.ts";
import type { Items } from "../search/values.ts";
import { createWatcher } from "../search/watcher.ts";
import type { Behaviour } from "./behaviour.ts";

/** Tries `op`, and hands each match to `then` with its value built. */
function inspect(
  search: Search,
  op: Op,
  at: number,
  scope: Scope,
  then: (end: number, value: unknown) => void,
): void {
  const inner = search.open(scope, at, true);
  const watcher = (inner.watcher = createWatcher());
  search.call(op, at, inner, (end, value) => {
    watcher.count++;
    then(end, search.force(value));
  });
}

export const filterBehaviour: Behaviour = {
  prepare(_op, program) {
    program.inspects = true;
  },
  matcher(op, _kept, matcherOf) {
    const { fn } = nodeOf<"filter">(op);
    const inner = matcherOf(op.parts[0]!, true);
    return (descent, at, room) => {
      const end = inner(descent, at, room);
      return end < 0 || fn(descent.value) ? end : ~end;
    };
  },
  expand(search, op, at, scope, next) {
    const { fn, reason } = nodeOf<"filter">(op);
    inspect(search, op.parts[0]!, at, scope, (end, value) =>
      fn(value) ? search.give(next, end, value) : search.fail(end, reason, scope, at),
    );
  },
};

type Body = Iterator<Node, unknown, unknown>;

/** The parser that the body of a `gen` asks for, or `undefined` if it has returned. */
function yielded(step: IteratorResult<Node | undefined, unknown>): Node | undefined {
  if (step.done) return undefined;
  if (!step.value?.kind) throw new TypeError("gen: the body yielded something that is not a parser");
  return step.value;
}

function firstYielded(op: Op): Node | undefined {
  try {
    return yielded(nodeOf<"gen">(op).body().next());
  } catch {
    // It will throw again if a text reaches it.
    return undefined;
  }
}

/** Sends the last of `sent` to a body. A body can't be wound back, so without `live` a new one gets them all. */
function generate(
  search: Search,
  op: Op,
  at: number,
  scope: Scope,
  next: Next,
  sent: Items,
  live?: Body,
): void {
  const body = live ?? nodeOf<"gen">(op).body();
  const missed = [];
  for (let cell = live ? undefined : sent.rest; cell; cell = cell.rest) missed.push(cell.item);
  search.steps += missed.length;
  while (missed.length > 0) body.next(missed.pop());
  const step = body.next(sent.item);
  const node = yielded(step);
  if (!node) return search.give(next, at, step.value);
  let unused: Body | undefined = body;
  inspect(search, search.job.program.link(node), at, scope, (end, item) => {
    generate(search, op, end, scope, next, { item, rest: sent }, unused);
    unused = undefined;
  });
}

const recentPatterns = new Map<string, Pattern>();
const MOST_RECENT_PATTERNS = 1000;

/** A body may make the same token anew for every match. */
function readRecentPattern(source: string, flags: string): Pattern {
  const key = `${flags}/${source}`;
  if (recentPatterns.size > MOST_RECENT_PATTERNS) recentPatterns.clear();
  if (!recentPatterns.has(key)) recentPatterns.set(key, readPattern(source, flags));
  return recentPatterns.get(key)!;
}

export const genBehaviour: Behaviour = {
  prepare(op, program, opFor) {
    op.fix();
    program.inspects = program.open = op.recursive = op.shared = true;
    program.readPattern = readRecentPattern;
    // What it yields first depends on no text, and may close a left-recursive cycle.
    const first = program.horizon-- > 0 && firstYielded(op);
    if (first) op.parts.push(opFor(first));
  },
  matcher: (op, _kept, matcherOf) => (descent, at, room) => {
    const body = nodeOf<"gen">(op).body();
    let step = body.next();
    for (let node; (node = yielded(step)); step = body.next(descent.value)) {
      descent.spend(1);
      at = matcherOf(descent.job.program.link(node), true)(descent, at, room);
      if (at < 0) return at;
    }
    descent.value = step.value;
    return at;
  },
  expand(search, op, at, scope, next) {
    generate(search, op, at, scope, next, { item: undefined, rest: undefined });
  },
};

/** The end of a match that a hand-written parser gave at `at`. */
function checkedEnd(match: CustomMatch | undefined, text: string, at: number): number {
  const end = match?.end as number;
  if (Number.isInteger(end) && end >= at && end <= text.length) return end;
  throw new TypeError(`custom: a match must have an end from ${at} to ${text.length}, not ${end}`);
}

export const customBehaviour: Behaviour = {
  prepare: (op) => op.fix(),
  matcher: (op) => (descent, at) => {
    const { text } = descent;
    for (const match of nodeOf<"custom">(op).matches(text, at)) {
      const end = checkedEnd(match, text, at);
      descent.value = match.value;
      descent.untried++;
      return end;
    }
    return ~at;
  },
  expand(search, op, at, _scope, next) {
    const { text } = search.job;
    const matches = nodeOf<"custom">(op).matches(text, at)[Symbol.iterator]();
    (function pull(): void {
      const step = matches.next();
      if (step.done) return;
      search.choices.push(pull);
      search.give(next, checkedEnd(step.value, text, at), step.value.value);
    })();
  },
};
