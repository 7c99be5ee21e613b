import { expectTypeOf } from "expect-type";
import type {
  Concat,
  Extends,
  Flatten,
  Includes,
  NonEmptyArray,
  Reverse,
  TupleOf,
  Zip,
} from "twintype/types";

expectTypeOf<Reverse<readonly [1, 2]>>().toEqualTypeOf<readonly [2, 1]>();
expectTypeOf<Reverse<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Reverse<[1, 2?]>>().toEqualTypeOf<[1] | [2, 1]>();
expectTypeOf<Reverse<[1, 2 | undefined]>>().toEqualTypeOf<[2 | undefined, 1]>();
expectTypeOf<Reverse<[1, 2, ...3[], 4]>>().toEqualTypeOf<[4, ...3[], 2, 1]>();
expectTypeOf<Reverse<[1?, ...2[]]>>().toEqualTypeOf<[] | [...2[], 1]>();
expectTypeOf<Reverse<readonly string[]>>().toEqualTypeOf<readonly string[]>();
expectTypeOf<Reverse<[1, 2] | [3]>>().toEqualTypeOf<[2, 1] | [3]>();
expectTypeOf<Reverse<[any, unknown, never]>>().toEqualTypeOf<[never, unknown, any]>();
expectTypeOf<Reverse<any>>().toEqualTypeOf<any[]>();
expectTypeOf<Reverse<never>>().toBeNever();

expectTypeOf<Concat<readonly [1], readonly [2, 3?]>>().toEqualTypeOf<[1, 2, 3?]>();
expectTypeOf<Concat<[1?], [2]>>().toEqualTypeOf<[2] | [1, 2]>();
expectTypeOf<Concat<[1, ...2[]], [3]>>().toEqualTypeOf<[1, ...2[], 3]>();
expectTypeOf<Concat<string[], number[]>>().toEqualTypeOf<(string | number)[]>();
expectTypeOf<Concat<[1] | [2], [3] | []>>().toEqualTypeOf<[1, 3] | [1] | [2, 3] | [2]>();
expectTypeOf<Concat<[1], unknown[]>>().toEqualTypeOf<[1, ...unknown[]]>();
expectTypeOf<Concat<any, [1]>>().toEqualTypeOf<[...any[], 1]>();
expectTypeOf<Concat<[1], any>>().toEqualTypeOf<[1, ...any[]]>();
expectTypeOf<Concat<never, [1]>>().toBeNever();
expectTypeOf<Concat<[1], never>>().toBeNever();

expectTypeOf<Flatten<readonly [1, readonly [2, [3]], []]>>().toEqualTypeOf<[1, 2, [3]]>();
expectTypeOf<Flatten<[[1]], 0>>().toEqualTypeOf<[[1]]>();
expectTypeOf<Flatten<[[[[1]]]], 1_000_000>>().toEqualTypeOf<[1]>();
expectTypeOf<Flatten<[[1, 2?], 3]>>().toEqualTypeOf<[1, 3] | [1, 2, 3]>();
expectTypeOf<Flatten<[1, [2]?]>>().toEqualTypeOf<[1] | [1, 2]>();
expectTypeOf<Flatten<[1, ...[2, 3][], 4]>>().toEqualTypeOf<[1, ...(2 | 3)[], 4]>();
expectTypeOf<Flatten<[1, 2[]]>>().toEqualTypeOf<[1, ...2[]]>();
expectTypeOf<Flatten<[1 | [2, 3]]>>().toEqualTypeOf<[1] | [2, 3]>();
expectTypeOf<Flatten<string[][]>>().toEqualTypeOf<string[]>();
expectTypeOf<Flatten<[[1]] | [2]>>().toEqualTypeOf<[1] | [2]>();
expectTypeOf<Flatten<[[[1]]], 1 | 2>>().toEqualTypeOf<[[1]] | [1]>();
expectTypeOf<Flatten<[[1]], number>>().toEqualTypeOf<unknown[]>();
expectTypeOf<Flatten<[[1]], any>>().toEqualTypeOf<unknown[]>();
expectTypeOf<Flatten<[1, unknown]>>().toEqualTypeOf<[1, ...unknown[]]>();
expectTypeOf<Flatten<any>>().toEqualTypeOf<any[]>();
expectTypeOf<Flatten<never>>().toBeNever();
expectTypeOf<Extends<TupleOf<20, 2>, Flatten<TupleOf<20, 1 | [2]>>>>().toEqualTypeOf<true>();
expectTypeOf<Flatten<TupleOf<20, 1 | [2]>>[number]>().toEqualTypeOf<1 | 2>();
type Nest = 1 | Nest[];
expectTypeOf<Extends<1[], Flatten<Nest[], 1_000_000>>>().toEqualTypeOf<true>();

