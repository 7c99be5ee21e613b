import type { Node, NodeOf } from "../../grammar/node.ts";
import { ANYTHING, NO_CHARACTERS, type Characters } from "./characters.ts";
import type { Pattern } from "./pattern.ts";

/**
 * A node of a grammar, and what is known about it in one program. Nodes are immutable and may be used by many
 * grammars, so all that the engine learns is kept here. All ops have the same fields, which keeps reading them fast.
 */
export class Op {
  // What it is. These are set when it is linked.

  /** The node's, except that `optional` runs as `or`, and a `map` of a sequence as `concat`. */
  kind: Node["kind"];
  readonly node: Node;
  /** The numbers from `id` to `id + parts.length` belong to this op. The search names places in the grammar by them. */
  id = 0;
  /** The ops inside it, in order. For `multiple` they are two: the first round, and every later round. */
  parts: Op[] = [];
  /** For `concat`: the only part whose value it gives, if there is one. */
  pick: number | undefined;
  /** For `map`, and a `concat` with no `pick`: makes the value from the tuple of its parts' values. */
  build: ((values: unknown[]) => unknown) | undefined;
  /** For `string`. */
  text = "";
  /** For `token` and `regex`. */
  pattern: Pattern | undefined;
  /** For `multiple`. */
  min = 0;
  max = Infinity;
  /** For a kind that the engine doesn't have built in: see `kinds/behaviour.ts`. Each pass knows its own part of it. */
  behaviour: object | undefined;
  /** It may be tried twice at one position, so the search keeps its matches in the memo table. */
  shared = false;
  /** It is a `gen` or the target of a `lazy`, so it counts towards the depth. Such an op is `shared` too. */
  recursive = false;

  // What the analysis finds. It only ever adds to a set, or turns a flag on.

  /** Its FIRST set: the classes of character at which it can get further than its start. */
  first: Characters = NO_CHARACTERS;
  /** Its FOLLOW set: the classes of character at which whatever comes after it can get further, or succeed. */
  follow: Characters = NO_CHARACTERS;
  /** It may match and consume nothing. */
  nullable = false;
  /** It may do so before a character that is not in `first`. A `lookahead` is nullable, but mostly not this. */
  emptyAnywhere = false;
  /** Some text may match it. */
  productive = false;
  /** How it begins was given by `setBeginning`, and doesn't follow from its parts. */
  hasOwnBeginning = false;
  /** Its matches, values or problems may depend on the context in which it is tried. */
  readsContext = false;
  /** A recursive op may be tried inside it. */
  containsRule = false;
  /** Left recursion is resolved at this op. Every left-recursive cycle has at least one such op. */
  leftRecursive = false;

  // Caches. Each is filled when it is first needed.

  /** What `expected` calls a token. */
  name: string | undefined;
  /** See `startsWith`. */
  leftmost: Set<Op> | undefined;
  /** See `branchesAt`. */
  readonly branches: (Op[] | undefined)[] = [];
  /** See `turnsAt`. */
  readonly turns: (number | undefined)[] = [];
  /** See `mayEndAt`. */
  readonly endings: (boolean | undefined)[] = [];
  /** See `chainOf`. */
  readonly chains: unknown[] = [];

  constructor(kind: Node["kind"], node: Node) {
    this.kind = kind;
    this.node = node;
  }

  /** Says how it begins. By default, in a way that the analysis can't see. */
  setBeginning(first = ANYTHING, nullable = false): void {
    this.first = first;
    this.nullable = nullable;
    this.emptyAnywhere = nullable;
    this.productive = true;
    this.hasOwnBeginning = true;
  }
}

/** The node of an op whose kind the caller has checked. */
export function nodeOf<Kind extends Node["kind"]>(op: Op): NodeOf<Kind> {
  return op.node as NodeOf<Kind>;
}

/** Whether a loop must count its rounds, or needs to know only that it has had one. */
export function countsRounds(op: Op): boolean {
  return op.min > 1 || op.max < Infinity;
}

/** Like `nullable`, but true as well where the analysis can't tell. */
export function mayBeEmpty(op: Op): boolean {
  return op.nullable || op.first === ANYTHING;
}

/** Whether what was learnt about `op` in one context holds in another. */
export function actsAlike(op: Op, context: unknown, otherContext: unknown): boolean {
  return !op.readsContext || Object.is(context, otherContext);
}
