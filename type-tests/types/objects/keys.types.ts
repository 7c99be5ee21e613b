import { expectTypeOf } from "expect-type";
import type {
  KeysByValue,
  OmitByValue,
  OptionalKeys,
  PickByValue,
  ReadonlyKeys,
  RequiredKeys,
  WritableKeys,
} from "twintype/types";

type Mixed = { a: 1; b?: 2; readonly c: undefined; readonly d?: any; e: unknown; f: never };
expectTypeOf<OptionalKeys<Mixed>>().toEqualTypeOf<"b" | "d">();
expectTypeOf<RequiredKeys<Mixed>>().toEqualTypeOf<"a" | "c" | "e" | "f">();
expectTypeOf<ReadonlyKeys<Mixed>>().toEqualTypeOf<"c" | "d">();
expectTypeOf<WritableKeys<Mixed>>().toEqualTypeOf<"a" | "b" | "e" | "f">();

type Keys<T> = [OptionalKeys<T>, RequiredKeys<T>, ReadonlyKeys<T>, WritableKeys<T>];
expectTypeOf<Keys<{ a?: 1 } | { readonly b: 2 }>>().toEqualTypeOf<["a", "b", "b", "a"]>();
expectTypeOf<Keys<{ a?: 1 } & { readonly b: 2 }>>().toEqualTypeOf<["a", "b", "b", "a"]>();
expectTypeOf<Keys<{ [k: string]: unknown; a?: 1; readonly 2: 2 }>>().toEqualTypeOf<["a", 2, 2, "a"]>();
expectTypeOf<Keys<{ toString?: 1; readonly valueOf: 2 }>>().toEqualTypeOf<
  ["toString", "valueOf", "valueOf", "toString"]
>();
expectTypeOf<Keys<[1, 2?, ...3[]]>>().toEqualTypeOf<["1", "0", never, "0" | "1"]>();
expectTypeOf<Keys<readonly [1, 2?]>>().toEqualTypeOf<["1", "0", "0" | "1", never]>();
expectTypeOf<Keys<string | number>>().toEqualTypeOf<[never, never, never, never]>();
expectTypeOf<Keys<any>>().toEqualTypeOf<[never, never, never, never]>();
expectTypeOf<Keys<unknown>>().toEqualTypeOf<[never, never, never, never]>();
expectTypeOf<Keys<never>>().toEqualTypeOf<[never, never, never, never]>();

type Row = { readonly a: "x"; b?: "y"; c: 1 | "z"; d: never; e: unknown };
expectTypeOf<PickByValue<Row, string>>().toEqualTypeOf<{ readonly a: "x" }>();
expectTypeOf<PickByValue<Row, string | undefined>>().toEqualTypeOf<{ readonly a: "x"; b?: "y" }>();
expectTypeOf<PickByValue<Row, never>>().toEqualTypeOf<{ d: never }>();
expectTypeOf<OmitByValue<Row, string | number>>().toEqualTypeOf<{ b?: "y"; d: never; e: unknown }>();
expectTypeOf<OmitByValue<Row, never>>().toEqualTypeOf<{ readonly a: "x"; b?: "y"; c: 1 | "z"; e: unknown }>();
expectTypeOf<KeysByValue<Row, string | number>>().toEqualTypeOf<"a" | "c">();
expectTypeOf<KeysByValue<Row, unknown>>().toEqualTypeOf<"a" | "b" | "c" | "e">();
expectTypeOf<KeysByValue<Row, any>>().toEqualTypeOf<"a" | "b" | "c" | "e">();
expectTypeOf<KeysByValue<{ a: any }, string>>().toEqualTypeOf<"a">();

type ByNumber<T> = [PickByValue<T, number>, OmitByValue<T, number>, KeysByValue<T, number>];
expectTypeOf<ByNumber<{ a: 1 } | { b: "x" }>>().toEqualTypeOf<[{ a: 1 } | {}, {} | { b: "x" }, "a"]>();
expectTypeOf<ByNumber<readonly [1, "x", 2?]>>().toEqualTypeOf<
  [{ readonly 0: 1 }, { readonly 1: "x"; readonly 2?: 2 }, "0"]
>();
expectTypeOf<ByNumber<string>>().toEqualTypeOf<[string, string, never]>();
expectTypeOf<ByNumber<any>>().toEqualTypeOf<[any, any, PropertyKey]>();
expectTypeOf<ByNumber<unknown>>().toEqualTypeOf<[unknown, unknown, never]>();
expectTypeOf<ByNumber<never>>().toEqualTypeOf<[never, never, never]>();
