// A library that exports a grammar ships only its declarations. Its users must get the same exact types.
import { expect, test } from "vitest";
import { check, compilers, emitDeclarations } from "../harness/index.ts";

const wrapped = Array.from({ length: 40 }).reduce((inner) => `optional(${inner})`, "lazy(() => deep)");

const library = `
import { accumulate, contextOf, action, at, check, compact, each, field, join, lookup, context, match, merge, ofType, when, within, concat, keyword, lazy, lexeme, map, multiple, node, operators, optional, or, regex, rule, sepBy, string, surround, token, toNumber, toObject, twin, type Checked, type ParserLike } from "twintype/parsec";
import { parse } from "twintype/parsec";
import { json } from "twintype/parsec/json";
import type { Fn } from "twintype/types";

export const leaf = map(token("\\\\d"), toNumber);
export const group = surround(string("("), multiple(lazy(() => element)), string(")"));
export const element = or(leaf, group);

const list = surround(string("["), sepBy(() => value, string(",")), string("]"));
const record = map(surround(string("{"), multiple(concat(token("[a-z]"), () => value)), string("}")), toObject);
export const value = rule("value", or(leaf, list, record));

export const sum = operators(or(leaf, surround(string("("), () => sum, string(")"))), [
  { prefix: string("-"), build: node("minus", [null, "of"]) },
  { left: string("+") },
]);

interface Shout extends Fn { arg: string; return: Uppercase<this["arg"]> }
export const loud = concat(lexeme(keyword("say")), map(token("\\\\w+"), twin<Shout>((word) => word.toUpperCase())), optional(() => loud));
export const embedded = concat(regex("(\\\\w+)="), json, optional(concat(string(";"), () => embedded)));
export const deep = surround(string("<"), ${wrapped}, string(">"));

export const quoted = <P extends ParserLike>(inner: P) => surround(string("'"), inner, string("'"));
export const word = <const S extends string>(text: S) => lexeme(keyword(text));
export const maybe = <P extends ParserLike>(item: P) => optional(() => item);
export const nested = <P extends ParserLike>(item: P) => {
  const tree = or(item, surround(string("("), multiple(() => tree), string(")")));
  return tree;
};
export const later = <Parts extends ParserLike[]>(...parts: Parts) => lazy(() => concat(...parts));
export const tagged = <const Tag extends string>(tag: Tag) => action(leaf, (value) => ({ tag, value }));
export const either = or(...[leaf, lazy(() => eitherAgain)]);
const eitherAgain = concat(string("!"), () => eitherOnce);
const eitherOnce = or(string("?"), eitherAgain);

export const call = action(token("[a-z]"), optional(surround(string("("), sepBy(() => call, string(",")), string(")"))), (name, args) =>
  merge([compact({ name, args }), when(args, (all) => ({ names: each(all, (one) => at(one, "name")) }))]));
export const param = action(token("[a-z]"), (name) => field(name, ofType<Date>()));
export const scoped = within(token("[a-z]"), check(lookup(context, token("[a-z]")), action((name) => match(name, { x: () => join(["no ", name]) }))));
export const path = accumulate(contextOf<object>(), or(concat(context, leaf), surround(string("("), () => path, string(")"))), { separator: string(".") });
export function read<const S extends string>(text: Checked<typeof element, S>) {
  return parse(element, text);
}
`;

// A second library builds on the first, so its declarations hold tables inside tables.
const extension = `
import { concat, optional, string } from "twintype/parsec";
import { element, maybe } from "./library.js";
export const several = concat(element, optional(concat(string(";"), () => several)));
export const dots = concat(string("."), maybe(() => dots));
`;

const user = `
import { expectTypeOf } from "expect-type";
import { parse, type Fields, type Output, type Parse, type Parsed } from "twintype/parsec";
import type { Throw } from "twintype/types";
import { dots, several } from "./extension.js";
import { call, deep, either, element, embedded, later, leaf, loud, maybe, nested, param, path, quoted, read, sum, tagged, value, word } from "./library.js";

expectTypeOf(parse(element, "(01(2((3))))")).toEqualTypeOf<[0, 1, [2, [[3]]]]>();
expectTypeOf<Parse<typeof element, "(01(2)">>().toEqualTypeOf<Throw<"1:7: expected '(', ')' or /\\\\d/">>();
expectTypeOf(parse(value, "[1,{a[{b2}]}]")).toEqualTypeOf<[1, { a: [{ b: 2 }] }]>();
expectTypeOf(parse(sum, "-(1+2)")).toEqualTypeOf<{ type: "minus"; of: { type: "binary"; left: 1; operator: "+"; right: 2 } }>();
expectTypeOf(parse(loud, "say hi")).toEqualTypeOf<["say", "HI", undefined]>();
expectTypeOf(parse(embedded, "a=[1];b=2")).toEqualTypeOf<[["a=", "a"], [1], [";", [["b=", "b"], 2, undefined]]]>();
expectTypeOf(parse(deep, "<<<>>>")).toEqualTypeOf<undefined>();
expectTypeOf(parse(quoted(word("on")), "'on '")).toEqualTypeOf<"on">();
expectTypeOf(read("((1))")).toEqualTypeOf<[[1]]>();
expectTypeOf(parse(several, "(1);((2))")).toEqualTypeOf<[[1], [";", [[[2]], undefined]]]>();
expectTypeOf(parse(maybe(leaf), "1")).toEqualTypeOf<1>();
expectTypeOf(parse(nested(leaf), "(1(2))")).toEqualTypeOf<[1, [2]]>();
expectTypeOf(parse(later(leaf, leaf), "12")).toEqualTypeOf<[1, 2]>();
expectTypeOf(parse(dots, "..")).toEqualTypeOf<[".", [".", undefined]]>();
expectTypeOf(parse(tagged("t"), "1")).toEqualTypeOf<{ tag: "t"; value: 1 }>();
expectTypeOf(parse(either, "!!?")).toEqualTypeOf<["!", ["!", "?"]]>();
expectTypeOf(parse(call, "f(x)")).toEqualTypeOf<{ name: "f"; args: [{ name: "x" }]; names: ["x"] }>();
expectTypeOf(parse(path, "1.(2.3)", { context: {} })).toEqualTypeOf<[[[{}, 1], 2], 3]>();
expectTypeOf<Fields<Parsed<typeof param, "d">>>().toEqualTypeOf<{ d: Date }>();

type Nested = number | Nested[];
declare const ordinary: Output<typeof element>;
export const wide: Nested = ordinary;
export const same: Output<typeof element> = wide as Nested;
// The one error: the output is not any.
export const wrong: Output<typeof element> = [[[["text"]]]];
`;

test.each(compilers)(
  "grammars keep their exact types through declarations emitted by %s",
  async (compiler) => {
    const first = (await emitDeclarations(compiler, { "library.ts": library }))["library.d.ts"]!;
    const second = (await emitDeclarations("7", { "library.d.ts": first, "extension.ts": extension }))[
      "extension.d.ts"
    ]!;
    expect(first + second).not.toMatch(/dist\/|\bany\b|elided/);

    const sources = { "library.d.ts": first, "extension.d.ts": second, "main.ts": user };
    const { diagnostics } = await check(compiler, sources);
    expect(diagnostics.map(({ line, code }) => [user.split("\n")[line - 1], code])).toEqual([
      [expect.stringContaining("const wrong"), 2322],
    ]);
  },
);
