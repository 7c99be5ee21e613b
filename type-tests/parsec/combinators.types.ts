import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Fn, Throw } from "twintype/types";

declare const wide: string;
const digit = p.map(p.token("\\d"), p.toNumber);
const word = p.token("[a-z]+");

// The main job.
const group = p.surround(p.string("("), p.multiple(p.lazy(() => element)), p.string(")"));
const element = p.or(digit, group);
type Nested = number | Nested[];
expectTypeOf(p.parse(element, "(01(2))")).toEqualTypeOf<[0, 1, [2]]>();
expectTypeOf<p.Parse<typeof element, "(01(2)">>().toEqualTypeOf<Throw<"1:7: expected '(', ')' or /\\d/">>();
const nested = p.parse(element, wide);
expectTypeOf<Extract<typeof nested, number>>().toEqualTypeOf<number>();
expectTypeOf<Extract<Extract<typeof nested, unknown[]>[number], number>>().toEqualTypeOf<number>();
export const fits: [Nested, typeof nested] = [nested, [1, [[2]]] as Nested];

// A bare function is a lazy parser, at the top too.
const chain = p.concat(word, p.optional(p.concat(p.string("."), () => chain)));
expectTypeOf(p.parse(() => chain, "a.b")).toEqualTypeOf<["a", [".", ["b", undefined]]]>();
expectTypeOf<NonNullable<p.Output<typeof chain>[1]>[1][0]>().toEqualTypeOf<string>();

// A value that only passes through a cycle.
const bracketed = p.or(
  digit,
  p.surround(p.string("("), () => bracketed, p.string(")")),
);
expectTypeOf(p.parse(bracketed, wide)).toEqualTypeOf<number>();

// A plain function inside the recursion needs only its return type.
const signed = p.or(
  digit,
  p.map(
    p.concat(p.string("-"), () => signed),
    (parts): number => -parts[1],
  ),
);
expectTypeOf(p.parse(signed, "--1")).toEqualTypeOf<number>();
expectTypeOf<p.Parse<typeof signed, "--">>().toEqualTypeOf<Throw<"1:3: expected '-' or /\\d/">>();
const depth = p.or(
  digit,
  p.map(
    p.surround(
      p.string("("),
      p.multiple(() => depth),
      p.string(")"),
    ),
    () => true,
  ),
);
expectTypeOf(p.parse(depth, "((1))")).toEqualTypeOf<boolean>();

// Long sequences.
const five = p.concat(digit, digit, digit, digit, word);
expectTypeOf(p.parse(five, "1234a")).toEqualTypeOf<[1, 2, 3, 4, "a"]>();
expectTypeOf(p.parse(five, wide)).toEqualTypeOf<[number, number, number, number, string]>();
const nine = p.concat(digit, digit, digit, digit, digit, digit, digit, digit, word);
expectTypeOf(p.parse(nine, wide)[8]).toEqualTypeOf<string>();

// Regex groups.
const size = p.regex("(\\d+)(?:(px)|(em))");
expectTypeOf(p.parse(size, "2em")).toEqualTypeOf<["2em", "2", undefined, "em"]>();
expectTypeOf(p.parse(size, wide)).toEqualTypeOf<[string, string, string | undefined, string | undefined]>();
expectTypeOf(p.parse(p.regex(/(a)/), "a")).toEqualTypeOf<
  [string, ...(string | undefined)[]] & { groups?: Record<string, string | undefined> }
>();
expectTypeOf(p.parse(p.token("[^a]", "u"), "𝄪")).toEqualTypeOf<"𝄪">();
expectTypeOf(p.parse(p.token("[^a]+"), "𝄪b𝄪")).toEqualTypeOf<"𝄪b𝄪">();
expectTypeOf<p.IsExact<p.TokenParser<"[^a]+[^a]">, "𝄪">>().toEqualTypeOf<false>();
expectTypeOf(p.parse(p.token("a{ 1}"), "a{ 1}")).toEqualTypeOf<"a{ 1}">();

// A plain function widens its own value, and the syntax is still checked.
const measured = p.concat(
  p.map(word, (text) => text.length),
  digit,
);
expectTypeOf(p.parse(measured, "abc1")).toEqualTypeOf<[number, 1]>();
expectTypeOf<p.Parse<typeof measured, "abc">>().toEqualTypeOf<Throw<"1:4: expected /\\d/">>();
expectTypeOf(
  p.parse(
    p.map(word, (text) => JSON.parse(text)),
    "null",
  ),
).toBeUnknown();
p.map(five, (parts) => expectTypeOf(parts).toEqualTypeOf<[number, number, number, number, string]>());

