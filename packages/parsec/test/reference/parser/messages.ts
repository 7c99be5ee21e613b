// How places and names are written in errors.
import type { Node } from "./nodes.ts";

export const END_OF_INPUT = "end of input";

/** An error as both machines report it. `message` stops before ", found", which only the runtime adds. */
export interface Refusal {
  readonly offset: number;
  readonly expected: readonly string[];
  readonly message: string;
}

export function positionOf(text: string, offset: number) {
  let line = 1;
  let lineStart = 0;
  for (const { 0: lineEnd, index } of text.slice(0, offset).matchAll(/\r\n|\r|\n/g)) {
    line++;
    lineStart = index + lineEnd.length;
  }
  return { offset, line, column: offset - lineStart + 1 };
}

export function quote(text: string): string {
  return `'${text.replace(/[\t\n\r]/g, (each) => JSON.stringify(each).slice(1, -1))}'`;
}

/** What `expected` calls a parser, if it has a name of its own. */
export function nameOf(node: Node): string | undefined {
  if (node.kind === "string") return quote(node.text);
  if (node.kind === "word") return quote(node.word);
  if (node.kind === "token" || node.kind === "regex") return `/${node.source}/${node.flags}`;
  if (node.kind === "label") return node.name;
  return node.kind === "end" ? END_OF_INPUT : undefined;
}

export function refusal(text: string, offset: number, words: string, expected: string[] = []): Refusal {
  const { line, column } = positionOf(text, offset);
  return { offset, expected, message: `${line}:${column}: ${words}` };
}

export function syntaxError(text: string, offset: number, names: readonly string[]): Refusal {
  const expected = [...new Set(names)].sort();
  const listed = [expected.slice(0, -1).join(", "), ...expected.slice(-1)].filter(Boolean).join(" or ");
  return refusal(text, offset, `expected ${listed || "nothing"}`, expected);
}
