// The combinators that change or judge a parser's value.
import type { Fn, Parser } from "@twintype/types";
import type {
  FilterParser,
  GivenOutput,
  MapParser,
  ParserLike,
  SpanParser,
  TextParser,
  ToParser,
  Usable,
} from "@twintype/types/grammar";
import type { ActionFn } from "../operations/action-fn.ts";
import { filterBehaviour } from "../engine/kinds/filter.ts";
import { spanBehaviour, textBehaviour } from "../engine/kinds/places.ts";
import { createNode } from "../grammar/node.ts";
import { type AnyTwin, type TwinFor, toMapper, type Twin } from "../operations/twin.ts";
import { toNode } from "../grammar/arguments.ts";
import { demandType } from "../errors/demand.ts";

/**
 * Gives what `f` makes of the parser's value. With a twin, the checker computes the exact result. With a plain
 * function, it takes the return type, and still checks the syntax. `f` must be pure: it may run for a match
 * that is later abandoned, and need not run if nothing reads its result.
 *
 * @example
 * ```ts
 * import { map, parse, token, toNumber } from "twintype/parsec";
 *
 * const exact = parse(map(token("\\d+"), toNumber), "42"); //=> 42
 * const wide = parse(map(token("\\d+"), (digits) => BigInt(digits)), "42"); //=> bigint
 * ```
 */
export function map<P extends ParserLike, F extends Fn>(
  parser: P,
  f: Twin<F> | TwinFor<NoInfer<P>>,
): MapParser<ToParser<P>, F>;
export function map<P extends ParserLike, T extends AnyTwin>(
  parser: P,
  f: T,
): MapParser<ToParser<P>, T["~fn"]>;
export function map<P extends ParserLike, Value>(
  parser: P,
  // Inference would read the elements of a tuple, which inside a recursive grammar is circular.
  f: (value: NoInfer<GivenOutput<P>>) => Value,
): MapParser<ToParser<P>, ActionFn<["constant", Usable<Value>]>>;
export function map(parser: unknown, f: unknown): unknown {
  const node = toNode(parser, "map: argument 1");
  return createNode({ kind: "map", parser: node, fn: toMapper(f, "map: argument 2") });
}

/**
 * Keeps the matches whose value `accepts` approves. For the others, the error says that it expected `reason`.
 * The checker runs a twin that gives `true` or `false`. It cannot see past a plain function.
 *
 * @example
 * ```ts
 * import { filter, map, safeParse, token, toNumber } from "twintype/parsec";
 *
 * const byte = filter(map(token("\\d+"), toNumber), (value) => value < 256, "a number below 256");
 * const result = safeParse(byte, "300");
 * if (!result.ok) console.log(result.error.message); // 1:1: expected a number below 256, found '300'
 * ```
 */
export function filter<P extends ParserLike, F extends Fn, const Reason extends string>(
  parser: P,
  accepts: Twin<F> | TwinFor<NoInfer<P>>,
  reason: Reason,
): FilterParser<ToParser<P>, F, Reason>;
export function filter<P extends ParserLike, T extends AnyTwin, const Reason extends string>(
  parser: P,
  accepts: T,
  reason: Reason,
): FilterParser<ToParser<P>, T["~fn"], Reason>;
export function filter<P extends ParserLike, Narrow extends GivenOutput<P>>(
  parser: P,
  accepts: (value: GivenOutput<P>) => value is Narrow,
  reason: string,
): Parser<Narrow>;
export function filter<P extends ParserLike, const Reason extends string>(
  parser: P,
  accepts: (value: NoInfer<GivenOutput<P>>) => unknown,
  reason: Reason,
): FilterParser<ToParser<P>, ActionFn<["constant", boolean]>, Reason>;
export function filter(parser: unknown, accepts: unknown, reason: string): unknown {
  const node = toNode(parser, "filter: argument 1");
  const fn = toMapper(accepts, "filter: argument 2");
  demandType("string", "filter: the reason", reason);
  return createNode({ kind: "filter", parser: node, fn, reason }, filterBehaviour);
}

/**
 * Gives the text that the parser matched, in place of its value.
 *
 * @example
 * ```ts
 * import { concat, parse, string, text, token } from "twintype/parsec";
 *
 * const size = parse(text(concat(token("\\d+"), string("px"))), "12px"); //=> "12px"
 * ```
 */
export function text<P extends ParserLike>(parser: P): TextParser<ToParser<P>> {
  return createNode({ kind: "text", parser: toNode(parser, "text: the argument") }, textBehaviour);
}

/**
 * Gives `{ value, start, end }`: the parser's value, and the `offset`, `line` and `column` of its two ends.
 *
 * @example
 * ```ts
 * import { concat, parse, span, token } from "twintype/parsec";
 *
 * const [, word] = parse(concat(token("\\s*"), span(token("\\w+"))), "\n  hi");
 * const start = word.start; //=> { offset: 3; line: 2; column: 3 }
 * ```
 */
export function span<P extends ParserLike>(parser: P): SpanParser<ToParser<P>> {
  return createNode({ kind: "span", parser: toNode(parser, "span: the argument") }, spanBehaviour);
}
