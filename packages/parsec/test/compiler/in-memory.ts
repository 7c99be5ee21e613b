// Compiles a parser to JavaScript and loads it, with no files and no type checker.
import * as compiled from "../../src/compiled.ts";
import { printParser } from "../../src/compiler/javascript/parser.ts";
import { readWithoutTypes } from "../../src/compiler/javascript/functions-only.ts";
import * as p from "../../src/index.ts";

export function compileInMemory(parser: any) {
  const root = readWithoutTypes(new Map([["main", parser]])).get("main")!;
  const { code, obstacle } = printParser("main", root);
  const counts = { handedOver: 0 };
  const beforeEngine: typeof compiled.beforeEngine = (entry, node) =>
    compiled.beforeEngine((...given) => {
      counts.handedOver++;
      const end = entry(...given);
      if (end >= 0) counts.handedOver--;
      return end;
    }, node);
  const load = new Function("$", "source", `"use strict"; return ${code}`);
  const parse: (text: string, options?: p.ParseOptions) => unknown = load(
    { ...compiled, beforeEngine },
    { main: parser },
  );
  return { parse, code, obstacle, counts };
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
