// Plain JavaScript that the probe lets through. What it refuses is in packages/parsec/test/probe.test.ts.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const on: boolean;
const word = p.token("[a-z]+");
const digit = p.map(p.token("\\d"), p.toNumber);
const maybe = p.optional(word);
const bounds = p.action(maybe, digit, (min, max) => ({ min, max }));
const size = p.action(digit, maybe, (value, unit) => p.compact({ value, unit }));

// A choice by something that is not parsed gives both results.
const configured = p.action(word, (a) => (on ? a : undefined));
expectTypeOf(p.parse(configured, "a")).toEqualTypeOf<"a" | undefined>();
const perhapsUnit = p.action(size, (size) => [size.unit, on ? size.unit : undefined] as const);
expectTypeOf(p.parse(perhapsUnit, "1px")).toEqualTypeOf<["px", "px" | undefined]>();
const perhapsSpread = p.action(size, (size) => ({ ...(on ? size : {}) }));
expectTypeOf(p.parse(perhapsSpread, "1px")).toBeUnknown();

// `Object.assign` is typed as an intersection, which says nothing of what it overwrote.
const assigned = p.action(bounds, (node) => Object.assign({}, node, { max: 0 }));
expectTypeOf(p.parse(assigned, "a1")).toBeUnknown();
const overwritten = p.action(bounds, word, (node, max) => Object.assign({}, node, { max }).max);
expectTypeOf(p.parse(overwritten, "a1b")).toBeUnknown();

// What holds a parsed value, and cannot be filled in, is unknown. What holds none is a constant.
const holders = p.action(bounds, (x) => [new Set([x]), () => x, Promise.resolve(x), new Set<number>()]);
expectTypeOf(p.parse(holders, "1")).toEqualTypeOf<[unknown, unknown, unknown, Set<number>]>();
const beside = p.action(maybe, (a) => p.compact({ a, other: 1 as unknown }));
expectTypeOf(p.parse(beside, "a").a).toEqualTypeOf<"a">();

// A real list of stand-ins has JavaScript's own methods, which give any number of its items.
const reversed = p.action(word, digit, (a, b) => [a, b].reverse());
expectTypeOf(p.parse(reversed, "a1")).toEqualTypeOf<("a" | 1)[]>();
const deeplyFlat = p.action(p.concat(word, p.multiple(digit)), (pair) => pair.flat(2));
expectTypeOf(p.parse(deeplyFlat, "a1")).toBeUnknown();

// The compiler gives the rest of a tuple any of its elements, and a tuple that is spread into an object its methods.
const rest = p.action(p.concat(word, digit), ([first, ...others]) => ({ first, others }));
expectTypeOf(p.parse(rest, "a1")).toEqualTypeOf<{ first: "a"; others: ("a" | 1)[] }>();
const spreadTuple = p.action(p.concat(word, digit), (pair) => ({ ...pair }));
expectTypeOf(p.parse(spreadTuple, "a1")).toBeUnknown();
const spreadList = p.action(word, digit, (a, b) => ({ ...[a, b], more: true }));
expectTypeOf(p.parse(spreadList, "a1")).toBeUnknown();
