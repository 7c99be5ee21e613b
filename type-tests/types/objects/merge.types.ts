import { expectTypeOf } from "expect-type";
import type { Brand, Merge, Simplify, StrictOmit } from "twintype/types";

expectTypeOf<Simplify<{ a: 1 } & { readonly b?: 2 }>>().toEqualTypeOf<{ a: 1; readonly b?: 2 }>();
expectTypeOf<Simplify<({ a: 1 } & { b: 2 }) | null>>().toEqualTypeOf<{ a: 1; b: 2 } | null>();
expectTypeOf<Simplify<string | number>>().toEqualTypeOf<string | number>();
expectTypeOf<Simplify<Brand<string, "Id">>>().toEqualTypeOf<Brand<string, "Id">>();
expectTypeOf<Simplify<(a: 1) => 2>>().toEqualTypeOf<(a: 1) => 2>();
expectTypeOf<Simplify<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<readonly [1, 2?, ...3[]]>();
expectTypeOf<Simplify<any>>().toBeAny();
expectTypeOf<Simplify<unknown>>().toBeUnknown();
expectTypeOf<Simplify<never>>().toBeNever();

expectTypeOf<Merge<{ a: 1; b: 2 }, { b: 3; c: 4 }>>().toEqualTypeOf<{ a: 1; b: 3; c: 4 }>();
expectTypeOf<Merge<{ readonly a: 1; b?: 2; readonly c?: 3 }, { a?: 4; b: 5 }>>().toEqualTypeOf<{
  a?: 4;
  b: 5;
  readonly c?: 3;
}>();
expectTypeOf<Merge<{ [k: string]: unknown; id: 1; v: 2 }, { v: 3 }>>().toEqualTypeOf<{
  [k: string]: unknown;
  id: 1;
  v: 3;
}>();
expectTypeOf<Merge<{ id: 1 }, Record<string, unknown>>>().toEqualTypeOf<{ [k: string]: unknown; id: 1 }>();
expectTypeOf<Merge<{ id: 1 }, Record<string, 2>>["id"]>().toEqualTypeOf<1>();
expectTypeOf<Merge<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<Record<string, 2>>();
expectTypeOf<Merge<{ 1: "a" }, { "1": "b" }>[1]>().toEqualTypeOf<"b">();
expectTypeOf<Merge<{ toString: 1; a: 1 }, { toString: 2 }>>().toEqualTypeOf<{ toString: 2; a: 1 }>();
expectTypeOf<Merge<{ toString: 1; a: 1 }, Record<string, unknown>>["toString"]>().toEqualTypeOf<1>();
expectTypeOf<Merge<{ a: 1 } | { b: 2 }, { c: 3 } | { a: 4 }>>().toEqualTypeOf<
  { a: 1; c: 3 } | { a: 4 } | { b: 2; c: 3 } | { b: 2; a: 4 }
>();
expectTypeOf<Merge<{ a: 1 }, { b: 2 } | undefined>>().toEqualTypeOf<{ a: 1; b: 2 } | { a: 1 }>();
expectTypeOf<Merge<null, { b: 2 }>>().toEqualTypeOf<{ b: 2 }>();
expectTypeOf<Merge<{ a: 1 }, string>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Merge<readonly [1, 2?], [3, ...4[]]>>().toEqualTypeOf<[3, ...4[]]>();
expectTypeOf<Merge<{ a: 1 }, any>>().toBeAny();
expectTypeOf<Merge<any, { a: 1 }>>().toBeAny();
expectTypeOf<Merge<{ a: 1 }, unknown>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Merge<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Merge<{ a: 1 }, never>>().toBeNever();
expectTypeOf<Merge<never, { a: 1 }>>().toBeNever();

expectTypeOf<StrictOmit<{ readonly a?: 1; b: 2; c: 3 }, "b" | "c">>().toEqualTypeOf<{ readonly a?: 1 }>();
expectTypeOf<StrictOmit<{ [k: string]: unknown; a: 1; b: 2 }, "b">>().toEqualTypeOf<{
  [k: string]: unknown;
  a: 1;
}>();
expectTypeOf<StrictOmit<{ [k: number]: 1; a: 1 }, number>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<StrictOmit<{ id: 0; a: 1 } | { id: 0; b: 2 }, "id">>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
expectTypeOf<StrictOmit<readonly [1, 2?], keyof (readonly unknown[])>>().toEqualTypeOf<{
  readonly 0: 1;
  readonly 1?: 2;
}>();
expectTypeOf<StrictOmit<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<StrictOmit<{ a: 1 }, any>>().toEqualTypeOf<{}>();
expectTypeOf<StrictOmit<any, "a">>().toBeAny();
expectTypeOf<StrictOmit<unknown, never>>().toBeUnknown();
expectTypeOf<StrictOmit<never, "a">>().toBeNever();
