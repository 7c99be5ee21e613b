import { patternOf } from "../../errors/names.ts";
import type { Node } from "../../grammar/node.ts";
import { analyse } from "./analysis.ts";
import { ANYTHING, END_OF_TEXT, only } from "./characters.ts";
import { commits, counts, nodeOf, Op, type OpKind } from "./op.ts";
import { createPattern } from "./pattern.ts";

/**
 * A function that builds new parsers on every call can make an endless grammar. Past this many `lazy` and
 * `gen` nodes the program stops looking ahead, and links each one when a text reaches it.
 */
const HORIZON = 3000;

/** A grammar, linked into ops and analysed. */
export class Program {
  readonly root: Op;
  /** The names of the rules that no text can match. */
  readonly hopeless = new Set<string>();
  readonly #ops = new WeakMap<Node, Op>();
  #fresh: Op[] = [];
  #ids = 0;
  #horizon = HORIZON;
  /** More ops may arrive while parsing, so nothing is known about what follows any op. */
  #open = false;

  constructor(node: Node, whole: boolean) {
    this.root = this.link(node, whole ? only(END_OF_TEXT) : ANYTHING);
  }

  /** The op for the root, or for a node that turns up while parsing. */
  link(node: Node, follow = ANYTHING): Op {
    const known = this.#ops.get(node);
    if (known) return known;
    const fresh: Op[] = (this.#fresh = []);
    const op = this.#opFor(node);
    op.follow = follow;
    try {
      for (const each of fresh) this.#connect(each);
    } catch (mistake) {
      for (const each of fresh) this.#ops.delete(each.node);
      throw mistake;
    }
    if (this.#horizon > 0) this.#horizon = HORIZON;
    for (const each of fresh) {
      each.id = this.#ids;
      this.#ids += each.parts.length + 1;
      if (this.#open) [each.follow, each.inspected] = [ANYTHING, true];
    }
    analyse(fresh);
    for (const each of fresh)
      if (each.kind === "lazy" && !each.productive) {
        const target: Node & { name?: string } = each.parts[0]!.node;
        this.hopeless.add(target.name || nodeOf<"lazy">(each).name);
      }
    return op;
  }

  /** The op that a wrapper stands for. */
  inside(op: Op): Op {
    return op.parts[0] ?? this.#target(this.link(nodeOf<"lazy">(op).target()));
  }

  #target(op: Op): Op {
    if (op.kind !== "string" && op.kind !== "token") op.recursive = op.shared = true;
    return op;
  }

  #create(kind: OpKind, node: Node): Op {
    const op = new Op(kind, node);
    this.#fresh.push(op);
    return op;
  }

  #opFor(node: Node): Op {
    let op = this.#ops.get(node);
    if (op) op.shared ||= !/^(?:string|token|regex|end|lazy)$/.test(op.kind);
    else {
      const kind = node.kind === "optional" ? "or" : node.kind;
      this.#ops.set(node, (op = this.#create(picked(node) ? "concat" : kind, node)));
    }
    return op;
  }

  /** Gives an op its parts. Those that are new join the end of `#fresh`. */
  #connect(op: Op): void {
    const { node, parts } = op;
    if (parts.length > 0 || op.kind === "empty") return;
    const children =
      picked(node) ??
      ("parsers" in node ? node.parsers
      : "parser" in node ? [node.parser]
      : []);
    for (const child of children) parts.push(this.#opFor(child));
    switch (node.kind) {
      case "string":
        op.text = node.text;
        break;
      case "token":
      case "regex":
        op.pattern = createPattern(...patternOf(node));
        break;
      case "map":
        op.pick = node.fn.index ?? -1;
        break;
      case "optional":
        parts.push(this.#create("empty", node));
        break;
      case "multiple": {
        op.min = node.min;
        op.max = node.max ?? Infinity;
        const later = node.separator ? this.#create("concat", node) : parts[0]!;
        if (node.separator)
          [later.parts, later.pick] = [[node.separator, node.parser].map(this.#opFor, this), 1];
        parts.push(later);
        break;
      }
      case "lazy":
        if (this.#horizon-- > 0) parts.push(this.#target(this.#opFor(node.target())));
        else this.#open = true;
        break;
      case "gen": {
        this.#open = true;
        this.#target(op);
        // What it yields first depends on no text, and may close a left-recursive cycle.
        const first = this.#horizon-- > 0 && peek(node.body);
        if (first) parts.push(this.#opFor(first));
      }
    }
    op.shared ||= commits(op) || counts(op);
  }
}

/** The parts of a sequence from which `map` only picks one. */
function picked(node: Node): readonly Node[] | undefined {
  if (node.kind !== "map" || node.parser.kind !== "concat") return undefined;
  return node.parser.parsers[node.fn.index!] && node.parser.parsers;
}

function peek(body: () => Iterator<Node, unknown, unknown>): Node | undefined {
  try {
    return yielded(body().next());
  } catch {
    // It will throw again if a text reaches it.
    return undefined;
  }
}

/** The parser that the body of a `gen` asks for, or `undefined` if it has returned. */
export function yielded(step: IteratorResult<Node | undefined, unknown>): Node | undefined {
  if (step.done) return undefined;
  if (!step.value?.kind) throw new TypeError("gen: the body yielded something that is not a parser");
  return step.value;
}

const programs = [new WeakMap<Node, Program>(), new WeakMap<Node, Program>()] as const;

/** The program that matches a whole text, or a prefix of one. It is made once for each parser. */
export function programFor(node: Node, whole: boolean): Program {
  const cache = programs[whole ? 1 : 0];
  if (!cache.has(node)) cache.set(node, new Program(node, whole));
  return cache.get(node)!;
}
