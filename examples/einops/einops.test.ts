import { expect, expectTypeOf, test } from "vitest";
import { rearrange, reduce, type Tensor, tensor } from "./index.ts";

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

const matrix = tensor([2, 3], upTo(6));
const images = tensor([1, 4, 2, 1], upTo(8));

test("rearrange reorders, joins and splits", () => {
  expect(rearrange(matrix, "h w -> w h")).toEqual({ shape: [3, 2], data: [0, 3, 1, 4, 2, 5] });
  expect(rearrange(matrix, " h w->(w h) () ")).toEqual({ shape: [6, 1], data: [0, 3, 1, 4, 2, 5] });

  const patches = { shape: [1, 2, 2, 2], data: [0, 2, 1, 3, 4, 6, 5, 7] };
  expect(rearrange(images, "b (h p) w c -> b h w (p c)", { p: 2 })).toEqual(patches);
  expect(rearrange(images, "b (h p) w c -> b h w (p c)", { h: 2 })).toEqual(patches);
});

test("reduce folds the axes that it drops", () => {
  expect(reduce(matrix, "h w -> w", sum)).toEqual({ shape: [3], data: [3, 5, 7] });
  expect(reduce(matrix, "h w ->", sum)).toEqual({ shape: [], data: [15] });
  expect(reduce(images, "() (h p) w () -> h w", sum, { p: 2 }).data).toEqual([2, 4, 10, 12]);
});

test("a pattern gives the result's rank, and demands the input's", () => {
  expectTypeOf(rearrange(matrix, "h w -> (h w)")).toEqualTypeOf<Tensor<1>>();
  expectTypeOf(rearrange(matrix, "h w -> h () w")).toEqualTypeOf<Tensor<3>>();
  expectTypeOf(reduce(matrix, "h w ->", sum)).toEqualTypeOf<Tensor<0>>();
  // @ts-expect-error 'Tensor<2>' is not assignable to parameter of type 'Tensor<3>'
  expect(() => rearrange(matrix, "a b c -> c b a")).toThrow("takes rank 3, but the tensor has rank 2");
});

test("a pattern demands the sizes that cannot be inferred", () => {
  type Sizes<Text extends string> = Parameters<typeof rearrange<Text>>[2];
  expectTypeOf<Sizes<"(h p) w -> h p w">>().toEqualTypeOf<{ h: number } | { p: number }>();
  expectTypeOf<Sizes<"(a b c) -> a b c">>().toEqualTypeOf<
    { a: number; b: number } | { a: number; c: number } | { b: number; c: number }
  >();
  expect(rearrange(matrix, "(a b) (c d) -> a b c d", { a: 1, d: 3 }).shape).toEqual([1, 2, 1, 3]);

  // @ts-expect-error Expected 3 arguments
  expect(() => rearrange(matrix, "h (w p) -> h w p")).toThrow("give the size of 'w' or of 'p'");
  // @ts-expect-error '{ a: number; }' is not assignable
  expect(() => rearrange(matrix, "(a b) (c d) -> a b c d", { a: 1 })).toThrow("of 'c' or of 'd'");
  // @ts-expect-error 'q' does not exist
  expect(() => rearrange(matrix, "h (w p) -> h w p", { p: 3, q: 1 })).toThrow("no axis 'q'");
  // @ts-expect-error Expected 2 arguments
  expect(() => rearrange(matrix, "h w -> w h", { h: 3 })).toThrow("(h) cannot have length 2");
});

test("a wrong axis is refused where it stands", () => {
  // @ts-expect-error 1:6: axis 'h' is repeated
  expect(() => rearrange(matrix, "h (w h) -> h w")).toThrow("1:6: axis 'h' is repeated");
  // @ts-expect-error 1:13: axis 'w' is repeated
  expect(() => rearrange(matrix, "h w -> h (w w)")).toThrow("1:13: axis 'w' is repeated");
  // @ts-expect-error 1:3: axis 'w' is on one side only
  expect(() => rearrange(matrix, "h w -> h")).toThrow("1:3: axis 'w' is on one side only");
  // @ts-expect-error 1:10: axis 'c' is on one side only
  expect(() => reduce(matrix, "h w -> h c", sum)).toThrow("1:10: axis 'c' is on one side only");
  // @ts-expect-error 1:6: expected ')' or an axis
  expect(() => rearrange(matrix, "h (w -> h w")).toThrow("1:6: expected ')' or an axis");
  // @ts-expect-error 1:4: expected '(', '->' or an axis
  expect(() => rearrange(matrix, "h w")).toThrow("1:4: expected '(', '->' or an axis");
});

test("sizes that do not fit are refused at run time", () => {
  expect(() => rearrange(matrix, "h (w p) -> h w p", { p: 2 })).toThrow("(w p) cannot have length 3");
  expect(() => rearrange(matrix, "h (w p) -> h w p", { p: 1.5 })).toThrow("axis 'p' cannot have size 1.5");
  expect(() => tensor([2, 2], [1, 2, 3])).toThrow("3 numbers cannot have the shape [2, 2]");
});

test("a pattern that is not a literal takes any tensor and sizes", () => {
  const moved = rearrange(matrix, String("h (w p) -> p h w"), { p: 3 });
  expectTypeOf(moved).toEqualTypeOf<Tensor>();
  expect(moved.shape).toEqual([3, 2, 1]);
});
