import { expectTypeOf } from "expect-type";
import type { IntRange, UnionToIntersection, UnionToTuple } from "twintype/types";

expectTypeOf<UnionToIntersection<{ a: 1 } | { readonly b?: 2 }>>().toEqualTypeOf<
  { a: 1 } & { readonly b?: 2 }
>();
expectTypeOf<UnionToIntersection<{ a: 1 | 2 }>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<UnionToIntersection<string | number>>().toBeNever();
expectTypeOf<UnionToIntersection<string>>().toEqualTypeOf<string>();
expectTypeOf<UnionToIntersection<boolean>>().toBeNever();
expectTypeOf<UnionToIntersection<any>>().toBeAny();
expectTypeOf<UnionToIntersection<unknown>>().toBeUnknown();
expectTypeOf<UnionToIntersection<never>>().toBeUnknown();

// The order is the compiler's, so only the length and the members are compared.
type Listed<Union> = [UnionToTuple<Union>["length"], UnionToTuple<Union>[number]];
expectTypeOf<Listed<"a" | "b" | "c">>().toEqualTypeOf<[3, "a" | "b" | "c"]>();
expectTypeOf<Listed<boolean | null>>().toEqualTypeOf<[3, boolean | null]>();
expectTypeOf<Listed<string | number | undefined>>().toEqualTypeOf<[3, string | number | undefined]>();
expectTypeOf<Listed<{ a: 1 } | { a: 1; b: 2 }>>().toEqualTypeOf<[2, { a: 1 } | { a: 1; b: 2 }]>();
expectTypeOf<Listed<readonly [1] | [1] | [1, 2?] | 1[]>>().toEqualTypeOf<
  [4, readonly [1] | [1] | [1, 2?] | 1[]]
>();
expectTypeOf<Listed<IntRange<0, 8>>>().toEqualTypeOf<[8, IntRange<0, 8>]>();
expectTypeOf<Listed<IntRange<0, 9>>>().toEqualTypeOf<[9, IntRange<0, 9>]>();
expectTypeOf<Listed<IntRange<0, 17> | {}>>().toEqualTypeOf<[18, IntRange<0, 17> | {}]>();
expectTypeOf<Listed<IntRange<0, 7> | `a${string}` | `ab${string}` | `abc${string}`>[0]>().toEqualTypeOf<10>();
expectTypeOf<Listed<IntRange<0, 17> | (number & {})>[0]>().toEqualTypeOf<18>();
expectTypeOf<Listed<IntRange<0, 120> | {} | { a: 1 } | { a: 1; b: 2 }>[0]>().toEqualTypeOf<123>();
expectTypeOf<UnionToTuple<string>>().toEqualTypeOf<[string]>();
expectTypeOf<UnionToTuple<any>>().toEqualTypeOf<[any]>();
expectTypeOf<UnionToTuple<unknown>>().toEqualTypeOf<[unknown]>();
expectTypeOf<UnionToTuple<never>>().toEqualTypeOf<[]>();
