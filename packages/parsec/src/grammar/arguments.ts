// Turns what a combinator is given into nodes, or says what is wrong with it.
import { demand } from "../errors/demand.ts";
import { createNode, type Node } from "./node.ts";

export function isNode(value: unknown): value is Node {
  // Every parse asks this, and reading a property is quicker than `in`.
  const node = value as Partial<Node & Iterable<unknown>> | null;
  return typeof node === "object" && node?.kind !== undefined && node[Symbol.iterator] !== undefined;
}

function adviceFor(value: unknown): string {
  if (value === undefined) return " (for one that is defined later, write lazy(() => parser))";
  if (typeof value === "string") return " (for exact text, write string(text))";
  return value instanceof RegExp ? " (for a regex, write token(pattern))" : "";
}

/** One node for each function, or `function list() { return or(…, list); }` would be a grammar without end. */
const lazies = /* @__PURE__ */ new WeakMap<object, Node>();

/** The source of the lazy function that is being called, of the one whose call made it, and so on. */
let makers: readonly string[] = [];

function createLazy(give: () => unknown): Node {
  const source = String(give);
  const name = /=>\s*([a-z_$][\w$]*)$/i.exec(source)?.[1] ?? give.name;
  const selfMade = makers.includes(source);
  const ownMakers = selfMade ? makers : [...makers, source];
  let node: Node | undefined;

  function target(): Node {
    const outerMakers = makers;
    makers = ownMakers;
    try {
      node ??= toNode(give(), `lazy: ${name || "the function's result"}`);
      return node;
    } finally {
      makers = outerMakers;
    }
  }

  return createNode({ kind: "lazy", target, name, selfMade });
}

/** The node for a parser, or for a function that gives one. */
export function toNode(value: unknown, place: string): Node {
  if (isNode(value)) return value;
  demand(typeof value === "function", place, `a parser${adviceFor(value)}`, value);
  const give = value as () => unknown;
  if (!lazies.has(give)) {
    demand(give.length === 0, place, "a parser, or a function with no parameters", give);
    lazies.set(give, createLazy(give));
  }
  return lazies.get(give)!;
}

export function toNodes(values: readonly unknown[], combinator: string): Node[] {
  return values.map((value, index) => toNode(value, `${combinator}: argument ${index + 1}`));
}
