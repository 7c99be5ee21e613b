// Reads and rewrites the code of an action (../../operations/action-fn.ts describes code).
import { CODE_READERS } from "../../operations/table.ts";
import { operandsOf, type TypeTree } from "../automaton/expression.ts";

export function literalIn(tree: TypeTree | undefined): string | number | undefined {
  return tree?.kind === "literal" ? tree.value : undefined;
}

/** The operands that are not code, nor a key or an index. */
const FLAGS = new Set<string | undefined>(["true", "false", "boolean", "undefined", "never"]);

/** Adds the elements of a tuple of input that some code may read, or "whole". It errs towards too many. */
export function addReads(code: TypeTree, reads: Set<string | TypeTree>): void {
  if (reads.has(code) || operandsOf(code, "constant")?.length === 1) return;
  reads.add(code);
  if (code.kind === "literal") reads.add(String(code.value));
  else if ("items" in code) for (const item of code.items) addReads(item, reads);
  // Code that was not taken apart, such as a list of unknown length, may read anything.
  else if (code.kind === "other" && !FLAGS.has(code.text)) reads.add("whole");
}

/** The keys and the code of an object, if each key is certain to be there, once. */
export function entriesIn(tree: TypeTree): [string | number, TypeTree][] | undefined {
  if (tree.kind === "other" && tree.text === "never") return [];
  const entries = (tree.kind === "union" ? tree.items : [tree]).map((entry) => {
    const [key, code, isOptional] = entry.kind === "tuple" ? entry.items : [];
    const isCertain = isOptional?.kind === "other" && isOptional.text === "false";
    return [isCertain ? literalIn(key) : undefined, code] as const;
  });
  const keys = new Set(entries.flatMap(([key]) => key?.toString() ?? []));
  return keys.size === entries.length ? (entries as [string | number, TypeTree][]) : undefined;
}

/** Code shares its parts, and written out it could double in size at each level. */
const MOST_PARTS = 600;

export function isSmall(code: TypeTree): boolean {
  const parts = [code];
  for (const part of parts) if ("items" in part && parts.push(...part.items) > MOST_PARTS) return false;
  return true;
}

/** Whether code of this name needs only the values of its operands. */
export function isPlainOperation(name: string): boolean {
  return !["turn", ...CODE_READERS].includes(name);
}

const literal = (value: string): TypeTree => ({ kind: "literal", value });
const tupleOf = (...items: TypeTree[]): TypeTree => ({ kind: "tuple", items });

/**
 * The body of the loop `name`, as code with no turns, for the input `[input, item, index]`. It is `undefined` if the body has
 * another loop, or code that was not taken apart.
 */
export function withoutTurns(body: TypeTree, name: TypeTree): TypeTree | undefined {
  let isWhole = true;
  const stop = (code: TypeTree): TypeTree => ((isWhole = false), code);
  const onInput = (code: TypeTree): TypeTree =>
    tupleOf(literal("call"), literal("0"), { kind: "action", code });

  function entry(tree: TypeTree): TypeTree {
    return tree.kind === "tuple" ? tupleOf(...tree.items.with(1, rewrite(tree.items[1]!))) : tree;
  }

  function rewrite(code: TypeTree): TypeTree {
    if (code.kind === "literal") return onInput(code);
    if (code.kind !== "tuple") return stop(code);
    const [head, first, second] = code.items as [TypeTree, TypeTree, TypeTree];
    const form = String(literalIn(head));
    if (form === "constant") return code;
    if (["whole", "pick", "argument"].includes(form)) return onInput(code);
    if (form === "turn") {
      const at = { item: "1", index: "2" }[String(literalIn(second))];
      return at && literalIn(first) !== undefined && literalIn(first) === literalIn(name) ?
          literal(at)
        : stop(code);
    }
    if (form === "list")
      return first.kind === "tuple" ? tupleOf(head, tupleOf(...first.items.map(rewrite))) : stop(code);
    if (form === "object") {
      if (!entriesIn(first)) return stop(code);
      return tupleOf(
        head,
        first.kind === "union" ? { kind: "union", items: first.items.map(entry) } : entry(first),
      );
    }
    if (form === "call") return tupleOf(head, rewrite(first), second);
    const takesValues =
      literalIn(head) !== undefined && (isPlainOperation(form) || form === "when" || form === "match");
    return takesValues ? tupleOf(head, ...code.items.slice(1).map(rewrite)) : stop(code);
  }

  const rewritten = rewrite(body);
  return isWhole ? rewritten : undefined;
}
