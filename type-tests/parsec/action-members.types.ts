// The members of an action's parameters.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const wide: string;
const word = p.token("[a-z]+");
const any = p.token("[^]*");
const digit = p.map(p.token("\\d"), p.toNumber);
const comma = p.string(",");
const words = p.sepBy(word, comma);
const digits = p.multiple(digit);

// Objects.
const column = p.action(word, p.optional(p.after(p.string(":"), word)), (name, alias) => ({ name, alias }));
const summary = p.action(p.sepBy(column, comma), (columns) => ({
  count: columns.length,
  names: columns.map(({ name }) => name.toUpperCase()),
}));
expectTypeOf(p.parse(summary, "id,age:a")).toEqualTypeOf<{ count: 2; names: ["ID", "AGE"] }>();
expectTypeOf(p.parse(summary, wide)).toEqualTypeOf<{ count: number; names: string[] }>();

const sized = p.action(column, (node) => ({ ...node, size: node.name.length, alias: 0 }));
expectTypeOf(p.parse(sized, "id")).toEqualTypeOf<{ name: "id"; alias: 0; size: 2 }>();
expectTypeOf(p.parse(sized, wide)).toEqualTypeOf<{ name: string; alias: 0; size: number }>();
const rest = p.action(column, ({ name, ...others }) => [name, others]);
expectTypeOf(p.parse(rest, "a:b")).toEqualTypeOf<["a", { alias: "b" }]>();

// A key that the value may lack.
const length = p.action(digit, p.optional(word), (value, unit) => p.compact({ value, unit }));
const unit = p.action(length, (node) => node.unit);
expectTypeOf(p.parse(unit, "1px")).toEqualTypeOf<"px">();
expectTypeOf(p.parse(unit, "1")).toEqualTypeOf<undefined>();
const loud = p.action(length, (node) => p.when(node.unit, (unit) => unit.toUpperCase()));
expectTypeOf(p.parse(loud, "1px")).toEqualTypeOf<"PX">();
const defaulted = p.action(length, (node) => ({ unit: "em", ...node }));
expectTypeOf(p.parse(defaulted, "1px")).toEqualTypeOf<{ value: 1; unit: "px" }>();
expectTypeOf(p.parse(defaulted, "1")).toEqualTypeOf<{ value: 1; unit: "em" }>();
expectTypeOf(p.parse(defaulted, wide).value).toEqualTypeOf<number>();
const marked = p.action(p.or(length, column), (node) => ({ ...node, isSeen: true }));
expectTypeOf(p.parse(marked, "1")).toEqualTypeOf<{ value: 1; isSeen: true }>();
expectTypeOf(p.parse(marked, "a")).toEqualTypeOf<{ name: "a"; alias: undefined; isSeen: true }>();

// Keys that only the parse reveals.
const record = p.map(p.multiple(p.concat(word, digit)), p.toObject);
const extended = p.action(record, (given) => ({ ...given, z: 0 }));
expectTypeOf(p.parse(extended, "a1b2")).toEqualTypeOf<{ a: 1; b: 2; z: 0 }>();
expectTypeOf(p.parse(extended, "z1")).toEqualTypeOf<{ z: 0 | 1 }>();
expectTypeOf(p.parse(extended, wide)["a"]).toBeUnknown();
const nested = p.or(
  column,
  p.action(
    p.surround(p.string("("), () => nested, p.string(")")),
    (inner) => ({ ...inner, isNested: true }),
  ),
);
expectTypeOf(p.parse(nested, "(a)")).toEqualTypeOf<{ name: "a"; alias: undefined; isNested: true }>();

// Tuples.
const pair = p.action(p.concat(word, digits), ([name, all]) => [name.length, all.length]);
expectTypeOf(p.parse(pair, "ab123")).toEqualTypeOf<[2, 3]>();
const groups = p.action(p.regex("(\\w)=(\\d)"), (found) => [
  found[1].toUpperCase(),
  found.length,
  found.at(-1),
]);
expectTypeOf(p.parse(groups, "a=1")).toEqualTypeOf<["A", 3, "1"]>();

