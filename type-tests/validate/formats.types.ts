import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Brand } from "twintype/types";
import * as v from "twintype/validate";
import { decimal, extent } from "twintype/validate/formats";

declare const input: string;

const box = v.object({ name: v.string(), width: extent, tags: v.optional(v.array(v.string())) });
expectTypeOf(v.parse(box, input)).toEqualTypeOf<{ name: string; width: string; tags?: string[] }>();
expectTypeOf(v.constant(box, { name: "a", width: "12px" })).toEqualTypeOf<{
  readonly name: "a";
  readonly width: "12px";
}>();

// Where the checker cannot see, there is no error
expectTypeOf(v.constant(extent, input)).toEqualTypeOf<string>();
expectTypeOf(v.constant(extent, `${input.length}px`)).toEqualTypeOf<`${number}px`>();
expectTypeOf(v.constant(v.format(p.token(/a/)), "b")).toEqualTypeOf<"b">();
expectTypeOf(v.constant(v.union([extent, v.literal("auto")]), "auto")).toEqualTypeOf<"auto">();

// A format is a parser, and `parsed` gives a parser's value
expectTypeOf(p.parse(p.concat(extent, p.string("!")), "1px!")).toEqualTypeOf<["1px", "!"]>();
expectTypeOf(extent).toExtend<p.Parser<string>>();
const numbers = v.parsed(p.sepBy(p.map(decimal, p.toNumber), p.string(",")));
expectTypeOf(v.parse(numbers, input)).toEqualTypeOf<number[]>();
expectTypeOf<v.InferInput<typeof numbers>>().toEqualTypeOf<string>();
const nested = p.surround(p.string("("), p.multiple(p.lazy(() => nested)), p.string(")"));
expectTypeOf(v.constant(v.format(nested), "(()())")).toEqualTypeOf<"(()())">();
expectTypeOf(v.parse(v.jsonText(box), input).width).toEqualTypeOf<string>();

// As a parameter, which the function can use as a string, and pass on
const Extent = v.brand(extent, "Extent");
function unitOf<const Text extends string>(size: v.Valid<typeof Extent, Text>): string {
  return size.slice(-2);
}
function pad<const Text extends string>(size: v.Valid<typeof Extent, Text>): Text {
  unitOf(size);
  return size;
}
expectTypeOf(pad("1px")).toEqualTypeOf<"1px">();
expectTypeOf(pad(v.parse(Extent, input))).toEqualTypeOf<Brand<string, "Extent">>();
if (v.is(Extent, input)) expectTypeOf(pad(input)).toEqualTypeOf<Brand<string, "Extent">>();
declare function draw<const Box>(box: v.Valid<typeof boxes, Box>): Box;
const boxes = v.array(v.object({ width: Extent }));
expectTypeOf(draw(v.parse(boxes, input))).toEqualTypeOf<{ width: Brand<string, "Extent"> }[]>();
const drawn = draw([{ width: "1pt" }]);
expectTypeOf(drawn).toEqualTypeOf<readonly [{ readonly width: "1pt" }]>();
