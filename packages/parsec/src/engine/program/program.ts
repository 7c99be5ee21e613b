// Links a grammar: makes an op for each node, connects the ops to their parts, and has them analysed.
import { listNames, quote } from "../../errors/names.ts";
import { patternOf } from "../../grammar/names.ts";
import { behaviourOf, type Node, type NodeOf } from "../../grammar/node.ts";
import { analyse } from "./analysis.ts";
import { ANYTHING, classAt, NO_CHARACTERS, only, type Characters } from "./characters.ts";
import { countsRounds, nodeOf, Op } from "./op.ts";
import { patternFor } from "./pattern.ts";

/**
 * A function that builds new parsers on every call can make an endless grammar. So linking follows only this many
 * `lazy` and `gen` nodes, and links each of the rest when a text reaches it.
 */
const HORIZON = 3000;
/** How many nodes a `lazy` counts as if it is `selfMade`, which is the mark of an endless grammar. */
const SELF_MADE_COST = 20;

/** Trying these again costs less than remembering their matches. A `lazy` leaves that to its target. */
const NEVER_SHARED: readonly Node["kind"][] = ["string", "token", "context", "lazy"];

/** The part of a kind's behaviour that linking uses. */
export interface ProgramBehaviour {
  /** Tells the analysis what it can't work out from the op's parts. */
  prepare?(op: Op, program: Program): void;
}

/** A grammar, linked into ops and analysed. */
export class Program {
  readonly root: Op;
  /** Names the rules that no text can match, if there are any. */
  mistake: string | undefined;
  /** More ops may be linked while parsing, so nothing is known about what follows any op. */
  isOpen = false;
  /** What matches may depend on values, as it does in a `filter`. */
  inspectsValues = false;
  /** Set by `gen`: see `search/shed.ts`. */
  compact: unknown;
  /** How many more `lazy` and `gen` nodes the present `link` may follow. Once it has run out, it stays so. */
  horizon = HORIZON;

  readonly #ops = new WeakMap<Node, Op>();
  /** The ops that the present `link` has made, outermost first. */
  #fresh: Op[] = [];
  #nextId = 0;

  /** `follow` is what may come after a match of the root. */
  constructor(root: Node, follow: Characters) {
    this.root = this.link(root, follow);
  }

  /** The op for a node, ready to run. Besides the root, this is for nodes that turn up while parsing. */
  link(node: Node, follow = ANYTHING): Op {
    const known = this.#ops.get(node);
    if (known) return known;
    const fresh: Op[] = [];
    this.#fresh = fresh;
    const top = this.opFor(node);
    top.follow = follow;
    try {
      // The list grows as it is read. An op that no node describes was connected when it was made.
      for (const op of fresh) if (this.#ops.get(op.node) === op) this.#connect(op);
    } catch (thrown) {
      for (const op of fresh) this.#ops.delete(op.node);
      throw thrown;
    }
    if (this.horizon > 0) this.horizon = HORIZON;
    for (const op of fresh) {
      op.id = this.#nextId;
      this.#nextId += op.parts.length + 1;
      if (this.isOpen) op.follow = ANYTHING;
    }
    analyse(fresh);
    this.mistake = describeMistake(fresh) ?? this.mistake;
    return top;
  }

  /** The op that a wrapper such as `rule` or `lazy` stands for. */
  inside(op: Op): Op {
    return op.parts[0] ?? makeRecursive(this.link(nodeOf<"lazy">(op).target()));
  }

  /** While linking: the op for one more use of a node. If it is new, `link` will come to it. */
  opFor(node: Node): Op {
    const known = this.#ops.get(node);
    if (known) {
      known.shared ||= !NEVER_SHARED.includes(known.kind);
      return known;
    }
    const op = new Op(node.kind, node);
    this.#ops.set(node, op);
    this.#fresh.push(op);
    return op;
  }

  /** While linking: says that what `op` runs will be known only when a text reaches it. */
  leaveOpen(op: Op): void {
    op.setBeginning();
    op.readsContext = true;
    op.containsRule = true;
    this.isOpen = true;
    this.inspectsValues = true;
  }

  #connect(op: Op): void {
    const { node } = op;
    switch (node.kind) {
      case "string":
        op.text = node.text;
        op.setBeginning(node.text ? only(classAt(node.text, 0)) : NO_CHARACTERS, !node.text);
        break;
      case "token":
      case "regex":
        op.pattern = patternFor(...patternOf(node));
        op.setBeginning(op.pattern.first, op.pattern.nullable);
        break;
      case "optional":
        op.kind = "or";
        op.parts = [this.opFor(node.parser), this.#secondOf(node, [])];
        break;
      case "multiple":
        this.#connectLoop(op, node);
        break;
      case "map":
        this.#connectMap(op, node);
        break;
      case "lazy":
        this.#connectLazy(op, node);
        break;
      default:
        if ("parser" in node) op.parts = [this.opFor(node.parser)];
        if ("parsers" in node) op.parts = this.#opsFor(node.parsers);
    }
    op.behaviour = behaviourOf(node);
    (op.behaviour as ProgramBehaviour | undefined)?.prepare?.(op, this);
  }

  #connectLoop(op: Op, node: NodeOf<"multiple">): void {
    op.min = node.min;
    op.max = node.max ?? Infinity;
    op.shared ||= countsRounds(op);
    const item = this.opFor(node.parser);
    op.parts = [item, node.separator ? this.#secondOf(node, [node.separator, node.parser]) : item];
  }

  /** A `map` of a sequence runs as one op. If it is a `pick`, as in `lexeme`, the tuple need not even be built. */
  #connectMap(op: Op, { parser, fn }: NodeOf<"map">): void {
    if (parser.kind !== "concat") {
      op.parts = [this.opFor(parser)];
      op.build = (values) => fn(values[0]);
      return;
    }
    op.kind = "concat";
    op.parts = this.#opsFor(parser.parsers);
    op.pick = fn["~pick"];
    if (op.pick === undefined) op.build = fn;
  }

  #connectLazy(op: Op, node: NodeOf<"lazy">): void {
    if (this.horizon <= 0) return this.leaveOpen(op);
    this.horizon -= node.selfMade ? SELF_MADE_COST : 1;
    op.parts = [makeRecursive(this.opFor(node.target()))];
  }

  /** A sequence inside `owner` that no node describes. It gives the value of its second part, or else `undefined`. */
  #secondOf(owner: Node, parsers: readonly Node[]): Op {
    const op = new Op("concat", owner);
    this.#fresh.push(op);
    op.parts = this.#opsFor(parsers);
    op.pick = 1;
    return op;
  }

  #opsFor(nodes: readonly Node[]): Op[] {
    return nodes.map((node) => this.opFor(node));
  }
}

/** Marks an op as one that may be reached from inside itself. */
export function makeRecursive(op: Op): Op {
  op.recursive = true;
  op.shared = true;
  return op;
}

/** Names the rules among `ops` whose every branch needs the rule itself. */
function describeMistake(ops: readonly Op[]): string | undefined {
  const hopeless = ops.filter((op) => op.kind === "lazy" && !op.productive);
  const names = hopeless.map((op) =>
    quote(nodeOf<"rule">(op.parts[0]!).name || nodeOf<"lazy">(op).name || "lazy"),
  );
  return names.length > 0 ? `the rule ${listNames([...new Set(names)])} can never match` : undefined;
}
