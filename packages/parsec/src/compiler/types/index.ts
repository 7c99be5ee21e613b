// Prints an automaton as a declaration file.
import type { Automaton, Rule } from "../automaton/automaton.ts";
import type { Expression, Grammar } from "../automaton/expression.ts";
import type { Description } from "../read/description.ts";
import { Aliases, quoted, withPlainNames } from "./aliases.ts";
import { budgetOf } from "./budget.ts";
import type { Endings } from "./machine.ts";
import { StatePrinter } from "./states.ts";
import { spell, typeAt } from "./terms.ts";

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

function described(aliases: Aliases, description: Description): string {
  if (description.kind === "leaf") return spell(aliases, description.tree)!;
  if (description.kind === "node")
    return aliases.named("Node", description, () => {
      const members = [...description.members].map(
        ([key, part]) => `${quoted(key)}: ${described(aliases, part)}`,
      );
      return ` = { ${members.join("; ")} }`;
    });
  const items = description.items.map((item) => described(aliases, item));
  if (description.kind === "tuple") return `[${items.join(", ")}]`;
  return description.kind === "union" ? items.join(" | ") : `(${items.join(" | ")})[]`;
}

/** `descriptions` are for the exports whose own types are erased. */
export function printTypes(
  grammar: Grammar,
  automaton: Automaton,
  links: Links,
  descriptions: ReadonlyMap<string, Description> = new Map(),
): string {
  const aliases = new Aliases();
  const strict = new Set<Rule>();
  for (const [name, rule] of automaton.entries) if (isStrict(grammar.get(name)!)) strict.add(rule);
  const endings: Endings = {
    match(rule, { notes }, value) {
      if (notes === "never") return `$.Matched<${value!.text}>`;
      const matched = `$.Matched<${value!.text}, ${notes}>`;
      return `${strict.has(rule) ? `[${notes}] extends [never]` : `${notes} | "doubt" extends "doubt"`} ? ${matched} : $.HandedOver`;
    },
    failure: "$.Mismatched",
    handOver: "$.HandedOver",
  };
  const budgets = new Map(
    [...automaton.entries].map(([name, rule]) => [name, budgetOf(grammar.get(name)!, rule)]),
  );
  const longRuns = [...automaton.entries].flatMap(([name, rule]) =>
    budgets.get(name) === "long" ? [rule] : [],
  );
  const { machine } = new StatePrinter(aliases, [...automaton.entries.values()], endings, {
    paced: longRuns,
  });

  const taken = new Set<string>();
  const parsers = [...automaton.entries].map(([exported, rule], index) => {
    const name = interfaceName(exported, taken);
    const first = machine.start(rule, 'this["text"]', 'this["context"]');
    const runs = { short: `$.ShortRun<${first}>`, usual: first, long: `$.LongRun<${first}, this["text"]>` };
    const parse = links.functions.get(exported);
    return [
      `export interface ${name} extends $.Mirrored {`,
      `  readonly kind: "rule";`,
      `  readonly name: string;`,
      `  readonly parser: ${typeAt([exported])};`,
      // With this, a grammar that holds the parser is emitted with its name, and not with its nodes, which have none.
      ...(descriptions.has(exported) ?
        [`  readonly "~output"?: readonly [$.Output<${typeAt([exported])}>];`]
      : []),
      `  readonly "~compiled-2": $Start${index};`,
      `}`,
      `interface $Start${index} extends $.Start {`,
      `  first: ${runs[budgets.get(exported)!]};`,
      `}`,
      exportAs(exported, (local) => `declare const ${local}: ${name};`, index),
      ...(parse ? [`export declare const ${parse}: $.ParseWith<${name}>;`] : []),
    ].join("\n");
  });

  const types = [...automaton.entries.keys()].map((exported) => {
    const description = descriptions.get(exported);
    const type = description ? described(aliases, description) : `(typeof $source)[${quoted(exported)}]`;
    return `  ${quoted(exported)}: ${type};`;
  });
  const declarations = [...parsers, "interface $Parsers {", ...types, "}"];

  const heads = declarations.join("\n");
  const { text, imports } = withPlainNames([heads, ...aliases.declarationsFor(heads)].join("\n"));

  return [
    `import type { ${imports.join(", ")} } from ${quoted(`${links.library}/compiled`)};`,
    `import type * as $source from ${quoted(links.source)};`,
    `export * from ${quoted(links.source)};`,
    ...(links.hasOtherDefault ? [`export { default } from ${quoted(links.source)};`] : []),
    text,
  ].join("\n");
}
