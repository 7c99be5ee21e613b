// Compiles a parser to JavaScript and loads it, with no files and no type checker.
import * as compiled from "../../src/compiled.ts";
import { exportsOf, type Surroundings } from "../../src/compiler/javascript/functions/surroundings.ts";
import { printParser } from "../../src/compiler/javascript/parser.ts";
import * as p from "../../src/index.ts";

const library = exportsOf({ $library: p });

/** `exports` are what else the grammar's module is to export. */
export function compileInMemory(
  parser: any,
  exports: object = {},
  isSpelled: Surroundings["isSpelled"] = () => true,
) {
  const source = { ...exports, main: parser };
  const { code, obstacle, tie } = printParser("main", parser, {
    library,
    own: exportsOf({ source }),
    isSpelled,
  });
  const counts = { handedOver: 0 };
  const beforeEngine: typeof compiled.beforeEngine = (node, rules) =>
    compiled.beforeEngine(() => (counts.handedOver++, node()), rules);
  const load = new Function("$", "$library", "source", `"use strict"; return ${code}`);
  const parse: (text: string, options?: p.ParseOptions) => unknown = load(
    { ...compiled, beforeEngine },
    p,
    source,
  );
  return { parse, code, obstacle, tie, counts };
}

/** The value, or all that the error says. */
export function outcomeOf(parse: () => unknown) {
  try {
    return { value: parse() };
  } catch (error) {
    if (!(error instanceof p.ParseError)) throw error;
    return { error: { ...error, message: error.message } };
  }
}
