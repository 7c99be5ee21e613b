// Works out FIRST and FOLLOW sets, and finds left recursion. A grammar has cycles, so each fact is passed between ops
// and their parts until none changes.
import { NO_CHARACTERS } from "./characters.ts";
import type { Op } from "./op.ts";

/** The parts that may be tried at the position where the op starts. Except in an `or`, parts are matched in turn. */
function leftParts({ kind, parts }: Op): Op[] {
  const consumer = kind === "or" ? -1 : parts.findIndex((part) => !part.nullable);
  return consumer < 0 ? parts : parts.slice(0, consumer + 1);
}

/** Every op that may be tried, at any remove, where `op` starts. It doesn't look inside those that `hides` accepts. */
function findLeftmost(op: Op, hides?: (op: Op) => boolean): Set<Op> {
  const found = new Set(leftParts(op));
  for (const each of found) if (!hides?.(each)) for (const part of leftParts(each)) found.add(part);
  return found;
}

/** Whether trying `op` may try `other` at the same position. */
export function startsWith(op: Op, other: Op): boolean {
  op.leftmost ??= findLeftmost(op);
  return op.leftmost.has(other);
}

/** Whether `op` can match by using only parts that `accepts` approves. */
function canMatchWith(op: Op, accepts: (part: Op) => boolean): boolean {
  if (op.kind === "or") return op.parts.some(accepts);
  return (op.kind === "multiple" ? op.parts.slice(0, op.min) : op.parts).every(accepts);
}

/** The parts that have the op's own context. Those after the head of a `within` or an `accumulate` have another. */
export function partsInContext({ kind, parts }: Op): Op[] {
  return kind === "within" || kind === "accumulate" ? parts.slice(0, 1) : parts;
}

function knownOf(op: Op): unknown[] {
  return [op.first, op.nullable, op.emptyAnywhere, op.productive, op.readsContext, op.containsRule];
}

/** Updates an op from its parts, and gives whether it changed. */
function learnFromParts(op: Op): boolean {
  if (op.hasOwnBeginning) return false;
  const before = knownOf(op);
  op.productive ||= canMatchWith(op, (part) => part.productive);
  op.nullable ||= canMatchWith(op, (part) => part.nullable);
  op.emptyAnywhere ||= canMatchWith(op, (part) => part.emptyAnywhere);
  for (const part of leftParts(op)) op.first |= part.first;
  op.readsContext ||= partsInContext(op).some((part) => part.readsContext);
  op.containsRule ||= op.parts.some((part) => part.recursive || part.containsRule);
  return knownOf(op).some((fact, index) => fact !== before[index]);
}

/** Updates the FOLLOW sets of an op's parts, and gives whether any changed. */
function teachParts(op: Op): boolean {
  const isSequence = op.kind !== "or" && op.kind !== "multiple";
  let follow = op.kind === "multiple" ? op.follow | op.parts[1]!.first : op.follow;
  let changed = false;
  for (const part of [...op.parts].reverse()) {
    changed ||= (part.follow | follow) !== part.follow;
    part.follow |= follow;
    if (isSequence) follow = part.first | (part.emptyAnywhere ? follow : NO_CHARACTERS);
  }
  return changed;
}

function repeatUntilStable(ops: readonly Op[], update: (op: Op) => boolean): void {
  let changed = true;
  while (changed) changed = ops.filter(update).length > 0;
}

/** Analyses new ops, which are listed outermost first. Older ops never refer to them. */
export function analyse(ops: readonly Op[]): void {
  repeatUntilStable([...ops].reverse(), learnFromParts);
  repeatUntilStable(ops, teachParts);
  // A cycle that already passes through a left-recursive op needs no other.
  for (const op of ops)
    op.leftRecursive = op.recursive && findLeftmost(op, (other) => other.leftRecursive).has(op);
}
