import { expectTypeOf } from "expect-type";
import type {
  Extends,
  SetNonNullable,
  SetOptional,
  SetReadonly,
  SetRequired,
  Writable,
} from "twintype/types";

expectTypeOf<Writable<{ readonly a: 1; readonly b?: { readonly c: 2 } }>>().toEqualTypeOf<{
  a: 1;
  b?: { readonly c: 2 };
}>();
expectTypeOf<Writable<{ readonly a?: 1; readonly b: 2 }, "a">>().toEqualTypeOf<{ a?: 1; readonly b: 2 }>();
expectTypeOf<Writable<{ readonly a: 1 }, never>>().toEqualTypeOf<{ readonly a: 1 }>();
expectTypeOf<Writable<{ readonly a: 1 } | { readonly b: 2 } | null>>().toEqualTypeOf<
  { a: 1 } | { b: 2 } | null
>();
expectTypeOf<Writable<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<[1, 2?, ...3[]]>();
expectTypeOf<Writable<ReadonlyMap<1, 2> | ReadonlySet<3>>>().toEqualTypeOf<Map<1, 2> | Set<3>>();
expectTypeOf<Writable<string | Date | (() => 1)>>().toEqualTypeOf<string | Date | (() => 1)>();
expectTypeOf<Writable<any>>().toBeAny();
expectTypeOf<Writable<unknown>>().toBeUnknown();
expectTypeOf<Writable<never>>().toBeNever();

expectTypeOf<SetOptional<{ readonly a: 1; b: 2; c?: 3 }, "a" | "c">>().toEqualTypeOf<{
  readonly a?: 1;
  b: 2;
  c?: 3;
}>();
expectTypeOf<SetOptional<{ a: 1 } | { b: 2 } | string, "a">>().toEqualTypeOf<{ a?: 1 } | { b: 2 } | string>();
expectTypeOf<SetOptional<{ [k: string]: unknown; a: 1; b: 2 }, "a">>().toEqualTypeOf<{
  [k: string]: unknown;
  a?: 1;
  b: 2;
}>();
expectTypeOf<SetOptional<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Extends<{ a: 1 }, SetOptional<{ a: 1; valueOf(): number }, "valueOf">>>().toEqualTypeOf<true>();
expectTypeOf<SetOptional<readonly [1, 2, 3], 1 | 2>>().toEqualTypeOf<readonly [1, 2?, 3?]>();
expectTypeOf<SetOptional<[1, 2, 3], "0" | "2">>().toEqualTypeOf<[1, 2, 3?]>();
expectTypeOf<SetOptional<[1, 2?, ...3[]], 0>>().toEqualTypeOf<[1?, 2?, ...3[]]>();
expectTypeOf<SetOptional<[1, ...2[], 3], 0>>().toEqualTypeOf<[1, ...2[], 3]>();
expectTypeOf<SetOptional<1[], number>>().toEqualTypeOf<1[]>();
expectTypeOf<SetOptional<any, "a">>().toBeAny();
expectTypeOf<SetOptional<unknown, never>>().toBeUnknown();
expectTypeOf<SetOptional<never, never>>().toBeNever();

expectTypeOf<SetRequired<{ readonly a?: 1; b?: 2; c: 3 | undefined }, "a" | "c">>().toEqualTypeOf<{
  readonly a: 1;
  b?: 2;
  c: 3 | undefined;
}>();
expectTypeOf<SetRequired<{ a?: 1 } | { b?: 2 } | number, "a">>().toEqualTypeOf<
  { a: 1 } | { b?: 2 } | number
>();
expectTypeOf<SetRequired<{ [k: string]: unknown; a?: 1 }, "a">>().toEqualTypeOf<{
  [k: string]: unknown;
  a: 1;
}>();
expectTypeOf<SetRequired<{ a?: 1 }, never>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<SetRequired<readonly [1?, 2?, 3?], 0>>().toEqualTypeOf<readonly [1, 2?, 3?]>();
expectTypeOf<SetRequired<[1?, 2?, ...3[]], "1">>().toEqualTypeOf<[1, 2, ...3[]]>();
expectTypeOf<SetRequired<[1?, 2?], number>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<SetRequired<any, "a">>().toBeAny();
expectTypeOf<SetRequired<unknown, never>>().toBeUnknown();
expectTypeOf<SetRequired<never, never>>().toBeNever();

expectTypeOf<SetReadonly<{ a?: 1; b: 2 }, "a">>().toEqualTypeOf<{ readonly a?: 1; b: 2 }>();
expectTypeOf<SetReadonly<{ a: 1 } | { b: 2 } | string, "a">>().toEqualTypeOf<
  { readonly a: 1 } | { b: 2 } | string
>();
expectTypeOf<SetReadonly<Record<string, 1>, string>>().toEqualTypeOf<{ readonly [k: string]: 1 }>();
expectTypeOf<SetReadonly<[1, 2?, ...3[]], 0>>().toEqualTypeOf<readonly [1, 2?, ...3[]]>();
expectTypeOf<SetReadonly<any, "a">>().toBeAny();
expectTypeOf<SetReadonly<unknown, never>>().toBeUnknown();
expectTypeOf<SetReadonly<never, never>>().toBeNever();

expectTypeOf<SetNonNullable<{ readonly a: 1 | null; b?: 2 | null }>>().toEqualTypeOf<{
  readonly a: 1;
  b?: 2;
}>();
expectTypeOf<SetNonNullable<{ a: 1 | undefined; b: 2 | null }, "a">>().toEqualTypeOf<{ a: 1; b: 2 | null }>();
expectTypeOf<SetNonNullable<{ a: 1 | null } | { b: 2 | null } | string, "a">>().toEqualTypeOf<
  { a: 1 } | { b: 2 | null } | string
>();
expectTypeOf<SetNonNullable<readonly [1 | null, (2 | null)?, ...(3 | null)[]]>>().toEqualTypeOf<
  readonly [1, 2?, ...3[]]
>();
expectTypeOf<SetNonNullable<[1 | null, 2 | null], 0>>().toEqualTypeOf<[1, 2 | null]>();
expectTypeOf<SetNonNullable<any>>().toBeAny();
expectTypeOf<SetNonNullable<unknown>>().toBeUnknown();
expectTypeOf<SetNonNullable<never>>().toBeNever();

expectTypeOf<Pick<Writable<File>, "name" | "size">>().toEqualTypeOf<{ name: string; size: number }>();
expectTypeOf<Writable<1[] & { readonly length: 2 }>["length"]>().toEqualTypeOf<2>();
expectTypeOf<SetOptional<[1, 2], any>>().toEqualTypeOf<[1?, 2?]>();

// A generic signature cannot be copied, but survives an edit that only tightens.
declare const tagged: SetRequired<{ <X>(x: X): X; tag?: 1 }, "tag">;
expectTypeOf([tagged("a" as const), tagged.tag] as const).toEqualTypeOf<readonly ["a", 1]>();
expectTypeOf<SetOptional<{ <X>(x: X): X; tag: 1 }, "tag">["tag"]>().toEqualTypeOf<1 | undefined>();

// A function keeps all its overloads, in order.
interface Six {
  (x: 1): "one";
  (x: 2): "two";
  (x: 3): "three";
  (x: 4): "four";
  (x: 5): "five";
  (x: number): "other";
  level: number;
}
declare const six: SetOptional<Six, "level">;
expectTypeOf([six(1), six(5), six(6), six.level] as const).toEqualTypeOf<
  readonly ["one", "five", "other", number | undefined]
>();
