import { expectTypeOf } from "expect-type";
import type {
  Brand,
  Compare,
  GreaterThan,
  GreaterThanOrEqual,
  LessThan,
  LessThanOrEqual,
  Max,
  Min,
} from "twintype/types";

type Each<A extends number, B extends number> = [
  Compare<A, B>,
  LessThan<A, B>,
  LessThanOrEqual<A, B>,
  GreaterThan<A, B>,
  GreaterThanOrEqual<A, B>,
  Min<A, B>,
  Max<A, B>,
];
expectTypeOf<Each<9, 10>>().toEqualTypeOf<[-1, true, true, false, false, 9, 10]>();
expectTypeOf<Each<-1.5, -1.5>>().toEqualTypeOf<[0, false, true, false, true, -1.5, -1.5]>();
expectTypeOf<Each<1e21, 1e-7>>().toEqualTypeOf<[1, false, false, true, true, 1e-7, 1e21]>();
expectTypeOf<Each<1 | 2, 3>>().toEqualTypeOf<[-1, true, true, false, false, 1 | 2, 3]>();
expectTypeOf<Each<1 | 5, 3>>().toEqualTypeOf<[-1 | 1, boolean, boolean, boolean, boolean, 1 | 3, 3 | 5]>();

type Open = [-1 | 0 | 1, boolean, boolean, boolean, boolean, number, number];
expectTypeOf<Each<number, 1>>().toEqualTypeOf<Open>();
expectTypeOf<Each<number, number>>().toEqualTypeOf<Open>();
expectTypeOf<Each<1, Brand<number, "Cents">>>().toEqualTypeOf<Open>();
expectTypeOf<Each<any, 1>>().toEqualTypeOf<Open>();
expectTypeOf<Each<1, any>>().toEqualTypeOf<Open>();
expectTypeOf<Each<never, 1>>().toEqualTypeOf<[never, never, never, never, never, never, never]>();
expectTypeOf<Each<1, never>>().toEqualTypeOf<[never, never, never, never, never, never, never]>();
