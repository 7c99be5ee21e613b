import type { FlatFn, JoinFn } from "@twintype/types/grammar";
import { elementsOf, textOf } from "./any-value.ts";
import { type Twin, twin } from "./twin.ts";

/** Joins with a stack of its own, for a list that is too deep for the call stack. */
function joinDeep(list: readonly unknown[]): string {
  const texts: string[] = [];
  const pending: unknown[] = [list];
  while (pending.length > 0) {
    const part = pending.pop();
    if (Array.isArray(part)) for (let index = part.length - 1; index >= 0; index--) pending.push(part[index]);
    else if (part !== undefined) texts.push(typeof part === "string" ? part : textOf(part));
  }
  return texts.join("");
}

function joined(value: unknown, depth: number): string {
  if (!Array.isArray(value)) return value === undefined ? "" : textOf(value);
  if (depth > 100) return joinDeep(value);
  // Adding strings keeps a node for each addition, which for millions of parts outweighs the text.
  if (value.length > 1000) return value.map((part) => joined(part, depth + 1)).join("");
  let text = "";
  for (const part of value) text += typeof part === "string" ? part : joined(part, depth + 1);
  return text;
}

/**
 * Joins the strings of an array into one. It goes into nested arrays, and leaves out `undefined`.
 *
 * @example
 * ```ts
 * import { join, map, parse, sepBy, string, token } from "twintype/parsec";
 *
 * const digits = parse(map(sepBy(token("\\d+"), string("_")), join), "1_000"); //=> "1000"
 * ```
 */
export const join: Twin<JoinFn> = /* @__PURE__ */ twin<JoinFn>((value) => joined(value, 0));

/**
 * Opens the lists inside a list, one level deep, and leaves out `undefined`.
 *
 * @example
 * ```ts
 * import { concat, flat, map, multiple, optional, parse, token } from "twintype/parsec";
 *
 * const parts = map(concat(token("[a-z]"), multiple(token("\\d")), optional(token("!"))), flat);
 * const three = parse(parts, "a12"); //=> ["a", "1", "2"]
 * ```
 */
export const flat: Twin<FlatFn> = /* @__PURE__ */ twin<FlatFn>((lists) => {
  const items: unknown[] = [];
  for (const list of elementsOf(lists)) {
    for (const item of elementsOf(list)) if (item !== undefined) items.push(item);
  }
  return items;
});
