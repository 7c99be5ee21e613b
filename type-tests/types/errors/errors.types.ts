import { expectTypeOf } from "expect-type";
import type {
  AddFn,
  Call,
  Catch,
  CollectThrows,
  Compose,
  ConstantFn,
  Flow,
  Fn,
  IdentityFn,
  IsThrow,
  MapTuple,
  MapUnion,
  Pipe,
  Quiet,
  Throw,
} from "twintype/types";

type A = Throw<"a">;
type B = Throw<"b">;
type Odd = Throw<"odd">;
interface Half extends Fn {
  return: this["arg"] extends 4 ? 2
  : this["arg"] extends 2 ? 1
  : Odd;
}

expectTypeOf<Pipe<2, [Half, Half, ConstantFn<0>, AddFn<1>]>>().toEqualTypeOf<Odd>();
expectTypeOf<Pipe<2, [Half, Half, AddFn<5>, Catch<ConstantFn<0>>, AddFn<1>]>>().toEqualTypeOf<1>();
expectTypeOf<Pipe<4, [Half, Catch<ConstantFn<0>>]>>().toEqualTypeOf<2>();
expectTypeOf<Pipe<3 | 4, [MapUnion<Half>, AddFn<1>]>>().toEqualTypeOf<3 | Odd>();
expectTypeOf<Pipe<A | B | 1, [Catch<IdentityFn>]>>().toEqualTypeOf<"a" | "b" | 1>();
expectTypeOf<Pipe<A, [Catch<ConstantFn<B>>, AddFn<1>]>>().toEqualTypeOf<B>();
expectTypeOf<Pipe<A, [Flow<[AddFn<1>, Catch<IdentityFn>]>]>>().toEqualTypeOf<"a">();
expectTypeOf<Pipe<A, [Compose<[AddFn<1>]>]>>().toEqualTypeOf<A>();
expectTypeOf<Pipe<[4, 3], [MapTuple<Half>, MapTuple<AddFn<1>>]>>().toEqualTypeOf<[3, Odd]>();
expectTypeOf<Pipe<[4, 3], [MapTuple<Half>, MapTuple<Catch<IdentityFn>>]>>().toEqualTypeOf<[2, "odd"]>();
expectTypeOf<Call<Catch<IdentityFn>, any>>().toBeAny();
expectTypeOf<Call<Catch<IdentityFn>, unknown>>().toBeUnknown();
expectTypeOf<Call<Catch<ConstantFn<0>>, never>>().toBeNever();

expectTypeOf<IsThrow<A | B>>().toEqualTypeOf<true>();
expectTypeOf<IsThrow<A | 1>>().toEqualTypeOf<boolean>();
expectTypeOf<[IsThrow<any>, IsThrow<never>, IsThrow<unknown>, IsThrow<[A]>]>().toEqualTypeOf<
  [false, false, false, false]
>();

expectTypeOf<Quiet<A | 1 | B | string>>().toEqualTypeOf<1 | string>();
expectTypeOf<Quiet<A | B>>().toEqualTypeOf<A | B>();
expectTypeOf<Quiet<Quiet<A> | 1>>().toEqualTypeOf<1>();
expectTypeOf<Quiet<any>>().toBeAny();
expectTypeOf<Quiet<unknown>>().toBeUnknown();
expectTypeOf<Quiet<never>>().toBeNever();

type Tree = { error?: A; children: Tree[] };
type Json = string | Json[] | { [key: string]: Json };
expectTypeOf<CollectThrows<A | 1>>().toEqualTypeOf<A>();
expectTypeOf<CollectThrows<{ readonly x?: { y: A }; z: readonly [1, B?, ...Odd[]] }>>().toEqualTypeOf<
  A | B | Odd
>();
expectTypeOf<CollectThrows<{ any: any; unknown: unknown; list: [any, A]; b: B }>>().toEqualTypeOf<A | B>();
expectTypeOf<CollectThrows<{ [key: string]: unknown; named: A }>>().toEqualTypeOf<A>();
expectTypeOf<CollectThrows<Promise<Map<A, Set<Record<string, B>>>>>>().toEqualTypeOf<A | B>();
expectTypeOf<CollectThrows<Tree>>().toEqualTypeOf<A>();
expectTypeOf<CollectThrows<Json | Date | (() => A)>>().toBeNever();
expectTypeOf<CollectThrows<any> | CollectThrows<unknown> | CollectThrows<never>>().toBeNever();
