import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Fn } from "twintype/types";

declare const wide: string;
const word = p.token("[a-z]+");
const digit = p.map(p.token("\\d"), p.toNumber);

const number = p.map(p.token(".+"), p.toNumber);
expectTypeOf(p.parse(number, "1.50")).toEqualTypeOf<1.5>();
expectTypeOf(p.parse(number, "-007")).toEqualTypeOf<-7>();
expectTypeOf(p.parse(number, "1e3")).toEqualTypeOf<number>();
expectTypeOf(p.parse(number, "junk")).toEqualTypeOf<number>();
expectTypeOf(p.toNumber("12")).toEqualTypeOf<12>();

const character = p.map(p.token(".+"), p.toCharacter);
expectTypeOf(p.parse(character, "00E9")).toEqualTypeOf<"é">();
expectTypeOf(p.parse(character, "4e2d")).toEqualTypeOf<string>();

const joined = p.map(p.concat(word, p.optional(p.string("-")), p.multiple(digit)), p.join);
expectTypeOf(p.parse(joined, "a12")).toEqualTypeOf<"a12">();
expectTypeOf(p.parse(joined, wide)).toEqualTypeOf<string>();

const second = p.map(p.regex("(a)(b)"), p.pick(2));
expectTypeOf(p.parse(second, "ab")).toEqualTypeOf<"b">();
expectTypeOf(p.parse(second, wide)).toEqualTypeOf<string>();
const head = p.map(p.multiple(digit), p.pick(0));
expectTypeOf(p.parse(head, "")).toEqualTypeOf<undefined>();
expectTypeOf(p.parse(head, "12")).toEqualTypeOf<1>();
expectTypeOf(p.parse(head, wide)).toEqualTypeOf<number | undefined>();
expectTypeOf(p.parse(p.map(word, p.constant(null)), "nil")).toEqualTypeOf<null>();

const record = p.map(p.multiple(p.concat(word, digit)), p.toObject);
expectTypeOf(p.parse(record, "a1b2a3")).toEqualTypeOf<{ a: 3; b: 2 }>();
expectTypeOf(p.parse(record, "a0a1a2a3a4a5a6a7a8a9a7")).toEqualTypeOf<{ a: 7 }>();
expectTypeOf(p.parse(record, "")).toEqualTypeOf<{}>();
expectTypeOf(p.parse(record, wide)).toEqualTypeOf<{ [key: string]: number }>();
const unknownKeys = p.map(
  p.multiple(
    p.concat(
      p.map(word, (key) => key.toUpperCase()),
      digit,
    ),
  ),
  p.toObject,
);
expectTypeOf(p.parse(unknownKeys, "a1b2")).toEqualTypeOf<{ [key: string]: 1 | 2 }>();

// A tree refers to itself through a node's fields, with no annotation.
const negation = p.or(
  digit,
  p.map(
    p.concat(p.string("!"), () => negation),
    p.node("not", [null, "of"]),
  ),
);
expectTypeOf(p.parse(negation, "!!1")).toEqualTypeOf<{ type: "not"; of: { type: "not"; of: 1 } }>();
type Not = Exclude<p.Output<typeof negation>, number>;
expectTypeOf<Exclude<Not["of"], number>["type"]>().toEqualTypeOf<"not">();
expectTypeOf(p.parse(p.map(word, p.node("flag")), "a")).toEqualTypeOf<{ type: "flag" }>();
expectTypeOf(p.parse(p.map(word, p.node({ kind: "Name" }, "value")), wide)).toEqualTypeOf<{
  kind: "Name";
  value: string;
}>();

const pair = p.node("pair", ["left", "right"]);
const left = p.map(p.concat(word, p.multiple(digit)), p.foldLeft(pair));
expectTypeOf(p.parse(left, "a")).toEqualTypeOf<"a">();
expectTypeOf(p.parse(left, "a12")).toEqualTypeOf<{
  type: "pair";
  left: { type: "pair"; left: "a"; right: 1 };
  right: 2;
}>();
expectTypeOf<
  Exclude<Exclude<p.Output<typeof left>, string>["left"], string>["right"]
>().toEqualTypeOf<number>();
const unfused = p.map(p.rule("parts", p.concat(word, p.multiple(digit))), p.foldLeft(pair));
expectTypeOf(p.parse(unfused, "a12")).toEqualTypeOf(p.parse(left, "a12"));
const right = p.map(p.concat(p.multiple(digit), word), p.foldRight(pair));
expectTypeOf(p.parse(right, "12a")).toEqualTypeOf<{
  type: "pair";
  left: 1;
  right: { type: "pair"; left: 2; right: "a" };
}>();
const added = p.map(
  p.concat(digit, p.multiple(digit)),
  p.foldLeft(([sum, next]: [number, number]) => sum + next),
);
expectTypeOf(p.parse(added, "12")).toEqualTypeOf<number>();

p.foldLeft((parts) => expectTypeOf(parts).toEqualTypeOf<unknown[]>());

// A twin of one's own.
interface Pair extends Fn {
  return: [this["arg"], this["arg"]];
}
const doubled = p.map(
  word,
  p.twin<Pair>((value) => [value, value]),
);
expectTypeOf(p.parse(doubled, "a")).toEqualTypeOf<["a", "a"]>();
expectTypeOf(p.parse(doubled, wide)).toEqualTypeOf<[string, string]>();
interface IsYes extends Fn {
  output: boolean;
  return: this["arg"] extends "yes" ? true : false;
}
const answer = p.map(
  word,
  p.twin<IsYes>((value) => value === "yes"),
);
expectTypeOf(p.parse(answer, "yes")).toEqualTypeOf<true>();
expectTypeOf(p.parse(answer, wide)).toEqualTypeOf<boolean>();
interface Tail extends Fn {
  return: this["arg"] extends `${string}${infer Rest}` ? Rest : never;
}
expectTypeOf(
  p.parse(
    p.map(
      word,
      p.twin<Tail>((value) => value.slice(1)),
    ),
    wide,
  ),
).toBeUnknown();

// Operators.
const logic = p.operators(word, [
  { postfix: p.string("?") },
  { right: p.string("^"), build: p.node("^", ["a", null, "b"]) },
  { prefix: p.string("!"), build: p.node("!", [null, "a"]) },
  { left: p.string("&"), build: p.node("&", ["a", null, "b"]) },
]);
expectTypeOf(p.parse(logic, "a?")).toEqualTypeOf<{ type: "postfix"; operand: "a"; operator: "?" }>();
expectTypeOf(p.parse(logic, "a&b&c")).toEqualTypeOf<{
  type: "&";
  a: { type: "&"; a: "a"; b: "b" };
  b: "c";
}>();
expectTypeOf(p.parse(logic, "a^b^c")).toEqualTypeOf<{
  type: "^";
  a: "a";
  b: { type: "^"; a: "b"; b: "c" };
}>();
expectTypeOf(p.parse(logic, "!a^!b")).toEqualTypeOf<{
  type: "!";
  a: { type: "^"; a: "a"; b: { type: "!"; a: "b" } };
}>();
expectTypeOf<Exclude<p.Output<typeof logic>, string>["type"]>().toEqualTypeOf<"postfix" | "^" | "!" | "&">();
const calculator = p.operators(digit, [
  { left: p.string("+"), build: ([a, , b]: [number, string, number]) => a + b },
]);
expectTypeOf(p.parse(calculator, "1+2")).toEqualTypeOf<number>();
expectTypeOf(p.parse(calculator, wide)).toEqualTypeOf<number>();
