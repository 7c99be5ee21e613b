import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const on: boolean;
const word = p.token("[a-z]+");
const digit = p.map(p.token("\\d"), p.toNumber);
const words = p.sepBy(word, p.string(","));

// Plain JavaScript on a parsed value gives every result that it might.
const maybe = p.optional(word);
type Falsy = undefined | null | false | number | 0n | "";
expectTypeOf(
  p.parse(
    p.action(maybe, (a) => a ?? 0),
    "",
  ),
).toEqualTypeOf<0 | undefined>();
expectTypeOf(
  p.parse(
    p.action(maybe, (a) => a || 0),
    "",
  ),
).toEqualTypeOf<0 | undefined>();
expectTypeOf(
  p.parse(
    p.action(maybe, (a) => a && [a]),
    "",
  ),
).toEqualTypeOf<[undefined] | Falsy>();
expectTypeOf(
  p.parse(
    p.action(maybe, digit, (a, b) => a && b),
    "1",
  ),
).toEqualTypeOf<Falsy>();
expectTypeOf(
  p.parse(
    p.action(word, (a) => (on ? a : undefined)),
    "a",
  ),
).toEqualTypeOf<"a" | undefined>();
expectTypeOf(
  p.parse(
    p.action(word, (a) => (typeof a === "string" ? a : 0)),
    "a",
  ),
).toEqualTypeOf<"a" | 0>();
expectTypeOf(
  p.parse(
    p.action(maybe, (a) => (a === undefined ? a : 0)),
    "",
  ),
).toEqualTypeOf<0 | undefined>();
expectTypeOf(
  p.parse(
    p.action(word, (a) => [a === "a", !a, `${a}!`, String(a), Number(a)]),
    "a",
  ),
).toEqualTypeOf<[boolean, boolean, `${string}!`, string, number]>();
expectTypeOf(
  p.parse(
    p.action(words, (a) => (Array.isArray(a) ? a.toReversed() : 0)),
    "a",
  ),
).toEqualTypeOf<unknown[] | 0>();
expectTypeOf(
  p.parse(
    p.action(word, (a) => JSON.parse(String(a))),
    "null",
  ),
).toBeUnknown();

// A test doesn't lose the value that passes it.
const nil = p.map(p.string("null"), p.constant(null));
const orZero = p.action((a) => (a === null ? a : 0));
expectTypeOf(p.parse(p.map(nil, orZero), "null")).toEqualTypeOf<null | 0>();
const method = p.map(word, () => Math.abs);
const ifFunction = p.action(method, (a) => (typeof a === "function" ? a : 0));
expectTypeOf(p.parse(ifFunction, "a")).toEqualTypeOf<typeof Math.abs | 0>();
const defined = p.action(maybe, (a) => (a === undefined ? 0 : p.when(a, (a) => [a])));
expectTypeOf(p.parse(defined, "a")).toEqualTypeOf<["a"] | 0>();

// `&&` may stop at a helper's result.
const bounds = p.action(maybe, digit, (min, max) => ({ min, max }));
const both = p.action(bounds, (x) => p.at(x, "min") && p.at(x, "max"));
expectTypeOf(p.parse(both, "1")).toEqualTypeOf<Falsy>();
const twos = p.action(digit, digit, (a, b) => p.equals(a, 2) && p.equals(b, 2));
expectTypeOf(p.parse(twos, "12")).toEqualTypeOf<true | Falsy>();
const numbers = p.action(word, p.token("\\d"), (a, b) => p.toNumber(a) && p.toNumber(b));
expectTypeOf(p.parse(numbers, "a1")).toEqualTypeOf<Falsy>();
const items = p.action(words, p.multiple(digit), (as, bs) => p.each(as, (a) => p.each(bs, (b) => a && b)));
expectTypeOf(p.parse(items, "a1")).toEqualTypeOf<[[Falsy]]>();

// What holds a parsed value, and cannot be filled in, is unknown. What holds none is a constant.
const holders = p.action(bounds, (x) => [
  new Set([x]),
  () => x,
  Promise.resolve(x),
  typeof x === "object" ? { min: 0, ...x } : 0,
  new Set<number>(),
]);
expectTypeOf(p.parse(holders, "1")).toEqualTypeOf<[unknown, unknown, unknown, unknown, Set<number>]>();
const beside = p.action(maybe, (a) => p.compact({ a, other: 1 as unknown }));
expectTypeOf(p.parse(beside, "a").a).toEqualTypeOf<"a">();

// A twin sees that its argument may come from the left of an `&&`, though only a constant stands on the right.
const flagged = p.action(p.optional(p.string("!")), (mark) => p.compact({ level: mark && 1 }));
expectTypeOf(p.parse(flagged, "")).toEqualTypeOf<{ level?: number | false | 0n | "" | null }>();
