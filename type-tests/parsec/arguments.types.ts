// An argument that is wide, a union, or may be absent is never read as some literal. Each text here is one that the
// runtime accepts for some value of `on`, so it must compile, and its type must hold every such result.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Fn } from "twintype/types";

declare const on: boolean;
declare const wide: string;
declare const count: number;
const d = p.token("\\d");
const w = p.token("[a-z]");
const comma = p.string(",");

// Options that may be absent.
expectTypeOf(p.parse(p.multiple(d, on ? { min: 1 } : {}), "")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(p.multiple(d, on ? { min: 1 } : undefined), "")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(p.multiple(d, { min: on ? 1 : undefined }), "")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(p.multiple(d, on ? { min: 1 } : { max: 1 }), "12")).toEqualTypeOf<string[]>();
declare const bounds: p.Bounds<1, 2>;
expectTypeOf(p.parse(p.sepBy(d, comma, bounds), "1,2,3")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(p.token("a", on ? "i" : undefined), "A")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.regex("a", on ? "i" : undefined), "A")[0]).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.lexeme(d, on ? comma : undefined), "1 ")).toEqualTypeOf<string>();
const word = p.concat(p.keyword("a", on ? { notBefore: "-" } : {}), p.string("-"));
expectTypeOf(p.parse(word, "a-")).toEqualTypeOf<["a", "-"]>();
const caseless = p.or(p.keyword("a", on ? { caseless: true } : undefined), w, p.token("A"));
expectTypeOf(p.parse(caseless, "A")).toEqualTypeOf<string>();
const named = p.parse(p.map(d, p.node("n", on ? "value" : undefined)), "1");
expectTypeOf<keyof typeof named>().toEqualTypeOf<"type">();

// Those that are certain stay exact, however they are written.
expectTypeOf(p.parse(p.multiple(d, undefined), "1")).toEqualTypeOf<["1"]>();
expectTypeOf(p.parse(p.multiple(d, { min: 1, max: undefined }), "1")).toEqualTypeOf<["1"]>();
expectTypeOf(p.parse(p.token("a", undefined), "a")).toEqualTypeOf<"a">();
expectTypeOf(p.parse(p.lexeme(d, undefined), "1 ")).toEqualTypeOf<"1">();
expectTypeOf(p.multiple<typeof d, 1, 2>(d, { min: 1, max: 2 })).toEqualTypeOf<
  p.MultipleParser<typeof d, undefined, 1, 2>
>();
export const flagged = <const Flags extends string>(flags: Flags): p.TokenParser<"a", Flags> =>
  p.token("a", flags);
export const atLeast = <const Min extends number>(min: Min): p.MultipleParser<typeof d, undefined, Min> =>
  p.multiple(d, { min });

// Unions of twins, of their arguments, and of parsers.
const either = p.concat(p.string("x"), p.map(p.concat(d, w), p.pick(on ? 0 : 1)));
expectTypeOf(p.parse(either, "x1a")).toEqualTypeOf<["x", "1" | "a"]>();
expectTypeOf(p.parse(p.map(p.concat(d, w), p.pick(count)), "1a")).toEqualTypeOf<"1" | "a" | undefined>();
expectTypeOf(p.parse(p.map(p.concat(d, w), on ? p.pick(0) : p.pick(1)), "1a")).toEqualTypeOf<string>();
const pair = p.concat(d, w);
expectTypeOf(p.parse(on ? p.map(pair, p.pick(0)) : p.map(pair, p.pick(1)), "1a")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.map(d, on ? p.toNumber : p.node("n")), "1")).toEqualTypeOf<number | { type: "n" }>();
expectTypeOf(p.parse(p.map(pair, p.node("n", [wide, "b"])), "1a")).toEqualTypeOf<{
  type: "n";
  [name: string]: unknown;
}>();
const tagged = p.map(d, p.node(on ? "digit" : { sort: "other" }, "value"));
expectTypeOf(
  p.parse(
    p.action(tagged, (node) => p.at(node, "type")),
    "1",
  ),
).toEqualTypeOf<"digit" | undefined>();
const folded = p.map(p.concat(d, p.multiple(d)), p.foldLeft(on ? p.pick(0) : p.pick(1)));
expectTypeOf(p.parse(folded, "12")).toEqualTypeOf<"1" | "2">();

// Tables of operators.
const rows = [{ left: p.string("*") }, { left: p.string("+") }];
const tree = p.parse(p.operators(d, rows), "1+2*3");
expectTypeOf<Exclude<Exclude<typeof tree, string>["right"], string>["operator"]>().toEqualTypeOf<"*" | "+">();
const sided = p.operators(d, [on ? { left: comma } : { prefix: comma }]);
expectTypeOf<Exclude<p.Parse<typeof sided, ",1">, string>["type"]>().toEqualTypeOf<"binary" | "prefix">();
const built = p.operators(d, [{ left: comma, build: on ? p.node("built") : undefined }]);
expectTypeOf<Exclude<p.Parse<typeof built, "1,2">, string>["type"]>().toEqualTypeOf<"binary" | "built">();

