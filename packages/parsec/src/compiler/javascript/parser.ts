// Prints the function that parses with one exported parser.
import type { Expression } from "../automaton/expression.ts";
import { analyse } from "../passes/index.ts";
import type { Remark } from "../report.ts";
import { quoted } from "../types/aliases.ts";
import { lines } from "./body.ts";
import { Expectations } from "./expectations.ts";
import { printRule, printToken } from "./functions.ts";
import { findObstacle } from "./obstacles.ts";
import { Unit } from "./unit.ts";

export interface PrintedParser {
  /** An expression, in which `$` is the entry point `compiled`, and `source` is the grammar's module. */
  readonly code: string;
  /** Why it needs the engine, if it does. */
  readonly obstacle: Remark | undefined;
}

/** No text in the code has a line break, so a line that ends in a brace opens a block. */
function indented(code: string): string {
  const DEEPEST = 20;
  let depth = 0;
  return code.replace(/^.+$/gm, (line) => {
    if (line.startsWith("}")) depth--;
    const margin = "  ".repeat(Math.min(depth, DEEPEST));
    if (line.endsWith("{")) depth++;
    return margin + line;
  });
}

/** Each parser is analysed and printed alone, so that a bundle holds only those that it uses. */
export function printParser(exported: string, root: Expression): PrintedParser {
  const automaton = analyse(new Map([[exported, root]]), "runtime");
  const entry = automaton.entries.get(exported)!;
  const obstacle = findObstacle(root, automaton);
  const expectations = obstacle ? undefined : new Expectations();
  const unit = new Unit(entry, expectations);

  const deep = expectations ? [...unit.nesting].filter((rule) => rule !== entry) : [];
  const rules = [
    ...unit.rules.map((rule) => printRule(rule, unit, false)),
    ...deep.map((rule) => printRule(rule, unit, true)),
  ];
  const tokens = [...unit.tokens.keys()].map((token) => printToken(token, unit));
  const first = expectations?.numberOf(entry.start);
  const start = unit.nameOfRule(entry);
  const code = lines(
    "/* @__PURE__ */ $.onFirstUse(() => {",
    ...[...unit.constants].map(([value, name]) => `const ${name} = ${value};`),
    ...rules,
    ...tokens,
    expectations ?
      `return $.alone(${start}, ${first}, [${expectations.lists.join(", ")}]);`
    : `return $.beforeEngine(${start}, source[${quoted(exported)}]);`,
    "})",
  );
  return { code: indented(code), obstacle };
}
