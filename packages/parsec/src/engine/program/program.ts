import { listNames, quote } from "../../errors/names.ts";
import { patternOf } from "../../grammar/names.ts";
import { behaviourOf, type Node } from "../../grammar/node.ts";
import { analyse } from "./analysis.ts";
import { ANYTHING, classAt, only, type Characters } from "./characters.ts";
import { counts, nodeOf, Op } from "./op.ts";
import { readPattern } from "./pattern.ts";

/**
 * A function that builds new parsers on every call can make an endless grammar. Past this many `lazy` and
 * `gen` nodes the program stops looking ahead, and links each one when a text reaches it.
 */
const HORIZON = 3000;

/** Makes an op one that may be reached from inside itself. */
function recurs(op: Op): Op {
  op.recursive = op.shared = true;
  return op;
}

/** The part of a kind's behaviour that linking uses. */
export interface ProgramBehaviour {
  /** Tells the analysis what it can't work out from the op's parts. */
  prepare?(op: Op, program: Program, opFor: (node: Node) => Op): void;
}

/** A grammar, linked into ops and analysed. */
export interface Program {
  root: Op;
  /** Names the rules that no text can match, if there are any. */
  mistake?: string;
  horizon: number;
  /** More ops may arrive while parsing, so nothing is known about what follows any op. */
  open?: boolean;
  /** A `filter` or a `gen` may look at values. */
  inspects?: boolean;
  /** Takes the place of `readPattern`. */
  readPattern?: typeof readPattern;
  /** The op for a node that turns up while parsing. */
  link(node: Node): Op;
  /** The op that a wrapper stands for. */
  inside(op: Op): Op;
}

/** `follow` is what may come after a match of the root. */
export function createProgram(root: Node, follow: Characters): Program {
  const ops = new WeakMap<Node, Op>();
  let fresh: Op[];
  let ids = 0;

  function create(kind: Node["kind"], node: Node): Op {
    const op = new Op(kind, node);
    fresh.push(op);
    return op;
  }

  /** The op for one more use of a node. If it is new, `link` will come to it. */
  function opFor(node: Node): Op {
    let op = ops.get(node);
    if (op) op.shared ||= !/string|token|lazy/.test(op.kind);
    else ops.set(node, (op = create(node.kind, node)));
    return op;
  }

  /** A sequence that no node describes, whose value is that of its second part, if it has one. */
  function second(node: Node, parsers: readonly Node[]): Op {
    const op = create("concat", node);
    op.parts = parsers.map(opFor);
    op.pick = 1;
    return op;
  }

  function connect(op: Op): void {
    let { node } = op;
    if (node.kind === "map" && node.parser.kind === "concat" && node.parser.parsers[node.fn.index!]) {
      op.kind = "concat";
      op.pick = node.fn.index!;
      node = node.parser;
    }
    const parts = (op.parts = "parser" in node ? [opFor(node.parser)] : []);
    if ("parsers" in node) op.parts = node.parsers.map(opFor);
    if ("pattern" in node) {
      op.pattern = (program.readPattern ?? readPattern)(...patternOf(node));
      op.fix(op.pattern.first, op.pattern.nullable);
    }
    if (node.kind === "string") {
      op.text = node.text;
      op.fix(op.text ? only(classAt(op.text, 0)) : 0n, !op.text);
    }
    if (node.kind === "optional") {
      op.kind = "or";
      parts.push(second(node, []));
    }
    if (node.kind === "multiple") {
      op.min = node.min;
      op.max = node.max ?? Infinity;
      op.shared ||= counts(op);
      parts.push(node.separator ? second(node, [node.separator, node.parser]) : parts[0]!);
    }
    if (node.kind === "lazy") {
      if (program.horizon-- > 0) parts.push(recurs(opFor(node.target())));
      else {
        program.open = program.inspects = true;
        op.fix();
      }
    }
    op.behaviour = behaviourOf(node);
    (op.behaviour as ProgramBehaviour | undefined)?.prepare?.(op, program, opFor);
  }

  function link(node: Node, after = ANYTHING): Op {
    if (ops.has(node)) return ops.get(node)!;
    fresh = [];
    opFor(node).follow = after;
    try {
      for (const op of fresh) if (op.node.kind === op.kind) connect(op);
    } catch (thrown) {
      for (const op of fresh) ops.delete(op.node);
      throw thrown;
    }
    if (program.horizon > 0) program.horizon = HORIZON;
    for (const op of fresh) {
      op.id = ids;
      ids += op.parts.length + 1;
      if (program.open) op.follow = ANYTHING;
    }
    analyse(fresh);
    const hopeless = fresh.filter((op) => op.kind === "lazy" && !op.productive);
    const names = new Set(
      hopeless.map((op) => quote(nodeOf<"rule">(op.parts[0]!).name || nodeOf<"lazy">(op).name || "lazy")),
    );
    if (names.size) program.mistake = `the rule ${listNames([...names])} can never match`;
    return ops.get(node)!;
  }

  const inside = (op: Op): Op => op.parts[0] ?? recurs(link(nodeOf<"lazy">(op).target()));
  const program = { horizon: HORIZON, link, inside } as Program;
  program.root = link(root, follow);
  return program;
}
