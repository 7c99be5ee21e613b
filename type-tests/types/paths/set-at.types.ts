import { expectTypeOf } from "expect-type";
import type { Get, SetAt, Throw } from "twintype/types";

expectTypeOf<SetAt<{ a: { b: 1; c: 2 }; d: 3 }, "a.b", "x">>().toEqualTypeOf<{ a: { b: "x"; c: 2 }; d: 3 }>();
expectTypeOf<SetAt<{ readonly a?: { b?: 1 } | null }, "a.b", "x">>().toEqualTypeOf<{
  readonly a?: { b?: "x" } | null;
}>();
expectTypeOf<SetAt<{ a: 1 } | { b: 2 }, "a", "x">>().toEqualTypeOf<{ a: "x" } | { b: 2 }>();
expectTypeOf<SetAt<{ a: 1; b: 2 }, "a" | "b", "x">>().toEqualTypeOf<{ a: "x"; b: 2 } | { a: 1; b: "x" }>();
expectTypeOf<SetAt<{ 1: 1; "x.y": { z: 1 } }, "x.y.z", "x">>().toEqualTypeOf<{ 1: 1; "x.y": { z: "x" } }>();
expectTypeOf<SetAt<{ 1: 1 }, "1", "x">>().toEqualTypeOf<{ 1: "x" }>();

expectTypeOf<SetAt<readonly [1, { a: 2 }, 3?], "1.a", "x">>().toEqualTypeOf<readonly [1, { a: "x" }, 3?]>();
expectTypeOf<SetAt<[1, ...2[]], "3", "x">>().toEqualTypeOf<[1, ...(2 | "x")[]]>();
expectTypeOf<SetAt<[1, ...2[]], "0", "x">>().toEqualTypeOf<["x", ...2[]]>();
expectTypeOf<SetAt<1[], "0", "x">>().toEqualTypeOf<(1 | "x")[]>();
expectTypeOf<SetAt<readonly { a: 1 }[], `${number}.a`, "x">>().toEqualTypeOf<readonly { a: "x" }[]>();
expectTypeOf<SetAt<Record<string, 1>, "k", "x">>().toEqualTypeOf<Record<string, 1 | "x">>();
expectTypeOf<SetAt<Record<string, { a: 1 }>, `${string}.a`, "x">>().toEqualTypeOf<
  Record<string, { a: "x" }>
>();

type Dir = { name: string; up?: Dir };
expectTypeOf<Get<SetAt<Dir, "up.up.name", 1>, "up.up.name">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<SetAt<Dir, "up.up.name", 1>, "up.up.up.name">>().toEqualTypeOf<string | undefined>();
expectTypeOf<SetAt<Dir, "up.nome", 1>>().toEqualTypeOf<Throw<"'nome' is not a key of 'up'">>();
expectTypeOf<SetAt<Dir, string, 1>>().toBeUnknown();
expectTypeOf<SetAt<Dir, never, 1>>().toBeNever();
expectTypeOf<SetAt<any, "a", 1>>().toBeAny();
expectTypeOf<SetAt<unknown, "a", 1>>().toEqualTypeOf<Throw<"'a' is not a key">>();
expectTypeOf<SetAt<never, "a", 1>>().toEqualTypeOf<Throw<"'a' is not a key">>();
expectTypeOf<SetAt<{ list: 1[] }, "list.length", 2>>().toEqualTypeOf<{ list: 1[] & { length: 2 } }>();
expectTypeOf<SetAt<[1], "length", "x">["length"]>().toEqualTypeOf<"x">();
expectTypeOf<SetAt<{ list: [1, 2] }, "list[1]", "x">>().toEqualTypeOf<{ list: [1, "x"] }>();
