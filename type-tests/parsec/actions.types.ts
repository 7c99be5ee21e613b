import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const wide: string;
const word = p.token("[a-z]+");
const digit = p.map(p.token("\\d"), p.toNumber);
const comma = p.string(",");
const words = p.sepBy(word, comma);

// Templates.
const binary = p.action(digit, p.oneOf("+", "-"), digit, (left, op, right) => ({
  type: "binary",
  op,
  args: [left, right],
}));
expectTypeOf(p.parse(binary, "1+2")).toEqualTypeOf<{ type: "binary"; op: "+"; args: [1, 2] }>();
expectTypeOf(p.parse(binary, wide)).toEqualTypeOf<{
  type: "binary";
  op: "+" | "-";
  args: [number, number];
}>();
expectTypeOf(
  p.parse(
    p.action(words, (all) => ({ all, none: [], deep: { on: true } })),
    "a,b",
  ),
).toEqualTypeOf<{ all: ["a", "b"]; none: []; deep: { on: true } }>();
expectTypeOf(
  p.parse(
    p.action(word, digit, (...parts) => parts),
    "a1",
  ),
).toEqualTypeOf<["a", 1]>();
expectTypeOf(
  p.parse(
    p.action(word, (text) => ({ text, made: new Date() })),
    "a",
  ),
).toEqualTypeOf<{ text: "a"; made: Date }>();
expectTypeOf(
  p.parse(
    p.action(word, (text) => [text] as (typeof text)[] | null),
    "a",
  ),
).toEqualTypeOf<"a"[] | null>();
type Tree = string | Tree[];
declare const someTree: Tree;
expectTypeOf(
  p.parse(
    p.action(word, (text) => ({ text, someTree })),
    "a",
  ),
).toEqualTypeOf<{ text: "a"; someTree: Tree }>();

// As a twin, a list is spread, and any other value comes first.
const swap = p.action((first, second) => [second, first]);
expectTypeOf(p.parse(p.map(words, swap), "a,b")).toEqualTypeOf<["b", "a"]>();
expectTypeOf(p.parse(p.map(words, swap), "a")).toEqualTypeOf<[undefined, "a"]>();
expectTypeOf(p.parse(p.map(word, swap), "ab")).toEqualTypeOf<[undefined, "ab"]>();
expectTypeOf(p.parse(p.map(words, swap), wide)).toEqualTypeOf<[string | undefined, string | undefined]>();
expectTypeOf(swap([1, 2])).toEqualTypeOf<[2, 1]>();
const sum = p.operators(digit, [{ left: p.string("+"), build: p.action((a, op, b) => ({ op, a, b })) }]);
expectTypeOf(p.parse(sum, "1+2+3")).toEqualTypeOf<{ op: "+"; a: { op: "+"; a: 1; b: 2 }; b: 3 }>();
expectTypeOf<Exclude<Exclude<p.Output<typeof sum>, number>["a"], number>["b"]>().toEqualTypeOf<number>();

// Twins can be called inside.
const called = p.action(word, p.token("\\d+"), (name, size) => [
  p.join([name, "-", size]),
  p.toNumber(size),
  swap([name, 0]),
]);
expectTypeOf(p.parse(called, "a12")).toEqualTypeOf<["a-12", 12, [0, "a"]]>();
expectTypeOf(p.parse(called, wide)).toEqualTypeOf<[string, number, [0, string]]>();

// at
const ends = p.action(words, (all) => [
  p.at(all, 0),
  p.at(all, -1),
  p.at(all, 5),
  p.at(all, "length"),
  p.at(all, -3),
]);
expectTypeOf(p.parse(ends, "a,b,c")).toEqualTypeOf<["a", "c", undefined, 3, "a"]>();
expectTypeOf(p.parse(ends, "")).toEqualTypeOf<[undefined, undefined, undefined, 0, undefined]>();
expectTypeOf(p.parse(ends, wide)[1]).toEqualTypeOf<string | undefined>();
const looked = p.action(word, word, (table, column) => p.at({ a: { b: 1 }, c: 2 }, table, column));
const table = p.action(p.token("."), p.token("."), (row, column) => p.at({ a: { b: 1 }, c: 2 }, row, column));
expectTypeOf(p.parse(table, "ab")).toEqualTypeOf<1>();
expectTypeOf(p.parse(table, "cb")).toEqualTypeOf<undefined>();
expectTypeOf(p.parse(looked, wide)).toEqualTypeOf<1 | undefined>();

// each
const grid = p.action(words, p.multiple(digit), (rows, columns) =>
  p.each(rows, (row) => p.each(columns, (column) => [row, column])),
);
expectTypeOf(p.parse(grid, "a,b12")).toEqualTypeOf<[[["a", 1], ["a", 2]], [["b", 1], ["b", 2]]]>();
expectTypeOf(p.parse(grid, wide)).toEqualTypeOf<[string, number][][]>();
const square = p.action(words, (all) => p.each(all, (x) => p.each(all, (y) => [x, y])));
expectTypeOf(p.parse(square, "a,b")[0][1]).toEqualTypeOf<["a" | "b", "a" | "b"]>();
expectTypeOf(
  p.parse(
    p.action(p.optional(p.concat(word)), (list) => p.each(list, (item) => item)),
    "",
  ),
).toEqualTypeOf<[]>();

