// Prints the compiled module. Each parser in it is the grammar's own, under its name.
import type { Grammar } from "../automaton/expression.ts";
import { quoted } from "../types/aliases.ts";
import { exportAs, type Links } from "../types/index.ts";

export function printJavaScript(grammar: Grammar, { source, library, hasOtherDefault }: Links): string {
  const parsers = [...grammar.keys()].map((exported, index) => {
    const parser = `/* @__PURE__ */ rule(${quoted(exported)}, source[${quoted(exported)}])`;
    return exportAs(exported, (local) => `const ${local} = ${parser};`, index);
  });
  return [
    `import { rule } from ${quoted(library)};`,
    `import * as source from ${quoted(source)};`,
    `export * from ${quoted(source)};`,
    ...(hasOtherDefault ? [`export { default } from ${quoted(source)};`] : []),
    ...parsers,
  ].join("\n");
}
