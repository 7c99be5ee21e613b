// The helpers for numbers, logic, keys, cases and declared types.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Fn, Throw } from "twintype/types";

declare const wide: string;
const word = p.token("[a-z]+");
const number = p.map(p.token("-?[\\d.]+"), p.toNumber);
const comma = p.string(",");

const numbers = p.action(number, comma, number, (a, _, b) => [
  p.add(a, b),
  p.subtract(a, b),
  p.lessThan(a, b),
  p.atMost(a, a),
]);
expectTypeOf(p.parse(numbers, "2,-10")).toEqualTypeOf<[-8, 12, false, true]>();
expectTypeOf(p.parse(numbers, "0.5,1")).toEqualTypeOf<[number, number, true, true]>();
expectTypeOf(p.parse(numbers, wide)).toEqualTypeOf<[number, number, boolean, boolean]>();

const logic = p.action(p.optional(word), number, (a, n) => [p.both(a, n), p.either(a, n), p.negate(n)]);
expectTypeOf(p.parse(logic, "a0")).toEqualTypeOf<[false, true, true]>();
expectTypeOf(p.parse(logic, "a1")).toEqualTypeOf<[true, true, false]>();
expectTypeOf(p.parse(logic, "0")).toEqualTypeOf<[false, false, true]>();

const kinds = p.action(p.context, (all) => p.each(all, (item) => p.kindOf(item)));
expectTypeOf<
  p.Parse<typeof kinds, "", ["a", number, boolean, null, undefined, 1[], Date, () => 1]>
>().toEqualTypeOf<["string", "number", "boolean", "null", "undefined", "list", "object", "function"]>();

// Keys.
const record = p.map(p.multiple(p.concat(word, number)), p.toObject);
const keyed = p.action(record, (all) => ({
  has: [p.has(all, "b"), p.has(all, "z")],
  keys: p.keys(all),
  entries: p.entries(all),
  doubled: p.mapValues(all, (value, key) => [key, p.add(value, value)]),
}));
expectTypeOf(p.parse(keyed, "b1ab2")).toEqualTypeOf<{
  has: [true, false];
  keys: ["ab", "b"];
  entries: [["ab", 2], ["b", 1]];
  doubled: { b: ["b", 2]; ab: ["ab", 4] };
}>();
expectTypeOf(p.parse(keyed, wide)).toEqualTypeOf<{
  has: [boolean, boolean];
  keys: string[];
  entries: [string, number][];
  doubled: { [key: string]: [string, number] };
}>();
const ofContext = p.action(p.context, (all) => [p.has(all, "a"), p.keys(all)]);
expectTypeOf<p.Parse<typeof ofContext, "", { a?: 1 }>>().toEqualTypeOf<[boolean, string[]]>();
expectTypeOf<p.Parse<typeof ofContext, "", { 大: 1; 小: 2 }>>().toEqualTypeOf<[false, string[]]>();

// A numeric enum also has its members' numbers as keys.
declare enum Color {
  Red,
}
const named = p.action(p.token("\\d"), (digit) => p.at(Color, digit));
expectTypeOf(p.parse(named, "0")).toEqualTypeOf<string | undefined>();
expectTypeOf<p.Parse<typeof ofContext, "", typeof Color>>().toEqualTypeOf<[false, string[]]>();

const cases = p.action(p.token(".+"), (text) => [
  p.camelCase(text),
  p.pascalCase(text),
  p.snakeCase(text),
  p.kebabCase(text),
]);
expectTypeOf(p.parse(cases, "dry-runNow")).toEqualTypeOf<
  ["dryRunNow", "DryRunNow", "dry_run_now", "dry-run-now"]
>();

