// Prints an automaton as a declaration file.
import type { Automaton, Rule } from "../automaton/automaton.ts";
import type { Expression, Grammar } from "../automaton/expression.ts";
import { Aliases, quoted } from "./aliases.ts";
import type { Endings } from "./machine.ts";
import { StatePrinter } from "./states.ts";
import { typeAt } from "./terms.ts";

/** The specifiers by which the file imports the grammar's module and the combinators. */
export interface Links {
  readonly source: string;
  readonly library: string;
  readonly hasOtherDefault: boolean;
  /** The name of the function that parses with each parser. */
  readonly functions: ReadonlyMap<string, string>;
}

/** Whether a `strict` stands around a whole parser, so that what the checker doubts is an error. */
function isStrict(expression: Expression, seen = new Set<Expression>()): boolean {
  if (expression.origin.node.kind === "strict") return true;
  const isAround = (expression.kind === "same" || expression.kind === "label") && !seen.has(expression);
  return isAround && isStrict(expression.parts[0]!, seen.add(expression));
}

/** "selectList" gives "CompiledSelectList", or that with a number if it is taken. */
function interfaceName(exported: string, taken: Set<string>): string {
  const words = exported.match(/[a-z\d]+/gi) ?? [];
  const stem = `Compiled${words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("")}`;
  const name = taken.has(stem) ? `${stem}_${taken.size}` : stem;
  taken.add(name);
  return name;
}

/** The line that exports a constant under any name, also one such as "default" that no constant can have. */
export function exportAs(exported: string, declare: (name: string) => string, index: number): string {
  const local = `parser${index}`;
  const name = /^[\w$]+$/.test(exported) ? exported : quoted(exported);
  return `${declare(local)}\nexport { ${local} as ${name} };`;
}

export function printTypes(grammar: Grammar, automaton: Automaton, links: Links): string {
  const aliases = new Aliases();
  const strict = new Set<Rule>();
  for (const [name, rule] of automaton.entries) if (isStrict(grammar.get(name)!)) strict.add(rule);
  const endings: Endings = {
    match(rule, { notes }, value) {
      const matched = `$.Matched<${value!.text}>`;
      if (notes === "never") return matched;
      return `${strict.has(rule) ? `[${notes}] extends [never]` : `${notes} | "doubt" extends "doubt"`} ? ${matched} : $.HandedOver`;
    },
    failure: "$.Mismatched",
    handOver: "$.HandedOver",
  };
  const { machine } = new StatePrinter(aliases, [...automaton.entries.values()], endings);

  const taken = new Set<string>();
  const parsers = [...automaton.entries].map(([exported, rule], index) => {
    const name = interfaceName(exported, taken);
    const parse = links.functions.get(exported);
    return [
      `export interface ${name} extends $.Mirrored {`,
      `  readonly kind: "rule";`,
      `  readonly name: string;`,
      `  readonly parser: ${typeAt([exported])};`,
      `  readonly "~compiled-1": $Start${index};`,
      `}`,
      `interface $Start${index} extends $.Start {`,
      `  first: ${machine.start(rule, 'this["text"]', 'this["context"]')};`,
      `}`,
      exportAs(exported, (local) => `declare const ${local}: ${name};`, index),
      ...(parse ? [`export declare const ${parse}: $.ParseWith<${name}>;`] : []),
    ].join("\n");
  });

  return [
    `import type * as $ from ${quoted(`${links.library}/compiled`)};`,
    `import type * as $source from ${quoted(links.source)};`,
    `export * from ${quoted(links.source)};`,
    ...(links.hasOtherDefault ? [`export { default } from ${quoted(links.source)};`] : []),
    ...parsers,
    ...aliases.declarationsFor(parsers.join("\n")),
  ].join("\n");
}
