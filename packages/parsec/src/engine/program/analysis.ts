import { ANYTHING, classAt, only } from "./characters.ts";
import { commits, type Op } from "./op.ts";

/** The parts that may be tried at the position where the op starts. */
function leftParts(op: Op): Op[] {
  let { parts } = op;
  if (op.kind === "multiple") parts = parts.slice(0, op.max);
  else if (op.kind !== "concat") return parts;
  return parts.slice(0, parts.findIndex((part) => !part.nullable) + 1 || parts.length);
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

function holds(op: Op, property: "nullable" | "productive"): boolean {
  const has = (part: Op): boolean => part[property];
  if (op.kind === "or") return op.parts.some(has);
  if (op.kind === "multiple") return op.parts.slice(0, op.min).every(has);
  if (op.kind === "not" || (op.kind === "lookahead" && property === "nullable")) return true;
  return op.parts.every(has);
}

/** Works out how an op begins from how its parts do. Says whether that is news. */
function learnBeginning(op: Op): boolean {
  const { first, nullable, productive, kind, pattern, text } = op;
  const opaque = kind === "gen" || kind === "custom" || (kind === "lazy" && !op.parts[0]);
  op.productive = opaque || holds(op, "productive");
  if (opaque) op.first = ANYTHING;
  else if (text) op.first = only(classAt(text, 0));
  else if (pattern) ({ first: op.first, nullable: op.nullable } = pattern);
  else {
    op.nullable = holds(op, "nullable");
    if (kind !== "not") for (const part of leftParts(op)) op.first |= part.first;
  }
  return first !== op.first || nullable !== op.nullable || productive !== op.productive;
}

/** Tells the parts of an op what may come after them. Says whether that is news. */
function teachParts(op: Op): boolean {
  let news = false;
  let follow = commits(op) ? ANYTHING : op.follow;
  if (op.kind === "multiple") follow |= op.parts[1]!.first;
  for (const part of [...op.parts].reverse()) {
    const inspected = op.inspected || op.kind === "filter";
    news ||= (part.follow | follow) !== part.follow || (inspected && !part.inspected);
    part.follow |= follow;
    part.inspected ||= inspected;
    if (op.kind === "concat") follow = part.first | (part.nullable ? follow : 0n);
  }
  return news;
}

function settle(ops: readonly Op[], update: (op: Op) => boolean): void {
  while (ops.filter(update).length > 0);
}

/** Whether an op only passes on the matches of its part. */
function isWrapper({ kind, parts }: Op): boolean {
  return /^(?:label|rule|recover|operators|lazy)$/.test(kind) && parts.length > 0;
}

/** Analyses new ops, which are listed outermost first. Older ops never refer to them. */
export function analyse(ops: readonly Op[]): void {
  const innermostFirst = [...ops].reverse();
  settle(innermostFirst, learnBeginning);
  settle(ops, teachParts);
  for (const op of ops) op.head = op.recursive && findLeftmost(op, (other) => other.head).has(op);
  for (const op of innermostFirst) {
    while (isWrapper(op.core) && !op.core.head) op.core = op.core.parts[0]!.core;
    op.core.recursive ||= op.recursive;
  }
}
