// One step of the search for each built-in kind of op. The cases follow docs/parsec/semantics.md.
import { nodeOf, type Op } from "../program/op.ts";
import { branchesAt, mayEndAt } from "../program/predict.ts";
import { resumeLoop, startLoop } from "./loop.ts";
import type { Scope } from "./scope.ts";
import type { Next, Search } from "./search.ts";
import { type Items, Postponed } from "./values.ts";
import { visit } from "./visits.ts";

/** The part of a kind's behaviour that the search uses. */
export interface SearchBehaviour {
  /** Schedules the first way to match `op`, and leaves choices for the others. */
  expand(search: Search, op: Op, at: number, scope: Scope, next: Next): void;
}

/** Inside fewer rules than this, a chain of `Tail` frames is too short to be worth its cost. */
const SHALLOWEST_TAIL = 2;

/** A sequence or a loop that waits for a match of one part. Frames never change, so a choice can come back to one. */
export interface Frame {
  readonly op: Op;
  /** Where the part starts. */
  readonly at: number;
  readonly scope: Scope;
  readonly next: Next;
  /** How many parts or rounds have matched before it, and those of their values that are needed. */
  readonly count: number;
  readonly items: Items | undefined;
}

/**
 * A frame that waits for the last part of a sequence, as does its `next`. A right-recursive rule makes a chain of them
 * as long as the text. Each match would climb it all, in quadratic time, and so goes straight to `exit`.
 */
interface Tail extends Frame {
  /** The first continuation that has more to do than build a value. */
  readonly exit: Next;
}

function isTail(next: Next): next is Tail {
  return "exit" in next;
}

function waitsForLast(next: Next): next is Frame {
  return typeof next !== "function" && next.op.kind !== "multiple" && next.count === next.op.parts.length - 1;
}

/** `frame` itself, or a `Tail` to take its place. */
function continuationFor(frame: Frame): Frame | Tail {
  const { op, at, scope, next, count, items } = frame;
  if (scope.ruleDepth < SHALLOWEST_TAIL || !waitsForLast(frame) || !waitsForLast(next)) return frame;
  return { op, at, scope, next, count, items, exit: isTail(next) ? next.exit : next.next };
}

/** The items of a frame, with the value of the part that it waits for if that is needed. */
function itemsWith({ op, scope, count, items }: Frame, item: unknown): Items | undefined {
  const isNeeded = scope.setting.keepsValues && (op.pick === undefined || op.pick === count);
  return isNeeded ? { item, rest: items } : items;
}

function valueOfSequence(search: Search, { op, scope }: Frame, items: Items | undefined): unknown {
  return op.pick === undefined ? search.defer(scope, items, op.build) : items?.item;
}

/** The value that reaches the exit of a chain, when its innermost frame is given `item`. */
function climb(search: Search, tail: Tail, item: unknown): unknown {
  let value = item;
  for (let frame: Frame = tail; frame !== tail.exit; frame = frame.next as Frame)
    value = valueOfSequence(search, frame, itemsWith(frame, value));
  return value;
}

/** A match that nothing can follow would go out through every rule around it, and only then fail. */
function isDeadEnd(search: Search, op: Op, end: number): boolean {
  const character = search.peek(end);
  return character !== undefined && !mayEndAt(op, character);
}

function leaveChain(search: Search, tail: Tail, end: number, item: unknown): void {
  if (isDeadEnd(search, tail.op, end)) return;
  const value = tail.scope.setting.keepsValues ? new Postponed(() => climb(search, tail, item)) : undefined;
  search.give(tail.exit, end, value);
}

/** Tries `branches[index]`, and leaves a choice for those after it. */
function tryBranch(
  search: Search,
  branches: readonly Op[],
  index: number,
  at: number,
  scope: Scope,
  next: Next,
): void {
  if (index + 1 < branches.length)
    search.offer(() => tryBranch(search, branches, index + 1, at, scope, next));
  if (index < branches.length) search.call(branches[index]!, at, scope, next);
}

/** Tries the part that `frame` waits for, or gives the value if none is left. A `map` is a sequence of one part. */
function continueSequence(search: Search, frame: Frame): void {
  const { op, at, scope, next, count, items } = frame;
  const part = op.parts[count];
  if (!part) {
    if (!isDeadEnd(search, op, at)) search.give(next, at, valueOfSequence(search, frame, items));
    return;
  }
  // Most text is read only once, so these visits are noted from the second reading on.
  const mayRepeat = count > 0 && at <= search.rereadTo;
  if (!mayRepeat || visit(search, scope, op.id + count, at))
    search.call(part, at, scope, continuationFor(frame));
}

/** Begins to match `op` itself, with no regard to the memo table. */
export function expand(search: Search, op: Op, at: number, scope: Scope, next: Next): void {
  switch (op.kind) {
    case "string":
      return search.readString(op.text, at, scope, next);
    case "token":
      return search.readPattern(op, at, scope, next);
    case "concat":
    case "map":
      return continueSequence(search, { op, at, scope, next, count: 0, items: undefined });
    case "or": {
      const character = search.peek(at);
      return tryBranch(
        search,
        character === undefined ? op.parts : branchesAt(op, character),
        0,
        at,
        scope,
        next,
      );
    }
    case "multiple":
      return startLoop(search, op, at, scope, next);
    case "label":
      return search.call(op.parts[0]!, at, labelled(search, op, at, scope), next);
  }
  if (op.behaviour) (op.behaviour as SearchBehaviour).expand(search, op, at, scope, next);
  else search.call(search.job.program.inside(op), at, scope, next);
}

/** The scope for the inside of a `label`. It needs one of its own only where names are recorded. */
function labelled(search: Search, op: Op, at: number, parent: Scope): Scope {
  if (at < search.exactFrom) return parent;
  const scope = search.open(parent, at);
  scope.label ??= nodeOf<"label">(op).name;
  return scope;
}

/** Goes on with a frame, now that its part has matched. */
export function resume(search: Search, frame: Frame, end: number, item: unknown): void {
  const { op, scope, next, count } = frame;
  if (isTail(frame)) return leaveChain(search, frame, end, item);
  const following = { op, at: end, scope, next, count: count + 1, items: itemsWith(frame, item) };
  if (op.kind === "multiple") resumeLoop(search, frame, following);
  else continueSequence(search, following);
}
