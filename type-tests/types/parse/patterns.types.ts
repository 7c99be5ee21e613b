import { expectTypeOf } from "expect-type";
import type { TokenParser } from "twintype/parsec";
import type { Checked, Fn, IsExact, Output, Parse, ParseAll, Repeat, Throw } from "twintype/types";

type Leaf = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Element = Leaf | Group;
type Group = ["(", Element[], ")"];

expectTypeOf<Parse<Element, "(1(2))">>().toEqualTypeOf<["(", ["1", ["(", ["2"], ")"]], ")"]>();
expectTypeOf<Parse<Element, "7">>().toEqualTypeOf<"7">();
expectTypeOf<Parse<Group, "(\n">>().toEqualTypeOf<
  Throw<"1:2: expected '(', ')', '0', '1', '2', '3', '4', '5', '6', '7', '8' or '9'">
>();

type Deep = Parse<Element, `${Repeat<"(", 200>}5${Repeat<")", 200>}`>;
type Innermost<T> = T extends ["(", [infer Inner], ")"] ? Innermost<Inner> : T;
expectTypeOf<Innermost<Deep>>().toEqualTypeOf<"5">();

// Sequences and repetitions give back what a later part needs.
expectTypeOf<Parse<["a"[], "a", "b"], "aaab">>().toEqualTypeOf<[["a", "a"], "a", "b"]>();
expectTypeOf<Parse<readonly ["a" | "ab", "c"], "abc">>().toEqualTypeOf<["ab", "c"]>();
expectTypeOf<Parse<""[], "">>().toEqualTypeOf<[]>();
expectTypeOf<Parse<[], "">>().toEqualTypeOf<[]>();
expectTypeOf<Parse<["𝄪", "a"], "𝄪b">>().toEqualTypeOf<Throw<"1:3: expected 'a'">>();

// A longer text is tried before its prefix, on every compiler.
expectTypeOf<ParseAll<("a" | "aa")[], "aa">>().toEqualTypeOf<[["aa"], ["a", "a"]]>();

// Optional and rest elements keep the pattern's shape.
expectTypeOf<Parse<["a", "b"?], "a">>().toEqualTypeOf<["a"]>();
expectTypeOf<Parse<["a", "b"?], "ab">>().toEqualTypeOf<["a", "b"]>();
expectTypeOf<Parse<["a", ..."b"[]], "abb">>().toEqualTypeOf<["a", "b", "b"]>();
expectTypeOf<Parse<["a", ..."b"[], "c"], "abc">>().toEqualTypeOf<["a", "b", "c"]>();

// A predicate takes the shortest text that it accepts and that lets the rest match.
interface IsNumber extends Fn {
  return: this["arg"] extends `${number}` ? true : false;
}
expectTypeOf<Parse<[IsNumber, "px"], "12.5px">>().toEqualTypeOf<["12.5", "px"]>();
expectTypeOf<Parse<[IsNumber, "px"], "apx">>().toExtend<Throw<`1:1: expected ${string}`>>();
expectTypeOf<Parse<[IsNumber, "px"], "apx">>().not.toBeNever();

// So is the type of a parser.
expectTypeOf<Parse<["#", TokenParser<"\\d+">], "#12">>().toEqualTypeOf<["#", "12"]>();

// Where the checker cannot see, it gives the pattern's own shape.
expectTypeOf<Parse<["a", Leaf[]], string>>().toEqualTypeOf<["a", Leaf[]]>();
expectTypeOf<Parse<["a", Leaf[]], `a${string}`>>().toEqualTypeOf<["a", Leaf[]]>();
expectTypeOf<Parse<["a", string], "ab">>().toEqualTypeOf<["a", string]>();
expectTypeOf<Parse<"a", any>>().toEqualTypeOf<"a">();
expectTypeOf<Parse<any, "a">>().toBeUnknown();
expectTypeOf<Parse<unknown, "a">>().toBeUnknown();
expectTypeOf<Parse<"a", never>>().toBeNever();
expectTypeOf<Output<["a" | "b", "c"[]]>>().toEqualTypeOf<["a" | "b", "c"[]]>();
type Sum = [Sum, "+", Leaf] | Leaf;
expectTypeOf<IsExact<Sum, "1+2">>().toEqualTypeOf<false>();

// A union of texts gives the union of results.
expectTypeOf<Parse<["a"[]], "" | "a" | "b">>().toEqualTypeOf<
  [[]] | [["a"]] | Throw<"1:1: expected 'a' or end of input">
>();
expectTypeOf<Checked<Leaf, "1" | "2">>().toEqualTypeOf<"1" | "2">();
expectTypeOf<Checked<"a", "a" | "b">>().toEqualTypeOf<Throw<"1:1: expected 'a'">>();
expectTypeOf<Checked<"a", string>>().toEqualTypeOf<string>();
