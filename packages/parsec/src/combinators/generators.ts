// Parsers written as code. The checker cannot see into them, and knows only their output.
import type { Parser } from "@twintype/types";
import type { Piece, Usable } from "@twintype/types/grammar";
import { customBehaviour } from "../engine/kinds/custom.ts";
import { genBehaviour } from "../engine/kinds/gen.ts";
import { createNode, type CustomMatch, type NodeOf } from "../grammar/node.ts";
import { demandType } from "../errors/demand.ts";

/**
 * A sequence whose later parts depend on earlier values. `yield*` matches a parser and gives its value, and the
 * body's return value is the result. To backtrack, the body is run again from the start, so it must be pure.
 *
 * Each run gets values of its own, so it may change them, except those that come from `constant`, `custom` or the
 * context. In such a run, a list of more than 32 items is a `Proxy` that builds the list when it is first used.
 *
 * To give back the rounds of a loop, the body is run again for each. Past a few thousand rounds, that uses up
 * `maxSteps` on a text with an error. The error is then the furthest failure so far, with the hint `maxSteps`.
 *
 * @example
 * ```ts
 * import { gen, parse, string, token } from "twintype/parsec";
 *
 * const element = gen(function* () {
 *   const tag = yield* token("<\\w+>");
 *   const content = yield* token("[^<]*");
 *   yield* string(`</${tag.slice(1)}`);
 *   return content;
 * });
 * const hi = parse(element, "<b>hi</b>"); //=> string
 * ```
 */
export function gen<Value>(body: () => Iterator<Piece, Value, unknown>): Parser<Usable<Value>> {
  demandType("function", "gen: the body", body);
  return createNode({ kind: "gen", body: body as NodeOf<"gen">["body"] }, genBehaviour);
}

/**
 * A hand-written parser: a generator of every way to match `input` from the offset `at`, best first. Give it a
 * `label` to name it in errors.
 *
 * @example
 * ```ts
 * import { custom, parse } from "twintype/parsec";
 *
 * const anyText = custom(function* (input, at) {
 *   for (let end = at; end <= input.length; end++) yield { value: input.slice(at, end), end };
 * });
 * const all = parse(anyText, "abc"); //=> string
 * ```
 */
export function custom<Value>(
  matches: (input: string, at: number) => Iterable<CustomMatch<Value>>,
): Parser<Usable<Value>> {
  demandType("function", "custom: the argument", matches);
  return createNode({ kind: "custom", matches }, customBehaviour);
}
