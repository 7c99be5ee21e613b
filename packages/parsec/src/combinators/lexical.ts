// Words, and what stands around them. All are derived from the other combinators.
import type {
  ConcatParser,
  EscapePattern,
  LabelParser,
  MapParser,
  OrDefault,
  OrParser,
  ParserLike,
  Quote,
  Setting,
  StringParser,
  TokenParser,
  ToParser,
} from "@twintype/types/grammar";
import type { ActionFn } from "../operations/action-fn.ts";
import { quote } from "../errors/names.ts";
import { constant } from "../operations/constants.ts";
import { pick } from "../operations/members.ts";
import { toNode, toNodes } from "../grammar/arguments.ts";
import { demandType } from "../errors/demand.ts";
import { label } from "./control.ts";
import { concat, or } from "./structure.ts";
import { string, token } from "./text.ts";
import { map } from "./values.ts";

type Whitespace = TokenParser<"\\s*">;

/**
 * Matches the parser and then `space`, which by default is any whitespace, and gives the parser's value.
 *
 * @example
 * ```ts
 * import { lexeme, multiple, parse, token } from "twintype/parsec";
 *
 * const words = parse(multiple(lexeme(token("\\w+"))), "to  be\n"); //=> ["to", "be"]
 * ```
 */
export function lexeme<P extends ParserLike>(
  parser: P,
): MapParser<ConcatParser<[ToParser<P>, Whitespace]>, ActionFn<"0">>;
export function lexeme<P extends ParserLike, Space extends ParserLike = Whitespace>(
  parser: P,
  space: Space,
): MapParser<ConcatParser<[ToParser<P>, ToParser<Space>]>, ActionFn<"0">>;
export function lexeme<P extends ParserLike, Space extends ParserLike | undefined>(
  parser: P,
  space: Space,
): MapParser<ConcatParser<[ToParser<P>, ToParser<OrDefault<Space, {}, Whitespace>>]>, ActionFn<"0">>;
export function lexeme(parser: unknown, space?: unknown): unknown {
  const parts = concat(
    toNode(parser, "lexeme: argument 1"),
    toNode(space ?? token("\\s*"), "lexeme: the space"),
  );
  return map(parts, pick(0));
}

/**
 * Matches `prefix` and then the parser, and gives the parser's value.
 *
 * @example
 * ```ts
 * import { after, parse, string, token } from "twintype/parsec";
 *
 * const name = parse(after(string(":"), token("\\w+")), ":id"); //=> "id"
 * ```
 */
export function after<Prefix extends ParserLike, P extends ParserLike>(
  prefix: Prefix,
  parser: P,
): MapParser<ConcatParser<[ToParser<Prefix>, ToParser<P>]>, ActionFn<"1">> {
  return map(concat(...toNodes([prefix, parser], "after")), pick(1)) as never;
}

/**
 * Matches any of the texts, tried in order, and gives it.
 *
 * @example
 * ```ts
 * import { oneOf, parse } from "twintype/parsec";
 *
 * const units = ["px", "em"] as const;
 * const em = parse(oneOf(...units), "em"); //=> "em"
 * ```
 */
export function oneOf<const Texts extends readonly string[]>(
  ...texts: Texts
): OrParser<{ -readonly [Index in keyof Texts]: StringParser<Texts[Index]> }> {
  return or(...texts.map((text) => string(text))) as never;
}

type Word<Text extends string, Tail extends string, Flags> = LabelParser<
  MapParser<
    TokenParser<`${EscapePattern<Text>}${Tail}`, Flags>,
    ActionFn<["constant", ...[unknown extends Text ? string : Text]]>
  >,
  Quote<Text>
>;

function createWord(text: string, tail: string, flags: string): never {
  const pattern = text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&") + tail;
  return label(map(token(pattern, flags), constant(text)), quote(text)) as never;
}

/**
 * Matches `text` in any case, and gives it as it is written in the grammar.
 *
 * @example
 * ```ts
 * import { caseless, parse } from "twintype/parsec";
 *
 * const unit = parse(caseless("px"), "PX"); //=> "px"
 * ```
 */
export function caseless<const Text extends string>(text: Text): Word<Text, "", "i"> {
  demandType("string", "caseless: the text", text);
  return createWord(text, "", "i");
}

type FlagsFor<IsCaseless> = IsCaseless extends true ? "i" : "";

/** How a keyword is matched. */
export interface KeywordOptions<Boundary, IsCaseless> {
  /** The source of a regex that must not match after the word. The default is `\w`. */
  readonly notBefore?: Boundary;
  readonly caseless?: IsCaseless;
}

/**
 * Matches `word` unless it is only the start of a longer one, and gives it as it is written in the grammar.
 *
 * @example
 * ```ts
 * import { keyword, or, parse, token } from "twintype/parsec";
 *
 * const term = or(keyword("null", { caseless: true }), token("\\w+"));
 * const nothing = parse(term, "NULL"); //=> "null"
 * const name = parse(term, "NULLABLE"); //=> "NULLABLE"
 * ```
 */
export function keyword<const Text extends string>(word: Text): Word<Text, "(?!\\w)", "">;
export function keyword<
  const Text extends string,
  const Boundary extends string = "\\w",
  const IsCaseless extends boolean = false,
  const Given = unknown,
>(
  word: Text,
  options: Given & (KeywordOptions<Boundary, IsCaseless> | undefined),
): Word<
  Text,
  `(?!${Setting<Given, "notBefore", Boundary, "\\w"> & string})`,
  FlagsFor<Setting<Given, "caseless", IsCaseless, false>>
>;
export function keyword(word: string, options: KeywordOptions<string, boolean> = {}): unknown {
  demandType("string", "keyword: the word", word);
  return createWord(word, `(?!${options.notBefore ?? "\\w"})`, options.caseless ? "i" : "");
}
