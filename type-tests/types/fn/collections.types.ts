import { expectTypeOf } from "expect-type";
import type {
  AddFn,
  Call,
  ConstantFn,
  ExtendsFn,
  FilterKeys,
  FilterTuple,
  FilterUnion,
  FilterValues,
  Fn,
  IdentityFn,
  MapKeys,
  MapTuple,
  MapUnion,
  MapValues,
  ReduceObject,
  ReduceTuple,
  ReduceUnion,
  StartsWithFn,
  Throw,
  UppercaseFn,
} from "twintype/types";

interface Boxed extends Fn {
  return: [this["arg"]];
}
type IsText = ExtendsFn<string>;

type Boxes<T> = Call<MapTuple<Boxed>, T>;
expectTypeOf<Boxes<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Boxes<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<readonly [[1], [2]?, ...[3][]]>();
expectTypeOf<Call<MapTuple<AddFn<1>>, [1, 2?]>>().toEqualTypeOf<[2, 3?]>();
expectTypeOf<Boxes<(1 | undefined)[]>>().toEqualTypeOf<[1 | undefined][]>();
expectTypeOf<Boxes<[1] | 2[]>>().toEqualTypeOf<[[1]] | [2][]>();
expectTypeOf<Boxes<any>>().toEqualTypeOf<[any][]>();
expectTypeOf<Boxes<never>>().toBeNever();
expectTypeOf<Boxes<unknown>>().toEqualTypeOf<Throw<"MapTuple takes a tuple or an array">>();

type Texts<T> = Call<FilterTuple<IsText>, T>;
expectTypeOf<Texts<readonly ["a", 1, "b", ["c"]]>>().toEqualTypeOf<readonly ["a", "b"]>();
expectTypeOf<Texts<["a" | 1, "b"]>>().toEqualTypeOf<["a", "b"] | ["b"]>();
expectTypeOf<Texts<[1, "a"?]>>().toEqualTypeOf<[] | ["a"]>();
expectTypeOf<Texts<["a", ...(1 | "b")[], 2]>>().toEqualTypeOf<["a", ..."b"[]]>();
expectTypeOf<Texts<(string | number)[]>>().toEqualTypeOf<string[]>();
expectTypeOf<Texts<number[]>>().toEqualTypeOf<[]>();
expectTypeOf<Texts<[never, "a"]>>().toEqualTypeOf<["a"]>();
expectTypeOf<Call<FilterTuple<ConstantFn<true>>, [[1], 2[]]>>().toEqualTypeOf<[[1], 2[]]>();
expectTypeOf<Texts<any>>().toEqualTypeOf<any[]>();
expectTypeOf<Texts<never>>().toBeNever();
expectTypeOf<Texts<unknown>>().toEqualTypeOf<Throw<"FilterTuple takes a tuple or an array">>();

type Sum<T> = Call<ReduceTuple<AddFn, 0>, T>;
expectTypeOf<Sum<[]>>().toEqualTypeOf<0>();
expectTypeOf<Sum<readonly [1, 2, 3?]>>().toEqualTypeOf<3 | 6>();
expectTypeOf<Sum<[1] | [2, number]>>().toEqualTypeOf<number>();
expectTypeOf<Call<ReduceTuple<IdentityFn, 0>, [1, 2]>>().toEqualTypeOf<[[0, 1], 2]>();
expectTypeOf<Sum<[1, Throw<"first">, Throw<"second">]>>().toEqualTypeOf<Throw<"first">>();
expectTypeOf<Sum<[1, "a", 2]>>().toEqualTypeOf<Throw<"AddFn takes two numbers">>();
expectTypeOf<Sum<[1, ...2[]]> | Sum<any> | Sum<unknown>>().toEqualTypeOf<
  Throw<"ReduceTuple takes a tuple of known length">
>();
expectTypeOf<Sum<never>>().toBeNever();

expectTypeOf<Call<MapUnion<Boxed>, boolean | string>>().toEqualTypeOf<[true] | [false] | [string]>();
expectTypeOf<Call<MapUnion<Boxed>, any>>().toEqualTypeOf<[any]>();
expectTypeOf<Call<MapUnion<Boxed>, unknown>>().toEqualTypeOf<[unknown]>();
expectTypeOf<Call<MapUnion<Boxed>, never>>().toBeNever();
expectTypeOf<Call<FilterUnion<IsText>, "a" | 1 | `b${string}`>>().toEqualTypeOf<"a" | `b${string}`>();
expectTypeOf<Call<FilterUnion<IsText>, any>>().toBeAny();
expectTypeOf<Call<FilterUnion<IsText>, unknown> | Call<FilterUnion<IsText>, never>>().toBeNever();
expectTypeOf<Call<ReduceUnion<AddFn, 0>, 1 | 2 | 4>>().toEqualTypeOf<7>();
expectTypeOf<Call<ReduceUnion<AddFn, 0>, never>>().toEqualTypeOf<0>();
expectTypeOf<Call<ReduceUnion<IdentityFn, 0>, unknown>>().toEqualTypeOf<[0, unknown]>();
expectTypeOf<Call<ReduceUnion<IdentityFn, 0>, any>>().toEqualTypeOf<[0, any]>();