// when, match, equals
const alias = p.action(word, p.optional(p.after(p.string(":"), word)), (name, as) =>
  p.when(
    as,
    (given) => given,
    () => name,
  ),
);
expectTypeOf(p.parse(alias, "a:b")).toEqualTypeOf<"b">();
expectTypeOf(p.parse(alias, "a")).toEqualTypeOf<"a">();
expectTypeOf(p.parse(alias, wide)).toEqualTypeOf<string>();
const tagged = p.action(p.oneOf("n", "s", "x"), p.token("\\d+"), (tag, text) =>
  p.match(tag, { n: () => p.toNumber(text), s: () => ({ kind: "s", text }) }),
);
expectTypeOf(p.parse(tagged, "n1")).toEqualTypeOf<1>();
expectTypeOf(p.parse(tagged, "s1")).toEqualTypeOf<{ kind: "s"; text: "1" }>();
expectTypeOf(p.parse(tagged, "x1")).toEqualTypeOf<undefined>();
expectTypeOf(p.parse(tagged, wide)).toEqualTypeOf<number | { kind: "s"; text: string } | undefined>();
const same = p.action(digit, digit, (a, b) => p.match(p.equals(a, b), { true: () => "same" }, () => "not"));
expectTypeOf(p.parse(same, "11")).toEqualTypeOf<"same">();
expectTypeOf(p.parse(same, "12")).toEqualTypeOf<"not">();
expectTypeOf(p.parse(same, wide)).toEqualTypeOf<"same" | "not">();

// flat, merge, compact
const flattened = p.map(p.concat(word, p.multiple(p.concat(digit)), p.optional(comma)), p.flat);
expectTypeOf(p.parse(flattened, "a12")).toEqualTypeOf<["a", [1], [2]]>();
expectTypeOf(p.parse(flattened, wide)).toEqualTypeOf<(string | [number])[]>();
const size = p.action(digit, p.optional(word), (value, unit) => p.compact({ value, unit }));
expectTypeOf(p.parse(size, "1")).toEqualTypeOf<{ value: 1 }>();
expectTypeOf(p.parse(size, "1px")).toEqualTypeOf<{ value: 1; unit: "px" }>();
expectTypeOf(p.parse(size, wide)).toEqualTypeOf<{ value: number; unit?: string }>();
const sized = p.action(p.optional(size), (given) => p.merge([{ unit: "em", kind: "size" }, given]));
expectTypeOf(p.parse(sized, "")).toEqualTypeOf<{ unit: "em"; kind: "size" }>();
expectTypeOf(p.parse(sized, "2px")).toEqualTypeOf<{ unit: "px"; kind: "size"; value: 2 }>();
expectTypeOf(p.parse(sized, wide)).toEqualTypeOf<{ unit: string; kind: "size"; value?: number }>();
const sizes = p.map(p.sepBy(size, comma), p.merge);
expectTypeOf(p.parse(sizes, "1px,2")).toEqualTypeOf<{ value: 2; unit: "px" }>();
expectTypeOf(p.parse(sizes, wide)).toEqualTypeOf<{ value?: number; unit?: string }>();

// Recursion needs no annotation.
const tree = p.action(
  word,
  p.string("("),
  p.multiple(() => tree),
  p.string(")"),
  (name, _, children) => ({ name, children }),
);
expectTypeOf(p.parse(tree, "a(b())")).toEqualTypeOf<{ name: "a"; children: [{ name: "b"; children: [] }] }>();
expectTypeOf<p.Output<typeof tree>["children"][0]["children"][0]["name"]>().toEqualTypeOf<string>();
const names = p.action(tree, (root) => p.each(p.collect(root, "children"), (node) => p.at(node, "name")));
expectTypeOf(p.parse(names, "a(b(c())d())")).toEqualTypeOf<["a", "b", "c", "d"]>();
expectTypeOf(p.parse(names, wide)).toEqualTypeOf<string[]>();
const bare = p.or(
  digit,
  p.action(
    p.string("("),
    () => bare,
    p.string(")"),
    (_, inner) => inner,
  ),
);
expectTypeOf(p.parse(bare, "((1))")).toEqualTypeOf<1>();
expectTypeOf(p.parse(bare, wide)).toEqualTypeOf<number>();
const leaves = p.or(
  digit,
  p.map(
    p.surround(
      p.string("("),
      p.multiple(() => leaves),
      p.string(")"),
    ),
    p.flat,
  ),
);
expectTypeOf(p.parse(leaves, "(1(2(3)))")).toEqualTypeOf<[1, 2, 3]>();
expectTypeOf(p.parse(leaves, wide)).toEqualTypeOf<number | number[]>();
const chain = p.action(word, p.optional(p.after(comma, () => chain)), (name, next) =>
  p.compact({ name, next }),
);
expectTypeOf(p.parse(chain, "a,b")).toEqualTypeOf<{ name: "a"; next: { name: "b" } }>();
expectTypeOf<NonNullable<p.Output<typeof chain>["next"]>["name"]>().toEqualTypeOf<string>();

