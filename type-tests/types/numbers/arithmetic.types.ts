import { expectTypeOf } from "expect-type";
import type { Abs, Add, Brand, Divide, IntRange, Modulo, Multiply, Negate, Subtract } from "twintype/types";

type Each<A extends number, B extends number> = [
  Add<A, B>,
  Subtract<A, B>,
  Multiply<A, B>,
  Divide<A, B>,
  Modulo<A, B>,
];
type Five<T> = [T, T, T, T, T];
declare enum Level {
  High = 6,
}
expectTypeOf<Each<-7, 2>>().toEqualTypeOf<[-5, -9, -14, -3, -1]>();
expectTypeOf<Each<0, -3>>().toEqualTypeOf<[-3, 3, 0, 0, 0]>();
expectTypeOf<Each<5, 0>>().toEqualTypeOf<[5, 5, 0, number, number]>();
expectTypeOf<Each<4 | 9, 2 | 3>>().toEqualTypeOf<
  [6 | 7 | 11 | 12, 2 | 1 | 7 | 6, 8 | 12 | 18 | 27, 2 | 1 | 4 | 3, 0 | 1]
>();
expectTypeOf<Each<9007199254740991, 1>>().toEqualTypeOf<
  [number, 9007199254740990, 9007199254740991, 9007199254740991, 0]
>();
expectTypeOf<Each<9007199254740992, 1>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Multiply<999, 88011090292900>>().toEqualTypeOf<number>();
expectTypeOf<Each<10000000000000000, 0>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<Level.High, 2>>().toEqualTypeOf<[8, 4, 12, 3, 0]>();
expectTypeOf<Each<1.5, 1>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<1, 1e21>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<number, 1>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<1, Brand<number, "Cents">>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<any, 1>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<1, any>>().toEqualTypeOf<Five<number>>();
expectTypeOf<Each<never, 1>>().toEqualTypeOf<Five<never>>();
expectTypeOf<Each<1, never>>().toEqualTypeOf<Five<never>>();

type Signs<N extends number> = [Abs<N>, Negate<N>];
expectTypeOf<Signs<0>>().toEqualTypeOf<[0, 0]>();
expectTypeOf<Signs<-1.5e-9>>().toEqualTypeOf<[1.5e-9, 1.5e-9]>();
expectTypeOf<Signs<-1 | 2>>().toEqualTypeOf<[1 | 2, 1 | -2]>();
expectTypeOf<Signs<number>>().toEqualTypeOf<[number, number]>();
expectTypeOf<Signs<Brand<number, "Cents">>>().toEqualTypeOf<[number, number]>();
expectTypeOf<Signs<any>>().toEqualTypeOf<[number, number]>();
expectTypeOf<Signs<never>>().toEqualTypeOf<[never, never]>();

expectTypeOf<IntRange<-2, 2>>().toEqualTypeOf<-2 | -1 | 0 | 1>();
expectTypeOf<IntRange<98, 102>>().toEqualTypeOf<98 | 99 | 100 | 101>();
expectTypeOf<IntRange<0, 10, 4>>().toEqualTypeOf<0 | 4 | 8>();
expectTypeOf<IntRange<0 | 5, 2 | 6, 5>>().toEqualTypeOf<0 | 5>();
expectTypeOf<IntRange<1, 1>>().toBeNever();
expectTypeOf<IntRange<2, 1>>().toBeNever();
expectTypeOf<IntRange<0, 10_001>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<-9007199254740991, 9007199254740991>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<0, 5, 0>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<0, 5, -1>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<0, 1.5>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<0, number>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<any, 5>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<0, never>>().toBeNever();
