// The parsers that read text directly.
import type {
  CheckedFlags,
  CheckedPattern,
  EndParser,
  OrDefault,
  RegexParser,
  StringParser,
  TokenParser,
} from "@twintype/types/grammar";
import type { Behaviour } from "../engine/kinds/behaviour.ts";
import { endBehaviour, regexBehaviour } from "../engine/kinds/places.ts";
import { patternOf } from "../grammar/names.ts";
import { createNode, type NodeOf } from "../grammar/node.ts";
import { demand, demandType } from "../errors/demand.ts";

/**
 * Matches exactly `text`, and gives it.
 *
 * @example
 * ```ts
 * import { parse, string } from "twintype/parsec";
 *
 * const yes = parse(string("yes"), "yes"); //=> "yes"
 * ```
 */
export function string<const Text extends string>(text: Text): StringParser<Text> {
  demandType("string", "string: the text", text);
  return createNode({ kind: "string", text });
}

function createPattern<Typed>(
  kind: "token" | "regex",
  pattern: unknown,
  flags: unknown = "",
  behaviour?: Behaviour,
): Typed {
  const isPattern = typeof pattern === "string" || pattern instanceof RegExp;
  demand(isPattern, `${kind}: the pattern`, "a string or a RegExp", pattern);
  demandType("string", `${kind}: the flags`, flags);
  const fields = { kind, pattern, flags } as NodeOf<"token" | "regex">;
  // Throws a SyntaxError that shows the source, if it is invalid.
  new RegExp(...patternOf(fields));
  return createNode(fields, behaviour);
}

/**
 * Matches a regex once, at the current position, and gives the text. It never gives any of that text back.
 * The checker reads a source string, and refuses an invalid one. A `RegExp` works at run time only.
 *
 * @example
 * ```ts
 * import { parse, token } from "twintype/parsec";
 *
 * const hex = parse(token("[0-9a-f]+", "i"), "C0FFEE"); //=> "C0FFEE"
 * token("[a-z"); //! 1:1: invalid regex: unterminated character class
 * ```
 */
export function token<const Pattern extends string | RegExp, const Flags extends "" = "">(
  pattern: CheckedPattern<Pattern, "">,
): TokenParser<Pattern, NoInfer<Flags>>;
export function token<
  const Pattern extends string | RegExp,
  const Flags extends string = "",
  const Given = Flags,
>(
  pattern: CheckedPattern<Pattern, Flags>,
  flags: Given & (CheckedFlags<Flags> | undefined),
): TokenParser<Pattern, OrDefault<Given, Flags, "">>;
export function token(pattern: unknown, flags?: unknown): unknown {
  return createPattern("token", pattern, flags);
}

/**
 * As `token`, but gives the match and then each of its groups. Those with a name are also in its member `groups`.
 *
 * @example
 * ```ts
 * import { parse, regex } from "twintype/parsec";
 *
 * const size = parse(regex("(\\d+)(px)?"), "12"); //=> ["12", "12", undefined]
 * const { groups } = parse(regex("(?<size>\\d+)(?<unit>px|em)?"), String("12"));
 * const unit = groups.unit; //=> "px" | "em" | undefined
 * ```
 */
export function regex<const Pattern extends string | RegExp, const Flags extends "" = "">(
  pattern: CheckedPattern<Pattern, "">,
): RegexParser<Pattern, NoInfer<Flags>>;
export function regex<
  const Pattern extends string | RegExp,
  const Flags extends string = "",
  const Given = Flags,
>(
  pattern: CheckedPattern<Pattern, Flags>,
  flags: Given & (CheckedFlags<Flags> | undefined),
): RegexParser<Pattern, OrDefault<Given, Flags, "">>;
export function regex(pattern: unknown, flags?: unknown): unknown {
  return createPattern("regex", pattern, flags, regexBehaviour);
}

/**
 * Matches only at the end of the text, and gives `undefined`.
 *
 * @example
 * ```ts
 * import { concat, end, or, parse, string } from "twintype/parsec";
 *
 * const statement = concat(string("stop"), or(string(";"), end));
 * const last = parse(statement, "stop"); //=> ["stop", undefined]
 * ```
 */
export const end: EndParser = /* @__PURE__ */ createNode({ kind: "end" }, endBehaviour);
