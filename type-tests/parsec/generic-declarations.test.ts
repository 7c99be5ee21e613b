// A library's generic helpers have inferred types. Their declarations may name only what Twintype exports.
import { expect, test } from "vitest";
import { check, emitDeclarations } from "../harness/index.ts";

const helpers = `
import * as p from "twintype/parsec";
import { type ExpressionGrammar, toPostfix } from "twintype/parsec/expression";
import { createGraphQL, type GraphQLGrammar, parseGraphQL } from "twintype/parsec/graphql";
import { parseJson } from "twintype/parsec/json";
const digits = p.multiple(p.map(p.token("\\\\d"), p.toNumber));

export const read = <const S extends string>(text: p.Checked<typeof digits, S>) => p.parse(digits, text);
export const run = <P extends p.ParserLike>(parser: P, text: string) => p.parse(parser, text);
export const attempt = <P extends p.ParserLike, const S extends string>(parser: P, text: S) => p.safeParse(parser, text);
export const all = <const S extends string>(text: S) => [...p.parseAll(digits, text)];
export const prefix = <const S extends string>(text: S) => p.parsePrefix(digits, text);
export const recovering = <P extends p.ParserLike>(parser: P) => p.parseRecovering(parser, "");
export const data = <const S extends string>(text: S) => parseJson(text);
export const tree = <const S extends string>(text: p.Checked<GraphQLGrammar, S>) => parseGraphQL(text);
export const query = <const S extends string>(text: S) => createGraphQL<"type Query{a:ID!}">()(text);
export const postfix = <const S extends string>(text: p.Checked<ExpressionGrammar, S>) => toPostfix(text);
export const pattern = <const S extends string>(source: S) => p.lexeme(p.token(source));
export const caseless = <const S extends string>(text: S) => p.or(p.caseless(text), p.oneOf(text));
export const lifted = <P extends p.ParserLike, T>(parser: P, f: (value: p.Output<P>) => T) => p.map(parser, f);
export const tagged = <P extends p.ParserLike, const T extends string>(parser: P, tag: T) => p.map(parser, p.node(tag, "value"));
export const sums = <P extends p.ParserLike>(operand: P) => p.operators(operand, [{ left: p.string("+") }]);
export const flagged = <const F extends string | undefined>(flags: F) => p.token("a", flags);
export const bounded = <const B extends p.Bounds<number, number>>(bounds: B) => p.multiple(digits, bounds);
export const word = <const O extends p.KeywordOptions<string, boolean>>(options: O) => p.keyword("a", options);
export const named = <P extends p.ParserLike>(parser: P) => p.rule("named", parser);
export const number = <const S extends string>(text: S) => p.toNumber(text);
export const boxed = <P extends p.ParserLike>(parser: P) => p.action(p.lexeme(parser), (value) => ({ value }));
export const counted = <P extends p.ParserLike>(parser: P) => p.action(p.multiple(parser), digits, (all, more) => all.map((item) => [item, all.length, more]));
export const labelled = <const T extends string>(tag: T) => p.action(p.token("a"), digits, (word, all) => ({ tag, size: word.length, all: all.map((digit) => [tag, digit]) }));
export const judged = <P extends p.ParserLike>(parser: P) => p.check(parser, p.action((value) => p.match(value, { y: () => "no" })));
export const checked = <const S extends string>(text: p.Checked<typeof digits, S>) => text;
`;

const user = `
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import * as h from "./helpers.js";
const x = p.string("x");
expectTypeOf(h.read("12")).toEqualTypeOf<[1, 2]>();
expectTypeOf(h.run(x, "")).toEqualTypeOf<"x">();
expectTypeOf(h.attempt(h.pattern("a+"), "aa ")).toEqualTypeOf<p.ParseResult<"aa">>();
expectTypeOf(h.all("1")).toEqualTypeOf<[1][]>();
expectTypeOf(h.prefix("1x")).toEqualTypeOf<p.PrefixResult<[1]>>();
expectTypeOf(h.recovering(x).value).toEqualTypeOf<"x" | undefined>();
expectTypeOf(h.data("[true]")).toEqualTypeOf<[true]>();
expectTypeOf(h.tree("{a}").definitions.length).toEqualTypeOf<1>();
expectTypeOf(h.query("{a}").__apiType!({})).toEqualTypeOf<{ a: string }>();
expectTypeOf(h.postfix("1+2")).toEqualTypeOf<"1 2 +">();
expectTypeOf(p.parse(h.caseless("a"), "A")).toEqualTypeOf<"a">();
expectTypeOf(p.parse(h.lifted(x, (text) => text.length), "x")).toEqualTypeOf<number>();
expectTypeOf(p.parse(h.tagged(x, "t"), "x")).toEqualTypeOf<{ type: "t"; value: "x" }>();
expectTypeOf(p.parse(h.sums(x), "x+x").right).toEqualTypeOf<"x">();
expectTypeOf(p.parse(h.flagged("i"), "A")).toEqualTypeOf<"A">();
expectTypeOf(h.bounded({ min: 1 }).min).toEqualTypeOf<1>();
expectTypeOf(p.parse(h.word({ caseless: true }), "A")).toEqualTypeOf<"a">();
expectTypeOf(p.parse(h.named(x), "x")).toEqualTypeOf<"x">();
expectTypeOf(h.number("1")).toEqualTypeOf<1>();
expectTypeOf(p.parse(h.boxed(x), "x ")).toEqualTypeOf<{ value: "x" }>();
expectTypeOf(p.parse(h.counted(x), "x1")).toEqualTypeOf<[["x", 1, [1]]]>();
expectTypeOf(p.parse(h.labelled("t"), "a1")).toEqualTypeOf<{ tag: "t"; size: 1; all: [["t", 1]] }>();
expectTypeOf(p.parse(h.judged(x), "x")).toEqualTypeOf<"x">();
expectTypeOf(h.checked("1")).toEqualTypeOf<"1">();
`;

test.each(["6", "7"] as const)(
  "generic helpers keep their types through declarations emitted by %s",
  async (compiler) => {
    const declarations = (await emitDeclarations(compiler, { "helpers.ts": helpers }))["helpers.d.ts"]!;
    expect(declarations.split("\n").filter((line) => /dist\/|\bany\b|elided/.test(line))).toEqual([]);
    expect((await check("7", { "helpers.d.ts": declarations, "main.ts": user })).diagnostics).toEqual([]);
  },
);