// Texts.
const texts = p.action(any, (text) => ({
  length: text.length,
  cases: [text.toUpperCase(), text.toLowerCase()],
  trimmed: text.trim(),
  slices: [text.slice(1), text.slice(1, -2), text.slice(-2), text.slice(3, 1), text.slice()],
  parts: text.trim().split("-"),
  replaced: text.replaceAll("-", "::"),
  tests: [text.startsWith(" a"), text.endsWith("x"), text.includes("B")],
}));
expectTypeOf(p.parse(texts, " a-B-c")).toEqualTypeOf<{
  length: 6;
  cases: [" A-B-C", " a-b-c"];
  trimmed: "a-B-c";
  slices: ["a-B-c", "a-B", "-c", "", " a-B-c"];
  parts: ["a", "B", "c"];
  replaced: " a::B::c";
  tests: [true, false, true];
}>();
expectTypeOf(p.parse(texts, wide)).toEqualTypeOf<{
  length: number;
  cases: [string, string];
  trimmed: string;
  slices: [string, string, string, string, string];
  parts: string[];
  replaced: string;
  tests: [boolean, boolean, boolean];
}>();
// JavaScript cuts a surrogate pair, and reads `$&` as a pattern.
const awkward = p.action(p.token("[^]*", "u"), (text) => [
  text.length,
  text.slice(1),
  text.split(""),
  text.replaceAll("a", "$&$&"),
]);
expectTypeOf(p.parse(awkward, "a😀")).toEqualTypeOf<[3, string, string[], string]>();
expectTypeOf(p.parse(awkward, "ab")).toEqualTypeOf<[2, "b", ["a", "b"], string]>();

// Lists.
const lists = p.action(words, digits, (names, numbers) => ({
  indexed: names.map((name, index) => [index, name]),
  kept: names.filter((name) => name.startsWith("a")),
  found: names.find((name) => name.endsWith("b")),
  tests: [
    names.includes("b"),
    names.some((name) => p.equals(name, "z")),
    numbers.every((n) => p.atMost(n, 2)),
  ],
  joined: [names.join("+"), numbers.join()],
  ends: [names.at(0), names.at(-2), names.at(9)],
  middle: names.slice(1, -1),
  sum: numbers.reduce((sum, n) => p.add(sum, n), 0),
}));
expectTypeOf(p.parse(lists, "a,b,ab12")).toEqualTypeOf<{
  indexed: [[0, "a"], [1, "b"], [2, "ab"]];
  kept: ["a", "ab"];
  found: "b";
  tests: [true, false, true];
  joined: ["a+b+ab", "1,2"];
  ends: ["a", "b", undefined];
  middle: ["b"];
  sum: 3;
}>();
expectTypeOf(p.parse(lists, wide)).toEqualTypeOf<{
  indexed: [number, string][];
  kept: string[];
  found: string | undefined;
  tests: [boolean, boolean, boolean];
  joined: [string, string];
  ends: [string | undefined, string | undefined, string | undefined];
  middle: string[];
  sum: number;
}>();
const alike = p.action(words, (all) => all.map((one) => all.filter((other) => p.equals(one, other))));
expectTypeOf(p.parse(alike, "a,b,a")).toEqualTypeOf<[["a", "a"], ["b"], ["a", "a"]]>();
const opened = p.action(p.concat(word, digits, p.optional(comma)), (parts) => parts.flat());
expectTypeOf(p.parse(opened, "a12")).toEqualTypeOf<["a", 1, 2, undefined]>();
const numbers = p.action(p.token("[\\d.]+"), (version) => version.split(".").map(p.toNumber));
expectTypeOf(p.parse(numbers, "1.20")).toEqualTypeOf<[1, 20]>();

// A recursive rule has no members, and a list of them still has its own.
const args = p.multiple(p.surround(p.string("("), () => call, p.string(")")));
const call = p.action(word, args, (name, args) => ({ name: name.toUpperCase(), arity: args.length, args }));
const callees = p.action(call, (root) => root.args.map((arg) => [root.name, p.at(arg, "name")]));
expectTypeOf(p.parse(callees, "f(x)(y(z))")).toEqualTypeOf<[["F", "X"], ["F", "Y"]]>();

// An action that is written where a twin is taken has the members of that parser.
const short = p.check(
  column,
  p.action((node) =>
    p.match(p.lessThan(3, node.name.length), { true: () => p.join([node.name, " is long"]) }),
  ),
);
expectTypeOf<p.Parse<typeof short, "abcd">["~message"]>().toEqualTypeOf<"1:1: abcd is long">();
const known = p.lookup(
  p.context,
  word,
  p.action((name) => p.join(["no ", name.toUpperCase()])),
);
expectTypeOf<p.Parse<typeof known, "b", { a: 1 }>["~message"]>().toEqualTypeOf<"1:1: no B">();

// A context whose shape is stated.
const stated = p.action(p.contextOf<{ table: string }>(), (scope) => scope.table.toUpperCase());
expectTypeOf<p.Parse<typeof stated, "", { table: "users" }>>().toEqualTypeOf<"USERS">();
