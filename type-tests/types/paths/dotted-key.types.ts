import { expectTypeOf } from "expect-type";
import type { DottedKey, DottedKeyByValue, Get } from "twintype/types";

expectTypeOf<DottedKey<{ foo: { bar: string }[] }>>().toEqualTypeOf<
  "foo" | `foo.${number}` | "foo.length" | `foo.${number}.bar`
>();
expectTypeOf<DottedKey<{ foo: { bar: string } | { baz: number } }>>().toEqualTypeOf<
  "foo" | "foo.bar" | "foo.baz"
>();

// Primitives, brands, functions and the methods of built-ins are not entered.
expectTypeOf<DottedKey<{ title: string; n: number }>>().toEqualTypeOf<"title" | "n">();
expectTypeOf<DottedKey<{ id: string & { brand: "id" } }>>().toEqualTypeOf<"id">();
expectTypeOf<DottedKey<{ f: { (): void; extra: 1 }; c: typeof Map }>>().toEqualTypeOf<"f" | "c">();
expectTypeOf<DottedKey<{ at: Date; by: Map<string, 1> }>>().toEqualTypeOf<"at" | "by" | "by.size">();

// Kinds of key.
expectTypeOf<DottedKey<{ readonly a?: { b?: 1 } | null }>>().toEqualTypeOf<"a" | "a.b">();
expectTypeOf<DottedKey<{ 404: { text: 1 }; [Symbol.iterator]: { a: 1 } }>>().toEqualTypeOf<
  "404" | "404.text"
>();
expectTypeOf<DottedKey<{ "x.y": { z: 1 } }>>().toEqualTypeOf<"x.y" | "x.y.z">();
expectTypeOf<DottedKey<{ r: Record<string, { a: 1 }> }>>().toEqualTypeOf<
  "r" | `r.${string}` | `r.${string}.a`
>();
expectTypeOf<DottedKey<Record<number, { a: 1 }>>>().toEqualTypeOf<`${number}` | `${number}.a`>();
expectTypeOf<DottedKey<{ [n: number]: {}; 0: { a: 1 } }>>().toEqualTypeOf<`${number}` | "0.a">();
expectTypeOf<DottedKey<{ [key: `x-${number}`]: { a: 1 } }>>().toEqualTypeOf<
  `x-${number}` | `x-${number}.a`
>();

// Tuples.
expectTypeOf<DottedKey<readonly [{ a: 1 }, { b: 1 }?]>>().toEqualTypeOf<
  "0" | "0.a" | "1" | "1.b" | "length"
>();
expectTypeOf<DottedKey<[{ a: 1 }, ...{ b: 1 }[]]>>().toEqualTypeOf<
  `${number}` | "0.a" | `${number}.b` | "length"
>();
expectTypeOf<DottedKey<[]>>().toEqualTypeOf<"length">();

// Top, bottom and primitive types.
expectTypeOf<DottedKey<any>>().toEqualTypeOf<string>();
expectTypeOf<DottedKey<never>>().toBeNever();
expectTypeOf<DottedKey<unknown>>().toBeNever();
expectTypeOf<DottedKey<string>>().toBeNever();
expectTypeOf<DottedKey<object>>().toBeNever();
expectTypeOf<DottedKey<{ a: any; u: unknown; n: never; o: { p: 1 } }>>().toEqualTypeOf<
  "a" | `a.${string}` | "u" | "n" | "o" | "o.p"
>();

// Finite types stay exact however alike their levels look.
type Nest<Left extends 0[]> = Left extends [0, ...infer Rest extends 0[]] ? { a?: Nest<Rest> } : 1;
type Spine<Left extends 0[]> = Left extends [0, ...infer Rest extends 0[]] ? "a" | `a.${Spine<Rest>}` : never;
type Ten = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
expectTypeOf<DottedKey<Nest<[...Ten, ...Ten]>>>().toEqualTypeOf<Spine<[...Ten, ...Ten]>>();
expectTypeOf<Spine<[...Ten, ...Ten, ...Ten]>>().toExtend<DottedKey<Nest<[...Ten, ...Ten, ...Ten]>>>();

