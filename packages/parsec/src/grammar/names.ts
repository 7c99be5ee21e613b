import { END_OF_INPUT, quote } from "../errors/names.ts";
import type { Node, NodeOf } from "./node.ts";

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
