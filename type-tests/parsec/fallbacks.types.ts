// The mirror law: where the checker cannot see, it gives the ordinary output and no error.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const wide: string;
declare const count: number;
declare const flag: boolean;
const digit = p.map(p.token("\\d"), p.toNumber);
const digits = p.multiple(digit);

expectTypeOf(p.parse(digits, wide)).toEqualTypeOf<number[]>();
expectTypeOf(p.parse(digits, wide as `1${string}`)).toEqualTypeOf<number[]>();
expectTypeOf(p.parse(digits, wide as `${number}`)).toEqualTypeOf<number[]>();
expectTypeOf(p.parse(digits, wide as string & { brand: 1 })).toEqualTypeOf<number[]>();
expectTypeOf(p.parse(digits, wide as any)).toEqualTypeOf<number[]>();
expectTypeOf(p.parse(digits, flag ? "1" : "23")).toEqualTypeOf<[1] | [2, 3]>();

expectTypeOf(p.parse(p.token(/\d+/), "x")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.token(wide), "x")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.token("a", wide), "x")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.token("\\p{Script=Greek}+", "u"), "1")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.token("é", "i"), "É")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.token("[[a-z]--b]", "v"), "b")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.string(wide), "x")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.string(flag ? "a" : "b"), "x")).toEqualTypeOf<"a" | "b">();
expectTypeOf(p.parse(p.keyword(wide), "x")).toEqualTypeOf<string>();
expectTypeOf(p.parse(p.multiple(digit, { min: count }), "x")).toEqualTypeOf<number[]>();
expectTypeOf(
  p.parse(
    p.filter(digit, (value) => value > 4, "a high digit"),
    "1",
  ),
).toEqualTypeOf<number>();

// Parsers chosen or listed at run time.
expectTypeOf(p.parse(flag ? digit : p.string("a"), "x")).toEqualTypeOf<number | "a">();
expectTypeOf(p.parse(p.concat(flag ? digit : p.string("a")), "x")).toEqualTypeOf<[number | "a"]>();
const units = (["px", "em"] as const).map((unit) => p.string(unit));
expectTypeOf(p.parse(p.or(...units), "x")).toEqualTypeOf<"px" | "em">();
expectTypeOf(p.parse(p.concat(...units), "x")).toEqualTypeOf<("px" | "em")[]>();

expectTypeOf(p.parse(p.concat(digit, ...units), "x")).toEqualTypeOf<[number, ...("px" | "em")[]]>();
const numeric = p.filter(p.or(digit, p.string("a")), (value) => typeof value === "number", "a digit");
expectTypeOf(p.parse(numeric, "1")).toEqualTypeOf<number>();

// Code.
const counted = p.gen(function* () {
  const length = yield* digit;
  expectTypeOf(length).toEqualTypeOf<number>();
  return yield* p.multiple(p.token("."), { min: length, max: length });
});
expectTypeOf(p.parse(counted, "2a")).toEqualTypeOf<string[]>();
const offset = p.custom(function* (_, at) {
  yield { value: at, end: at };
});
expectTypeOf(p.parse(p.concat(digit, offset), "1x")).toEqualTypeOf<[number, number]>();

// An annotation erases the mirror, and is checked.
const total: p.Parser<number> = p.or(
  digit,
  p.map(
    p.surround(
      p.string("("),
      p.multiple(() => total),
      p.string(")"),
    ),
    (parts) => parts.length,
  ),
);
expectTypeOf(p.parse(total, "(")).toEqualTypeOf<number>();
expectTypeOf(digit).toExtend<p.Parser<number>>();
expectTypeOf(digit).not.toExtend<p.Parser<string>>();

// Left recursion, direct and through an optional part.
const sum = p.or(
  p.concat(() => sum, p.string("+"), digit),
  digit,
);
expectTypeOf<p.IsExact<typeof sum, "1+2">>().toEqualTypeOf<false>();
const tree = p.parse(sum, "1+2");
expectTypeOf<Extract<typeof tree, unknown[]>[2]>().toEqualTypeOf<number>();
const hidden = p.or(
  digit,
  p.concat(p.optional(p.string("-")), () => hidden, p.string("!")),
);
expectTypeOf<p.IsExact<typeof hidden, "1!">>().toEqualTypeOf<false>();

// A part that the checker cannot see matters only if the parse reaches it.
const either = p.or(p.concat(p.string("#"), p.token(/\w+/)), digit);
expectTypeOf(p.parse(either, "4")).toEqualTypeOf<4>();
expectTypeOf(p.parse(either, "#a")).toEqualTypeOf<number | ["#", string]>();
