// At run time an action is just its function. packages/types/src/parser/actions/markers.ts says how the checker
// learns what it does.
import type {
  ActionFn,
  CodeOf,
  ConcatParser,
  MapParser,
  Marker,
  ParserLike,
  ToParser,
  ToParsers,
} from "@twintype/types/grammar";
import { demandType } from "../errors/demand.ts";
import { toNodes } from "../grammar/arguments.ts";
import { createNode, type Mapper } from "../grammar/node.ts";
import { elementsOf } from "../twins/any-value.ts";
import type { Twin } from "../twins/twin.ts";

/** Every value. Spelled out as a constraint, it keeps TypeScript 5.9 from widening a literal that a function returns. */
export type Anything = string | number | bigint | boolean | {} | null | undefined;

type Body = (...values: unknown[]) => unknown;

type Twelve = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
type Arguments<Places> = { [Index in keyof Places]: Marker<["argument", Index]> };
type Values<Parsers> = {
  [Index in keyof Parsers]: Marker<Index extends string ? Index : ["constant", unknown]>;
};

/**
 * `unknown`, once `T` is known. The compiler puts off a call that is declared to return a function until the other
 * arguments around it are checked, which is too late for an action that is a parser of another action.
 */
type Nothing<T> = keyof T extends unknown ? unknown : never;

/** Whether the function of an action is running. */
let isRunning = false;

/** Makes the mapping function of an action. `call` hands a parsed value to its function. */
function createMapper(fn: Body, call: (fn: Body, value: never) => unknown): Mapper {
  return (value) => {
    const wasRunning = isRunning;
    isRunning = true;
    try {
      return call(fn, value as never);
    } finally {
      isRunning = wasRunning;
    }
  };
}

const callWithValue = (fn: Body, value: unknown): unknown => fn(value);
const callWithParts = (fn: Body, parts: unknown[]): unknown => fn(...parts);

/** A rest parameter must get as many values as its type says, so there are always twelve. */
function callWithTwelve(fn: Body, value: unknown): unknown {
  const p = elementsOf(value);
  return fn(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9], p[10], p[11]);
}

/**
 * Says what a match means, in one function that the checker follows too. It gets a value for each parser, and
 * builds its result from object and array literals, constants, twins, and helpers such as `at`, `each` and `when`.
 *
 * With no parsers, it makes a twin, for `map`, a fold, `build`, `filter`, `check` or `lookup`. That spreads a list
 * over the function's parameters, and gives any other value as the first.
 *
 * @example
 * ```ts
 * import { action, operators, parse, string, token } from "twintype/parsec";
 *
 * const range = action(token("\\d"), string(".."), token("\\d"), (from, _, to) => ({ from, to }));
 * const few = parse(range, "1..3"); //=> { from: "1"; to: "3" }
 *
 * const sum = operators(token("\\d"), [{ left: string("+"), build: action((a, op, b) => [op, a, b]) }]);
 * const tree = parse(sum, "1+2+3"); //=> ["+", ["+", "1", "2"], "3"]
 * ```
 */
export function action<const Result extends Anything>(
  fn: (...values: Arguments<Twelve>) => Result,
): Twin<ActionFn<CodeOf<Result>>> & Nothing<CodeOf<Result>>;
export function action<P extends ParserLike, const Result extends Anything>(
  parser: P,
  fn: (value: Marker<["whole"]>) => Result,
): MapParser<ToParser<P>, ActionFn<CodeOf<Result>>>;
export function action<
  Parsers extends [ParserLike, ParserLike, ...ParserLike[]],
  const Result extends Anything,
>(
  ...parts: [...parsers: Parsers, fn: (...values: Values<Parsers>) => Result]
): MapParser<ConcatParser<ToParsers<Parsers>>, ActionFn<CodeOf<Result>>>;
export function action(...parts: unknown[]): unknown {
  const fn = parts.pop() as Body;
  demandType("function", "action: the last argument", fn);
  // The checker could not tell the outer function's parameters from the inner one's.
  if (isRunning)
    throw new TypeError("action: one cannot be made inside another; make it outside, and call it");

  const parsers = toNodes(parts, "action");
  if (parsers.length === 0) return createMapper(fn, callWithTwelve);
  if (parsers.length === 1)
    return createNode({ kind: "map", parser: parsers[0]!, fn: createMapper(fn, callWithValue) });
  const parser = createNode({ kind: "concat", parsers });
  return createNode({ kind: "map", parser, fn: createMapper(fn, callWithParts) });
}
