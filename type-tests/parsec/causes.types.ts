// Why a parse fell back, and the choice to make that an error.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Throw } from "twintype/types";

declare const wide: string;
declare function why<P extends p.ParserLike, const Text extends string>(
  parser: P,
  text: Text,
): p.Fallback<P, Text>;
const second = <P extends p.ParserLike>(parser: P) => p.concat(p.token("\\s*"), parser);

expectTypeOf(why(p.token("a"), "a")).toBeNever();
expectTypeOf(why(p.token("a"), "b")).toBeNever();
expectTypeOf(why(p.token("a"), wide)).toEqualTypeOf<"1:1: not checked: the text is not a literal">();
expectTypeOf(
  why(second(p.token("a")), ` ${wide}`),
).toEqualTypeOf<"1:2: not checked: no parse takes the holes of this text">();
expectTypeOf(
  why(second(p.token(/a/)), "\n a"),
).toEqualTypeOf<"2:2: not checked: this pattern is a RegExp object, not a source string">();
expectTypeOf(
  why(second(p.string(wide)), " a"),
).toEqualTypeOf<"1:2: not checked: an argument of this parser is not known exactly">();
expectTypeOf(
  why(second(p.token("a", "v")), " a"),
).toEqualTypeOf<"1:2: not checked: the checker cannot read this regex">();
expectTypeOf(
  why(p.token("a(?<=a)"), "a"),
).toEqualTypeOf<"1:2: not checked: the checker cannot follow this regex">();
expectTypeOf(
  why(p.token("\\p{L}+", "u"), "añ中"),
).toEqualTypeOf<"1:3: not checked: the checker cannot tell whether this regex matches a character beyond Latin-1">();
expectTypeOf(
  why(second(p.token("a") as p.Parser<string>), " a"),
).toEqualTypeOf<"1:2: not checked: this parser is known only by its output, as are gen, custom and Parser<T>">();
expectTypeOf(
  why(second(p.filter(p.token("a"), () => true, "x")), " a"),
).toEqualTypeOf<"1:2: not checked: the checker cannot tell what this filter says">();
expectTypeOf(
  why(second(p.check(p.token("a"), (text) => text.at(1))), " a"),
).toEqualTypeOf<"1:2: not checked: the checker cannot tell what this check says">();
const sum = p.or(
  p.concat(
    p.lazy(() => sum),
    p.string("+"),
  ),
  p.string("1"),
);
expectTypeOf(why(sum, "1+")).toEqualTypeOf<"1:1: not checked: this rule is left-recursive">();

// `strict` refuses a literal that falls back, and no other text.
const word = p.strict(p.token("\\p{L}+", "u"));
expectTypeOf(p.parse(word, "größe")).toEqualTypeOf<"größe">();
expectTypeOf(p.parse(word, wide)).toEqualTypeOf<string>();
expectTypeOf(p.parse(word, `a${wide}`)).toEqualTypeOf<string>();
expectTypeOf<p.Checked<typeof word, "a1">>().toEqualTypeOf<Throw<"1:2: expected end of input">>();
type Refused =
  Throw<"1:1: not checked: the checker cannot tell whether this regex matches a character beyond Latin-1">;
expectTypeOf<p.Checked<typeof word, "中">>().toEqualTypeOf<Refused>();
expectTypeOf<p.Checked<p.Grammar<typeof word>, "中">>().toEqualTypeOf<Refused>();

// A template made from a type parameter is no literal, and passes.
export const repeated = <const Source extends string>(source: Source) => p.token(`${source}+`);
expectTypeOf(p.parse(repeated("a"), "aa")).toEqualTypeOf<"aa">();

// A text stays refused when the search for its completions does not end.
const endless = p.concat(
  p.multiple(p.multiple(p.or(p.string("a"), p.token("a|b")))),
  p.lookup(p.context, p.token("c")),
);
expectTypeOf<p.Checked<typeof endless, "aaaaaaaaaaaaaaaac", { x: 1 }>>().toEqualTypeOf<
  Throw<"1:17: unknown name 'c'">
>();

// A name that is not known exactly leaves the error, and widens its message.
declare const either: "one" | "other";
const unsure = p.or(p.label(p.token("a"), either), p.filter(p.token("b"), p.constant(false), either));
expectTypeOf<p.Checked<typeof unsure, "c">>().toEqualTypeOf<Throw<`1:1: expected ${string}`>>();
expectTypeOf<p.Checked<typeof unsure, "b">>().toEqualTypeOf<Throw<`1:1: expected ${string}`>>();
const negated = p.not(p.label(p.token("a"), either));
expectTypeOf<p.Checked<typeof negated, "a">>().toEqualTypeOf<Throw<`1:1: expected ${string}`>>();

// A parser of type `any` is not strict.
expectTypeOf<p.Checked<any, "a">>().toEqualTypeOf<"a">();
expectTypeOf<p.Checked<p.RuleParser<any>, "a">>().toEqualTypeOf<"a">();

// Left recursion is found under a loop of any bounds.
type LeftRecursive = "1:1: not checked: this rule is left-recursive";
const once = p.multiple(() => once, { max: 1 });
const thrice = p.multiple(() => thrice, { min: 0, max: 3 });
const often = p.multiple(() => often);
expectTypeOf([why(once, "c"), why(thrice, "c"), why(often, "c")]).toEqualTypeOf<LeftRecursive[]>();

// A tag that is a union does not make the compiler walk a deep value.
declare const tag: "pair" | { sort: "other" };
const nested = p.map(
  p.multiple(
    p.map(
      p.surround(p.string("("), () => nested, p.string(")")),
      p.node(tag),
    ),
  ),
  p.merge,
);
expectTypeOf(p.parse(nested, "(((((((((((((((())))))))))))))))")).toEqualTypeOf<{
  sort?: "other";
  type?: "pair";
}>();

// A left-recursive rule gives its longest match first, even if a branch before the recursion matches.
const grown = p.or(
  p.string("a"),
  p.concat(() => grown, p.string("b")),
);
expectTypeOf(why(p.concat(grown, p.token("b*")), "ab")).toEqualTypeOf<LeftRecursive>();
expectTypeOf(p.parsePrefix(grown, "ab")).toEqualTypeOf<p.PrefixResult<p.Output<typeof grown>>>();

// A lookahead consumes nothing, so a rule that stands behind one is still on the left.
const guarded = p.or(
  p.string("a"),
  p.concat(p.lookahead(p.string("a")), () => guarded, p.string("b")),
);
expectTypeOf(why(guarded, "ab")).toEqualTypeOf<LeftRecursive>();
expectTypeOf(why(guarded, "a")).toEqualTypeOf<LeftRecursive>();
