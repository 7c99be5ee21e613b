// The combinators that steer the search, and what it says when it fails.
import type {
  AtomicParser,
  LabelParser,
  LookaheadParser,
  NotParser,
  ParserLike,
  Piece,
  RecoverParser,
  RuleParser,
  ToParser,
} from "@twintype/types/grammar";
import { commitBehaviour } from "../engine/kinds/commit.ts";
import { createNode } from "../grammar/node.ts";
import { toNode } from "../grammar/arguments.ts";
import { demandType } from "../errors/demand.ts";

/**
 * Gives only the first match of the parser: a later failure does not come back for another.
 *
 * @example
 * ```ts
 * import { atomic, concat, multiple, parse, string } from "twintype/parsec";
 *
 * const a = string("a");
 * parse(concat(multiple(a), a), "aa");
 * parse(concat(atomic(multiple(a)), a), "aa"); //! 1:3: expected 'a'
 * ```
 */
export function atomic<P extends ParserLike>(parser: P): AtomicParser<ToParser<P>> {
  return createNode({ kind: "atomic", parser: toNode(parser, "atomic: the argument") }, commitBehaviour);
}

/**
 * Gives the value of the parser's first match, and consumes nothing.
 *
 * @example
 * ```ts
 * import { concat, lookahead, parse, token } from "twintype/parsec";
 *
 * const name = parse(concat(lookahead(token("[A-Z]")), token("\\w+")), "Ada"); //=> ["A", "Ada"]
 * ```
 */
export function lookahead<P extends ParserLike>(parser: P): LookaheadParser<ToParser<P>> {
  return createNode(
    { kind: "lookahead", parser: toNode(parser, "lookahead: the argument") },
    commitBehaviour,
  );
}

/**
 * Matches where the parser does not. It consumes nothing, and gives `undefined`.
 *
 * @example
 * ```ts
 * import { concat, not, parse, string, token } from "twintype/parsec";
 *
 * const count = concat(not(string("0")), token("\\d+"));
 * parse(count, "07"); //! 1:1: expected anything but '0'
 * ```
 */
export function not<P extends ParserLike>(parser: P): NotParser<ToParser<P>> {
  return createNode({ kind: "not", parser: toNode(parser, "not: the argument") }, commitBehaviour);
}

/**
 * Names a parser in errors. The name replaces whatever fails where the parser starts. A failure further in
 * keeps its own.
 *
 * @example
 * ```ts
 * import { label, parse, token } from "twintype/parsec";
 *
 * parse(label(token("\\d+"), "a port"), "http"); //! 1:1: expected a port
 * ```
 */
export function label<P extends ParserLike, const Name extends string>(
  parser: P,
  name: Name,
): LabelParser<ToParser<P>, Name> {
  const node = toNode(parser, "label: argument 1");
  demandType("string", "label: the name", name);
  return createNode({ kind: "label", parser: node, name });
}

// A hover prints an alias by its name and arguments. Declaration emit cannot name one that is not exported, and
// prints the type itself. So `Rule` gets the parser in an argument that, once `rule` is called, is only the name.
type OnlyName<P, Name> = keyof P extends unknown ? Name : never;

/** This is resolved where `rule` is declared, while `OnlyName` still holds the parser. */
type NodeIn<Named> = Named extends { name: OnlyName<infer P, infer _> } | object ? RuleParser<P> : never;

/**
 * How a declaration file keeps the name of a `rule`. Any parser fits it.
 *
 * @example
 * ```ts
 * import { rule, type RuleName, token } from "twintype/parsec";
 *
 * const port: RuleName<{ name: "port" }> = rule("port", token("\\d+"));
 * ```
 */
export interface RuleName<_Named> {}

/** Only an intersection keeps the name of an alias without being worked out anew from its arguments. */
type Rule<Named> = RuleName<Named> & NodeIn<Named> & Piece;

/**
 * Names a parser in hovers, in traces and in EBNF. Unlike `label`, it leaves errors as they are.
 *
 * @example
 * ```ts
 * import { parse, rule, token } from "twintype/parsec";
 *
 * const port = parse(rule("port", token("\\d+")), "80"); //=> "80"
 * ```
 */
export function rule<P extends ParserLike, Name extends string = string>(
  name: Name,
  parser: P,
): Rule<{ name: OnlyName<ToParser<P>, Name> }> {
  demandType("string", "rule: the name", name);
  return createNode({ kind: "rule", parser: toNode(parser, `rule: ${name}`), name });
}

/**
 * Marks where `parseRecovering` may go on after an error: if the parser fails, the text is skipped up to the
 * next match of `skipTo`. To every other entry point, this is just the parser.
 *
 * @example
 * ```ts
 * import { end, or, parseRecovering, recover, sepBy, string, token } from "twintype/parsec";
 *
 * const comma = string(",");
 * const numbers = sepBy(recover(token("\\d+"), or(comma, end)), comma);
 * console.log(parseRecovering(numbers, "1,x,3,y").errors.length); // 2
 * ```
 */
export function recover<P extends ParserLike>(parser: P, skipTo: ParserLike): RecoverParser<ToParser<P>> {
  return createNode({
    kind: "recover",
    parser: toNode(parser, "recover: argument 1"),
    skipTo: toNode(skipTo, "recover: argument 2"),
  });
}
