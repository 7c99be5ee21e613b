// The JavaScript for a module that is already loaded, with no declaration, and so with no need of a type checker.
import { isNode } from "../../grammar/arguments.ts";
import type { Node } from "../../grammar/node.ts";
import { quoted } from "../types/aliases.ts";
import { exportsOf } from "./functions/surroundings.ts";
import { functionNames } from "./names.ts";
import { printParser } from "./parser.ts";

/** A loaded module, and the specifier by which the printed one is to import it. */
export interface Linked {
  readonly specifier: string;
  readonly exports: object;
}

/** A module with the functions that are `wanted`. `others` are further modules, whose exports the grammar's functions may use. */
export function printFunctions(
  wanted: readonly string[],
  links: { source: Linked; library: Linked; runtime: string; others: readonly Linked[] },
): string {
  const { source, library, runtime, others } = links;
  const own = { source, ...Object.fromEntries(others.map((other, index) => [`$module${index}`, other])) };
  const surroundings = {
    // The shipped grammars compute nothing that could differ from one load to the next.
    isSpelled: () => true,
    library: exportsOf({ $library: library.exports }),
    own: exportsOf(Object.fromEntries(Object.entries(own).map(([name, { exports }]) => [name, exports]))),
  };
  const parsers = Object.entries(source.exports).filter((entry): entry is [string, Node] => isNode(entry[1]));
  const names = functionNames(new Map(parsers).keys(), []);
  const functions = wanted.map((name) => {
    const parser = parsers.find(([exported]) => names.get(exported) === name);
    if (!parser) throw new Error(`${source.specifier} exports no parser for ${name}`);
    return `export const ${name} = ${printParser(...parser, surroundings).code};`;
  });
  const imports = Object.entries({ $: { specifier: runtime }, $library: library, ...own })
    .filter(([name]) => functions.some((code) => code.includes(`${name}[`) || code.includes(`${name}.`)))
    .map(([name, { specifier }]) => `import * as ${name} from ${quoted(specifier)};`);
  return [...imports, ...functions].join("\n");
}
