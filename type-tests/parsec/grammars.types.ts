import { expectTypeOf } from "expect-type";
import { type Parse, parse } from "twintype/parsec";
import { evaluate, type Expression, expression, toPostfix } from "twintype/parsec/expression";
import { type json, parseJson } from "twintype/parsec/json";
import type { JsonValue, Throw } from "twintype/types";

declare const wide: string;

expectTypeOf(parseJson('{"a":[1,true,"x\\n"]}')).toEqualTypeOf<{ a: [1, true, "x\n"] }>();
expectTypeOf(parseJson(' [ null , -0.5 , "" , { } , [ ] ]\r\n')).toEqualTypeOf<[null, -0.5, "", {}, []]>();
expectTypeOf(parseJson('"\\"\\\\\\/\\b\\f\\r\\t\\u0041𝄪"')).toEqualTypeOf<'"\\/\b\f\r\tA𝄪'>();
expectTypeOf(parseJson('["\\ud834\\udd2a", "a\\u4e2d"]')).toEqualTypeOf<[string, string]>();
expectTypeOf(parseJson('{"__proto__":0,"a":1,"a":2}')).toEqualTypeOf<{ __proto__: 0; a: 2 }>();
expectTypeOf(parseJson("[1.78, 1.50, -0, 1e3, 1e999, 12345678901234567890123]")).toEqualTypeOf<
  [1.78, 1.5, 0, number, number, number]
>();
expectTypeOf(parseJson("\ufeff1")).toEqualTypeOf<1>();
// A generic wrapper checks nothing, so the error is in the result.
const wrapped = <const Text extends string>(text: Text) => parseJson(text);
expectTypeOf(wrapped("[1,]")["~message"]).toEqualTypeOf<"1:4: expected a value">();
expectTypeOf(parseJson(wide)).toEqualTypeOf<JsonValue>();
expectTypeOf(parseJson(new Uint8Array())).toEqualTypeOf<JsonValue>();
expectTypeOf<Parse<typeof json, "[1,\n2">>().toEqualTypeOf<Throw<"2:2: expected ',' or ']'">>();
expectTypeOf<Parse<typeof json, '"a\tb"'>>().toEqualTypeOf<
  Throw<`1:3: expected '"' or a printable character`>
>();
expectTypeOf<Parse<typeof json, "01">>().toEqualTypeOf<Throw<"1:2: expected end of input">>();

expectTypeOf(toPostfix("1 + 2 * 3")).toEqualTypeOf<"1 2 3 * +">();
expectTypeOf(toPostfix("-2 ^ 3 ^ -x % (1 - 2 - 3)")).toEqualTypeOf<"2 3 x neg ^ ^ neg 1 2 - 3 - %">();
expectTypeOf(toPostfix(" f(g(), 1e3, .50) ")).toEqualTypeOf<"g/0 1e3 .50 f/3">();
expectTypeOf(toPostfix(wide)).toEqualTypeOf<string>();
expectTypeOf(parse(expression, "f(1.50)")).toEqualTypeOf<{
  type: "call";
  name: "f";
  args: [{ type: "number"; value: 1.5; text: "1.50" }];
}>();
expectTypeOf(parse(expression, wide)).toEqualTypeOf<Expression>();

interface Point {
  x: number;
  y: number;
}
declare const point: Point;
expectTypeOf(evaluate("x * 2", { x: 4, unused: 1 })).toEqualTypeOf<number>();
evaluate("hypot(x, y)", point);
evaluate("sqrt(2)");
evaluate(wide, point);
evaluate("twice(1)", { twice: (value) => (expectTypeOf(value).toEqualTypeOf<number>(), value * 2) });
