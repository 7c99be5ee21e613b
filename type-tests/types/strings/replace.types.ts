import { expectTypeOf } from "expect-type";
import type { Repeat, Replace, ReplaceAll } from "twintype/types";

expectTypeOf<Replace<"a-b-c", "-", "+">>().toEqualTypeOf<"a+b-c">();
expectTypeOf<Replace<"ab", "", "+">>().toEqualTypeOf<"+ab">();
expectTypeOf<Replace<"a-b", "-", "$&">>().toEqualTypeOf<"a$&b">();
expectTypeOf<Replace<"a-b" | "c", "-", "+" | "*">>().toEqualTypeOf<"a+b" | "a*b" | "c">();
expectTypeOf<Replace<"a-b", "-", string>>().toEqualTypeOf<`a${string}b`>();
expectTypeOf<Replace<"a-b", "-", any>>().toEqualTypeOf<`a${string}b`>();
expectTypeOf<Replace<"a-b", string, "+">>().toEqualTypeOf<string>();
expectTypeOf<Replace<string, "-", "+">>().toEqualTypeOf<string>();
expectTypeOf<Replace<any, "-", "+">>().toEqualTypeOf<string>();
expectTypeOf<Replace<never, "-", "+">>().toBeNever();

expectTypeOf<ReplaceAll<"aaa", "aa", "a">>().toEqualTypeOf<"aa">();
expectTypeOf<ReplaceAll<"a😀", "", "-">>().toEqualTypeOf<"-a-😀-">();
expectTypeOf<ReplaceAll<"a-b.c", "-" | ".", "">>().toEqualTypeOf<"ab.c" | "a-bc">();
expectTypeOf<ReplaceAll<"a-b-c", "-", "+" | "*">>().toEqualTypeOf<"a+b+c" | "a*b*c">();
expectTypeOf<ReplaceAll<"a-b-c", "-", `${number}`>>().toEqualTypeOf<`a${number}b${number}c`>();
expectTypeOf<ReplaceAll<`a-${string}`, "-", "+">>().toEqualTypeOf<string>();
expectTypeOf<ReplaceAll<"a-b", any, "+">>().toEqualTypeOf<string>();
expectTypeOf<ReplaceAll<any, "-", "+">>().toEqualTypeOf<string>();
expectTypeOf<ReplaceAll<never, "-", "+">>().toBeNever();
expectTypeOf<ReplaceAll<"a-b", never, "+">>().toBeNever();
expectTypeOf<ReplaceAll<"a-b", "-", never>>().toBeNever();

expectTypeOf<Repeat<"ab", 0>>().toEqualTypeOf<"">();
expectTypeOf<Repeat<"a" | "b", 2 | 3>>().toEqualTypeOf<"aa" | "bb" | "aaa" | "bbb">();
expectTypeOf<Repeat<"a", -1>>().toBeNever();
expectTypeOf<Repeat<"a", 1.5>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<"a", 100_000>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<"a", 1_000_000_000>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<"a", number>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<"a", any>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<string, 2>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<any, 2>>().toEqualTypeOf<string>();
expectTypeOf<Repeat<never, 2>>().toBeNever();
expectTypeOf<Repeat<"a", never>>().toBeNever();