// A member that is read from the result before it does not nest the checker deeper with each step.
const last = p.map(
  p.concat(
    p.action(word, (first) => ({ first })),
    p.multiple(digit),
  ),
  p.foldLeft(p.action((before) => ({ first: p.at(before, "first") }))),
);
expectTypeOf(
  p.parse(last, "a012345678901234567890123456789012345678901234567890123456789").first,
).toEqualTypeOf<"a">();

// Fields.
const param = p.action(p.after(p.string(":"), word), (name) => p.field(name, p.ofType<string>()));
const rest = p.action(p.after(p.string("*"), word), (name) => p.field(name, p.ofType<string[]>()));
const group = p.action(
  p.surround(p.string("{"), () => route, p.string("}")),
  (parts) => ({ parts, declares: p.optionalFields(parts) }),
);
const route = p.multiple(p.or(p.token("[^:*{}]+"), param, rest, group));
type Params<Text extends string> = p.Fields<p.Parsed<typeof route, Text>>;
expectTypeOf<Params<"/a/:id{/:tab{/*rest}}">>().toEqualTypeOf<{
  id: string;
  tab?: string;
  rest?: string[];
}>();
expectTypeOf<Params<"/:id{/:id}">>().toEqualTypeOf<{ id: string }>();
expectTypeOf<Params<"/a">>().toEqualTypeOf<{}>();
expectTypeOf<Params<string>>().toEqualTypeOf<{ [name: string]: string | string[] | undefined }>();
const argument = p.action(word, p.oneOf("?", "#"), (name, style) =>
  p.field(name, p.at({ "?": p.ofType<string | number>(), "#": p.ofType<number>() }, style)),
);
expectTypeOf<p.Fields<p.Parsed<p.MultipleParser<typeof argument>, "a?b?a#">>>().toEqualTypeOf<{
  a: number;
  b: string | number;
}>();
expectTypeOf<p.Fields<p.Parsed<typeof route, "/:a/*a">, "either">>().toEqualTypeOf<{
  a: string | string[];
}>();

// An action may be written out as a parser of another, and the parsers may be spread.
const inner = p.action(
  p.action(word, (text) => [text]),
  digit,
  comma,
  (list, n, mark) => [p.at(list, 0), n, mark],
);
expectTypeOf(p.parse(inner, "a1,")).toEqualTypeOf<["a", 1, ","]>();
declare const digits: (typeof digit)[];
const spread = p.action(word, comma, ...digits, (name, _, first) => [name, first]);
expectTypeOf(p.parse(spread, "a,1")).toEqualTypeOf<[string, unknown]>();

// Merging in a recursive grammar.
const bracketed = p.or(
  p.action(word, (name) => ({ name })),
  p.action(
    p.surround(p.string("("), () => bracketed, p.string(")")),
    (inside) => p.merge([inside, { inBrackets: true }]),
  ),
);
expectTypeOf(p.parse(bracketed, "((a))")).toEqualTypeOf<{ name: "a"; inBrackets: true }>();
expectTypeOf<Extract<p.Output<typeof bracketed>, { inBrackets: true }>>().toEqualTypeOf<{
  name: string;
  inBrackets: true;
}>();
const rightmost = p.map(p.concat(p.multiple(p.or(size, sized)), size), p.foldRight(p.merge));
expectTypeOf<keyof p.Output<typeof rightmost>>().toEqualTypeOf<"value" | "unit">();

// Values that were widened.
const wideWords = p.map(words, (all) => all);
expectTypeOf(
  p.parse(
    p.action(wideWords, (all) => p.flat([all, 1])),
    "a",
  ),
).toEqualTypeOf<(string | 1)[]>();
expectTypeOf(
  p.parse(
    p.action(wideWords, (all) => p.merge(p.each(all, (name) => ({ name })))),
    "a",
  ),
).toEqualTypeOf<{ [key: string]: string }>();
expectTypeOf(
  p.parse(
    p.action(wideWords, (all) => p.collect(p.each(all, (name) => ({ name })))),
    "a",
  ),
).toEqualTypeOf<unknown[]>();
expectTypeOf(
  p.parse(
    p.action(word, (text) => p.toObject([[p.at([text], 1), 1], text, [text, 2]])),
    "a",
  ),
).toEqualTypeOf<{ a: 2 }>();
declare const cases: Record<string, () => 1>;
expectTypeOf(
  p.parse(
    p.action(word, (tag) => p.match(tag, cases, () => 2)),
    "a",
  ),
).toEqualTypeOf<1 | 2>();
const withFunction = p.map(word, p.constant([() => 1, { name: "a" }]));
expectTypeOf(
  p.parse(
    p.action(withFunction, (all) => p.collect(all)),
    "a",
  ).length,
).toEqualTypeOf<1>();
