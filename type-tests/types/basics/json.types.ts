import { expectTypeOf } from "expect-type";
import type { Brand, Extends, JsonObject, JsonValue, Jsonify } from "twintype/types";

expectTypeOf<Extends<{ a: [1, "b", null, { c: readonly boolean[] }] }, JsonValue>>().toEqualTypeOf<true>();
expectTypeOf<Extends<{ a?: 1 }, JsonValue>>().toEqualTypeOf<true>();
expectTypeOf<Extends<{ a: undefined }, JsonValue>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ a: Date }, JsonValue>>().toEqualTypeOf<false>();
expectTypeOf<Extends<bigint, JsonValue>>().toEqualTypeOf<false>();
expectTypeOf<Extends<unknown, JsonValue>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ a: 1 }, JsonObject>>().toEqualTypeOf<true>();
expectTypeOf<Extends<1[], JsonObject>>().toEqualTypeOf<false>();

expectTypeOf<Jsonify<"a" | number | boolean | null>>().toEqualTypeOf<"a" | number | boolean | null>();
expectTypeOf<Jsonify<Date | URL>>().toEqualTypeOf<string>();
expectTypeOf<Jsonify<{ toJSON(): { at: Date } }>>().toEqualTypeOf<{ at: string }>();
expectTypeOf<Jsonify<Brand<string, "Id">>>().toEqualTypeOf<Brand<string, "Id">>();
expectTypeOf<Jsonify<Map<string, 1> | Set<1> | RegExp>>().toEqualTypeOf<Record<string, never>>();
expectTypeOf<Jsonify<Uint8Array>>().toEqualTypeOf<Record<string, number>>();
expectTypeOf<Jsonify<undefined | bigint | (() => void)>>().toBeNever();
expectTypeOf<Jsonify<any>>().toBeAny();
expectTypeOf<Jsonify<unknown>>().toEqualTypeOf<JsonValue>();
expectTypeOf<Jsonify<never>>().toBeNever();

// Objects lose what JSON cannot hold.
expectTypeOf<Jsonify<{ readonly a: 1; b?: Date; c: 3 | undefined }>>().toEqualTypeOf<{
  a: 1;
  b?: string;
  c?: 3;
}>();
expectTypeOf<Jsonify<{ a: 1; run(): void; none: undefined; [Symbol.iterator]: 1 }>>().toEqualTypeOf<{
  a: 1;
}>();
expectTypeOf<Jsonify<{ a: any; b: unknown }>>().toEqualTypeOf<{ a: any; b?: JsonValue }>();
expectTypeOf<Jsonify<Record<string, Date | undefined>>>().toEqualTypeOf<Record<string, string>>();
expectTypeOf<Jsonify<Record<`at${string}`, Date | undefined>>>().toEqualTypeOf<
  Record<`at${string}`, string>
>();
expectTypeOf<Jsonify<{ a: Date } | { b: 1 }>>().toEqualTypeOf<{ a: string } | { b: 1 }>();
expectTypeOf<Jsonify<{}>>().toEqualTypeOf<{}>();

// Arrays hold `null` in its place.
expectTypeOf<Jsonify<readonly (Date | undefined)[]>>().toEqualTypeOf<(string | null)[]>();
expectTypeOf<Jsonify<readonly [Date, undefined, () => void]>>().toEqualTypeOf<[string, null, null]>();
expectTypeOf<Jsonify<[1, ...Date[], 2]>>().toEqualTypeOf<[1, ...string[], 2]>();
expectTypeOf<Jsonify<[1, Date?]>>().toEqualTypeOf<[1, (string | null)?]>();
expectTypeOf<Jsonify<RegExpMatchArray>>().toEqualTypeOf<string[]>();
expectTypeOf<Jsonify<[]>>().toEqualTypeOf<[]>();

interface Post {
  at: Date;
  replies: Post[];
}
expectTypeOf<Jsonify<Post>["replies"][number]["replies"][number]["at"]>().toEqualTypeOf<string>();
expectTypeOf<Extends<Jsonify<Post>, JsonValue>>().toEqualTypeOf<true>();
expectTypeOf<Extends<Jsonify<JsonValue>, JsonValue>>().toEqualTypeOf<true>();
type Pair = Date | [Pair, Pair];
expectTypeOf<Extends<[string, [string, string]], Jsonify<Pair>>>().toEqualTypeOf<true>();

/* eslint-disable @typescript-eslint/no-wrapper-object-types -- the wrapper objects are the subject */
expectTypeOf<Jsonify<[Number, String, Boolean]>>().toEqualTypeOf<[number, string, boolean]>();
expectTypeOf<Jsonify<BigInt>>().toBeNever();
expectTypeOf<Jsonify<{ valueOf(): boolean; a: 1 }>>().toEqualTypeOf<{ a: 1 }>();

// What a built-in class declares is out of JSON's sight. What a subclass adds is not.
expectTypeOf<keyof Jsonify<File>>().toBeNever();
expectTypeOf<keyof Jsonify<HTMLInputElement>>().toBeNever();
expectTypeOf<keyof Jsonify<TypeError>>().toBeNever();
expectTypeOf<Jsonify<(Error & { code: 1 }) | (EventTarget & { at: Date })>>().toEqualTypeOf<
  { code: 1 } | { at: string }
>();
expectTypeOf<Jsonify<{ name: "a"; message: "b"; stack?: "c" }>>().toEqualTypeOf<{
  name: "a";
  message: "b";
  stack?: "c";
}>();
expectTypeOf<Jsonify<Brand<[Date, 1], "Pair">>>().toEqualTypeOf<[string, 1]>();
