import { expect, expectTypeOf, test } from "vitest";
import { type Arguments, formatter } from "./format.ts";

test("a message gives the type of its arguments, and a formatter", () => {
  const paid = formatter("{who} paid {total, number} on { day, date }, order #{id}.", "de");
  expectTypeOf(paid)
    .parameter(0)
    .toEqualTypeOf<{ who: string | number; total: number; day: Date; id: string | number }>();
  expect(paid({ who: "{id}", total: 1234.5, day: new Date(2024, 2, 9), id: 7 })).toBe(
    "{id} paid 1.234,5 on 9.3.2024, order #7.",
  );
});

test("arguments are found inside cases, and # is the nearest count", () => {
  const inbox = formatter(`{count, plural,
    one {# file in {folder}}
    =0 {No files}
    other {{owner, select, me {You have #} other {{owner} has #}} files}
  }`);
  expectTypeOf(inbox).parameter(0).toEqualTypeOf<{ count: number; folder: string | number; owner: string }>();
  const say = (count: number, owner = "me") => inbox({ count, owner, folder: "docs" });
  expect([say(0), say(1), say(1200), say(2, "The team")]).toEqual([
    "No files",
    "1 file in docs",
    "You have 1,200 files",
    "The team has 2 files",
  ]);
});

test("plurals follow the locale, and an exact case comes first", () => {
  const files = formatter("{n, plural, one {plik} few {pliki} =4 {cztery} other {plików}}", "pl");
  expect([1, 22, 4, 5].map((n) => files({ n }))).toEqual(["plik", "pliki", "cztery", "plików"]);
});

test("a choice of messages needs the arguments of each", () => {
  expectTypeOf<Arguments<"{a, date}" | "{b, number}">>().toEqualTypeOf<{ a: Date; b: number }>();
  expectTypeOf<Arguments<"Hello">>().toEqualTypeOf<{}>();
});

test("a message that the checker cannot see takes any arguments", () => {
  const loaded = formatter(String("Hello, {name}"));
  expectTypeOf(loaded).parameter(0).toEqualTypeOf<Record<string, string | number | Date>>();
  expect(loaded({ name: "world" })).toBe("Hello, world");
});

test("a wrong argument is refused at both levels", () => {
  // @ts-expect-error Property 'name' is missing
  expect(() => formatter("Hello, {name}")({})).toThrow("{name} must be given");
  // @ts-expect-error Type 'string' is not assignable to type 'number'
  expect(() => formatter("{n} is {n, number}")({ n: "two" })).toThrow("{n} must be a number, but is two");
});

test("a malformed message is refused at both levels", () => {
  // @ts-expect-error 1:13: expected ',' or '}'
  expect(() => formatter("Hello, {name")).toThrow("1:13: expected ',' or '}'");
  // @ts-expect-error 1:5: expected 'date', 'number', 'plural' or 'select'
  expect(() => formatter("{n, money}")).toThrow("1:5: expected 'date', 'number', 'plural' or 'select'");
  // @ts-expect-error 1:20: expected 'other' or a plural category
  expect(() => formatter("{n, plural, one {#}}")).toThrow("1:20: expected 'other' or a plural category");
});
