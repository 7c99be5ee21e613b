import type { Node, NodeOf } from "../../grammar/node.ts";
import { ANYTHING, includes, type Characters } from "./characters.ts";
import { type Pattern } from "./pattern.ts";

/** A node of a grammar, and what is known about it. All ops have the same fields, which keeps reading them fast. */
export class Op {
  /** The node's, except that `optional` runs as `or`, and a `map` that picks from a sequence as `concat`. */
  declare kind: Node["kind"];
  declare readonly node: Node;
  /** The numbers from here up to `id + parts.length` name the places inside this op. */
  id = 0;
  /** For `multiple`: the first round, and every later round. */
  parts: Op[] = [];
  /** For `concat`: the only part whose value counts, or -1 for the tuple. */
  pick = -1;
  /** For `string`. */
  text = "";
  /** For `token`. */
  pattern: Pattern | undefined;
  /** For `multiple`. */
  min = 0;
  max = Infinity;
  /** For a kind that the engine doesn't have built in. */
  behaviour: object | undefined;

  /** The classes of character at which this op can get further than its start. */
  first: Characters = 0n;
  /** The classes of character at which whatever comes next can get further, or succeed. */
  follow: Characters = 0n;
  nullable = false;
  /** Some text may match it. */
  productive = false;
  /** How it begins doesn't follow from its parts. */
  fixed = false;
  /** It may be tried twice at one position, so the search remembers its matches. */
  shared = false;
  /** It is a `gen` or the target of a `lazy`, so it counts towards the depth. */
  recursive = false;
  /** Left recursion is resolved here. Every left-recursive cycle has such an op. */
  head = false;

  // Each of these is filled when it is first needed.
  name: string | undefined;
  leftmost: Set<Op> | undefined;
  readonly matchers: unknown[] = [];
  readonly branches: (Op[] | undefined)[] = [];
  readonly turns: (number | undefined)[] = [];

  constructor(kind: Node["kind"], node: Node) {
    this.kind = kind;
    this.node = node;
  }

  /** Says how it begins. By default, in a way that the analysis can't see. */
  fix(first = ANYTHING, nullable = false): void {
    this.first = first;
    this.nullable = nullable;
    this.fixed = this.productive = true;
  }
}

/** The node of an op whose kind the caller has checked. */
export function nodeOf<Kind extends Node["kind"]>(op: Op): NodeOf<Kind> {
  return op.node as NodeOf<Kind>;
}

/** Whether a loop must know more than that it has had a round. */
export function counts(op: Op): boolean {
  return op.min > 1 || op.max < Infinity;
}

/** Like `nullable`, but true as well where the analysis can't tell. */
export function mayBeEmpty(op: Op): boolean {
  return op.nullable || op.first === ANYTHING;
}

/** Whether a round that consumes nothing counts, after `count` rounds. */
export function keepsEmptyRound(op: Op, count: number): boolean {
  return count < op.min || (!count && op.parts[0] !== op.parts[1]);
}

/** The branches of an `or` that can get anywhere from a class of character. */
export function branchesAt(op: Op, next: number): Op[] {
  return (op.branches[next] ??= op.parts.filter((part) =>
    includes(part.first | (part.nullable ? op.follow : 0n), next),
  ));
}

export const GO_ON = 1;
export const STOP = 2;

/** Which of `GO_ON` and `STOP` a loop may do after `count` rounds. Without a class of character, both are tried. */
export function turnsAt(op: Op, count: number, next?: number): number {
  const allowed = (count < op.max ? GO_ON : 0) | (count >= op.min ? STOP : 0);
  if (next === undefined) return allowed;
  const round = count ? 1 : 0;
  const part = op.parts[round]!;
  const open = (op.turns[2 * next + round] ??=
    (includes(part.first, next) ? GO_ON : 0) | (includes(op.follow, next) ? STOP : 0));
  return allowed & (part.nullable && keepsEmptyRound(op, count) ? open | GO_ON : open);
}
