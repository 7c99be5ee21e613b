// Where the types leave the answer open. Literal lists are compared with JavaScript in lists.test.ts.
import { expectTypeOf } from "expect-type";
import type {
  Call,
  EveryTuple,
  ExtendsFn,
  FindTuple,
  FlatMapTuple,
  GroupTuple,
  IdentityFn,
  LengthFn,
  PartitionTuple,
  SomeTuple,
  SortTuple,
  SplitFn,
  StartsWithFn,
  Throw,
} from "twintype/types";

type IsText = ExtendsFn<string>;

expectTypeOf<Call<FindTuple<IsText>, [1, "a" | 2, "b", "c"]>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<Call<FindTuple<IsText>, readonly [1, "a"?]>>().toEqualTypeOf<"a" | undefined>();
expectTypeOf<Call<FindTuple<IsText>, [...(1 | "a")[], "b"]>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<Call<FindTuple<IsText>, string[]>>().toEqualTypeOf<string | undefined>();
expectTypeOf<Call<FindTuple<IsText>, never>>().toBeNever();

expectTypeOf<Call<SomeTuple<IsText>, [1, "a" | 2]>>().toEqualTypeOf<boolean>();
expectTypeOf<Call<SomeTuple<IsText>, number[]>>().toEqualTypeOf<false>();
expectTypeOf<Call<EveryTuple<IsText>, ["a", 1?]>>().toEqualTypeOf<boolean>();
expectTypeOf<Call<EveryTuple<IsText>, number[]>>().toEqualTypeOf<boolean>();
expectTypeOf<Call<EveryTuple<IsText>, 1>>().toEqualTypeOf<Throw<"EveryTuple takes a tuple or an array">>();

expectTypeOf<Call<PartitionTuple<IsText>, readonly (1 | "a")[]>>().toEqualTypeOf<["a"[], 1[]]>();
expectTypeOf<Call<FlatMapTuple<SplitFn<" ">>, ["a b", string]>>().toEqualTypeOf<["a", "b", ...string[]]>();
expectTypeOf<Call<FlatMapTuple<IdentityFn>, [1, [2, [3]]]>>().toEqualTypeOf<[1, 2, [3]]>();

expectTypeOf<Call<GroupTuple<LengthFn>, ["a" | "bc"]>>().toEqualTypeOf<{ 1?: ["a"]; 2?: ["bc"] }>();
expectTypeOf<Call<GroupTuple<LengthFn>, ("a" | "bc")[]>>().toEqualTypeOf<{ 1?: "a"[]; 2?: "bc"[] }>();
expectTypeOf<Call<GroupTuple<LengthFn>, [string]>>().toEqualTypeOf<{ [size: number]: string[] }>();
expectTypeOf<Call<GroupTuple<LengthFn>, [1]>>().toEqualTypeOf<Throw<"LengthFn takes a string">>();
expectTypeOf<Call<GroupTuple<IdentityFn>, [null]>>().toEqualTypeOf<
  Throw<"the function of GroupTuple must give a key">
>();

expectTypeOf<Call<SortTuple, readonly [2, 1?]>>().toEqualTypeOf<[2] | [1, 2]>();
expectTypeOf<Call<SortTuple, [2, 1 | 3]>>().toEqualTypeOf<[1 | 2 | 3, 1 | 2 | 3]>();
expectTypeOf<Call<SortTuple, [2, ...1[]]>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Call<SortTuple, any>>().toEqualTypeOf<any[]>();
expectTypeOf<Call<SortTuple, ["b", "a"]>>().toEqualTypeOf<
  Throw<"SortTuple needs a comparison for elements that are not numbers">
>();

// An error from the predicate is the result, if the search gets that far.
type IsA = StartsWithFn<"a">;
type NoText = Throw<"StartsWithFn takes a string">;
expectTypeOf<Call<FindTuple<IsA>, ["b", 1, "a"]>>().toEqualTypeOf<NoText>();
expectTypeOf<Call<FindTuple<IsA>, ["a", 1]>>().toEqualTypeOf<"a">();
expectTypeOf<Call<SomeTuple<IsA>, number[]>>().toEqualTypeOf<NoText>();
expectTypeOf<Call<EveryTuple<IsA>, ["a", 1]>>().toEqualTypeOf<NoText>();
expectTypeOf<Call<EveryTuple<IsA>, ["b", 1]>>().toEqualTypeOf<false>();
expectTypeOf<Call<PartitionTuple<IsA>, ["a", 1]>>().toEqualTypeOf<NoText>();
