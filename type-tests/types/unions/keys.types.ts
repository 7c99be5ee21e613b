import { expectTypeOf } from "expect-type";
import type {
  AllUnionFields,
  SharedUnionFields,
  DistributedOmit,
  ExclusiveUnion,
  Extends,
  KeysOfUnion,
  StrictExclude,
  StrictExtract,
} from "twintype/types";

expectTypeOf<KeysOfUnion<{ a: 1 } | { readonly b?: 2 }>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<KeysOfUnion<Record<number, 1> | { a: 1 }>>().toEqualTypeOf<number | "a">();
expectTypeOf<KeysOfUnion<{ a: 1 } | null>>().toEqualTypeOf<"a">();
expectTypeOf<Extract<KeysOfUnion<[1] | readonly [1, 2?]>, `${number}`>>().toEqualTypeOf<"0" | "1">();
expectTypeOf<KeysOfUnion<any>>().toEqualTypeOf<PropertyKey>();
expectTypeOf<KeysOfUnion<unknown>>().toBeNever();
expectTypeOf<KeysOfUnion<never>>().toBeNever();

expectTypeOf<DistributedOmit<{ id: 0; readonly a: 1 } | { id: 0; b?: 2 }, "id">>().toEqualTypeOf<
  { readonly a: 1 } | { b?: 2 }
>();
expectTypeOf<DistributedOmit<{ a: 1; c: 3 } | { b: 2 } | null, "a">>().toEqualTypeOf<
  { c: 3 } | { b: 2 } | null
>();
expectTypeOf<DistributedOmit<{ a: 1 } | string, "a">>().toEqualTypeOf<{} | string>();
expectTypeOf<DistributedOmit<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DistributedOmit<{ a: 1 }, any>>().toEqualTypeOf<{}>();
expectTypeOf<DistributedOmit<any, "a">>().toBeAny();
expectTypeOf<DistributedOmit<unknown, never>>().toBeUnknown();
expectTypeOf<DistributedOmit<never, never>>().toBeNever();

expectTypeOf<ExclusiveUnion<{ readonly a: 1 } | { b?: 2 }>>().toEqualTypeOf<
  { readonly a: 1; b?: never } | { b?: 2; a?: never }
>();
expectTypeOf<ExclusiveUnion<{ id: 0; a: 1 } | { id: 0 }>>().toEqualTypeOf<
  { id: 0; a: 1 } | { id: 0; a?: never }
>();
expectTypeOf<ExclusiveUnion<{ a: 1 } | {}>>().toEqualTypeOf<{ a: 1 } | { a?: never }>();
expectTypeOf<ExclusiveUnion<{ a: 1 } | string | Date | readonly [1, ...2[]]>>().toEqualTypeOf<
  { a: 1 } | string | Date | readonly [1, ...2[]]
>();
expectTypeOf<Extends<{ a: 1; b: 2 }, ExclusiveUnion<{ a: 1 } | { b: 2 }>>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ a: 1 }, ExclusiveUnion<{ a: 1 } | { valueOf: 2 }>>>().toEqualTypeOf<true>();
expectTypeOf<ExclusiveUnion<any>>().toBeAny();
expectTypeOf<ExclusiveUnion<unknown>>().toBeUnknown();
expectTypeOf<ExclusiveUnion<never>>().toBeNever();

expectTypeOf<StrictExclude<"a" | "b" | "c", "a" | "b">>().toEqualTypeOf<"c">();
expectTypeOf<StrictExclude<"a" | 1 | 2, number>>().toEqualTypeOf<"a">();
expectTypeOf<StrictExclude<[1] | readonly [1, 2?], unknown[]>>().toEqualTypeOf<readonly [1, 2?]>();
expectTypeOf<StrictExclude<"a" | "b", never>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<StrictExclude<"a" | "b", unknown>>().toBeNever();
expectTypeOf<StrictExclude<"a" | "b", any>>().toBeNever();
expectTypeOf<StrictExclude<any, "a">>().toBeAny();
expectTypeOf<StrictExclude<never, never>>().toBeNever();

expectTypeOf<StrictExtract<"a" | "b" | 1, string>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<StrictExtract<{ kind: 1; x: 1 } | { kind: 2 }, { kind: 1 }>>().toEqualTypeOf<{
  kind: 1;
  x: 1;
}>();
expectTypeOf<StrictExtract<[] | [1, ...2[]], readonly [1, ...unknown[]]>>().toEqualTypeOf<[1, ...2[]]>();
expectTypeOf<StrictExtract<"a" | "b", never>>().toBeNever();
expectTypeOf<StrictExtract<"a" | "b", unknown>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<StrictExtract<"a" | "b", any>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<StrictExtract<any, "a">>().toBeAny();
expectTypeOf<StrictExtract<never, never>>().toBeNever();

type Pet = { kind: "cat"; lives: 9; name?: 1 } | { readonly kind: "dog"; name: 2 };
expectTypeOf<AllUnionFields<Pet | null | 1[]>>().toEqualTypeOf<
  { readonly kind: "cat" | "dog"; name?: 1 | 2; lives?: 9 } | null | 1[]
>();
expectTypeOf<AllUnionFields<{ [key: string]: 1 | 2 | undefined; a: 1 } | { b: 2 }>>().toEqualTypeOf<{
  [key: string]: 1 | 2 | undefined;
  a?: 1;
  b?: 1 | 2;
}>();
expectTypeOf<SharedUnionFields<Pet | Date>>().toEqualTypeOf<
  { readonly kind: "cat" | "dog"; name?: 1 | 2 } | Date
>();
expectTypeOf<AllUnionFields<any> & SharedUnionFields<any>>().toBeAny();
expectTypeOf<AllUnionFields<never> | SharedUnionFields<never>>().toBeNever();
expectTypeOf<AllUnionFields<unknown> & SharedUnionFields<unknown>>().toBeUnknown();
