// Reads a grammar by walking its nodes and their types side by side. The nodes give its structure. The types give the
// code of its actions, and show what the checker can see: a node whose type says less than it does is *hidden*.
import { patternOf } from "../../grammar/names.ts";
import type { Node, NodeOf } from "../../grammar/node.ts";
import type { Expression, Form, Grammar, Path, Twin } from "../automaton/expression.ts";
import type { Type } from "./checker.ts";
import type { TypeReader } from "./types.ts";

/** A function may make new rules each time that it is called, and so a grammar with no end. */
const MOST_NODES = 50_000;
const MOST_NESTING = 1000;

export type Types = Pick<TypeReader, "exported" | "member" | "is" | "literal" | "elements" | "tree">;

interface Place {
  readonly node: Node;
  /** Absent inside a hidden node. */
  readonly type: Type | undefined;
  readonly path: Path;
  readonly rule: string;
}

function formOf(node: Node, twin: () => Twin): Form {
  switch (node.kind) {
    case "string":
      return { kind: "string", text: node.text };
    case "token":
    case "regex": {
      const [source, flags] = patternOf(node);
      return { kind: node.kind, source, flags };
    }
    case "multiple":
      return { kind: "multiple", min: node.min, max: node.max ?? Infinity, isLazy: false };
    case "map":
    case "filter":
    case "check":
      return { kind: node.kind, twin: twin() };
    case "lookup":
      return { kind: "lookup", twin: node.fn && twin() };
    case "label":
      return { kind: "label", name: node.name };
    case "rule":
    case "lazy":
    case "operators":
    case "recover":
    case "strict":
      return { kind: "same" };
    case "gen":
    case "custom":
      return { kind: "opaque", reason: `it is written as code, with ${node.kind}` };
    default:
      return { kind: node.kind };
  }
}

/** Half of a surrogate pair, which TypeScript 7 does not read apart, or the character that stands for a hole. */
const UNREADABLE = /[\p{Surrogate}\ufdef]/u;

/** Why the type of a node does not say what the node is, if it does not. */
function whyHidden(node: Node, type: Type | undefined, types: Types): string | undefined {
  const field = (key: string): Type | undefined => types.member(type, key);
  const says = (key: string, value: unknown): boolean =>
    value === undefined ? types.is(field(key), "Undefined") : types.literal(field(key)) === value;
  if (types.is(type, "Union")) return "its type is a union of parsers";
  if (!says("kind", node.kind)) return "its type does not show its parts, as with Parser<T>";
  if (node.kind === "string" && UNREADABLE.test(node.text)) return "the checker cannot read its text";
  if (node.kind === "string" && !says("text", node.text)) return "its text is not a literal";
  if ("pattern" in node && !(says("pattern", node.pattern) && says("flags", node.flags)))
    return "its pattern is not a literal source string";
  if ("parsers" in node && types.elements(field("parsers"))?.length !== node.parsers.length)
    return "its parts are not a tuple";
  if ("fn" in node && (types.is(field("~fn"), "Union") || types.is(field("~fn"), "Any")))
    return "its function is not of one type";
  if ("fn" in node && types.is(types.member(field("~fn"), "~action"), "Any"))
    return "its action has a type error";
  if (node.kind !== "multiple") return undefined;
  const isExact =
    says("min", node.min) && says("max", node.max) && (node.separator ?? says("separator", undefined));
  return isExact ? undefined : "its bounds are not literals";
}

/** A twin that was written by hand states no cost. */
function costOf(twin: Type | undefined, types: Types): number {
  const isFold = types.literal(types.member(twin, "~fusion")) === "foldLeft";
  const stops = types.literal(types.member(isFold ? types.member(twin, "~operand") : twin, "~cost"));
  return typeof stops === "string" ? stops.length : 1;
}

function childrenOf({ node, type, path, rule }: Place, types: Types): Place[] {
  const child = (key: string, value: Node): Place => ({
    node: value,
    type: types.member(type, key),
    path: [...path, key],
    rule,
  });
  if (node.kind === "lazy") return [child("~parser", node.target())];
  if (node.kind === "multiple" && node.separator)
    return [child("parser", node.parser), child("separator", node.separator)];
  if ("parser" in node) return [child("parser", node.parser)];
  if (!("parsers" in node)) return [];
  const elements = types.elements(types.member(type, "parsers"));
  return node.parsers.map((part, at) => ({
    node: part,
    type: elements?.[at],
    path: [...path, "parsers", at],
    rule,
  }));
}

/** `parsers` are the exports of the module that `types` reads. */
export function readGrammar(parsers: ReadonlyMap<string, Node>, types: Types): Grammar {
  const read = new Map<Node, Map<Type | undefined, Expression>>();
  // Breadth first, so that each node gets its shortest path.
  const unread: [Expression, Place][] = [];

  function expressionAt({ node, type, path, rule: outer }: Place): Expression {
    const byType = read.get(node) ?? new Map<Type | undefined, Expression>();
    read.set(node, byType);
    if (byType.has(type)) return byType.get(type)!;
    const rule = (node.kind === "rule" || node.kind === "lazy" ? node.name : "") || outer;
    const hidden = whyHidden(node, type, types);
    function twin(): Twin {
      const side = hidden ? undefined : types.member(type, "~fn");
      const { fn } = node as NodeOf<"map">;
      return {
        path: [...path, "~fn"],
        rule,
        fn,
        type: side ? types.tree(side) : { kind: "other", text: undefined },
        cost: costOf(side, types),
      };
    }
    const isEndless = unread.length > MOST_NODES || path.length > MOST_NESTING;
    const form: Form =
      isEndless ? { kind: "opaque", reason: "the grammar is too large, or has no end" } : formOf(node, twin);
    const expression: Expression = { ...form, origin: { node, path, rule, hidden }, parts: [] };
    byType.set(type, expression);
    if (!isEndless) unread.push([expression, { node, type: hidden ? undefined : type, path, rule }]);
    return expression;
  }

  const grammar = new Map<string, Expression>();
  for (const [name, node] of parsers)
    grammar.set(name, expressionAt({ node, type: types.exported(name), path: [name], rule: name }));
  for (const [expression, place] of unread)
    expression.parts.push(...childrenOf(place, types).map(expressionAt));
  return grammar;
}
