import { expectTypeOf } from "expect-type";
import {
  evaluate,
  type Formula,
  parseExpression,
  parseFormula,
  type Scope,
  toPostfix,
} from "twintype/parsec/expression";

declare const wide: string;
interface Order {
  qty: number;
  name: string;
  status: "open" | "paid";
  coupon?: string;
  note: string | null;
  user: { age: number; tags: string[] };
  when: Date;
}
declare const order: Order;

// A literal has its result's type.
expectTypeOf(evaluate("qty > 2", { qty: 3 })).toEqualTypeOf<boolean>();
expectTypeOf(evaluate("1")).toEqualTypeOf<number>();
expectTypeOf(evaluate("round(PI * E, 2)")).toEqualTypeOf<number>();
expectTypeOf(evaluate("name + '!'", order)).toEqualTypeOf<string>();
expectTypeOf(evaluate("status == 'paid' ? qty : name", order)).toEqualTypeOf<number | string>();
expectTypeOf(evaluate("user.tags.length + name.length", order)).toEqualTypeOf<number>();
expectTypeOf(evaluate("user.tags", order)).toEqualTypeOf<string[]>();
expectTypeOf(evaluate("when", order)).toEqualTypeOf<Date>();
expectTypeOf(evaluate("coupon", order)).toEqualTypeOf<string>();
expectTypeOf(evaluate("note", order)).toEqualTypeOf<string | null>();
expectTypeOf(evaluate("note + 'a'", order)).toEqualTypeOf<string>();
declare const either: "qty" | "name";
expectTypeOf(evaluate(either, order)).toEqualTypeOf<number | string>();

// Functions give what their signatures say.
expectTypeOf(
  evaluate("upper(name)", { ...order, upper: (text: string) => text.toUpperCase() }),
).toEqualTypeOf<string>();
expectTypeOf(evaluate("text(1)", { text: (n) => n.toFixed(2) })).toEqualTypeOf<string>();
expectTypeOf(
  evaluate("find('a').age", { find: (_: "a" | "b", _all?: boolean) => order.user }),
).toEqualTypeOf<number>();
declare function overloaded(value: number): string;
declare function overloaded(value: number, other: number): boolean;
expectTypeOf(evaluate("f(1)", { f: overloaded })).toEqualTypeOf<string | boolean>();

// A scope whose names are not known may or may not hide the built-in ones.
declare const numbers: Scope;
declare const texts: Record<string, string>;
declare const makers: Record<string, () => string>;
expectTypeOf(evaluate("f(x) + y + sqrt(z)", numbers)).toEqualTypeOf<number>();
expectTypeOf(evaluate("PI * 2", texts)).toEqualTypeOf<number>();
expectTypeOf(evaluate("PI", texts)).toEqualTypeOf<number | string>();
expectTypeOf(evaluate("abs(1)", makers)).toEqualTypeOf<number | string>();
expectTypeOf(evaluate("a.b > f(1)", JSON.parse(wide))).toEqualTypeOf<boolean>();
expectTypeOf(evaluate("a.b", {} as object)).toBeUnknown();

// What the checker cannot see may give whatever a formula can.
expectTypeOf(evaluate(wide)).toEqualTypeOf<number | string | boolean>();
expectTypeOf(evaluate(wide, numbers)).toEqualTypeOf<number | string | boolean>();
expectTypeOf(evaluate(wide, { none: null })).toEqualTypeOf<number | string | boolean | null>();
expectTypeOf(evaluate(wide, order)).toBeUnknown();
expectTypeOf(evaluate("数 * 2", { 数: 1 })).toEqualTypeOf<number>();
expectTypeOf(evaluate("数 > 2", { 数: 1 })).toEqualTypeOf<number | string | boolean>();

// A parsed formula is checked against each scope.
const total = parseFormula("half(qty) + qty");
expectTypeOf(total.evaluate({ qty: 1, half: (n) => n / 2 })).toEqualTypeOf<number>();
expectTypeOf(parseFormula("1 < 2").evaluate()).toEqualTypeOf<boolean>();
expectTypeOf(parseFormula("a + a").evaluate({ a: "x" })).toEqualTypeOf<string>();
export const formulas: Formula[] = [total, parseFormula(wide)];

// Generic code
export const double = <Given extends { x: number }>(scope: Given): number => evaluate("x * 2", scope);
const compute = <const Text extends string>(text: Text) => evaluate(text, order);
expectTypeOf(compute("qty > 1")).toEqualTypeOf<boolean>();

expectTypeOf(toPostfix(`!a.b >= 1 ? 'x"' : true || c`)).toEqualTypeOf<'a .b ! 1 >= "x\\"" true c || ?:'>();
expectTypeOf(parseExpression("'a' != false")).toEqualTypeOf<{
  type: "binary";
  left: { type: "string"; value: "a" };
  operator: "!=";
  right: { type: "boolean"; value: false };
}>();
