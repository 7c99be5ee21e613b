import { expectTypeOf } from "expect-type";
import type { Head, Last, Tail } from "twintype/types";

expectTypeOf<Head<readonly [1, 2]>>().toEqualTypeOf<1>();
expectTypeOf<Head<[]>>().toEqualTypeOf<undefined>();
expectTypeOf<Head<[1?, 2?]>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Head<[1, ...2[]]>>().toEqualTypeOf<1>();
expectTypeOf<Head<[...1[], 2, 3]>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Head<string[]>>().toEqualTypeOf<string | undefined>();
expectTypeOf<Head<[1] | [2, 3]>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Head<unknown[]>>().toBeUnknown();
expectTypeOf<Head<any>>().toBeAny();
expectTypeOf<Head<never>>().toBeNever();

expectTypeOf<Last<readonly [1, 2]>>().toEqualTypeOf<2>();
expectTypeOf<Last<[]>>().toEqualTypeOf<undefined>();
expectTypeOf<Last<[1, 2?]>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Last<[1, 2, ...3[]]>>().toEqualTypeOf<2 | 3>();
expectTypeOf<Last<[...1[], 2]>>().toEqualTypeOf<2>();
expectTypeOf<Last<number[]>>().toEqualTypeOf<number | undefined>();
expectTypeOf<Last<[1] | [2, 3]>>().toEqualTypeOf<1 | 3>();
expectTypeOf<Last<unknown[]>>().toBeUnknown();
expectTypeOf<Last<any>>().toBeAny();
expectTypeOf<Last<never>>().toBeNever();

expectTypeOf<Tail<readonly [1, 2]>>().toEqualTypeOf<readonly [2]>();
expectTypeOf<Tail<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Tail<[1?, 2?]>>().toEqualTypeOf<[2?]>();
expectTypeOf<Tail<[1, ...2[], 3]>>().toEqualTypeOf<[...2[], 3]>();
expectTypeOf<Tail<[...1[], 2]>>().toEqualTypeOf<[...1[], 2] | []>();
expectTypeOf<Tail<string[]>>().toEqualTypeOf<string[]>();
expectTypeOf<Tail<[1] | [2, 3]>>().toEqualTypeOf<[] | [3]>();
expectTypeOf<Tail<unknown[]>>().toEqualTypeOf<unknown[]>();
expectTypeOf<Tail<any>>().toEqualTypeOf<any[]>();
expectTypeOf<Tail<never>>().toBeNever();