// A verdict on a widened value.
interface IsSmall extends Fn {
  return: this["arg"] extends 1 | 2 ? true : false;
}
const small = p.filter(
  p.map(p.token(".+"), p.toNumber),
  p.twin<IsSmall>((value) => value === 1 || value === 2),
  "1 or 2",
);
expectTypeOf(p.parse(small, "2")).toEqualTypeOf<2>();
expectTypeOf(p.parse(small, "1e0")).toEqualTypeOf<number>();
interface IsOne extends Fn {
  output: boolean;
  return: this["arg"] extends 1 ? true : false;
}
const one = p.map(
  p.map(p.token(".+"), p.toNumber),
  p.twin<IsOne>((value) => value === 1),
);
expectTypeOf(p.parse(one, "1e0")).toEqualTypeOf<boolean>();

// Half of a surrogate pair. TypeScript 7 falls back, and the others are exact.
expectTypeOf(p.parse(p.concat(p.string("\ud83d"), p.token("[^]*")), "😀")[0]).toEqualTypeOf<"\ud83d">();
expectTypeOf(p.parse(p.string("😀"), "😀")).toEqualTypeOf<"😀">();
const emoji = p.string("😀");
expectTypeOf<p.IsExact<typeof emoji, "😀">>().toEqualTypeOf<true>();

// `any` may be anything. It is not taken for a default, and it doesn't reach the result.
declare const anything: any;
expectTypeOf(p.parse(p.multiple(d, anything), "1")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(p.multiple(d, { max: anything }), "1")).toEqualTypeOf<string[]>();
expectTypeOf(
  p.parse(
    p.action(p.context, (table) => p.equals(p.at(table, "x"), 1)),
    "",
    { context: { x: anything } },
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(p.parse(p.keyword("a", anything), "A")).toEqualTypeOf<"a">();
expectTypeOf(p.parse(p.concat(d, p.map(d, anything)), "12")).toEqualTypeOf<[string, unknown]>();
expectTypeOf(p.parse(p.concat(p.string(anything), anything), "a")).toEqualTypeOf<[string, unknown]>();
expectTypeOf(p.parse(p.concat(...anything), "a")).toEqualTypeOf<unknown[]>();
expectTypeOf(p.parse(p.concat(p.map(d, p.constant(anything))), "1")).toEqualTypeOf<[unknown]>();
expectTypeOf(p.parse(p.concat(p.context), "", { context: anything })).toEqualTypeOf<[unknown]>();
expectTypeOf(p.parse(p.map(d, p.node("n", [anything])), "1").rank).toBeUnknown();
expectTypeOf(p.parse(p.map(d, p.node(anything)), "1").type).toBeUnknown();

// `object` doesn't list its keys, and no twin looks into a function.
const member = p.action(p.context, (table) => p.at(table, "x"));
expectTypeOf(p.parse(member, "", { context: { x: 1 } as object })).toBeUnknown();
expectTypeOf(p.parse(member, "", { context: Object.assign(() => 0, { x: 1 }) })).toBeUndefined();

// An enum's member is its value, and the keys 1 and "1" are one key.
declare enum Word {
  A = "a",
  Long = "abc",
}
expectTypeOf(p.parse(p.after(p.string(Word.Long), p.optional(d)), "abc")).toBeUndefined();
const isA = p.action(w, (letter) => [p.equals(letter, Word.A), p.equals(letter, Word.Long)]);
expectTypeOf(p.parse(isA, "a")).toEqualTypeOf<[true, false]>();
const entries = p.action(w, d, (letter, digit) =>
  p.toObject([
    [letter, 1],
    [Word.A, 2],
    [digit, 3],
    [1, 4],
  ]),
);
expectTypeOf(p.parse(entries, "a1")).toEqualTypeOf<{ a: 2; "1": 4 }>();
const merged = p.action(d, (digit) => p.merge([{ 1: "old" }, p.toObject([[digit, "new"]])]));
expectTypeOf(p.parse(merged, "1")).toEqualTypeOf<{ "1": "new" }>();

// A literal is assignable to a string whose brand is optional, and their union is still not one literal.
declare const branded: string & { readonly brand?: "mine" };
declare const brandedOrLiteral: p.StringParser<typeof branded> | p.StringParser<")">;
expectTypeOf<p.IsExact<typeof brandedOrLiteral, "b">>().toEqualTypeOf<false>();

// Names that may be absent may still give their fields.
const perhapsNamed = p.map(p.concat(comma), p.node("group", on ? (["b"] as const) : undefined));
expectTypeOf(
  p.parse(
    p.action(perhapsNamed, (group) => p.at(group, "b")),
    ",",
  ),
).toEqualTypeOf<"," | undefined>();

// A word of type `any` gives a string.
expectTypeOf(p.parse(p.keyword("ab" as any), "ab")).toEqualTypeOf<string>();

// A separator may mention its own rule.
const separated = p.accumulate(p.string(""), p.string("a"), { separator: p.lazy(() => separated) });
expectTypeOf<p.Output<typeof separated>>().toEqualTypeOf<"" | "a">();
