import { expectTypeOf } from "expect-type";
import type { DottedKey, Get, IsPath, SetAt, Throw, ValidPath, ValueAt } from "twintype/types";

type Dir = { name: string; up?: Dir };
expectTypeOf<IsPath<Dir, "up.up.up.name">>().toEqualTypeOf<true>();
expectTypeOf<Get<Dir, "up.up.up.name">>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<Dir, "up.up.up.name">>().toEqualTypeOf<string>();
expectTypeOf<ValidPath<Dir, "up.up.up.name">>().toEqualTypeOf<"up.up.up.name">();
expectTypeOf<IsPath<Dir, "up.up.nome">>().toEqualTypeOf<false>();
expectTypeOf<ValidPath<Dir, "up.up.nome">>().toEqualTypeOf<
  string & Throw<"'nome' is not a key of 'up.up'"> & { keys: "name" | "up" }
>();
expectTypeOf<ValidPath<Dir, "up.n">>().toEqualTypeOf<
  "up.name" | (string & Throw<"'n' is not a key of 'up'">)
>();
expectTypeOf<IsPath<Dir, "" | "." | "up." | ".up" | "up..name">>().toEqualTypeOf<false>();

type M = { next: M | { data: number } };
expectTypeOf<Get<M, "next.next.next.data">>().toEqualTypeOf<number | undefined>();
expectTypeOf<IsPath<M, "data" | "next.data.next">>().toEqualTypeOf<false>();

type Post = { title: string; n: number; save(): void; at: Date };
expectTypeOf<Get<Post, "title">>().toEqualTypeOf<string>();
expectTypeOf<Get<Post, "save">>().toEqualTypeOf<() => void>();
expectTypeOf<
  IsPath<Post, "bogus" | "title.length" | "save.name" | "at.getTime" | "toString">
>().toEqualTypeOf<false>();
expectTypeOf<Get<Post, "bogus">>().toEqualTypeOf<Throw<"'bogus' is not a key">>();
expectTypeOf<ValidPath<Post, "title.length">>().toEqualTypeOf<
  string & Throw<"'length' is not a key of 'title'">
>();

// Unions, of values and of paths.
expectTypeOf<Get<{ o: { n: 1 } } | { o: { m: 2 } }, "o.m">>().toEqualTypeOf<2 | undefined>();
expectTypeOf<ValueAt<{ o: { n: 1 } } | { o: { m: 2 } }, "o.m">>().toEqualTypeOf<2>();
expectTypeOf<Get<{ o: { n: 1 } } | { o: { n: 2 } }, "o.n">>().toEqualTypeOf<1 | 2>();
expectTypeOf<Get<{ o: { n: 1 } | null }, "o.n">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<{ o: string | 1[] }, "o.length">>().toEqualTypeOf<number | undefined>();
expectTypeOf<Get<Post, "title" | "n">>().toEqualTypeOf<string | number>();
expectTypeOf<IsPath<Post, "title" | "bogus">>().toEqualTypeOf<boolean>();

// Arrays and tuples.
expectTypeOf<Get<{ l: readonly { a: 1 }[] }, "l.3.a">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<{ l: { a: 1 }[] }, `l.${number}.a`>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<1[], "length">>().toEqualTypeOf<number>();
expectTypeOf<IsPath<1[], "map" | "first">>().toEqualTypeOf<false>();
expectTypeOf<Get<readonly ["a", "b"?], "0">>().toEqualTypeOf<"a">();
expectTypeOf<Get<readonly ["a", "b"?], "1">>().toEqualTypeOf<"b" | undefined>();
expectTypeOf<Get<readonly ["a", "b"?], "length">>().toEqualTypeOf<1 | 2>();
expectTypeOf<IsPath<readonly ["a", "b"?], "2">>().toEqualTypeOf<false>();
expectTypeOf<Get<["a", ..."b"[]], "0">>().toEqualTypeOf<"a">();
expectTypeOf<Get<["a", ..."b"[]], "5">>().toEqualTypeOf<"b" | undefined>();
expectTypeOf<Get<["a", ..."b"[]], `${number}`>>().toEqualTypeOf<"a" | "b" | undefined>();
expectTypeOf<Get<[..."a"[], "b"], "0">>().toEqualTypeOf<"a" | "b" | undefined>();
expectTypeOf<Get<["a"] | "b"[], `${number}`>>().toEqualTypeOf<"a" | "b" | undefined>();
expectTypeOf<Get<RegExpExecArray, "index">>().toEqualTypeOf<number>();
expectTypeOf<ValidPath<{ l: 1[] }, "l.">>().toEqualTypeOf<
  "l.0" | "l.length" | (string & Throw<"'' is not a key of 'l'">)