// Types as values.
const basic = p.or(
  p.action(p.string("s"), () => p.ofType<string>()),
  p.action(p.string("d"), () => p.ofType<Date>()),
  number,
);
const derived = p.action(basic, basic, (a, b) => ({
  array: p.ofType<(typeof a)[]>(),
  union: p.ofType<typeof a | typeof b>(),
  nullable: p.ofType<typeof b | null>(),
  function: p.ofType<(value: typeof a) => typeof b>(),
  object: p.ofType<{ first: [typeof a, Date]; second?: typeof b }>(),
}));
expectTypeOf<p.Declared<p.Parsed<typeof derived, "s1">>>().toEqualTypeOf<{
  array: string[];
  union: string | 1;
  nullable: 1 | null;
  function: (value: string) => 1;
  object: { first: [string, Date]; second?: 1 };
}>();
expectTypeOf<p.Declared<p.Output<typeof derived>>["array"]>().toEqualTypeOf<(string | number | Date)[]>();
const union = p.map(p.sepBy(basic, comma), p.unionOf);
expectTypeOf<p.Declared<p.Parsed<typeof union, "d,1,2">>>().toEqualTypeOf<Date | 1 | 2>();
const intersection = p.map(p.sepBy(union, p.string("&")), p.intersectionOf);
expectTypeOf<p.Declared<p.Parsed<typeof intersection, "1,2,3&2,3,4">>>().toEqualTypeOf<2 | 3>();
expectTypeOf<p.Declared<p.Parsed<typeof intersection, "1&2">>>().toBeNever();
expectTypeOf<p.Declared<p.Output<typeof intersection>>>().toBeUnknown();
const ofWords = p.map(p.multiple(word), p.intersectionOf);
expectTypeOf<p.Declared<p.Parsed<typeof ofWords, "">>>().toBeUnknown();
const ofTwo = p.action(word, (name) => p.intersectionOf([name, p.ofType<"a" | "b" | 1>()]));
expectTypeOf<p.Declared<p.Parsed<typeof ofTwo, "a">>>().toEqualTypeOf<"a">();
expectTypeOf<p.Declared<p.Output<typeof ofTwo>>>().toEqualTypeOf<"a" | "b">();

interface Row {
  id: number;
  name: string | null;
}
const param = p.action(p.context, word, (row, name) => p.field(name, p.at(row, name)));
const params = p.sepBy(param, comma);
expectTypeOf<p.Fields<p.Parsed<typeof params, "id,name", Row>>>().toEqualTypeOf<{
  id: number;
  name: string | null;
}>();

const assignment = p.check(
  p.concat(p.lookup(p.context, word), p.after(p.string("="), basic)),
  p.action(([name, type], value) => p.match(p.agrees(value, type), { false: () => p.join(["bad ", name]) })),
);
expectTypeOf<p.IsExact<typeof assignment, "name=s", Row>>().toEqualTypeOf<true>();
expectTypeOf<p.Parse<typeof assignment, "id=1", Row>>().toEqualTypeOf<[["id", number], 1]>();
expectTypeOf<p.Parse<typeof assignment, "id=s", Row>>().toEqualTypeOf<Throw<"1:1: bad id">>();
expectTypeOf<p.Parse<typeof assignment, "id=1">>().toEqualTypeOf<[["id", undefined], 1]>();

// A twin of one's own runs on a value that holds a wide type, wherever it stands.
interface TagOf extends Fn {
  output: string;
  return: this["arg"] extends { tag: infer Tag } ? Tag : never;
}
const tagOf = p.twin<TagOf>((node) => node.tag);
const tagged = p.action(word, p.map(number, Math.abs), (tag, size) => ({ tag, size }));
const inAction = p.action(tagged, (node) => [tagOf(node)]);
expectTypeOf(p.parse(inAction, "a1")).toEqualTypeOf<["a"]>();
const asCheck = p.check(tagged, tagOf);
expectTypeOf<p.Parse<typeof asCheck, "a1">>().toEqualTypeOf<Throw<"1:1: a">>();

// An action may call one that chooses by its argument.
const ifSame = p.action((isSame, name) => p.match(isSame, { true: () => p.join([name, " twice"]) }));
const repeat = p.action(word, comma, word, (a, _, b) => ifSame([p.equals(a, b), b]));
expectTypeOf(p.parse(repeat, "a,a")).toEqualTypeOf<"a twice">();
expectTypeOf(p.parse(repeat, "a,b")).toEqualTypeOf<undefined>();

// No object has an absent key.
const isUnit = p.action(p.optional(word), (unit) => p.has({ px: 0, undefined: 0 }, unit));
expectTypeOf(p.parse(isUnit, "")).toEqualTypeOf<false>();

// After a round that is required, the start of an `accumulate` is never its value.
expectTypeOf(p.parse(p.accumulate(comma, number, { min: 1 }), wide)).toEqualTypeOf<number>();
expectTypeOf(p.parse(p.accumulate(comma, number), wide)).toEqualTypeOf<"," | number>();

// A `Map` holds none of the keys that its type lists.
const ofMap = p.action(p.context, (all) => [
  p.merge([all]),
  { ...all },
  p.mapValues(all, () => 0),
  p.keys(all),
]);
type OfMap = p.Parse<typeof ofMap, "", Map<string, 1>>;
expectTypeOf<keyof OfMap[0]>().toEqualTypeOf<string | number>();
expectTypeOf<OfMap[1]>().toEqualTypeOf<{ [key: string]: unknown }>();
expectTypeOf<OfMap[2]>().toEqualTypeOf<{ [key: string]: 0 }>();
expectTypeOf<OfMap[3]>().toEqualTypeOf<string[]>();
