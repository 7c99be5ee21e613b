// One step of the search for each built-in kind of op. The cases follow docs/parsec/semantics.md.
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
import type { Scope } from "./scope.ts";
import { DEAD, type Next, type Search } from "./search.ts";
import type { Items } from "./values.ts";

/** The part of a kind's behaviour that the search uses. */
export interface SearchBehaviour {
  /** Schedules every match. */
  expand(search: Search, op: Op, at: number, scope: Scope, next: Next): void;
}

/** An op that waits for a match of one of its parts. Frames never change, so a choice can come back to one. */
export interface Frame {
  readonly op: Op;
  /** Where the part starts. */
  readonly at: number;
  readonly scope: Scope;
  readonly next: Next;
  /** How many parts or rounds have matched before it, and their values. */
  readonly count: number;
  readonly items: Items | undefined;
}

function branch(search: Search, branches: Op[], at: number, scope: Scope, next: Next, index = 0): void {
  if (branches[index + 1]) search.choices.push(branch.bind(0, search, branches, at, scope, next, index + 1));
  if (branches[index]) search.call(branches[index], at, scope, next);
}

function sequence(
  search: Search,
  op: Op,
  at: number,
  scope: Scope,
  next: Next,
  count = 0,
  items?: Items,
): void {
  if (!op.parts[count]) {
    if (op.pick < 0) search.finish(at, next, items, nodeOf<"map">(op).fn);
    else search.give(next, at, items?.item);
  } else if (!count || search.visit(scope, op.id + count, at) !== DEAD)
    search.call(op.parts[count], at, scope, { op, at, scope, next, count, items });
}

function loop(search: Search, op: Op, at: number, scope: Scope, next: Next, count = 0, items?: Items): void {
  // A loop that counts is a region of its own, where each count that makes a difference is a place.
  const place = counts(op) ? -Math.min(count, op.max < Infinity ? op.max : op.min) : op.id + 1;
  if (count && search.visit(scope, place, at) === DEAD) return;
  const turns = turnsAt(op, count, search.peek(at));
  if (turns === STOP) search.finish(at, next, items);
  if (!(turns & GO_ON)) return;
  if (turns & STOP) search.choices.push(search.finish.bind(search, at, next, items));
  const round = op.parts[count ? 1 : 0]!;
  const inner = counts(op) || mayBeEmpty(round) ? search.open(scope, at, counts(op)) : scope;
  search.call(round, at, inner, { op, at, scope, next, count, items });
}

/** Begins to match `op`. */
export function expand(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  switch (op.kind) {
    case "string":
    case "token":
      return search.read(op, at, scope, next);
    case "concat":
    case "map":
      return sequence(search, op, at, scope, next);
    case "or": {
      const character = search.peek(at);
      return branch(search, character === undefined ? op.parts : branchesAt(op, character), at, scope, next);
    }
    case "multiple":
      return loop(search, op, at, scope, next);
    case "label":
      if (at >= search.exactFrom) (scope = search.open(scope, at, false)).label ??= nodeOf<"label">(op).name;
  }
  if (op.behaviour) (op.behaviour as SearchBehaviour).expand(search, op, at, scope, next);
  else search.call(search.job.program.inside(op), at, scope, next);
}

/** Goes on with an op now that a part has matched. */
export function resume(
  search: Search,
  { op, at, scope, next, count, items }: Frame,
  end: number,
  item: unknown,
): void {
  if (search.keepsValues && (op.pick < 0 || op.pick === count)) items = { item, rest: items };
  if (op.kind !== "multiple") sequence(search, op, end, scope, next, count + 1, items);
  else if (end > at || keepsEmptyRound(op, count)) loop(search, op, end, scope, next, count + 1, items);
}