>();

// Records and numeric keys.
expectTypeOf<Get<Record<string, { a: 1 }>, "k.a">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<ValueAt<Record<string, { a: 1 }>, "k.a">>().toEqualTypeOf<1>();
expectTypeOf<IsPath<Record<string, { a: 1 }>, "k.b">>().toEqualTypeOf<false>();
expectTypeOf<Get<Record<"k", 1>, "k">>().toEqualTypeOf<1>();
expectTypeOf<Get<{ [key: string]: unknown; id: 1 }, "id">>().toEqualTypeOf<1>();
expectTypeOf<Get<{ 404: "gone" }, "404">>().toEqualTypeOf<"gone">();
expectTypeOf<Get<{ 1.5: "half" }, "1.5">>().toEqualTypeOf<"half">();
expectTypeOf<Get<Record<number, 1>, "7">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<IsPath<Record<number, 1>, "x">>().toEqualTypeOf<false>();
expectTypeOf<Get<{ [key: `x-${string}`]: 1 }, "x-a">>().toEqualTypeOf<1 | undefined>();

// Keys that hold dots.
expectTypeOf<Get<{ "x.y": 1 }, DottedKey<{ "x.y": 1 }>>>().toEqualTypeOf<1>();
expectTypeOf<IsPath<{ "x.y": 1 }, "x">>().toEqualTypeOf<false>();
type Both = { "a.b": { x: 1; z: 3 }; a: { b: { y: 2; z: 4 } } };
expectTypeOf<Get<Both, "a.b.x">>().toEqualTypeOf<1>();
expectTypeOf<Get<Both, "a.b.y">>().toEqualTypeOf<2>();
expectTypeOf<Get<Both, "a.b.z">>().toEqualTypeOf<3 | 4>();
expectTypeOf<IsPath<Both, "a.b.w">>().toEqualTypeOf<false>();
expectTypeOf<Get<{ [key: string]: number; "x.y": 1 }, "x.y">>().toEqualTypeOf<1>();
expectTypeOf<Get<{ "": { "": 1 } }, ".">>().toEqualTypeOf<1>();

// Wide paths, and the top and bottom types.
expectTypeOf<Get<Dir, string>>().toBeUnknown();
expectTypeOf<Get<Dir, any>>().toBeUnknown();
expectTypeOf<Get<Dir, `up.${string}`>>().toBeUnknown();
expectTypeOf<IsPath<Dir, string>>().toEqualTypeOf<boolean>();
expectTypeOf<ValidPath<Dir, string>>().toEqualTypeOf<
  string & Throw<"the path is too wide to check: use a literal">
>();
expectTypeOf<Get<Record<string, 1>, string>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<string, 1> | { a: 2 }, string>>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<Get<Dir, never>>().toBeNever();
expectTypeOf<IsPath<Dir, never>>().toBeNever();
expectTypeOf<Get<any, "a.b">>().toBeAny();
expectTypeOf<Get<{ a: any }, "a.b.c">>().toBeAny();
expectTypeOf<IsPath<any, "a.b">>().toEqualTypeOf<true>();
expectTypeOf<Get<{ a: unknown }, "a">>().toBeUnknown();
expectTypeOf<Get<{ a: never }, "a">>().toBeNever();
expectTypeOf<IsPath<unknown, "a">>().toEqualTypeOf<false>();
expectTypeOf<IsPath<never, "a">>().toEqualTypeOf<false>();