// Recursive types are open where they recur, and exact elsewhere.
type Dir = { name: string; up?: Dir };
type M = { next: M | { data: number } };
type Json = string | number | Json[] | { [key: string]: Json };
type Hidden = { any: any; self: Hidden };
type Growing<T> = { value: T; next: Growing<[T]> };
expectTypeOf<DottedKey<Dir>>().toEqualTypeOf<"name" | "up" | `up.${string}`>();
expectTypeOf<"up.up.up.name">().toExtend<DottedKey<Dir>>();
expectTypeOf<DottedKey<M>>().toEqualTypeOf<"next" | `next.${string}`>();
expectTypeOf<DottedKey<Json>>().toEqualTypeOf<string>();
expectTypeOf<DottedKey<Hidden>>().toEqualTypeOf<"any" | `any.${string}` | "self" | `self.${string}`>();
expectTypeOf<"next.next.value.0.0">().toExtend<DottedKey<Growing<1>>>();
expectTypeOf<DottedKey<{ a: { b: { dir: Dir; size: { w: 1 } } } }>>().toEqualTypeOf<
  "a" | "a.b" | `a.b.${"size" | "size.w" | "dir" | `dir.${DottedKey<Dir>}`}`
>();

// As the constraint of a generic signature.
declare function read<T, Path extends DottedKey<T>>(from: T, path: Path): Get<T, Path>;
expectTypeOf(read({ a: { b: [1] } }, "a.b.0")).toEqualTypeOf<number | undefined>();

type User = { name: string; nick?: string; age: number; pets: { name: string }[]; boss: User };
expectTypeOf<DottedKeyByValue<User, string>>().toEqualTypeOf<"name" | `pets.${number}.name`>();
expectTypeOf<DottedKeyByValue<User, number>>().toEqualTypeOf<"age" | "pets.length">();
expectTypeOf<DottedKeyByValue<User, string | undefined>>().toEqualTypeOf<
  "name" | "nick" | `pets.${number}.name`
>();
expectTypeOf<DottedKeyByValue<User, unknown>>().toEqualTypeOf<DottedKey<User>>();
expectTypeOf<DottedKeyByValue<User, any>>().toEqualTypeOf<DottedKey<User>>();
expectTypeOf<DottedKeyByValue<User, never>>().toBeNever();
expectTypeOf<DottedKeyByValue<readonly [1, "a"], string>>().toEqualTypeOf<"1">();
expectTypeOf<DottedKeyByValue<{ a: 1 } | { b: "b" }, 1>>().toEqualTypeOf<"a">();
expectTypeOf<DottedKeyByValue<any, 1>>().toEqualTypeOf<string>();
expectTypeOf<DottedKeyByValue<unknown, 1>>().toBeNever();
expectTypeOf<DottedKeyByValue<Record<string, { a: 1; b: 2 }>, 1>>().toEqualTypeOf<`${string}.a`>();

// Without the `length` of arrays. A property of that name stays.
type Sized = { length: number; tags: string[]; pair: [1, 2] };
expectTypeOf<DottedKey<Sized, { length: false }>>().toEqualTypeOf<
  "length" | "tags" | `tags.${number}` | "pair" | "pair.0" | "pair.1"
>();
expectTypeOf<DottedKeyByValue<Sized, number, { length: false }>>().toEqualTypeOf<
  "length" | "pair.0" | "pair.1"
>();

// A finite type with too many paths gets open tails after the levels that are small.
type Wide<Value> = Record<`k${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`, Value>;
type Huge = DottedKey<Wide<Wide<Wide<Wide<1>>>>>;
expectTypeOf<Huge>().toEqualTypeOf<keyof Wide<1> | `${keyof Wide<1>}.${string}`>();
expectTypeOf<Extract<"k00.k97" | "k00.typo", DottedKey<Wide<Wide<1>>>>>().toEqualTypeOf<"k00.k97">();
