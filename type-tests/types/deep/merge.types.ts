import { expectTypeOf } from "expect-type";
import type { DeepMerge, DeepPartial, Extends, JsonValue } from "twintype/types";

expectTypeOf<DeepMerge<{ a: { b: 1; c: 2 }; d: 3 }, { a: { c: 4; e: 5 } }>>().toEqualTypeOf<{
  a: { b: 1; c: 4; e: 5 };
  d: 3;
}>();
expectTypeOf<DeepMerge<{ readonly a: 1; readonly b?: 2 }, { a: 3 }>>().toEqualTypeOf<{
  a: 3;
  readonly b?: 2;
}>();
expectTypeOf<DeepMerge<{ a: { b: 1 } }, { a: {} }>>().toEqualTypeOf<{ a: { b: 1 } }>();

// Either side may be absent.
expectTypeOf<DeepMerge<{ db?: { host: string } }, { db: { port: number } }>>().toEqualTypeOf<{
  db: { host?: string; port: number };
}>();
expectTypeOf<DeepMerge<{ db: { host: string } }, { db?: { port: number } }>>().toEqualTypeOf<{
  db: { host: string; port?: number };
}>();
expectTypeOf<DeepMerge<{ db?: { host: string } }, { db?: { port: number } }>>().toEqualTypeOf<{
  db?: { host?: string; port?: number };
}>();
expectTypeOf<DeepMerge<{ a: 1 }, { a?: 2 }>>().toEqualTypeOf<{ a: 1 | 2 }>();
type Settings = { db: { host: string; port: number }; tags: string[] };
expectTypeOf<DeepMerge<Settings, DeepPartial<Settings>>>().toEqualTypeOf<Settings>();

// A key that both sides require stays required, at any depth, even where either side may be absent.
type Connection = { ssl?: { ca: string }; proxy: { auth?: { user: string } | null } | null };
expectTypeOf<DeepMerge<Connection, Connection>>().toEqualTypeOf<Connection>();
expectTypeOf<DeepMerge<Connection & { a: 1 }, Connection & { b: 2 }>["ssl"]>().toEqualTypeOf<
  { ca: string } | undefined
>();
expectTypeOf<
  DeepMerge<{ ssl?: { ca: { pem: 1; a: 1 }; b: 1 } }, { ssl?: { ca: { pem: 2; c: 2 }; d: 2 } }>
>().toEqualTypeOf<{ ssl?: { ca: { pem: 1 | 2; a?: 1; c?: 2 }; b?: 1; d?: 2 } }>();
expectTypeOf<DeepMerge<{ db: { a: 1; b: 1 } | null }, { db: { a: 2; b?: 2 } }>>().toEqualTypeOf<{
  db: { a: 2; b?: 1 | 2 };
}>();
expectTypeOf<DeepMerge<{ db: { a: 1; b?: 1 } }, { db?: { a: 2; b: 2 } }>>().toEqualTypeOf<{
  db: { a: 1 | 2; b?: 1 | 2 };
}>();
expectTypeOf<DeepMerge<{ env?: Record<string, 1> }, { env?: Record<string, 2> }>>().toEqualTypeOf<{
  env?: Record<string, 1 | 2>;
}>();
expectTypeOf<DeepMerge<{ 1: { a: 1 } }, { "1"?: { a: 2 } }>>().toEqualTypeOf<{ 1: { a: 1 | 2 } }>();

// Unions merge pair by pair. Of two with over eight members, the first counts as one object.
type Shape = { kind: "dot" } | { kind: "ring"; size: 1 };
expectTypeOf<DeepMerge<Shape, Shape>>().toEqualTypeOf<Shape>();
expectTypeOf<DeepMerge<{ a: 1 } | { b: 1 }, { c: 2 } | { a: 2 }>>().toEqualTypeOf<
  { a: 1; c: 2 } | { a: 2 } | { b: 1; c: 2 } | { b: 1; a: 2 }
>();
type Tagged<Tag, Rest> = Tag extends unknown ? { tag: Tag } & Rest : never;
type Eight = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
type Many = DeepMerge<Tagged<Eight, { all: 1 }> | { all: 2; one: 1 }, Tagged<Eight | 9, { added: 1 }>>;
expectTypeOf<Extract<Many, { tag: 9 }>>().toEqualTypeOf<{ all: 1 | 2; one?: 1; tag: 9; added: 1 }>();

// What is not a plain object replaces.
expectTypeOf<DeepMerge<{ a: [1, 2] }, { a: readonly [3?, ...4[]] }>>().toEqualTypeOf<{
  a: readonly [3?, ...4[]];
}>();
expectTypeOf<DeepMerge<{ a: { b: 1 } }, { a: Date }>>().toEqualTypeOf<{ a: Date }>();
expectTypeOf<DeepMerge<{ a: Map<1, 2> }, { a: { b: 1 } }>>().toEqualTypeOf<{ a: { b: 1 } }>();
expectTypeOf<DeepMerge<{ a: { b: 1 } }, { a: { c: 2 } | null }>>().toEqualTypeOf<{
  a: { b: 1; c: 2 } | null;
}>();
expectTypeOf<DeepMerge<string, number>>().toEqualTypeOf<number>();

expectTypeOf<DeepMerge<{ a: 1 } | { b: 2 }, { c: 3 }>>().toEqualTypeOf<{ a: 1; c: 3 } | { b: 2; c: 3 }>();
expectTypeOf<DeepMerge<{ [k: string]: unknown; id: 1 }, { v: 3 }>>().toEqualTypeOf<{
  [k: string]: unknown;
  id: 1;
  v: 3;
}>();
expectTypeOf<DeepMerge<Record<string, { a: 1 }>, Record<string, { b: 2 }>>>().toEqualTypeOf<
  Record<string, { a: 1 } | { b: 2 }>
>();
expectTypeOf<DeepMerge<{ a: any; b: unknown }, { a: 1; b: { c: 2 } }>>().toEqualTypeOf<{
  a: 1;
  b: { c: 2 };
}>();
expectTypeOf<DeepMerge<{ a: { b: 1 }; c: { d: 1 } }, { a: any; c: unknown }>>().toEqualTypeOf<{
  a: any;
  c: unknown;
}>();
expectTypeOf<DeepMerge<any, { a: 1 }>>().toBeAny();
expectTypeOf<DeepMerge<{ a: 1 }, any>>().toBeAny();
expectTypeOf<DeepMerge<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepMerge<{ a: 1 }, unknown>>().toBeUnknown();
expectTypeOf<DeepMerge<never, { a: 1 }>>().toBeNever();
expectTypeOf<DeepMerge<{ a: 1 }, never>>().toBeNever();

type Left = { left: 1; next: Left };
type Right = { right: 2; next: Right };
expectTypeOf<keyof DeepMerge<Left, Right>["next"]["next"]["next"]>().toEqualTypeOf<
  "left" | "right" | "next"
>();
expectTypeOf<Extends<{ a: [1] }, DeepMerge<JsonValue, JsonValue>>>().toEqualTypeOf<true>();
