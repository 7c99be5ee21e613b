// Finds where the grammar of a shipped format, or of a text that `coerce` reads, stops in a text: what the engine's error would
// say. A format is a parser too, so its nodes are in every bundle, and to walk them takes far less code than to compile them.
// No such grammar is recursive, or needs an unbounded loop to give a round back. The tests hold each to the engine.
import type { Regular } from "./pattern.ts";

/** Where no match got further, and the names of all that failed there. */
export interface Furthest {
  readonly offset: number;
  readonly expected: readonly string[];
}

/** The outermost label that starts at the latest place where one did. Inside a `not` it is `null`, and no failure counts. */
type Label = { readonly name: string; readonly at: number } | undefined | null;

/** Is given the end of a match, and says whether to stop looking for more. */
type Next = (end: number) => boolean;

const regexes = /* @__PURE__ */ new WeakMap<Regular, RegExp>();

function nameOf(node: Regular): string | undefined {
  if (node.kind === "token") return `/${node.pattern}/${node.flags}`;
  return node.kind === "string" ? `'${node.text}'` : undefined;
}

/** The end of a token's match, or -1. */
function endOfToken(node: Regular & { kind: "token" }, text: string, at: number): number {
  const regex = regexes.get(node) ?? new RegExp(node.pattern, `${node.flags}y`);
  regexes.set(node, regex);
  regex.lastIndex = at;
  return regex.test(text) ? regex.lastIndex : -1;
}

/** Gives `undefined` if the grammar matches the whole text. */
export function findStop(grammar: Regular, text: string): Furthest | undefined {
  let offset = 0;
  let names: string[] = [];
  let tried = grammar;
  let triedAt = 0;

  function fail(at: number, name: string, label: Label): false {
    if (label === null || at < offset) return false;
    if (at > offset) [offset, names] = [at, []];
    names.push(label?.at === at ? label.name : name);
    return false;
  }

  function loop(
    node: Regular & { kind: "multiple" },
    count: number,
    at: number,
    label: Label,
    next: Next,
  ): boolean {
    const { parser, separator, min, max } = node;
    const round = (then: Next): boolean =>
      separator && count > 0 ?
        match(separator, at, label, (end) => match(parser, end, label, then))
      : match(parser, at, label, then);
    // An unbounded loop keeps nothing of its rounds, so a long text takes no more memory than a short one.
    if (max === undefined) while (round((end) => (at = end) >= 0)) count++;
    else if (count < max && round((end) => loop(node, count + 1, end, label, next))) return true;
    return count >= min && next(at);
  }

  function match(node: Regular, at: number, label: Label, next: Next): boolean {
    switch (node.kind) {
      case "string":
        return text.startsWith(node.text, at) ? next(at + node.text.length) : fail(at, nameOf(node)!, label);
      case "token": {
        [tried, triedAt] = [node, at];
        const end = endOfToken(node, text, at);
        return end < 0 ? fail(at, nameOf(node)!, label) : next(end);
      }
      case "concat":
        return node.parsers.reduceRight<Next>(
          (rest, part) => (end) => match(part, end, label, rest),
          next,
        )(at);
      case "or":
        return node.parsers.some((arm) => match(arm, at, label, next));
      case "multiple":
        return loop(node, 0, at, label, next);
      case "optional":
        return match(node.parser, at, label, next) || next(at);
      case "not":
        return match(node.parser, at, null, () => true) ?
            fail(at, `anything but ${nameOf(node.parser)}`, label)
          : next(at);
      case "label":
        return match(
          node.parser,
          at,
          label === null || label?.at === at ? label : { name: node.name, at },
          next,
        );
      case "map":
      case "text":
        return match(node.parser, at, label, next);
    }
  }

  try {
    if (match(grammar, 0, undefined, (end) => end === text.length || fail(end, "end of input", undefined)))
      return undefined;
  } catch {
    // A regex has run out of stack.
    return { offset: triedAt, expected: [`a shorter match of ${nameOf(tried)}`] };
  }
  return { offset, expected: [...new Set(names)].sort() };
}
