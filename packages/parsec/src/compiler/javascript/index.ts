// Prints the compiled module. Each parser in it is the grammar's own, under its name, and has a function that parses with it.
import type { Grammar } from "../automaton/expression.ts";
import type { Remark } from "../report.ts";
import { quoted } from "../types/aliases.ts";
import { exportAs, type Links } from "../types/index.ts";
import type { Imports } from "./functions/imports.ts";
import { exportsOf, spelledIn } from "./functions/surroundings.ts";
import { printParser } from "./parser.ts";

/** The grammar's module, as it was run. */
export interface Loaded {
  /** Its exports, and those of the library. */
  readonly source: object;
  readonly library: object;
  /** The code of all its files. */
  readonly text: string;
  readonly imports: Imports;
}

export function printJavaScript(
  grammar: Grammar,
  links: Links,
  loaded: Loaded,
): { code: string; remarks: Remark[] } {
  const { source, library, hasOtherDefault, functions } = links;
  const surroundings = {
    isSpelled: spelledIn(loaded.text),
    imports: loaded.imports,
    library: exportsOf({ $library: loaded.library }),
    own: exportsOf({ source: loaded.source }),
  };
  const remarks: Remark[] = [];
  const parsers = [...grammar].flatMap(([exported, root], index) => {
    const parser = `/* @__PURE__ */ $library.rule(${quoted(exported)}, source[${quoted(exported)}])`;
    const line = exportAs(exported, (local) => `const ${local} = ${parser};`, index);
    const name = functions.get(exported);
    if (!name) {
      remarks.push({ rule: exported, words: "gets no function to parse with, since its name is taken" });
      return [line];
    }
    const { code, obstacle, tie } = printParser(exported, root.origin.node, surroundings);
    if (obstacle) remarks.push({ ...obstacle, words: `makes ${name} need the engine: ${obstacle.words}` });
    if (tie) remarks.push({ ...tie, words: `makes ${name} need the combinators: ${tie.words}` });
    return [line, `export const ${name} = ${code};`];
  });
  const code = [
    `import * as $library from ${quoted(library)};`,
    `import * as $ from ${quoted(`${library}/compiled`)};`,
    `import * as source from ${quoted(source)};`,
    ...loaded.imports.statementsFor(parsers.join("\n")),
    `export * from ${quoted(source)};`,
    ...(hasOtherDefault ? [`export { default } from ${quoted(source)};`] : []),
    ...parsers,
  ].join("\n");
  return { code, remarks };
}
