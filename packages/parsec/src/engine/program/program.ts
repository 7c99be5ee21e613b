import { listNames, patternOf, quote } from "../../errors/names.ts";
import { behaviourOf, type Node } from "../../grammar/node.ts";
import { analyse } from "./analysis.ts";
import { ANYTHING, classAt, END_OF_TEXT, only } from "./characters.ts";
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

/** A grammar, linked into ops and analysed. */
export class Program {
  declare readonly root: Op;
  /** Names the rules that no text can match, if there are any. */
  declare mistake: string | undefined;
  horizon = HORIZON;
  /** More ops may arrive while parsing, so nothing is known about what follows any op. */
  open = false;
  /** A `filter` or a `gen` may look at values. */
  inspects = false;
  readPattern = readPattern;
  readonly #ops = new WeakMap<Node, Op>();
  #fresh: Op[] = [];
  #ids = 0;

  constructor(node: Node, whole: boolean) {
    this.root = this.link(node, whole ? only(END_OF_TEXT) : ANYTHING);
  }

  /** The op for the root, or for a node that turns up while parsing. */
  link(node: Node, follow = ANYTHING): Op {
    const known = this.#ops.get(node);
    if (known) return known;
    const fresh: Op[] = (this.#fresh = []);
    const linked = this.opFor(node);
    linked.follow = follow;
    try {
      for (const op of fresh) if (op.node.kind === op.kind) this.#connect(op);
    } catch (thrown) {
      for (const op of fresh) this.#ops.delete(op.node);
      throw thrown;
    }
    if (this.horizon > 0) this.horizon = HORIZON;
    for (const op of fresh) {
      op.id = this.#ids;
      this.#ids += op.parts.length + 1;
      if (this.open) op.follow = ANYTHING;
    }
    analyse(fresh);
    const hopeless = fresh.filter((op) => op.kind === "lazy" && !op.productive);
    const names = new Set(
      hopeless.map((op) => nodeOf<"rule">(op.parts[0]!).name || nodeOf<"lazy">(op).name || "lazy"),
    );
    if (names.size) this.mistake = `the rule ${listNames([...names].map(quote))} can never match`;
    return linked;
  }

  /** The op that a wrapper stands for. */
  inside(op: Op): Op {
    return op.parts[0] ?? recurs(this.link(nodeOf<"lazy">(op).target()));
  }

  /** The op for one more use of a node. If it is new, `link` will come to it. */
  opFor(node: Node): Op {
    let op = this.#ops.get(node);
    if (op) op.shared ||= !/string|token|lazy/.test(op.kind);
    else this.#ops.set(node, (op = this.#create(node.kind, node)));
    return op;
  }

  #create(kind: Node["kind"], node: Node): Op {
    const op = new Op(kind, node);
    this.#fresh.push(op);
    return op;
  }

  /** A sequence that no node describes, whose value is that of its second part, if it has one. */
  #second(node: Node, parsers: readonly Node[]): Op {
    const op = this.#create("concat", node);
    op.parts = parsers.map(this.opFor, this);
    op.pick = 1;
    return op;
  }

  #connect(op: Op): void {
    let { node } = op;
    if (node.kind === "map" && node.parser.kind === "concat" && node.parser.parsers[node.fn.index!]) {
      op.kind = "concat";
      op.pick = node.fn.index!;
      node = node.parser;
    }
    const children =
      "parser" in node ? [node.parser]
      : "parsers" in node ? node.parsers
      : [];
    const parts = (op.parts = children.map(this.opFor, this));
    switch (node.kind) {
      case "string":
        op.text = node.text;
        return op.fix(op.text ? only(classAt(op.text, 0)) : 0n, !op.text);
      case "token":
      case "regex":
        op.pattern = this.readPattern(...patternOf(node));
        op.fix(op.pattern.first, op.pattern.nullable);
        break;
      case "optional":
        op.kind = "or";
        parts.push(this.#second(node, []));
        break;
      case "multiple":
        op.min = node.min;
        op.max = node.max ?? Infinity;
        op.shared ||= counts(op);
        parts.push(node.separator ? this.#second(node, [node.separator, node.parser]) : parts[0]!);
        break;
      case "lazy":
        if (this.horizon-- > 0) parts.push(recurs(this.opFor(node.target())));
        else {
          this.open = this.inspects = true;
          op.fix();
        }
    }
    op.behaviour = behaviourOf(node);
    op.behaviour?.prepare?.(op, this);
  }
}

const programs = new WeakMap<Node, Program[]>();

/** The program that matches a whole text, or a prefix of one. It is made once for each parser. */
export function programFor(node: Node, whole: boolean): Program {
  if (!programs.has(node)) programs.set(node, []);
  return (programs.get(node)![+whole] ??= new Program(node, whole));
}
