// Arguments are checked when a grammar is built, where the stack trace points at the mistake.
import { createNode, type Node } from "../grammar/node.ts";

function describe(value: unknown): string {
  if (typeof value === "string") return `the string ${JSON.stringify(value)}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof RegExp) return `the RegExp ${value}`;
  return Array.isArray(value) ? "an array" : "an object";
}

/** Throws unless `isRight`. `place` names the combinator and its argument. */
export function demand(isRight: boolean, place: string, wanted: string, value: unknown): void {
  if (!isRight) throw new TypeError(`${place} must be ${wanted}, but is ${describe(value)}`);
}

export function demandType(type: "string" | "function", place: string, value: unknown): void {
  demand(typeof value === type, place, `a ${type}`, value);
}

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
