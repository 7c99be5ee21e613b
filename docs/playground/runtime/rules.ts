import type { Node, NodeOf } from "../../../packages/parsec/src/grammar/node.ts";

/** A piece of railroad, in the JSON form of the drawing library. */
export type Track =
  | { type: "Terminal" | "NonTerminal" | "Comment"; text: string }
  | { type: "Sequence"; items: Track[] }
  | { type: "Choice"; options: Track[] }
  | { type: "Optional"; item: Track }
  | { type: "OneOrMore" | "ZeroOrMore"; item: Track; repeat: Track }
  | { type: "Group"; item: Track; label: string }
  | { type: "Skip" };

export interface Rule {
  name: string;
  track: Track;
}

/** A grammar can be endless, or share parts so that drawing it out is exponential. The rest is left out. */
const MOST_PIECES = 4000;
const DEEPEST_PIECE = 100;
const LONGEST_TEXT = 60;

function box(type: "Terminal" | "NonTerminal" | "Comment", text: string): Track {
  return { type, text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text };
}

function sequence(items: Track[]): Track {
  return items.length > 1 ? { type: "Sequence", items } : (items[0] ?? { type: "Skip" });
}

function loop({ min, max }: NodeOf<"multiple">, item: Track, separator: Track[]): Track {
  if (max === 0) return { type: "Skip" };
  if (max === 1) return min === 0 ? { type: "Optional", item } : item;
  const bounds = max === undefined ? `${min} or more` : `${min} to ${max}`;
  const count = min > 1 || max !== undefined ? [box("Comment", bounds)] : [];
  return { type: min === 0 ? "ZeroOrMore" : "OneOrMore", item, repeat: sequence([...separator, ...count]) };
}

function draw(node: Node, part: (node: Node) => Track): Track {
  switch (node.kind) {
    case "string":
      return box("Terminal", JSON.stringify(node.text));
    case "token":
    case "regex":
      return box(
        "Terminal",
        typeof node.pattern === "string" ? `/${node.pattern}/${node.flags}` : `${node.pattern}`,
      );
    case "end":
      return box("Comment", "end of input");
    case "gen":
    case "custom":
      return box("Comment", `${node.kind}(…)`);
    case "context":
      return box("Comment", "context");
    case "within": {
      const [head, body] = node.parsers;
      return sequence([{ type: "Group", item: part(head), label: "sets the context" }, part(body)]);
    }
    case "echo":
      return { type: "Group", item: part(node.parser), label: "then the text that it gives" };
    case "check":
      return { type: "Group", item: part(node.parser), label: "checked" };
    case "lookup": {
      const [table, name] = node.parsers;
      return sequence([part(table), { type: "Group", item: part(name), label: "looked up" }]);
    }
    case "accumulate":
    case "concat":
      return sequence(node.parsers.map(part));
    case "or":
      return { type: "Choice", options: node.parsers.map(part) };
    case "multiple":
      return loop(node, part(node.parser), node.separator ? [part(node.separator)] : []);
    case "optional":
      return { type: "Optional", item: part(node.parser) };
    case "lookahead":
      return { type: "Group", item: part(node.parser), label: "followed by" };
    case "not":
      return { type: "Group", item: part(node.parser), label: "not followed by" };
    case "filter":
      return { type: "Group", item: part(node.parser), label: node.reason };
    case "lazy":
      return part(node.target());
    default:
      return part(node.parser);
  }
}

/** A table of operators is the same rule as its loosest row. */
function ruleOf(node: Node): Node {
  return node.kind === "operators" && node.parser.kind === "lazy" ? node.parser.target() : node;
}

/** Splits a grammar into named rules, with `root` first. A name comes from a constant, a `rule` or a `lazy`. */
export function listRules(parser: Node, constants: Record<string, unknown>): Rule[] {
  const root = ruleOf(parser);
  const wishes = new Map(
    Object.entries(constants).map(([name, value]) => [ruleOf(Object(value) as Node), name]),
  );
  const names = new Map<Node, string>();
  const taken = new Set<string>();
  let pieces = 0;

  function mention(node: Node, wish: string): Track {
    if (!names.has(node)) {
      let name = wish;
      for (let count = 2; taken.has(name); count++) name = `${wish} ${count}`;
      taken.add(name);
      names.set(node, name);
    }
    return box("NonTerminal", names.get(node)!);
  }

  function use(part: Node, owner: string, depth: number): Track {
    const node = ruleOf(part);
    if (++pieces > MOST_PIECES || depth > DEEPEST_PIECE) return box("Comment", "…");
    const wish = wishes.get(node) ?? (node.kind === "rule" ? node.name : names.get(node));
    if (wish !== undefined) return mention(node, wish);
    if (node.kind !== "lazy") return draw(node, (child) => use(child, owner, depth + 1));
    const target = ruleOf(node.target());
    return mention(target, wishes.get(target) ?? (target.kind === "rule" ? target.name : node.name || owner));
  }

  mention(root, wishes.get(root) ?? (root.kind === "rule" ? root.name : "start"));
  const rules: Rule[] = [];
  for (const [node, name] of names) {
    rules.push({ name, track: draw(node, (child) => use(child, name.replace(/ \d+$/, ""), 0)) });
  }
  return rules;
}
