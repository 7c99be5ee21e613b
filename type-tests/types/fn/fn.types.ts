import { expectTypeOf } from "expect-type";
import type {
  _,
  AddFn,
  Call,
  Compose,
  ConstantFn,
  Curry,
  Flow,
  Fn,
  IdentityFn,
  MultiplyFn,
  PartialApply,
  Pipe,
  Throw,
} from "twintype/types";

interface Pair extends Fn {
  return: [this["arg"], this["arg"]];
}
expectTypeOf<Call<Pair, 1 | 2>>().toEqualTypeOf<[1 | 2, 1 | 2]>();
expectTypeOf<Call<Pair, never>>().toEqualTypeOf<[never, never]>();
expectTypeOf<Call<IdentityFn, any>>().toBeAny();
expectTypeOf<Call<IdentityFn, unknown>>().toBeUnknown();

expectTypeOf<Pipe<1, []>>().toEqualTypeOf<1>();
expectTypeOf<Pipe<3, readonly [AddFn<1>, MultiplyFn<2>, Pair]>>().toEqualTypeOf<[8, 8]>();
expectTypeOf<Pipe<1 | 2, [Pair]>>().toEqualTypeOf<[1 | 2, 1 | 2]>();
expectTypeOf<Pipe<1, [Pair] | [AddFn<1>]>>().toEqualTypeOf<[1, 1] | 2>();
expectTypeOf<
  Pipe<any, [ConstantFn<1>]> | Pipe<never, [ConstantFn<2>]> | Pipe<unknown, [ConstantFn<3>]>
>().toEqualTypeOf<1 | 2 | 3>();
type NotFixed = Throw<"Pipe takes a fixed list of functions">;
expectTypeOf<Pipe<1, Pair[]> | Pipe<1, [Pair, ...Pair[]]> | Pipe<1, any>>().toEqualTypeOf<NotFixed>();
expectTypeOf<Pipe<1, never>>().toBeNever();
expectTypeOf<Call<Flow<[AddFn<1>, MultiplyFn<2>]>, 3>>().toEqualTypeOf<8>();
expectTypeOf<Call<Compose<readonly [AddFn<1>, MultiplyFn<2>]>, 3>>().toEqualTypeOf<7>();
expectTypeOf<Call<Compose<[Pair, Compose<[]>, Flow<[AddFn<1>]>]>, 3>>().toEqualTypeOf<[4, 4]>();

type Apply<Given extends readonly unknown[], Arg> = Call<PartialApply<IdentityFn, Given>, Arg>;
type Count = Throw<"PartialApply takes a tuple with one argument for each placeholder">;
expectTypeOf<Apply<[], 1>>().toEqualTypeOf<[1]>();
expectTypeOf<Apply<readonly [1], [2]>>().toEqualTypeOf<[1, [2]]>();
expectTypeOf<Apply<readonly [_, 2], 1 | 3>>().toEqualTypeOf<[1 | 3, 2]>();
expectTypeOf<Apply<[any, never, unknown, _], 1>>().toEqualTypeOf<[any, never, unknown, 1]>();
expectTypeOf<Apply<[_, 2, _], readonly [1, 3]>>().toEqualTypeOf<[1, 2, 3]>();
expectTypeOf<Apply<[_, 2] | [2, _], 1>>().toEqualTypeOf<[1, 2] | [2, 1]>();
expectTypeOf<Apply<[_, ...2[]], 1>>().toEqualTypeOf<[1, ...2[]]>();
expectTypeOf<Apply<[_, _], [1]> | Apply<[_, _], [1, 2, 3]> | Apply<[_, _], unknown>>().toEqualTypeOf<Count>();
expectTypeOf<Call<PartialApply<PartialApply<IdentityFn, [_, 2, _]>, [1]>, 3>>().toEqualTypeOf<[1, 2, 3]>();

declare const three: Curry<(a: 1, b: 2, c: 3) => "done">;
expectTypeOf([three(1)(2)(3), three(1, 2)(3), three(1)(2, 3), three(1, 2, 3)]).toEqualTypeOf<"done"[]>();
expectTypeOf(three(1, 2)).toEqualTypeOf<(c: 3) => "done">();
declare const loose: Curry<(a: 1, b: 2, c?: 3, ...rest: 4[]) => "done">;
expectTypeOf(loose(1)).toEqualTypeOf<(b: 2, c?: 3, ...rest: 4[]) => "done">();
expectTypeOf(loose(1, 2)).toEqualTypeOf<"done">();
declare const odd: Curry<(a: any, b: unknown, c: never) => "done">;
expectTypeOf(odd(1)(2)).toEqualTypeOf<(c: never) => "done">();
expectTypeOf<Curry<() => 1>>().toEqualTypeOf<() => 1>();
expectTypeOf<Curry<(...all: 1[]) => 1>>().toEqualTypeOf<(...all: 1[]) => 1>();
expectTypeOf<Curry<((a: 1) => 1) | (() => 2)>>().toEqualTypeOf<((a: 1) => 1) | (() => 2)>();
expectTypeOf<Curry<any>>().toBeAny();
expectTypeOf<Curry<never>>().toBeNever();
declare const middle: Curry<(...args: [1, 2, ...3[], 4]) => "done">;
expectTypeOf<Parameters<typeof middle>>().toEqualTypeOf<[1, 2, ...3[], 4]>();
