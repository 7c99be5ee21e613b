import { expect, expectTypeOf, test } from "vitest";
import { type Choice, format, formatter, type Tag, type ValuesOf } from "./index.ts";

const en = { locale: "en", timeZone: "UTC" };

test("a message gives the type of its values", () => {
  const files = formatter("<b>{name}</b> has {n, plural, =0 {no files} one {# file} other {# files}}", en);
  expectTypeOf(files)
    .parameter(0)
    .toEqualTypeOf<{ b: Tag; name: string | number | bigint; n: number | bigint }>();
  const b: Tag = (chunks) => `*${chunks.join("")}*`;
  expect([0, 1, 1200].map((n) => files({ b, name: "Ann", n }))).toEqual([
    "*Ann* has no files",
    "*Ann* has 1 file",
    "*Ann* has 1,200 files",
  ]);
});

test("values are found at any depth, and one that is used twice must suit both", () => {
  type Values =
    ValuesOf<"{größe, select, a {<i>{at, time}</i>} other {{at, number, ::percent}}} '{no}' <br/>">;
  expectTypeOf<keyof Values>().toEqualTypeOf<"größe" | "i" | "at">();
  expectTypeOf<Values["größe"]>().toEqualTypeOf<Choice<"a" | "other">>();
  expectTypeOf<1>().toExtend<Values["at"]>();
  expectTypeOf<Date>().not.toExtend<Values["at"]>();
  expectTypeOf<ValuesOf<"こんにちは、{name}さん">>().toEqualTypeOf<{ name: string | number | bigint }>();
});

test("a select takes any primitive, by its text", () => {
  const text = "{paid, select, true {yes} false {no} 2 {twice} other {unknown}}";
  const values = [true, false, 2, 2n, "true", 0, null, undefined];
  expect(values.map((paid) => format(text, { paid })).join()).toBe(
    "yes,no,twice,twice,yes,unknown,unknown,unknown",
  );
  // @ts-expect-error Property 'paid' is missing
  expect(() => format(text, {})).toThrow("'paid' must be a string, a number or a boolean, but is undefined");
  // @ts-expect-error Type 'never[]' is not assignable
  expect(() => format(text, { paid: [] })).toThrow("'paid' must be a string");
});

test("a repeat among 50,000 cases is found in linear time", () => {
  const cases = Array.from({ length: 50_000 }, (_, index) => `k${index} {${index}}`).join(" ");
  expect(format(String(`{c, select, ${cases} other {}}`), { c: "k49999" })).toBe("49999");
  expect(() => formatter(String(`{c, select, ${cases}\nk7 {} other {}}`))).toThrow(
    "2:1: the case 'k7' is repeated",
  );
});

test("styles, skeletons and options", () => {
  const due = Date.UTC(2024, 1, 29, 23);
  expect(format("{due, date, ::yMMMd}", { due }, en)).toBe("Feb 29, 2024");
  expect(format("{due, date, long}", { due }, { locale: "de", timeZone: "Asia/Tokyo" })).toBe("1. März 2024");
  expect(format("{sum, number, ::currency/EUR .0}", { sum: 5 }, en)).toBe("€5.0");
  const formats = { number: { yen: { style: "currency", currency: "JPY" } } } as const;
  expect(format("{sum, number, yen}", { sum: 5n }, { ...en, formats })).toBe("¥5");
  expect(format("{n, selectordinal, two {#nd} other {#th}}", { n: 22 }, en)).toBe("22nd");
});

test("a wrong or missing value is refused at both levels", () => {
  // @ts-expect-error Type 'string' is not assignable to type 'number | bigint'
  expect(() => format("{n, number}", { n: "1" })).toThrow("'n' must be a number, but is 1");
  // @ts-expect-error Property 'name' is missing
  expect(() => format("Hi {name}", {})).toThrow("'name' must be a string or a number, but is undefined");
});

test("a malformed message is refused at both levels", () => {
  // @ts-expect-error 1:6: expected 'a'
  expect(() => formatter("<a></b>")).toThrow("1:6: expected 'a'");
  // @ts-expect-error 1:5: expected 'date', 'number', 'plural', 'select', 'selectordinal' or 'time'
  expect(() => formatter("{n, plurl}")).toThrow("1:5: expected 'date', 'number', 'plural'");
  // @ts-expect-error 1:5: the case 'other' is missing
  expect(() => formatter("{n, plural, one {a}}")).toThrow("1:5: the case 'other' is missing");
  // @ts-expect-error 1:18: the case 'a' is repeated
  expect(() => formatter("{n, select, a {} a {} other {}}")).toThrow("1:18: the case 'a' is repeated");
  // @ts-expect-error 1:13: 'Y' is not supported in a skeleton
  expect(() => formatter("{d, date, ::YYYY}")).toThrow("1:13: 'Y' is not supported in a skeleton");
});

test("a message that the checker cannot see takes any values", () => {
  expect(format(String("{a} <b>c</b>"), { a: 1, b: () => "B" })).toBe("1 B");
  expectTypeOf<ValuesOf<string>>().toEqualTypeOf<{ [name: string]: Choice | string | Date | Tag }>();
});
