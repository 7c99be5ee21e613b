import { expectTypeOf } from "expect-type";
import type { Entries, FromEntries, Invert, ValueOf } from "twintype/types";

expectTypeOf<ValueOf<{ a: 1; readonly b?: 2 }>>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<ValueOf<{ a: 1; b: 2 }, "a">>().toEqualTypeOf<1>();
expectTypeOf<ValueOf<{ a: 1 } | { b: 2 } | null>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ValueOf<Record<string, 1>>>().toEqualTypeOf<1>();
expectTypeOf<ValueOf<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<1 | 2 | 3 | undefined>();
expectTypeOf<ValueOf<[1, 2], 1>>().toEqualTypeOf<2>();
expectTypeOf<ValueOf<string | number>>().toBeNever();
expectTypeOf<ValueOf<any>>().toBeAny();
expectTypeOf<ValueOf<unknown>>().toBeNever();
expectTypeOf<ValueOf<never>>().toBeNever();

expectTypeOf<Entries<{ readonly a: 1; b?: 2; 3: 4; [Symbol.iterator]: 5 }>>().toEqualTypeOf<
  (["a", 1] | ["b", 2] | ["3", 4])[]
>();
expectTypeOf<Entries<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<["a", 1][] | ["b", 2][]>();
expectTypeOf<Entries<Record<string, 1>>>().toEqualTypeOf<[string, 1][]>();
expectTypeOf<Entries<Record<number, 1>>>().toEqualTypeOf<[`${number}`, 1][]>();
expectTypeOf<Entries<readonly [1, ...2[]]>>().toEqualTypeOf<[number, 1 | 2][]>();
expectTypeOf<Entries<ReadonlyMap<1, 2>>>().toEqualTypeOf<[1, 2][]>();
expectTypeOf<Entries<Set<1>>>().toEqualTypeOf<[1, 1][]>();
expectTypeOf<Entries<{}>>().toEqualTypeOf<never[]>();
expectTypeOf<Entries<object>>().toEqualTypeOf<[string, unknown][]>();
expectTypeOf<Entries<string>>().toEqualTypeOf<[string, string][]>();
expectTypeOf<Entries<number>>().toEqualTypeOf<never[]>();
expectTypeOf<Entries<any>>().toEqualTypeOf<[string, any][]>();
expectTypeOf<Entries<unknown>>().toEqualTypeOf<[string, unknown][]>();
expectTypeOf<Entries<never>>().toBeNever();

expectTypeOf<FromEntries<readonly [readonly ["a", 1], readonly [2, 3]]>>().toEqualTypeOf<{ a: 1; 2: 3 }>();
expectTypeOf<FromEntries<[["a", 1], ["a", 2]]>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<FromEntries<[["a", 1], ["a" | "b", 2]]>>().toEqualTypeOf<{ a: 1 | 2; b?: 2 }>();
expectTypeOf<FromEntries<[["a", 1], ["b", 2]?]>>().toEqualTypeOf<{ a: 1 } | { a: 1; b: 2 }>();
expectTypeOf<FromEntries<[["a", 1], ...["b", 2][], ["c", 3]]>>().toEqualTypeOf<{ a: 1; b?: 2; c: 3 }>();
expectTypeOf<FromEntries<[["a", 1]] | [["b", 2]]>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
expectTypeOf<FromEntries<[["toString", 1], ["a", 2]]>>().toEqualTypeOf<{ toString: 1; a: 2 }>();
expectTypeOf<FromEntries<[string, 1][]>>().toEqualTypeOf<Record<string, 1>>();
expectTypeOf<FromEntries<[[number, 1]]>>().toEqualTypeOf<Record<number, 1>>();
expectTypeOf<FromEntries<Entries<{ a: 1; b: 2 }>>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf<FromEntries<[["a", unknown], ["b", any]]>>().toEqualTypeOf<{ a: unknown; b: any }>();
expectTypeOf<FromEntries<[]>>().toEqualTypeOf<{}>();
expectTypeOf<FromEntries<any>>().toEqualTypeOf<Record<string, any>>();
expectTypeOf<FromEntries<never>>().toBeNever();

expectTypeOf<Invert<{ a: "x"; b: "x"; c: 1; d: Date }>>().toEqualTypeOf<{ x: "a" | "b"; 1: "c" }>();
expectTypeOf<Invert<{ readonly a: "x" | "y" }>>().toEqualTypeOf<{ readonly x: "a"; readonly y: "a" }>();
expectTypeOf<Invert<{ a?: "x" }>>().toEqualTypeOf<{ x?: "a" }>();
expectTypeOf<Invert<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<{ 1: "a" } | { 2: "b" }>();
expectTypeOf<Invert<{ a: string }>>().toEqualTypeOf<Record<string, "a">>();
expectTypeOf<Invert<readonly ["a", "b"]>>().toEqualTypeOf<{ readonly a: "0"; readonly b: "1" }>();
expectTypeOf<Invert<string>>().toEqualTypeOf<string>();
expectTypeOf<Invert<any>>().toBeAny();
expectTypeOf<Invert<unknown>>().toBeUnknown();
expectTypeOf<Invert<never>>().toBeNever();

expectTypeOf<ValueOf<{ a: 1; b: 2 }, any>>().toEqualTypeOf<1 | 2>();
expectTypeOf<FromEntries<[["a", 1], [string, 2]]>["a"]>().toEqualTypeOf<1 | 2>();

// With distinct keys, and with a later value that fits the earlier one.
expectTypeOf<FromEntries<readonly [readonly ["a", 1], readonly ["0", 2]]>>().toEqualTypeOf<{
  a: 1;
  "0": 2;
}>();
expectTypeOf<FromEntries<[["a", number], ["b", 0], ["a", 1]]>>().toEqualTypeOf<{ a: 1; b: 0 }>();
