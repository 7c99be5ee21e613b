import { expectTypeOf } from "expect-type";
import type {
  Abs,
  Brand,
  Concat,
  Flatten,
  Join,
  KebabCase,
  Length,
  Max,
  Repeat,
  Replace,
  ReplaceAll,
  Reverse,
  Slice,
  Split,
  Subtract,
  Tail,
  ToNumber,
  Trim,
  TupleOf,
  Zip,
} from "twintype/types";

expectTypeOf<Split<"a/b", "/">>().toEqualTypeOf<["a", "b"]>();
expectTypeOf<Split<"", "/">>().toEqualTypeOf<[""]>();
expectTypeOf<Split<"", "">>().toEqualTypeOf<[]>();
expectTypeOf<Split<"q", "">>().toEqualTypeOf<["q"]>();
expectTypeOf<Split<"a😀", "">>().toEqualTypeOf<["a", "😀"]>();
expectTypeOf<Split<"constructor", "r">>().toEqualTypeOf<["const", "ucto", ""]>();
expectTypeOf<Split<"toString", "S">>().toEqualTypeOf<["to", "tring"]>();
expectTypeOf<Split<"a/b" | "c", "/">>().toEqualTypeOf<["a", "b"] | ["c"]>();
expectTypeOf<Split<"a/b.c", "/" | ".">>().toEqualTypeOf<["a", "b.c"] | ["a/b", "c"]>();
expectTypeOf<Split<string, "/">>().toEqualTypeOf<string[]>();
expectTypeOf<Split<`a/${string}`, "/">>().toEqualTypeOf<string[]>();
expectTypeOf<Split<Brand<string, "Path">, "/">>().toEqualTypeOf<string[]>();
expectTypeOf<Split<"a/b", string>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<any, "/">>().toEqualTypeOf<string[]>();
expectTypeOf<Split<"a/b", any>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<never, "/">>().toBeNever();
expectTypeOf<Split<"a/b", never>>().toBeNever();

expectTypeOf<Join<readonly ["a", 1, 2n, true], ".">>().toEqualTypeOf<"a.1.2.true">();
expectTypeOf<Join<[], ".">>().toEqualTypeOf<"">();
expectTypeOf<Join<["a", null, undefined, "b"], ".">>().toEqualTypeOf<"a...b">();
expectTypeOf<Join<["a", "b"?], ".">>().toEqualTypeOf<"a" | "a.b">();
expectTypeOf<Join<["a", ...string[]], ".">>().toEqualTypeOf<"a" | `a.${string}`>();
expectTypeOf<Join<[...string[], "z"], ".">>().toEqualTypeOf<`${string}z`>();
expectTypeOf<Join<string[], ".">>().toEqualTypeOf<string>();
expectTypeOf<Join<["a" | "b", "c"], ".">>().toEqualTypeOf<"a.c" | "b.c">();
expectTypeOf<Join<["a"] | ["b", "c"], ".">>().toEqualTypeOf<"a" | "b.c">();
expectTypeOf<Join<["a", "b", "c"], "." | "/">>().toEqualTypeOf<"a.b.c" | "a/b/c">();
expectTypeOf<Join<["a", number, string], ".">>().toEqualTypeOf<`a.${number}.${string}`>();
expectTypeOf<Join<["a", "b"], string>>().toEqualTypeOf<`a${string}b`>();
expectTypeOf<Join<["a", "b"], any>>().toEqualTypeOf<`a${string}b`>();
expectTypeOf<Join<["a", any], ".">>().toEqualTypeOf<`a.${string}`>();
expectTypeOf<Join<[1, 2, 3, 4, 5, 6, 7, 8, 9, 10?], "">>().toEqualTypeOf<"123456789" | "12345678910">();
expectTypeOf<Join<any, ".">>().toEqualTypeOf<string>();
expectTypeOf<Join<never, ".">>().toBeNever();
expectTypeOf<Join<["a", "b"], never>>().toBeNever();

// Results meet each other's constraints while they are generic.
type Mirror<S extends string> = Uppercase<Join<Reverse<Split<Trim<S>, "">>, "">>;
expectTypeOf<Mirror<" ab ">>().toEqualTypeOf<"BA">();
type Parent<S extends string> = Length<Join<Slice<Split<ReplaceAll<S, "\\", "/">, "/">, 0, -1>, "/">>;
expectTypeOf<Parent<"a\\b/c">>().toEqualTypeOf<3>();
type Padding<S extends string> = Repeat<
  KebabCase<Replace<S, "", "">>,
  Max<Subtract<4, Length<S>>, Abs<ToNumber<"0">>>
>;
expectTypeOf<Padding<"ab">>().toEqualTypeOf<"abab">();
type Paired<T extends readonly unknown[]> = Tail<Flatten<Zip<Concat<T, [0]>, TupleOf<T["length"], 9>>>>;
expectTypeOf<Paired<[1, 2]>>().toEqualTypeOf<[9, 2, 9]>();