// In signatures, generic ones included.
declare function get<T, Path extends string>(from: T, path: ValidPath<T, Path>): Get<T, Path>;
declare const dir: Dir;
declare const index: number;
expectTypeOf(get(dir, "up.name")).toEqualTypeOf<string | undefined>();
expectTypeOf(get({ l: [{ a: true }] }, `l.${index}.a`)).toEqualTypeOf<boolean | undefined>();
const later =
  <T, Path extends string>(from: T, path: ValidPath<T, Path>) =>
  (): Get<T, Path> =>
    get<T, Path>(from, path);
expectTypeOf(later(dir, "name")()).toEqualTypeOf<string>();
const segments = <T, Path extends string>(from: T, path: ValidPath<T, Path>) => path.split(".");
expectTypeOf(segments(dir, "up.name")).toEqualTypeOf<string[]>();

// A key that every object inherits is as uncertain in a record as any other.
expectTypeOf<Get<Record<string, 1>, "constructor">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<{ valueOf: 1 }, "valueOf">>().toEqualTypeOf<1>();
expectTypeOf<Get<{ valueOf?: 1 }, "valueOf">>().toEqualTypeOf<1 | undefined>();

// Records keyed by an enum or a brand.
declare enum Side {
  Left = "left",
  Right = "right",
}
declare enum Rank {
  Low = 0,
  High = 1,
}
type Sides = Record<Side.Left, { x: 1 }> & Partial<Record<Side.Right, 2>>;
expectTypeOf<Get<Sides, "right">>().toEqualTypeOf<2 | undefined>();
type Ranks = Record<Rank, { x: 1 }>;
expectTypeOf<DottedKey<Sides>>().toEqualTypeOf<"left" | "left.x" | "right">();
expectTypeOf<Get<Sides, "left.x">>().toEqualTypeOf<1>();
expectTypeOf<Get<Sides, Side.Left>>().toEqualTypeOf<{ x: 1 }>();
expectTypeOf<Get<SetAt<Sides, "left.x", 2>, "left.x">>().toEqualTypeOf<2>();
expectTypeOf<DottedKey<Ranks>>().toEqualTypeOf<"0" | "0.x" | "1" | "1.x">();
expectTypeOf<Get<Ranks, "1.x">>().toEqualTypeOf<1>();
expectTypeOf<IsPath<Ranks, "2">>().toEqualTypeOf<false>();
type Id = string & { brand: "id" };
declare const id: Id;
declare const byId: Record<Id, { x: 1 }>;
expectTypeOf(get(byId, `${id}.x`)).toEqualTypeOf<1 | undefined>();

// An index in brackets.
type Grid = { cells: { text: string }[][]; pair: [1, 2] };
expectTypeOf<Get<Grid, "cells[0][1].text">>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<Grid, `cells.0[${number}].text`>>().toEqualTypeOf<string>();
expectTypeOf<Get<Grid, "pair[1]">>().toEqualTypeOf<2>();
expectTypeOf<Get<[1, 2], "[0]">>().toEqualTypeOf<1>();
expectTypeOf<Get<Grid, "cells[0][1].txt">>().toEqualTypeOf<Throw<"'txt' is not a key of 'cells[0][1]'">>();
expectTypeOf<
  Extract<ValidPath<Grid, "cells[0][1].t">, `${string}text`>
>().toEqualTypeOf<"cells[0][1].text">();
expectTypeOf<
  IsPath<Grid, "pair[2]" | "pair[]" | "pair[0" | "pair[0]1" | "pair[length]" | "[pair]">
>().toEqualTypeOf<false>();
expectTypeOf<Get<{ "x.y": 1[] }, "x.y[0]">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<string, 1[]>, "a[0]">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<any, "a[0]">>().toBeAny();

// Brackets that are part of a key.
expectTypeOf<Get<{ "a[0]": 1; "filter[name]": 2 }, "a[0]" | "filter[name]">>().toEqualTypeOf<1 | 2>();
expectTypeOf<Get<Record<string, 1>, "a[0]">>().toEqualTypeOf<1 | undefined>();
