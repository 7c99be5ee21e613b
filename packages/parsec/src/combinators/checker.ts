// The combinators that speak only to the checker. At run time each is just its parser.
import type { HoleParser, ParserLike, StrictParser, ToParser } from "@twintype/types/grammar";
import { toNode } from "../grammar/arguments.ts";
import { createNode } from "../grammar/node.ts";

/**
 * Lets the checker take a `${…}` in a template literal for one match of the parser, which gives its ordinary output.
 * That is an assumption: at run time the text there may be anything.
 *
 * A text whose holes fit no `hole` falls back.
 *
 * @example
 * ```ts
 * import { after, hole, multiple, parse, string, token } from "twintype/parsec";
 *
 * const path = multiple(after(string("/"), hole(token("\\w+"))));
 * const org = String("acme");
 * console.log(parse(path, `/orgs/${org}/posts`)); // ["orgs", "acme", "posts"]
 * ```
 */
export function hole<P extends ParserLike>(parser: P): HoleParser<ToParser<P>> {
  return createNode({ kind: "hole", parser: toNode(parser, "hole: the argument") });
}

/**
 * As the outermost parser, makes it a compile error that says why if the checker cannot parse a literal exactly.
 *
 * A text that is not a literal still passes. So does one whose `Fallback` says `assumed`: its verdict rests on a
 * `hole`, or on an optional key being in its table.
 *
 * @example
 * ```ts
 * import { parse, strict, token } from "twintype/parsec";
 *
 * const digits = parse(strict(token("\\d+")), "42");
 * ```
 */
export function strict<P extends ParserLike>(parser: P): StrictParser<ToParser<P>> {
  return createNode({ kind: "strict", parser: toNode(parser, "strict: the argument") });
}
