import type { Op } from "./op.ts";

/** The parts that may be tried at the position where the op starts. */
function leftParts({ kind, parts }: Op): Op[] {
  const inTurn = kind === "concat" || kind === "multiple";
  return parts.slice(0, (inTurn && parts.findIndex((part) => !part.nullable) + 1) || parts.length);
}

/** Every op that may be tried, at any remove, where `op` starts. It doesn't look inside those that `hides` accepts. */
function findLeftmost(op: Op, hides?: (op: Op) => boolean): Set<Op> {
  const found = new Set(leftParts(op));
  for (const each of found) if (!hides?.(each)) for (const part of leftParts(each)) found.add(part);
  return found;
}

/** Whether trying `op` may try `other` at the same position. */
export function startsWith(op: Op, other: Op): boolean {
  return (op.leftmost ??= findLeftmost(op)).has(other);
}

function holds(op: Op, has: (part: Op) => boolean): boolean {
  if (op.kind === "or") return op.parts.some(has);
  return (op.kind === "multiple" ? op.parts.slice(0, op.min) : op.parts).every(has);
}

/** Works out how an op begins from how its parts do. Says whether that is news. */
function learnBeginning(op: Op): boolean {
  if (op.fixed) return false;
  const { first, nullable, productive } = op;
  op.productive ||= holds(op, (part) => part.productive);
  op.nullable ||= holds(op, (part) => part.nullable);
  for (const part of leftParts(op)) op.first |= part.first;
  return first !== op.first || nullable !== op.nullable || productive !== op.productive;
}

/** Tells the parts of an op what may come after them. Says whether that is news. */
function teachParts(op: Op): boolean {
  let news = false;
  let { follow } = op;
  if (op.kind === "multiple") follow |= op.parts[1]!.first;
  for (const part of [...op.parts].reverse()) {
    news ||= (part.follow | follow) !== part.follow;
    part.follow |= follow;
    if (op.kind === "concat") follow = part.first | (part.nullable ? follow : 0n);
  }
  return news;
}

/** Analyses new ops, which are listed outermost first. Older ops never refer to them. */
export function analyse(ops: readonly Op[]): void {
  const innermostFirst = [...ops].reverse();
  while (innermostFirst.filter(learnBeginning).length);
  while (ops.filter(teachParts).length);
  for (const op of ops) op.head = op.recursive && findLeftmost(op, (other) => other.head).has(op);
}
