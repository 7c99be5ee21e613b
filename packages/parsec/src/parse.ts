// The entry points: each checks its arguments, runs the engine, and has the type that the checker works out.
import type { Checked, Output, ParseAll, Parsed } from "@twintype/types";
import type {
  AtomicParser,
  ConcatParser,
  MapParser,
  ParserLike,
  RecoveredOutput,
  TokenParser,
  ToParser,
} from "@twintype/types/grammar";
import type { ActionFn } from "./operations/action-fn.ts";
import { toNode } from "./grammar/arguments.ts";
import { demand, demandType } from "./errors/demand.ts";
import { type ParseOptions, runAll, runParse, runPrefix, runRecovering } from "./engine/index.ts";
import type { ParseError } from "./errors/parse-error.ts";
import type { Node } from "./grammar/node.ts";

/** What `safeParse` gives. */
export type ParseResult<Value> = { ok: true; value: Value } | { ok: false; error: ParseError };

/** What `parsePrefix` gives. `end` is the offset where the match stops. */
export type PrefixResult<Value> = { ok: true; value: Value; end: number } | { ok: false; error: ParseError };

/** The last argument is inferred as a tuple, since only then does its type say whether it was given. */
type Options = [options?: ParseOptions | undefined];

type Option<Given, Name> =
  Given extends unknown ?
    Name extends keyof Given ?
      Given[Name]
    : undefined
  : never;

function accept(name: string, parser: unknown, text: unknown): [Node, string] {
  const node = toNode(parser, `${name}: argument 1`);
  demandType("string", `${name}: the text`, text);
  return [node, text as string];
}

/**
 * Gives the first match that consumes all of `text`, or throws a `ParseError`. A literal gets its exact type,
 * and a malformed literal is a compile error.
 *
 * @example
 * ```ts
 * import { map, parse, sepBy, string, token, toNumber } from "twintype/parsec";
 *
 * const version = sepBy(map(token("\\d+"), toNumber), string("."));
 * const exact = parse(version, "1.20.3"); //=> [1, 20, 3]
 * const ordinary = parse(version, String("1.20.3")); //=> number[]
 * parse(version, "1.x"); //! 1:3: expected /\\d+/
 * ```
 */
export function parse<P extends ParserLike, const Text extends string, const Given extends Options = Options>(
  parser: P,
  text: Checked<P, Text, Option<Given[0], "context">>,
  ...options: Given
): Parsed<P, Text, Option<Given[0], "context">> {
  const result = runParse(...accept("parse", parser, text), options[0]);
  if (!result.ok) throw result.error;
  return result.value as never;
}

/** `parse` with its parser given, as `twintype compile` writes it for each. */
export type ParseWith<P extends ParserLike> = <
  const Text extends string,
  const Given extends Options = Options,
>(
  text: Checked<P, Text, Option<Given[0], "context">>,
  ...options: Given
) => Parsed<P, Text, Option<Given[0], "context">>;

/**
 * As `parse`, but gives the error instead of throwing it, and takes any literal.
 *
 * @example
 * ```ts
 * import { safeParse, token } from "twintype/parsec";
 *
 * const result = safeParse(token("\\d+"), "4x");
 * if (!result.ok) console.log(result.error.message); // 1:2: expected end of input, found 'x'
 * ```
 */
export function safeParse<
  P extends ParserLike,
  const Text extends string,
  const Given extends Options = Options,
>(parser: P, text: Text, ...options: Given): ParseResult<Parsed<P, Text, Option<Given[0], "context">>> {
  return runParse(...accept("safeParse", parser, text), options[0]) as never;
}

/**
 * A lazy generator of every match that consumes all of `text`, in order.
 *
 * Each is found only when it is asked for, and they may share parts.
 *
 * @example
 * ```ts
 * import { multiple, or, parseAll, string } from "twintype/parsec";
 *
 * const [first] = parseAll(multiple(or(string("a"), string("aa"))), "aa");
 * const either = first; //=> ["a", "a"] | ["aa"] | undefined
 * ```
 */
export function parseAll<
  P extends ParserLike,
  const Text extends string,
  const Given extends Options = Options,
>(
  parser: P,
  text: Text,
  ...options: Given
): Generator<AnyOf<ParseAll<P, Text, Option<Given[0], "context">>, P>, void, undefined> {
  return runAll(...accept("parseAll", parser, text), options[0]) as never;
}

type AnyOf<Values extends { [index: number]: unknown; length: number }, P> =
  Values["length"] extends 0 ? Output<P> : Values[number];

type PrefixOptions<Start> = [options?: (ParseOptions & { readonly start?: Start }) | undefined];

type Prefix<P> = MapParser<ConcatParser<[AtomicParser<ToParser<P>>, TokenParser<"[^]*">]>, ActionFn<"0">>;

/**
 * Gives the first match at the start of `text`, or at the offset `start`, and where it ends. What follows it is
 * left alone.
 *
 * @example
 * ```ts
 * import { map, parsePrefix, token, toNumber } from "twintype/parsec";
 *
 * const result = parsePrefix(map(token("\\d+"), toNumber), "12px");
 * if (result.ok) console.log(result.value, result.end); // 12 2
 * ```
 */
export function parsePrefix<
  P extends ParserLike,
  const Text extends string,
  const Start extends number = number,
  const Given extends PrefixOptions<Start> = PrefixOptions<Start>,
>(
  parser: P,
  text: Text,
  ...[options]: Given
): PrefixResult<
  Option<Given[0], "start"> extends 0 | undefined ? Parsed<Prefix<P>, Text, Option<Given[0], "context">>
  : Output<P>
> {
  const [node] = accept("parsePrefix", parser, text);
  const start = options?.start ?? 0;
  const isInside = Number.isInteger(start) && start >= 0 && start <= text.length;
  demand(isInside, "parsePrefix: start", `an offset from 0 to ${text.length}`, start);
  return runPrefix(node, text, options) as never;
}

/** What `parseRecovering` gives. `value` is `undefined` if the text could not be read to its end. */
export interface RecoveredResult<Value> {
  value: Value | undefined;
  errors: ParseError[];
}

/**
 * Parses on past errors, wherever the grammar has a `recover`. It gives every error, and the value with
 * `undefined` for each part that was skipped.
 *
 * @example
 * ```ts
 * import { end, or, parseRecovering, recover, sepBy, string, token } from "twintype/parsec";
 *
 * const comma = string(",");
 * const result = parseRecovering(sepBy(recover(token("\\d+"), or(comma, end)), comma), "1,x,3");
 * const numbers = result.value; //=> (string | undefined)[] | undefined
 * ```
 */
export function parseRecovering<P extends ParserLike>(
  parser: P,
  text: string,
  options?: ParseOptions,
): RecoveredResult<RecoveredOutput<P>> {
  return runRecovering(...accept("parseRecovering", parser, text), options) as never;
}
