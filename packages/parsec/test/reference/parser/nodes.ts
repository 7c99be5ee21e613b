// The reference parser's own grammar nodes, and its own version of each public combinator. Nothing in this folder
// imports the product.
import type { Mapper } from "./twins.ts";

export interface Match {
  readonly value: unknown;
  readonly end: number;
}

/** The kinds with one parser and nothing else. "same" is `rule`, `recover` and `strict`, which change no match. */
type Wrapper = "optional" | "text" | "span" | "atomic" | "lookahead" | "not" | "echo" | "hole" | "same";

export type Node =
  | { kind: "string"; text: string }
  | { kind: "token" | "regex"; source: string; flags: string }
  /** `keyword` and `caseless`: a pattern that gives the word, and is named after it. */
  | { kind: "word"; word: string; source: string; flags: string }
  | { kind: "end" | "context" }
  | { kind: "concat" | "or"; parsers: Node[] }
  | { kind: "multiple"; parser: Node; separator: Node | undefined; min: number; max: number }
  | { kind: Wrapper; parser: Node }
  | { kind: "map" | "check"; parser: Node; fn: Mapper }
  | { kind: "filter"; parser: Node; fn: Mapper; reason: string }
  | { kind: "label"; parser: Node; name: string }
  | { kind: "within"; head: Node; body: Node }
  | { kind: "accumulate"; start: Node; step: Node; separator: Node | undefined; min: number; max: number }
  | { kind: "lookup"; table: Node; name: Node; fn: Mapper | undefined }
  | { kind: "lazy"; target: () => Node }
  | { kind: "gen"; body: () => Iterator<Node, unknown, unknown> }
  | { kind: "custom"; matches: (input: string, at: number) => Iterable<Match> };

export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };
export type Like = Node | (() => Like);

/** `yield* parser` inside `gen` hands the node over, and gets its value back. */
function* handOver(this: Node): Generator<Node, unknown, unknown> {
  return yield this;
}

const create = (node: Node): Node => Object.assign(node, { [Symbol.iterator]: handOver });

export function lazy(target: Like): Node {
  if (typeof target !== "function") return target;
  let node: Node | undefined;
  return create({ kind: "lazy", target: () => (node ??= lazy(target())) });
}

const wrapper = (kind: Wrapper) => (parser: Like) => create({ kind, parser: lazy(parser) });

const pattern =
  (kind: "token" | "regex") =>
  (source: string | RegExp, flags = "") =>
    typeof source === "string" ?
      create({ kind, source, flags })
    : create({ kind, source: source.source, flags: [...new Set(source.flags + flags)].join("") });

function word(text: string, tail: string, isCaseless: boolean | undefined): Node {
  const escaped = [...text].map((each) => ("^$\\.*+?()[]{}|".includes(each) ? `\\${each}` : each));
  return create({ kind: "word", word: text, source: escaped.join("") + tail, flags: isCaseless ? "i" : "" });
}

interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

export const sepBy = (parser: Like, separator: Like | undefined, { min = 0, max = Infinity }: Bounds = {}) =>
  create({ kind: "multiple", parser: lazy(parser), separator: separator && lazy(separator), min, max });
export const multiple = (parser: Like, bounds?: Bounds) => sepBy(parser, undefined, bounds);

export const string = (text: string) => create({ kind: "string", text });
export const token = pattern("token");
export const regex = pattern("regex");
export const end = create({ kind: "end" });
export const caseless = (text: string) => word(text, "", true);
export const keyword = (text: string, options: { notBefore?: string; caseless?: boolean } = {}) =>
  word(text, `(?!${options.notBefore ?? "\\w"})`, options.caseless);

export const concat = (...parsers: Like[]) => create({ kind: "concat", parsers: parsers.map(lazy) });
export const or = (...parsers: Like[]) => create({ kind: "or", parsers: parsers.map(lazy) });
export const oneOf = (...texts: string[]) => or(...texts.map(string));
export const optional = wrapper("optional");
export const text = wrapper("text");
export const span = wrapper("span");
export const atomic = wrapper("atomic");
export const lookahead = wrapper("lookahead");
export const not = wrapper("not");
export const recover = wrapper("same");
export const strict = wrapper("same");
export const rule = (_: string, parser: Like) => wrapper("same")(parser);
export const hole = wrapper("hole");
export const label = (parser: Like, name: string) => create({ kind: "label", parser: lazy(parser), name });

export const map = (parser: Like, fn: Mapper) => create({ kind: "map", parser: lazy(parser), fn });
export const filter = (parser: Like, fn: Mapper, reason: string) =>
  create({ kind: "filter", parser: lazy(parser), fn, reason });
export const after = (prefix: Like, parser: Like) => map(concat(prefix, parser), ([, value]) => value);
export const lexeme = (parser: Like, space: Like = token("\\s*")) =>
  map(concat(parser, space), ([value]) => value);
export const surround = (open: Like, parser: Like, close: Like) =>
  map(concat(open, parser, close), ([, value]) => value);

export const gen = (body: NodeOf<"gen">["body"]) => create({ kind: "gen", body });
export const custom = (matches: NodeOf<"custom">["matches"]) => create({ kind: "custom", matches });

export const context = create({ kind: "context" });
export const within = (head: Like, body: Like) =>
  create({ kind: "within", head: lazy(head), body: lazy(body) });
export const contextOf = () => context;
export const accumulate = (
  start: Like,
  step: Like,
  { separator, min = 0, max = Infinity }: Bounds & { separator?: Like } = {},
) =>
  create({
    kind: "accumulate",
    start: lazy(start),
    step: lazy(step),
    separator: separator && lazy(separator),
    min,
    max,
  });
export const echo = wrapper("echo");
export const check = (parser: Like, fn: Mapper) => create({ kind: "check", parser: lazy(parser), fn });
export const lookup = (table: Like, name: Like, fn?: Mapper) =>
  create({ kind: "lookup", table: lazy(table), name: lazy(name), fn });
