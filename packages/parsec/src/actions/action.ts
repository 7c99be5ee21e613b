// At run time an action is just its function. ../operations/code.ts says how the checker learns what it does, and
// probe.ts how it is refused if the checker could not.
import type {
  ConcatParser,
  MapParser,
  ParserLike,
  ToParser,
  ToParsers,
  VisibleOutput,
} from "@twintype/types/grammar";
import { demandType } from "../errors/demand.ts";
import { toNodes } from "../grammar/arguments.ts";
import { createNode, type Mapper } from "../grammar/node.ts";
import type { ActionFn } from "../operations/action-fn.ts";
import { callWithTwelve } from "../operations/any-value.ts";
import type { CodeOf } from "../operations/code.ts";
import type { Anything, StandIn, TypeOfCode, UnlessGeneric } from "../operations/stand-ins.ts";
import { createTwinBy, refuseAgrees, type Twin, type TwinFor } from "../operations/twin.ts";
import { probe } from "./probe.ts";

type Body = (...values: unknown[]) => unknown;

type Twelve = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

type Arguments<Places, Input, Cue> = {
  [Index in keyof Places]: StandIn<
    ["argument", ...[Index]],
    UnlessGeneric<TypeOfCode<["argument", ...[Index]], Input>, Cue>
  >;
};

/** An array of parsers of unknown length gives values whose places are not known. */
type Values<Parsers> = {
  [Index in keyof Parsers]: Index extends string ?
    StandIn<Index, UnlessGeneric<VisibleOutput<Parsers[Index]>, Index>>
  : StandIn<["constant", unknown], unknown>;
};

/**
 * With this the result is also no plain function type. The compiler puts off a call that gives one until the other
 * arguments around it are checked, which is too late for an action that is a parser of another action.
 */
type IfWritten<P> = unknown extends P ? unknown : TwinFor<P>;

declare const process: { env: { NODE_ENV?: string } };

/**
 * The probe says the same on every run, so a production build leaves it out. A bundler replaces `process.env.NODE_ENV`, and
 * then drops the `catch` of an empty `try`. Where there is no `process`, reading it throws too, so the probe runs.
 */
function probeUnlessInProduction(fn: Body, arity: number): { isForComplaints: boolean } {
  try {
    if (process.env.NODE_ENV !== "production") throw undefined;
  } catch {
    return probe(fn, arity);
  }
  return { isForComplaints: false };
}

/**
 * Says what a match means, in one function that the checker follows too. It gets a value for each parser, and builds
 * its result from their members, object and array literals, constants, twins, and helpers such as `when` and `match`.
 * Plain JavaScript that the checker could not follow, such as `?:`, is refused at once with a `TypeError`, except in production.
 *
 * With no parsers, it makes a twin, for `map`, a fold, `build`, `filter`, `check` or `lookup`. That spreads a list
 * over the function's parameters, and gives any other value as the first.
 *
 * @example
 * ```ts
 * import { action, operators, parse, string, token } from "twintype/parsec";
 *
 * const pair = action(token("\\w+"), string("="), token("\\w+"), (key, _, to) => ({ key: key.toLowerCase(), to }));
 * const one = parse(pair, "A=b"); //=> { key: "a"; to: "b" }
 *
 * const sum = operators(token("\\d"), [{ left: string("+"), build: action((a, op, b) => [op, a, b]) }]);
 * const tree = parse(sum, "1+2+3"); //=> ["+", ["+", "1", "2"], "3"]
 * ```
 */
export function action<const Result extends Anything, P = unknown, Cue = unknown>(
  fn: (...values: Arguments<Twelve, VisibleOutput<P>, Cue>) => Result,
): Twin<ActionFn<CodeOf<Result>>> & IfWritten<P>;
export function action<P extends ParserLike, const Result extends Anything, Cue = unknown>(
  parser: P,
  fn: (value: StandIn<["whole"], UnlessGeneric<VisibleOutput<P>, Cue>>) => Result,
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
  const parsers = toNodes(parts, "action");
  const { isForComplaints } = probeUnlessInProduction(fn, parsers.length || 12);
  if (parsers.length === 0)
    return createTwinBy(["action", fn], (value: unknown) => callWithTwelve(fn, value), isForComplaints);
  if (isForComplaints) refuseAgrees("action");

  const isWhole = parsers.length === 1;
  const call: Mapper = isWhole ? (value) => fn(value) : (values) => fn(...(values as unknown[]));
  const parser = isWhole ? parsers[0]! : createNode({ kind: "concat", parsers });
  return createNode({ kind: "map", parser, fn: Object.assign(call, { "~action": { body: fn, isWhole } }) });
}
