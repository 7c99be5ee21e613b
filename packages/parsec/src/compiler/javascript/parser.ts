// Prints the function that parses with one exported parser.
import type { Node } from "../../grammar/node.ts";
import type { Rule } from "../automaton/automaton.ts";
import type { Expression } from "../automaton/expression.ts";
import { analyse } from "../passes/index.ts";
import { straighten } from "../passes/straighten.ts";
import { readGrammar, type Types } from "../read/grammar.ts";
import type { Remark } from "../report.ts";
import { quoted } from "../types/aliases.ts";
import { printAlone } from "./alone.ts";
import { printBeforeEngine } from "./before-engine.ts";
import { lines } from "./body.ts";
import { Constants } from "./constants.ts";
import { Functions, Tie } from "./functions/index.ts";
import type { Surroundings } from "./functions/surroundings.ts";
import { findObstacle } from "./obstacles.ts";
import { printToken } from "./tokens.ts";
import { SHARED, Unit } from "./unit.ts";

/** With types, a node that has several would be read once for each. */
const NO_TYPES: Types = {
  exported: () => undefined,
  member: () => undefined,
  is: () => false,
  literal: () => undefined,
  elements: () => undefined,
  tree: () => ({ kind: "other", text: undefined }),
};

export interface PrintedParser {
  /** An expression, in which `$` is the entry point `compiled`, and `source` is the grammar's module. */
  readonly code: string;
  /** Why it needs the engine, if it does. */
  readonly obstacle?: Remark;
  /** Otherwise, why it needs the grammar's nodes, if it does. */
  readonly tie?: Remark;
}

/** A line that ends in a brace opens a block. No text in the code has a line break, which this would change. */
function indented(code: string): string {
  const DEEPEST = 20;
  let depth = 0;
  return code.replace(/^.+$/gm, (line) => {
    if (line.startsWith("}")) depth = Math.max(0, depth - 1);
    const margin = "  ".repeat(Math.min(depth, DEEPEST));
    if (line.endsWith("{")) depth++;
    return margin + line;
  });
}

/** `opening` is the start of the call that takes the rules. */
function printRules(
  entry: Rule,
  opening: string,
  print: typeof printAlone,
  surroundings: Surroundings,
  usesNodes: boolean,
): string {
  const constants = new Constants();
  const unit = new Unit(entry, constants, new Functions(constants, surroundings, usesNodes));
  const { code, start } = print(unit);
  const tokens = [...unit.tokens.keys()].map((token) => printToken(token, unit));
  return indented(
    lines(
      `/* @__PURE__ */ ${opening}() => {`,
      SHARED,
      ...constants.print(),
      code,
      ...tokens,
      "return (given) => {",
      "run = given, text = given.text, moveTo(0);",
      "try {",
      start,
      unit.callEntry(),
      "} finally {",
      'run = undefined, text = "";',
      "}",
      "};",
      "})",
    ),
  );
}

/** Each parser is analysed and printed alone, so that a bundle holds only those that it uses. */
export function printParser(exported: string, parser: Node, surroundings: Surroundings): PrintedParser {
  const root = readGrammar(new Map([[exported, parser]]), NO_TYPES).get(exported)!;
  const entryOf = (expression: Expression): Rule =>
    analyse(new Map([[exported, expression]]), "runtime").entries.get(exported)!;
  const asWritten = entryOf(root);
  const entry = findObstacle(root, asWritten) ? entryOf(straighten(root)) : asWritten;
  const obstacle = findObstacle(root, entry);
  if (obstacle)
    return {
      code: printRules(
        asWritten,
        `$.beforeEngine(() => source[${quoted(exported)}], `,
        printBeforeEngine,
        surroundings,
        true,
      ),
      obstacle,
    };
  try {
    return { code: printRules(entry, "$.alone(", printAlone, surroundings, false) };
  } catch (thrown) {
    if (!(thrown instanceof Tie)) throw thrown;
    return {
      code: printRules(entry, "$.alone(", printAlone, surroundings, true),
      tie: { rule: thrown.rule, words: thrown.message },
    };
  }
}
