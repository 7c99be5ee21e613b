import { expectTypeOf } from "expect-type";
import type { Brand, Includes, IsEqual, JsonValue } from "twintype/types";

expectTypeOf<IsEqual<1, 1>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<1, number>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<string, "a">>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<1 | 2, 2 | 1>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<1 | 2, 1>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<boolean, true | false>>().toEqualTypeOf<true>();

// The top and bottom types equal only themselves, at any depth.
expectTypeOf<IsEqual<any, any>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<never, never>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<unknown, unknown>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<any, unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<any, never>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<1, any>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<unknown, {} | null | undefined>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a: any }, { a: unknown }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<[any], [1]>>().toEqualTypeOf<false>();
expectTypeOf<
  IsEqual<{ a: { b: { c: { d: { e: any } } } } }, { a: { b: { c: { d: { e: 1 } } } } }>
>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<[[[[[[any]]]]]], [[[[[[1]]]]]]>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<any[][][][][], 1[][][][][]>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<() => any, () => 1>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<Promise<any>, Promise<1>>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<Map<string, any>, Map<string, 1>>>().toEqualTypeOf<false>();

// Modifiers count.
expectTypeOf<IsEqual<{ readonly a: 1 }, { a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a?: 1 }, { a: 1 | undefined }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a?: 1 }, {}>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{}, object>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<Record<string, 1>, {}>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<readonly [1], [1]>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<[1, 2?], [1]>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<[1, ...1[]], 1[]>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<[first: 1, ...rest: 2[]], [1, ...2[]]>>().toEqualTypeOf<true>();

// An intersection equals the object with its members.
expectTypeOf<IsEqual<{ z: 0 } & { z: 0 }, { z: 0 }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<{ z: 0 } | { z: 0 }, { z: 0 }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<{ in: [{ a: 1 } & { b?: 2 }] }, { in: [{ a: 1; b?: 2 }] }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<({ a: 1 } & { b: 2 }) | null, { a: 1; b: 2 } | null>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<{ a: 1 } & { readonly b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<Brand<string, "Id">, string>>().toEqualTypeOf<false>();

// Recursive types are compared to ten levels, and past them the answer is open unless they are identical.
type Chain<Value> = { value: Value; next?: Chain<Value> };
type Joined = { value: 1 } & { next?: Joined };
type Nest<Leaf> = Leaf | [Nest<Leaf>] | Nest<Leaf>[];
expectTypeOf<IsEqual<Chain<1>, Joined>>().toEqualTypeOf<boolean>();
expectTypeOf<IsEqual<Chain<1>, { value: 1 } & { next?: Chain<1> }>>().toEqualTypeOf<true>();
expectTypeOf<
  IsEqual<Chain<Chain<Chain<Chain<1>>>>, Chain<Chain<Chain<Chain<any>>>>>
>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<Chain<1>, Chain<any>>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<Nest<{ a: 1 }>, Nest<{ a: any }>>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ el: HTMLElement } & { b: 2 }, { el: HTMLElement; b: 2 }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<JsonValue, JsonValue>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[Joined], Chain<1>>>().toEqualTypeOf<boolean>();