// Words.
expectTypeOf(p.parse(p.after(p.oneOf("-", "--"), p.oneOf("a", "b")), "--b")).toEqualTypeOf<"b">();
expectTypeOf(p.parse(p.multiple(p.lexeme(word)), "to  be\n")).toEqualTypeOf<["to", "be"]>();
expectTypeOf(p.parse(p.caseless("a.b"), "A.B")).toEqualTypeOf<"a.b">();
const keyword = p.keyword("if");
expectTypeOf<p.Parse<typeof keyword, "iffy">>().toEqualTypeOf<Throw<"1:1: expected 'if'">>();
expectTypeOf(p.parse(p.or(p.keyword("a", { notBefore: "-" }), p.token("a-")), "a-")).toEqualTypeOf<"a-">();

// A filter is mirrored if its function is a twin.
interface IsEven extends Fn {
  return: this["arg"] extends 0 | 2 | 4 | 6 | 8 ? true : false;
}
const even = p.concat(
  word,
  p.filter(
    digit,
    p.twin<IsEven>((value) => value % 2 === 0),
    "an even digit",
  ),
);
expectTypeOf(p.parse(even, "a4")).toEqualTypeOf<["a", 4]>();
expectTypeOf<p.Parse<typeof even, "ab5">>().toEqualTypeOf<Throw<"1:3: expected an even digit">>();

// The other entry points.
expectTypeOf(p.safeParse(digit, "4")).toEqualTypeOf<p.ParseResult<4>>();
expectTypeOf(p.safeParse(digit, "x")).toEqualTypeOf<p.ParseResult<number>>();
expectTypeOf([...p.parseAll(p.or(digit, p.token(".")), "4")]).toEqualTypeOf<(4 | "4")[]>();
expectTypeOf([...p.parseAll(digit, "x")]).toEqualTypeOf<number[]>();
expectTypeOf(p.parsePrefix(digit, "4px")).toEqualTypeOf<p.PrefixResult<4>>();
expectTypeOf(p.parsePrefix(digit, "45", { start: 1 })).toEqualTypeOf<p.PrefixResult<number>>();
const recovering = p.multiple(p.recover(digit, p.string(";")));
expectTypeOf(p.parse(recovering, wide)).toEqualTypeOf<number[]>();
expectTypeOf(p.parseRecovering(recovering, "1").value).toEqualTypeOf<(number | undefined)[] | undefined>();

// Helpers that are generic in a parser or in a text.
const listOf = <P extends p.ParserLike>(item: P) => p.sepBy(item, p.string(","), { min: 1 });
const pattern = <const S extends string>(source: S) => p.lexeme(p.token(source));
expectTypeOf(p.parse(listOf(pattern("\\d+")), "1 ,22")).toEqualTypeOf<["1", "22"]>();
function read<const S extends string>(text: p.Checked<typeof element, S>) {
  expectTypeOf(text.length).toEqualTypeOf<number>();
  return p.parse(element, text);
}
expectTypeOf(read("(1)")).toEqualTypeOf<[1]>();
function run<T>(parser: p.Parser<T>, text: string): T {
  return p.parse(parser, text);
}
function lift<T, U>(parser: p.Parser<T>, f: (value: T) => U): p.Parser<U[]> {
  return p.multiple(p.map(parser, f));
}
expectTypeOf(p.parse(lift(digit, String), "1")).toEqualTypeOf<string[]>();
expectTypeOf(run(digit, "1")).toEqualTypeOf<number>();

// A lookahead reads a character and consumes none, so as an optional round of a loop it does not count.
const peek = p.lookahead(word);
expectTypeOf(p.parse(p.concat(p.multiple(peek, { max: 1 }), word), "c")).toEqualTypeOf<[[], "c"]>();
expectTypeOf(p.parse(p.concat(p.multiple(peek, { min: 1, max: 3 }), word), "c")).toEqualTypeOf<
  [["c"], "c"]
>();
expectTypeOf(p.parse(p.concat(p.multiple(peek), word), "c")).toEqualTypeOf<[[], "c"]>();
expectTypeOf(p.parse(p.concat(p.sepBy(peek, peek, { max: 2 }), word), "c")).toEqualTypeOf<[["c"], "c"]>();
expectTypeOf(p.parse(p.concat(p.multiple(p.token("(?=c)"), { max: 1 }), word), "c")).toEqualTypeOf<
  [[], "c"]
>();
expectTypeOf(p.parse(p.regex("(?:(?=(c)))?c"), "c")).toEqualTypeOf<["c", undefined]>();
