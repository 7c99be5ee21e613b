import { expectTypeOf } from "expect-type";
import type { Defer, Result, Throw, x1e9 } from "twintype/types";

type Strip<S> = S extends `0${infer Rest}` ? Defer<Strip<Rest>> : Result<S>;

expectTypeOf<x1e9<Result<1>>>().toEqualTypeOf<1>();
expectTypeOf<x1e9<Strip<"007">>>().toEqualTypeOf<"7">();
expectTypeOf<x1e9<Strip<"1" | "0000000000000000000000002">>>().toEqualTypeOf<"1" | "2">();
expectTypeOf<x1e9<never>>().toBeNever();
expectTypeOf<x1e9<Result<any>>>().toBeAny();

type NotAStep = Throw<"x1e9: a step must be a Defer or a Result">;
expectTypeOf<x1e9<Defer<"plain">>>().toEqualTypeOf<NotAStep>();
expectTypeOf<x1e9<any>>().toEqualTypeOf<NotAStep>();
expectTypeOf<x1e9<unknown>>().toEqualTypeOf<NotAStep>();
