// Sequence, choice, repetition and recursion.
import type {
  ConcatParser,
  MapParser,
  MultipleParser,
  OptionalParser,
  OrParser,
  ParserLike,
  Setting,
  ToParser,
  ToParsers,
} from "@twintype/types/grammar";
import type { ActionFn } from "../operations/action-fn.ts";
import { createNode, type Node } from "../grammar/node.ts";
import { pick } from "../operations/members.ts";
import { toMapper } from "../operations/twin.ts";
import { toNode, toNodes } from "../grammar/arguments.ts";
import { demand, demandType } from "../errors/demand.ts";

/**
 * Matches each parser in turn, and gives a tuple of their values.
 *
 * @example
 * ```ts
 * import { concat, parse, string, token } from "twintype/parsec";
 *
 * const size = parse(concat(token("\\d+"), string("px")), "12px"); //=> ["12", "px"]
 * ```
 */
export function concat<Parsers extends ParserLike[]>(...parsers: Parsers): ConcatParser<ToParsers<Parsers>> {
  return createNode({ kind: "concat", parsers: toNodes(parsers, "concat") });
}

/**
 * Gives every match of the first parser, then of the next. If what follows fails, it comes back for another.
 *
 * @example
 * ```ts
 * import { concat, or, parse, string } from "twintype/parsec";
 *
 * const word = concat(or(string("a"), string("ab")), string("c"));
 * const abc = parse(word, "abc"); //=> ["ab", "c"]
 * ```
 */
export function or<Parsers extends ParserLike[]>(...parsers: Parsers): OrParser<ToParsers<Parsers>> {
  if (parsers.length === 0) throw new TypeError("or: with no parsers, it can never match");
  return createNode({ kind: "or", parsers: toNodes(parsers, "or") });
}

/** How many items a repetition takes. */
export interface Bounds<Min, Max> {
  readonly min?: Min;
  readonly max?: Max;
}

type AnyBounds = Bounds<number, number | undefined>;

export function createLoop(
  name: string,
  parser: unknown,
  separator: Node | undefined,
  bounds: AnyBounds = {},
): Node {
  demand(Object(bounds) === bounds && !("kind" in bounds), `${name}: the bounds`, "{ min?, max? }", bounds);
  const { min = 0, max = Infinity } = bounds;
  demand(Number.isInteger(min) && min >= 0, `${name}: min`, "a whole number", min);
  demand(Math.floor(max) === max && max >= min, `${name}: max`, `a whole number from ${min} up`, max);
  return createNode({
    kind: "multiple",
    parser: toNode(parser, `${name}: the item`),
    separator,
    min,
    max: max === Infinity ? undefined : max,
  });
}

/**
 * Repeats a parser, and gives an array. It tries the most repetitions first, and gives them back one by one if
 * what follows fails. An empty match ends the loop.
 *
 * @example
 * ```ts
 * import { multiple, parse, token } from "twintype/parsec";
 *
 * const digits = parse(multiple(token("\\d"), { min: 1, max: 3 }), "42"); //=> ["4", "2"]
 * ```
 */
export function multiple<P extends ParserLike>(parser: P): MultipleParser<ToParser<P>>;
export function multiple<
  P extends ParserLike,
  const Min extends number = 0,
  const Max extends number | undefined = undefined,
  const Given = unknown,
>(
  parser: P,
  bounds: Given & (Bounds<Min, Max> | undefined),
): MultipleParser<
  ToParser<P>,
  undefined,
  Setting<Given, "min", Min, 0>,
  Setting<Given, "max", Max, undefined>
>;
export function multiple(parser: unknown, bounds?: AnyBounds): unknown {
  return createLoop("multiple", parser, undefined, bounds);
}

/**
 * As `multiple`, with a separator between the items. A separator with no item after it is given back.
 *
 * @example
 * ```ts
 * import { parse, sepBy, string, token } from "twintype/parsec";
 *
 * const tags = parse(sepBy(token("\\w+"), string(",")), "a,b"); //=> ["a", "b"]
 * ```
 */
export function sepBy<P extends ParserLike, Separator extends ParserLike>(
  parser: P,
  separator: Separator,
): MultipleParser<ToParser<P>, ToParser<Separator>>;
export function sepBy<
  P extends ParserLike,
  Separator extends ParserLike,
  const Min extends number = 0,
  const Max extends number | undefined = undefined,
  const Given = unknown,
>(
  parser: P,
  separator: Separator,
  bounds: Given & (Bounds<Min, Max> | undefined),
): MultipleParser<
  ToParser<P>,
  ToParser<Separator>,
  Setting<Given, "min", Min, 0>,
  Setting<Given, "max", Max, undefined>
>;
export function sepBy(parser: unknown, separator: unknown, bounds?: AnyBounds): unknown {
  return createLoop("sepBy", parser, toNode(separator, "sepBy: the separator"), bounds);
}

/**
 * Gives each match of the parser, and then `undefined`.
 *
 * @example
 * ```ts
 * import { concat, optional, parse, string, token } from "twintype/parsec";
 *
 * const five = parse(concat(optional(string("-")), token("\\d")), "5"); //=> [undefined, "5"]
 * ```
 */
export function optional<P extends ParserLike>(parser: P): OptionalParser<ToParser<P>> {
  return createNode({ kind: "optional", parser: toNode(parser, "optional: the argument") });
}

/**
 * Matches three parsers in turn, and gives the value of the middle one.
 *
 * @example
 * ```ts
 * import { parse, string, surround, token } from "twintype/parsec";
 *
 * const id = parse(surround(string("{"), token("\\w+"), string("}")), "{id}"); //=> "id"
 * ```
 */
export function surround<Open extends ParserLike, P extends ParserLike, Close extends ParserLike>(
  open: Open,
  parser: P,
  close: Close,
): MapParser<ConcatParser<[ToParser<Open>, ToParser<P>, ToParser<Close>]>, ActionFn<"1">> {
  const parsers = toNodes([open, parser, close], "surround");
  return createNode({
    kind: "map",
    parser: createNode({ kind: "concat", parsers }),
    fn: toMapper(pick(1), "surround"),
  });
}

/**
 * Refers to a parser that is defined later, or to the one being defined. It needs no annotation. Wherever a
 * parser is accepted, a bare `() => parser` means the same.
 *
 * @example
 * ```ts
 * import { lazy, multiple, parse, string, surround } from "twintype/parsec";
 *
 * const nest = surround(string("("), multiple(lazy(() => nest)), string(")"));
 * const two = parse(nest, "(()())"); //=> [[], []]
 * ```
 */
export function lazy<Thunk extends ParserLike>(target: Thunk): ToParser<Thunk> {
  demandType("function", "lazy: the argument", target);
  return toNode(target, "lazy") as never;
}
