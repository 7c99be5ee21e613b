import type { Node, NodeOf } from "../grammar/node.ts";

export const END_OF_INPUT = "end of input";

/** Text as it is shown in a message. */
export function quote(text: string): string {
  return `'${text.replaceAll("\t", "\\t").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}'`;
}

/** The source and the flags of a token, however it was given. */
export function patternOf({ pattern, flags }: NodeOf<"token" | "regex">): [source: string, flags: string] {
  if (typeof pattern === "string") return [pattern, flags];
  return [pattern.source, [...new Set(pattern.flags + flags)].join("")];
}

/** What `expected` calls a parser that reads text. */
export function nameOfLeaf(node: NodeOf<"string" | "token" | "regex">): string {
  return node.kind === "string" ? quote(node.text) : `/${patternOf(node).join("/")}`;
}

/** What `expected` calls a parser, if it has a name of its own. */
export function nameOf(node: Node): string | undefined {
  if (node.kind === "string" || "pattern" in node) return nameOfLeaf(node);
  if (node.kind === "label") return node.name;
  return node.kind === "end" ? END_OF_INPUT : undefined;
}

/** Joins names as in "a, b or c". */
export function listNames(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}
