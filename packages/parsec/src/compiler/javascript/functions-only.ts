// The JavaScript for a module that is already loaded, with no declaration, and so with no need of a type checker.
import { isNode } from "../../grammar/arguments.ts";
import type { Node } from "../../grammar/node.ts";
import type { Grammar } from "../automaton/expression.ts";
import { readGrammar, type Types } from "../read/grammar.ts";
import { quoted } from "../types/aliases.ts";
import { functionNames } from "./names.ts";
import { printParser } from "./parser.ts";

const NO_TYPES: Types = {
  exported: () => undefined,
  member: () => undefined,
  is: () => false,
  literal: () => undefined,
  elements: () => undefined,
  tree: () => ({ kind: "other", text: undefined }),
};

/** Every node is hidden from the checker, which makes no difference to the runtime. */
export function readWithoutTypes(parsers: ReadonlyMap<string, Node>): Grammar {
  return readGrammar(parsers, NO_TYPES);
}

/** A module with the functions that are `wanted`. `links` are the specifiers of `exports` and of the entry point `compiled`. */
export function printFunctions(
  exports: object,
  wanted: readonly string[],
  links: { source: string; runtime: string },
): string {
  const parsers = Object.entries(exports).filter((entry): entry is [string, Node] => isNode(entry[1]));
  const names = functionNames(new Map(parsers).keys(), []);
  const functions = wanted.map((name) => {
    const parser = parsers.find(([exported]) => names.get(exported) === name);
    if (!parser) throw new Error(`${links.source} exports no parser for ${name}`);
    const root = readWithoutTypes(new Map([parser])).get(parser[0])!;
    return `export const ${name} = ${printParser(parser[0], root).code};`;
  });
  return [
    `import * as $ from ${quoted(links.runtime)};`,
    `import * as source from ${quoted(links.source)};`,
    ...functions,
  ].join("\n");
}
