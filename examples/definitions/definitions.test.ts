import { complete } from "twintype/parsec";
import { expect, expectTypeOf, test } from "vitest";
import { definition } from "./grammar.ts";
import { define, type Infer } from "./index.ts";

test("a definition gives a type and a validator", () => {
  const tags = define("(string | 1)[] | null");
  expectTypeOf(tags.assert).returns.toEqualTypeOf<(string | 1)[] | null>();
  expect(tags.assert(["a", 1])).toStrictEqual(["a", 1]);
  expect(() => tags.assert([2])).toThrow("the value must be (string | 1)[] | null");
});

test("each form has its type", () => {
  expectTypeOf<Infer<"1 < number <= 10">>().toEqualTypeOf<number>();
  expectTypeOf<Infer<"'on' | 'off' | -1.5 | true">>().toEqualTypeOf<"on" | "off" | -1.5 | true>();
  expectTypeOf<Infer<"string | boolean[][]">>().toEqualTypeOf<string | boolean[][]>();
  expectTypeOf<Infer<"((Date | undefined)[] > 0)[]">>().toEqualTypeOf<(Date | undefined)[][]>();
  expectTypeOf<Infer<"unknown[]">>().toEqualTypeOf<unknown[]>();
  expectTypeOf<Infer<string>>().toBeUnknown();
});

test.each([
  ["(string | 1)[] | null", [null, [], ["a", 1]], [undefined, "a", [2], [null]]],
  ["1 < number <= 10", [1.5, 10], [1, 10.5, "5", NaN]],
  ["3 <= number <= 3", [3], [2, 4]],
  ["0 <= number", [0, Infinity], [-1]],
  ["string > 1 | (number) < 0", ["ab", -1], ["a", 0, 2]],
  ["(string >= 1)[] <= 2", [[], ["a", "b"]], [[""], ["a", "b", "c"], new Array(1)]],
  [" 'a b' | false | bigint ", ["a b", false, 1n], ["a", true, 1]],
  ["Date | undefined", [new Date(0), undefined], [0, null]],
])("%s allows just its values", (text: string, good: unknown[], bad: unknown[]) => {
  const { allows } = define(text);
  expect([...good, ...bad].filter(allows)).toStrictEqual(good);
});

test("an empty range is refused at its place", () => {
  // @ts-expect-error 1:8: the range from 10 to 1 is empty
  expect(() => define("null | 10 < number < 1")).toThrow("1:8: the range from 10 to 1 is empty");
  // @ts-expect-error 1:2: the range from 0.5 to 0.5 is empty
  expect(() => define("(0.5 <= number < 0.5)[]")).toThrow("1:2: the range from 0.5 to 0.5 is empty");
});

test("other mistakes are refused in the same words at both levels", () => {
  // @ts-expect-error 1:10: no type 'nubmer'
  expect(() => define("string | nubmer[]")).toThrow("1:10: no type 'nubmer'");
  // @ts-expect-error 1:5: only a number, a string or a list can have a bound
  expect(() => define("1 < boolean")).toThrow("1:5: only a number, a string or a list can have a bound");
  // @ts-expect-error 1:1: only a number, a string or a list can have a bound
  expect(() => define("(1 | 2) > 1")).toThrow("1:1: only a number, a string or a list can have a bound");
  // @ts-expect-error 1:9: expected '(', a number, a string or a type
  expect(() => define("string |")).toThrow("1:9: expected '(', a number, a string or a type");
});

test("keywords are completed", () => {
  expect(complete(definition, "string | nu").map(({ word }) => word)).toStrictEqual(["null", "number"]);
});
