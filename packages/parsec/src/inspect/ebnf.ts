import type { ParserLike } from "@twintype/types/grammar";
import { toNode } from "../grammar/arguments.ts";
import { nameOfLeaf } from "../grammar/names.ts";
import type { Node, NodeOf } from "../grammar/node.ts";

/** How tightly a piece of EBNF holds together. */
const CHOICE = 0;
const SEQUENCE = 1;
const SUFFIXED = 2;
const ATOM = 3;
type Written = readonly [text: string, binding: number];

/** A part that is written twice gets a rule of its own from this length on. That also keeps the output linear. */
const LONGEST_REPEAT = 40;
/** A part that is nested this deep gets a rule of its own, so that writing it never overflows the stack. */
const DEEPEST_PART = 200;
const MOST_NODES = 100_000;

function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "lazy") return [node.target()];
  if (node.kind === "multiple" && node.separator) return [node.parser, node.separator, node.parser];
  if ("parser" in node) return [node.parser];
  return "parsers" in node ? node.parsers : [];
}

/** How often each node is used, and the name that each rule would like. */
function survey(root: Node): { uses: Map<Node, number>; wishes: Map<Node, string> } {
  const uses = new Map([[root, 1]]);
  const wishes = new Map<Node, string>();
  for (const node of uses.keys()) {
    if (uses.size > MOST_NODES) throw new TypeError("toEbnf: the grammar makes new parsers without end");
    for (const child of childrenOf(node)) uses.set(child, (uses.get(child) ?? 0) + 1);
    if (node.kind === "rule") wishes.set(node, node.name);
    if (node.kind === "lazy") wishes.set(node.target(), wishes.get(node.target()) || node.name);
  }
  return { uses, wishes };
}

const bracket = ([text, binding]: Written, needed: number): string => (binding < needed ? `(${text})` : text);

function repeat(item: Written, min: number, max = Infinity): Written {
  if (max === 0) return ['""', ATOM];
  if (min === 1 && max === 1) return item;
  const counted = `{${min}${min === max ? "" : `,${max === Infinity ? "" : max}`}}`;
  const suffix = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[counted] ?? counted;
  return [bracket(item, ATOM) + suffix, SUFFIXED];
}

function inTurn(parts: Written[]): Written {
  if (parts.length < 2) return parts[0] ?? ['""', ATOM];
  return [parts.map((part) => bracket(part, SEQUENCE)).join(" "), SEQUENCE];
}

function loop({ min, max = Infinity }: NodeOf<"multiple">, [item, separator]: Written[]): Written {
  if (!separator || max < 2) return repeat(item!, min, max);
  const list = inTurn([item!, repeat(inTurn([separator, item!]), Math.max(0, min - 1), max - 1)]);
  return min === 0 ? repeat(list, 0, 1) : list;
}

function compose(node: Node, parts: Written[]): Written {
  const part = parts[0]!;
  switch (node.kind) {
    case "string":
      return [JSON.stringify(node.text), ATOM];
    case "token":
    case "regex":
      return [nameOfLeaf(node).replaceAll("\n", "\\n").replaceAll("\r", "\\r"), ATOM];
    case "end":
    case "gen":
    case "custom":
      return [`<${node.kind}>`, ATOM];
    case "context":
      return ["<context>", ATOM];
    case "concat":
      return inTurn(parts);
    case "within":
    case "accumulate":
      return [`<${node.kind} ${part[0]}: ${parts[1]![0]}>`, ATOM];
    case "echo":
      return [`<echo ${part[0]}>`, ATOM];
    case "lookup":
      return [`<lookup ${part[0]}: ${parts[1]![0]}>`, ATOM];
    case "or":
      return parts.length > 1 ? [parts.map(([text]) => text).join(" | "), CHOICE] : part;
    case "multiple":
      return loop(node, parts);
    case "optional":
      return repeat(part, 0, 1);
    case "lookahead":
    case "not":
      return [(node.kind === "not" ? "!" : "&") + bracket(part, ATOM), SUFFIXED];
    case "filter":
      return [`${bracket(part, SEQUENCE)} /* ${node.reason.replace(/\*\/|\s+/g, " ")} */`, SEQUENCE];
    default:
      return part;
  }
}

/**
 * Writes a grammar in EBNF, one rule to a line, with the parser itself first. A `rule` keeps its name, and the target
 * of `lazy(() => name)` gets that name.
 *
 * The notation is that of the W3C's specifications, with these additions:
 *
 * - `"a\n"` is a string with JSON's escapes, `/\d+/u` a regex, and `x{2,5}` a loop with bounds.
 * - `&x` is `lookahead`, and `!x` is `not`. A `filter` has its reason in a comment.
 * - `<end>`, `<context>`, `<gen>`, `<custom>`, `<within head: body>`, `<echo x>` and `<lookup table: name>` are those
 *   combinators.
 *
 * `atomic`, `map`, `check`, `hole` and `strict` don't show. A long part that is used twice and has no name becomes a
 * rule called `part`.
 *
 * @example
 * ```ts
 * import { rule, sepBy, string, surround, toEbnf, token } from "twintype/parsec";
 *
 * const number = rule("number", token("\\d+"));
 * console.log(toEbnf(rule("list", surround(string("["), sepBy(number, string(",")), string("]")))));
 * // list ::= "[" (number ("," number)*)? "]"
 * // number ::= /\d+/
 * ```
 */
export function toEbnf(parser: ParserLike): string {
  const given = toNode(parser, "toEbnf: the argument");
  const { uses, wishes } = survey(given);
  const names = new Map<Node, string>();
  const taken = new Map<string, number>();
  const written = new Map<Node, Written>();

  function mention(node: Node, otherwise = "part"): Written {
    if (!names.has(node)) {
      const wish = (wishes.get(node) || otherwise).replace(/[^\p{L}\p{N}_]+/gu, "_");
      let name = wish;
      while (taken.has(name)) name = `${wish}_${taken.set(wish, taken.get(wish)! + 1).get(wish)}`;
      taken.set(name, 1);
      names.set(node, name);
    }
    return [names.get(node)!, ATOM];
  }

  function body(node: Node, depth: number): Written {
    if (!written.has(node))
      written.set(
        node,
        compose(
          node,
          childrenOf(node).map((child) => use(child, depth + 1)),
        ),
      );
    return written.get(node)!;
  }

  function use(node: Node, depth: number): Written {
    if (wishes.has(node) || names.has(node) || depth > DEEPEST_PART) return mention(node);
    const inline = body(node, depth);
    const isWorthNaming = uses.get(node)! > 1 && inline[0].length > LONGEST_REPEAT;
    return isWorthNaming ? mention(node, node.kind === "label" ? node.name : undefined) : inline;
  }

  mention(given.kind === "lazy" ? given.target() : given, "start");
  const lines: string[] = [];
  for (const [node, name] of names) lines.push(`${name} ::= ${body(node, 0)[0]}`);
  return lines.join("\n");
}
