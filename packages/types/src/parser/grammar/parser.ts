import type { Output } from "./output.ts";
import type { LazyOf } from "./lazy.ts";

/**
 * Any parser that gives a `T`. As an annotation it erases the mirror: the checker then knows `T` and no more.
 *
 * @example
 * ```ts
 * import { map, parse, token, toNumber, type Parser } from "twintype/parsec";
 *
 * const digit: Parser<number> = map(token("\\d"), toNumber);
 * const seven = parse(digit, "7"); //=> number
 * ```
 */
export interface Parser<T = unknown> {
  readonly kind: string;
  readonly "~output"?: readonly [T];
  /** Lets a `gen` body read this parser's value with `yield*`. */
  [Symbol.iterator](): Iterator<Piece, T, unknown>;
}

/**
 * The type of `rule(name, parser)` with a declared output type. It keeps the mirror. An interface that extends
 * it gives a large grammar a short name in hovers and in emitted declarations.
 *
 * @example
 * ```ts
 * import { multiple, parse, rule, token, type Grammar } from "twintype/parsec";
 *
 * const letters = multiple(token("[a-z]"));
 * interface Word extends Grammar<typeof letters, readonly string[]> {}
 * const word: Word = rule("word", letters);
 *
 * const exact = parse(word, "hi"); //=> ["h", "i"]
 * const ordinary = parse(word, String("hi")); //=> readonly string[]
 * ```
 */
export interface Grammar<in out P, T = Output<P>> extends Parser<T> {
  readonly kind: "rule";
  readonly parser: P;
}

/** All that a combinator asks of a node. Asking for its output would make recursive grammars circular. */
export interface Piece {
  readonly kind: string;
}

/** What every node that the checker can see through has in common. */
export interface Mirrored {
  /** Lets a `gen` body read this parser's value with `yield*`. */
  [Symbol.iterator](): Iterator<Piece, Output<this>, unknown>;
}

/**
 * What a combinator accepts: a parser, or a function that gives one.
 *
 * @example
 * ```ts
 * import { parse, string, surround, token, type ParserLike } from "twintype/parsec";
 *
 * const bracketed = <P extends ParserLike>(inner: P) => surround(string("["), inner, string("]"));
 * const x = parse(bracketed(token("\\w")), "[x]"); //=> "x"
 * ```
 */
// A call signature here would make the compiler infer the function's return type at once, which is circular.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type ParserLike = Piece | Function;

/** The node that a combinator makes of its argument. */
export type ToParser<P> = "kind" extends keyof P ? P : LazyOf<P>;

/** The nodes that a combinator makes of its arguments. */
export type ToParsers<Parsers> =
  unknown extends Parsers ? Piece[] : { -readonly [Index in keyof Parsers]: ToParser<Parsers[Index]> };