expectTypeOf<Zip<readonly [1, 2, 3], readonly ["a", "b"]>>().toEqualTypeOf<[[1, "a"], [2, "b"]]>();
expectTypeOf<Zip<[1, 2?], ["a", "b"]>>().toEqualTypeOf<[[1, "a"]] | [[1, "a"], [2, "b"]]>();
expectTypeOf<Zip<[1, ...2[]], ["a", ..."b"[]]>>().toEqualTypeOf<[[1, "a"], ...[2, "b"][]]>();
expectTypeOf<Zip<[1], ["a", ..."b"[]]>>().toEqualTypeOf<[[1, "a"]]>();
expectTypeOf<Zip<[], string[]>>().toEqualTypeOf<[]>();
expectTypeOf<Zip<[1] | [2], ["a"]>>().toEqualTypeOf<[[1, "a"]] | [[2, "a"]]>();
expectTypeOf<Zip<number[], unknown[]>>().toEqualTypeOf<[number, unknown][]>();
expectTypeOf<Zip<any, [1]>>().toEqualTypeOf<[any, 1][]>();
expectTypeOf<Zip<never, [1]>>().toBeNever();

expectTypeOf<Includes<readonly [1, 2], 2>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[], 1>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[1, 2], 1 | 2>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[1 | 2], 1 | 2>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[string], "a">>().toEqualTypeOf<false>();
expectTypeOf<Includes<[1, 2?], 2>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<[1, ...2[]], 2>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<[...1[], 2], 2>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[1] | [2], 1>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<[any], 1>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[1], any>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[unknown, never], never>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[1], unknown>>().toEqualTypeOf<false>();
expectTypeOf<Includes<any, 1>>().toEqualTypeOf<false>();
expectTypeOf<Includes<never, 1>>().toBeNever();

expectTypeOf<TupleOf<0>>().toEqualTypeOf<[]>();
expectTypeOf<TupleOf<2>>().toEqualTypeOf<[unknown, unknown]>();
expectTypeOf<TupleOf<1 | 2, "a" | "b">>().toEqualTypeOf<["a" | "b"] | ["a" | "b", "a" | "b"]>();
expectTypeOf<TupleOf<-1, 1>>().toEqualTypeOf<[]>();
expectTypeOf<TupleOf<1.5, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<10_000, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<1_000_000, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<number, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<any, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<never, 1>>().toBeNever();
expectTypeOf<TupleOf<2, any>>().toEqualTypeOf<[any, any]>();
expectTypeOf<TupleOf<2, never>>().toEqualTypeOf<[never, never]>();

expectTypeOf<NonEmptyArray<string | number>>().toEqualTypeOf<
  readonly [string | number, ...(string | number)[]]
>();
expectTypeOf<NonEmptyArray>().toEqualTypeOf<readonly [unknown, ...unknown[]]>();
expectTypeOf<NonEmptyArray<any>>().toEqualTypeOf<readonly [any, ...any[]]>();
expectTypeOf<NonEmptyArray<never>>().toEqualTypeOf<readonly [never, ...never[]]>();
expectTypeOf<Extends<[1, 1?], NonEmptyArray<1 | undefined>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<1[], NonEmptyArray<1>>>().toEqualTypeOf<false>();
