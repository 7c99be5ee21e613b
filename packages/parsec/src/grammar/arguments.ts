// Turns what a combinator is given into nodes, or says what is wrong with it.
import { demand } from "../errors/demand.ts";
import { createNode, type Node } from "./node.ts";

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "kind" in value && Symbol.iterator in value;
}

function adviceFor(value: unknown): string {
  if (value === undefined) return " (for one that is defined later, write lazy(() => parser))";
  if (typeof value === "string") return " (for exact text, write string(text))";
  return value instanceof RegExp ? " (for a regex, write token(pattern))" : "";
}

/** One node for each function, or `function list() { return or(…, list); }` would be a grammar without end. */
const lazies = /* @__PURE__ */ new WeakMap<object, Node>();

/** The node for a parser, or for a function that gives one. */
export function toNode(value: unknown, place: string): Node {
  if (typeof value !== "function") {
    demand(isNode(value), place, `a parser${adviceFor(value)}`, value);
    return value as Node;
  }
  if (!lazies.has(value)) {
    demand(value.length === 0, place, "a parser, or a function with no parameters", value);
    const name = /=>\s*([a-z_$][\w$]*)$/i.exec(String(value))?.[1] ?? value.name;
    let node: Node | undefined;
    const target = (): Node => (node ??= toNode(value(), `lazy: ${name || "the function's result"}`));
    lazies.set(value, createNode({ kind: "lazy", target, name }));
  }
  return lazies.get(value)!;
}

export function toNodes(values: readonly unknown[], combinator: string): Node[] {
  return values.map((value, index) => toNode(value, `${combinator}: argument ${index + 1}`));
}
