// One step of the search for each kind of op. The cases follow docs/parsec/semantics.md.
import { nameOf, quote } from "../../errors/names.ts";
import type { Node } from "../../grammar/node.ts";
import { checkCustom, Refusal } from "../job.ts";
import {
  branchesAt,
  counts,
  GO_ON,
  keepsEmptyRound,
  mayBeEmpty,
  nodeOf,
  STOP,
  turnsAt,
  type Op,
} from "../program/op.ts";
import { matchPattern } from "../program/pattern.ts";
import { yielded } from "../program/program.ts";
import type { Scope } from "./scope.ts";
import { DEAD, type Next, type Search } from "./search.ts";
import { Deferred, force, type Items } from "./values.ts";

/** An op that waits for a match of one of its parts. Frames never change, so a choice can come back to one. */
export interface Frame {
  readonly op: Op;
  /** Where the op starts, or for a loop, its current round. */
  readonly start: number;
  readonly scope: Scope;
  readonly next: Next;
  /** How many parts or rounds have matched, and their values. */
  readonly count: number;
  readonly items: Items | undefined;
}

function frame(op: Op, start: number, scope: Scope, next: Next, count = 0, items?: Items): Frame {
  return { op, start, scope, next, count, items };
}

function needsValue(search: Search, op: Op): boolean {
  return search.keepsValues || op.inspected;
}

function finish(search: Search, op: Op, start: number, end: number, next: Next, items?: Items): void {
  search.give(next, end, needsValue(search, op) && new Deferred(op, start, end, items));
}

function matchLeaf(op: Op, text: string, at: number): number {
  if (op.kind === "end") return at === text.length ? at : -1;
  if (!op.pattern) return text.startsWith(op.text, at) ? at + op.text.length : -1;
  try {
    return matchPattern(op.pattern, text, at);
  } catch {
    throw new Refusal(text, at, `a shorter match of ${nameOf(op.node)}`, "the regex ran out of stack");
  }
}

function leaf(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  const { text } = search.job;
  const end = matchLeaf(op, text, at);
  if (end < 0) search.fail(at, at < search.exactFrom ? "" : (op.name ??= nameOf(op.node)!), scope);
  else if (op.kind === "regex") finish(search, op, at, end, next);
  else search.give(next, end, op.kind === "end" ? undefined : op.text || text.slice(at, end));
}

function branch(search: Search, branches: Op[], index: number, at: number, scope: Scope, next: Next): void {
  if (branches[index + 1])
    search.choices.push(branch.bind(undefined, search, branches, index + 1, at, scope, next));
  if (branches[index]) search.call(branches[index], at, scope, next);
}

function loop(search: Search, op: Op, at: number, scope: Scope, next: Next, count = 0, items?: Items): void {
  const turns = turnsAt(op, count, search.peek(at));
  if (turns === STOP) finish(search, op, at, at, next, items);
  if (!(turns & GO_ON)) return;
  if (turns & STOP) search.choices.push(finish.bind(undefined, search, op, at, at, next, items));
  const round = op.parts[count ? 1 : 0]!;
  const inner = counts(op) || mayBeEmpty(round) ? search.open(scope, at, counts(op)) : scope;
  search.call(round, at, inner, frame(op, at, scope, next, count, items));
}

function commit(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  const height = search.choices.length;
  if (op.kind === "not") search.choices.push(() => search.give(next, at, undefined));
  const inner = search.open(scope, at, true);
  inner.watcher = { count: 0 };
  inner.silent ||= op.kind === "not";
  search.call(op.parts[0]!, at, inner, (end, value) => {
    search.choices.length = height;
    if (op.kind !== "not") return search.give(next, op.kind === "atomic" ? end : at, value);
    const name =
      at < search.exactFrom || (nameOf(op.parts[0]!.node) ?? quote(search.job.text.slice(at, end)));
    search.fail(at, `anything but ${name}`, scope);
  });
}

/** Tries `op`, and hands each match to `then` with its value built. */
function inspect(
  search: Search,
  op: Op,
  at: number,
  scope: Scope,
  then: (end: number, value: unknown) => void,
): void {
  const inner = search.open(scope, at, true);
  const watcher = (inner.watcher = { count: 0 });
  search.call(op, at, inner, (end, value) => {
    watcher.count++;
    then(end, force(search, value));
  });
}

function filter(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  const { fn, reason } = nodeOf<"filter">(op);
  inspect(search, op.parts[0]!, at, scope, (end, value) =>
    fn(value) ? search.give(next, end, value) : search.fail(end, reason, scope, at),
  );
}

type Body = Iterator<Node, unknown, unknown>;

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

function custom(search: Search, op: Op, at: number, next: Next): void {
  const { text } = search.job;
  const matches = nodeOf<"custom">(op).matches(text, at)[Symbol.iterator]();
  (function pull(): void {
    const step = matches.next();
    if (step.done) return;
    search.choices.push(pull);
    search.give(next, checkCustom(step.value, text, at).end, step.value.value);
  })();
}

/** Begins to match `op`. */
export function expand(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  switch (op.kind) {
    case "string":
    case "token":
    case "regex":
    case "end":
      return leaf(search, op, at, scope, next);
    case "concat":
    case "map":
    case "text":
    case "span":
      if (op.parts[0]) return search.call(op.parts[0], at, scope, frame(op, at, scope, next));
      return finish(search, op, at, at, next);
    case "or": {
      const character = search.peek(at);
      return branch(
        search,
        character === undefined ? op.parts : branchesAt(op, character),
        0,
        at,
        scope,
        next,
      );
    }
    case "multiple":
      return loop(search, op, at, scope, next);
    case "empty":
      return search.give(next, at, undefined);
    case "atomic":
    case "lookahead":
    case "not":
      return commit(search, op, at, scope, next);
    case "filter":
      return filter(search, op, at, scope, next);
    case "gen":
      return generate(search, op, at, scope, next, { item: undefined, rest: undefined });
    case "custom":
      return custom(search, op, at, next);
    case "label":
      if (at >= search.exactFrom) (scope = search.open(scope, at, false)).label ??= nodeOf<"label">(op).name;
  }
  if (op.parts[0]) search.call(op.parts[0], at, scope, next);
  else search.call(search.job.program.inside(op), at, search.open(scope, at, true), next);
}

/** Goes on with an op now that a part has matched. */
export function resume(
  search: Search,
  { op, start, scope, next, count, items }: Frame,
  end: number,
  item: unknown,
): void {
  if (op.kind === "text") return search.give(next, end, search.job.text.slice(start, end));
  const picks = op.kind === "concat" && op.pick >= 0;
  if (needsValue(search, op) && (!picks || count === op.pick)) items = { item, rest: items };
  if (op.kind === "multiple") {
    if (end === start && !keepsEmptyRound(op, count)) return;
    // A loop that counts is a region of its own, where each count that makes a difference is a place.
    const place = counts(op) ? -1 - Math.min(count + 1, op.max < Infinity ? op.max : op.min) : op.id + 1;
    if (search.visit(scope, place, end) !== DEAD) loop(search, op, end, scope, next, count + 1, items);
    return;
  }
  const part = op.parts[++count];
  if (!part) return picks ? search.give(next, end, items?.item) : finish(search, op, start, end, next, items);
  if (search.visit(scope, op.id + count, end) !== DEAD)
    search.call(part, end, scope, frame(op, start, scope, next, count, items));
}