type Row = { readonly id: 1; name?: "n" };
expectTypeOf<Call<MapValues<Boxed>, Row | { z: 0 }>>().toEqualTypeOf<
  { readonly id: [1]; name?: ["n"] } | { z: [0] }
>();
expectTypeOf<Call<MapValues<Boxed>, Record<string, 1>>>().toEqualTypeOf<Record<string, [1]>>();
expectTypeOf<Call<MapValues<Boxed>, any>>().toEqualTypeOf<Record<string, [any]>>();
expectTypeOf<Call<MapValues<Boxed>, never>>().toBeNever();
expectTypeOf<Call<MapValues<Boxed>, unknown>>().toEqualTypeOf<Throw<"MapValues takes an object">>();
expectTypeOf<Call<MapKeys<UppercaseFn>, Row>>().toEqualTypeOf<{ readonly ID: 1; NAME?: "n" }>();
expectTypeOf<Call<MapKeys<ConstantFn<never>>, Row>>().toEqualTypeOf<{}>();
expectTypeOf<Call<MapKeys<UppercaseFn>, { [key: string]: 1 }>>().toEqualTypeOf<
  Record<Uppercase<string>, 1>
>();
expectTypeOf<Call<MapKeys<UppercaseFn>, { 1: 1 }>>().toEqualTypeOf<Throw<"UppercaseFn takes a string">>();
expectTypeOf<Call<MapKeys<Boxed>, Row>>().toEqualTypeOf<Throw<"the function of MapKeys must give a key">>();
expectTypeOf<Call<MapKeys<Boxed>, unknown>>().toEqualTypeOf<Throw<"MapKeys takes an object">>();
expectTypeOf<Call<FilterValues<IsText>, Row>>().toEqualTypeOf<{ name?: "n" }>();
expectTypeOf<Call<FilterValues<IsText>, 1>>().toEqualTypeOf<Throw<"FilterValues takes an object">>();
expectTypeOf<Call<FilterKeys<ExtendsFn<"id">>, Row>>().toEqualTypeOf<{ readonly id: 1 }>();
expectTypeOf<Call<FilterKeys<IsText>, any>>().toEqualTypeOf<Record<string, any>>();
expectTypeOf<Call<FilterKeys<IsText>, 1>>().toEqualTypeOf<Throw<"FilterKeys takes an object">>();

interface Gather extends Fn {
  return: this["arg"] extends [infer Total, infer Entry] ? Total | Entry : never;
}
expectTypeOf<Call<ReduceObject<Gather, never>, Row>>().toEqualTypeOf<["id", 1] | ["name", "n"]>();
expectTypeOf<Call<ReduceObject<Gather, 0>, {}>>().toEqualTypeOf<0>();
expectTypeOf<Call<ReduceObject<Gather, 0>, never>>().toBeNever();
expectTypeOf<Call<ReduceObject<Gather, 0>, unknown>>().toEqualTypeOf<Throw<"ReduceObject takes an object">>();

// An error from the predicate is the result of a filter.
type IsA = StartsWithFn<"a">;
type NoText = Throw<"StartsWithFn takes a string">;
expectTypeOf<Call<FilterTuple<IsA>, ["a", 1]>>().toEqualTypeOf<NoText>();
expectTypeOf<Call<FilterTuple<IsA>, ["a", "b"?]>>().toEqualTypeOf<["a"]>();
expectTypeOf<Call<FilterUnion<IsA>, "a" | 1>>().toEqualTypeOf<NoText>();
expectTypeOf<Call<FilterValues<IsA>, { x: "a"; y: 1 }>>().toEqualTypeOf<NoText>();
expectTypeOf<Call<FilterValues<IsA>, { x?: "a"; y: "b" }>>().toEqualTypeOf<{ x?: "a" }>();
expectTypeOf<Call<FilterKeys<IsA>, { a: 0; 1: 0 }>>().toEqualTypeOf<NoText>();
