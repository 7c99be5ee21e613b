// What a `lookup` finds in a table, and which parsers read the context.
import type { Node } from "./nodes.ts";

/** The entries of a table, or `undefined` for a value that is none. */
export function entriesOf(
  table: unknown,
): { listed: string[]; find(name: string | number): unknown[] } | undefined {
  if (table instanceof Map || table instanceof Set) {
    const entries = new Map<unknown, unknown>(table.entries());
    const listed = [...entries.keys()].filter((key) => typeof key === "string");
    return { listed, find: (name) => (entries.has(name) ? [entries.get(name)] : []) };
  }
  if (typeof table !== "object" && typeof table !== "function") return undefined;
  const members: any = typeof table === "function" || table === null ? { ...table } : table;
  return {
    listed: Object.keys(members),
    find: (name) => (Object.hasOwn(members, name) ? [members[name]] : []),
  };
}

function partsOf(node: Node): (Node | undefined)[] {
  if (node.kind === "within") return [node.head];
  if (node.kind === "accumulate") return [node.start];
  if (node.kind === "lookup") return [node.table, node.name];
  if (node.kind === "lazy") return [node.target()];
  if (node.kind === "multiple") return [node.parser, node.separator];
  if ("parsers" in node) return node.parsers;
  return "parser" in node ? [node.parser] : [];
}

export function readsContext(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) for (const part of partsOf(node)) if (part) nodes.add(part);
  return [...nodes].some(({ kind }) => kind === "context" || kind === "gen");
}
