import { expectTypeOf } from "expect-type";
import type { _, Fn, InferRest, Satisfies, Throw, Unbox } from "twintype/types";

interface Entry extends Fn {
  arg: [key: string, value: unknown, extra: object];
  parameters: [key: this["arg"][0], value: this["arg"][1], ...extras: this["arg"][2][]];
  return: [this["arg"][0], this["arg"][1], this["arg"][2]];
}
declare const entry: InferRest<Entry>;
declare const date: Date;
expectTypeOf(entry()("a", 1, date)).toEqualTypeOf<["a", number, Date]>();
expectTypeOf(entry<string>()("a", true, date)).toEqualTypeOf<[string, boolean, Date]>();
expectTypeOf(entry<_, 1 | 2>()("a", 1)).toEqualTypeOf<["a", 1 | 2, object]>();
expectTypeOf(entry<"a" | "b", _, RegExp>()("a", date)).toEqualTypeOf<["a" | "b", Date, object & RegExp]>();
expectTypeOf(entry<_, any, never>()("a", 1)).toEqualTypeOf<["a", any, never]>();
expectTypeOf(entry<_, unknown>()("a", 1, date)).toEqualTypeOf<["a", unknown, Date]>();

interface Listed extends Fn {
  arg: [items: unknown[]];
  parameters: [items: this["arg"][0]];
  return: this["arg"][0];
}
declare const listed: InferRest<Listed>;
expectTypeOf(listed()([date]).map((item) => item)).toEqualTypeOf<Date[]>();

type Callback<From, To> = (from: From) => To;
interface Mapper extends Fn {
  arg: [from: unknown, to: unknown];
  parameters: [f: Callback<this["arg"][0], this["arg"][1]>];
  return: this["arg"][1][];
}
declare const mapper: InferRest<Mapper>;
expectTypeOf(mapper<string>()((text) => text.length)).toEqualTypeOf<number[]>();

type Config = {
  port: number;
  hosts?: string[];
  by?: Record<string, { on: boolean }>;
  at?: Date;
  meta?: unknown;
  hook?: (n: number) => void;
};
const define: Satisfies<Config> = (config) => config;
expectTypeOf(define({ port: 80 })).toEqualTypeOf<{ readonly port: 80 }>();
expectTypeOf(define({ port: 80, hosts: ["a", "b"] }).hosts).toEqualTypeOf<["a", "b"]>();
expectTypeOf(define({ port: 80, by: { a: { on: true } } }).by.a.on).toEqualTypeOf<true>();
expectTypeOf(define({ port: 80, at: date, meta: { free: 1 } }).meta.free).toEqualTypeOf<1>();
define({ port: 80, hook: (n) => expectTypeOf(n).toEqualTypeOf<number>() });
declare const config: Config;
expectTypeOf(define(config)).toEqualTypeOf<Config>();
declare const pick: Satisfies<{ a: 1 } | readonly [1, 2?, ...3[]] | string>;
expectTypeOf([pick({ a: 1 }), pick([1, 2, 3, 3]), pick("s")] as const).toEqualTypeOf<
  readonly [{ readonly a: 1 }, readonly [1, 2, 3, 3], "s"]
>();
declare const top: Satisfies<unknown>;
declare const loose: Satisfies<any>;
expectTypeOf(top({ a: 1 }).a).toEqualTypeOf<1>();
expectTypeOf(loose({ a: 1 }).a).toEqualTypeOf<1>();
expectTypeOf(define(1 as any)).toBeAny();

interface PromiseOf extends Fn {
  return: Promise<this["arg"]>;
}
interface ListOf extends Fn {
  return: readonly this["arg"][];
}
interface SinkOf extends Fn {
  return: (value: this["arg"]) => void;
}
interface RouteOf extends Fn {
  arg: string;
  return: Record<"path", this["arg"]>;
}
expectTypeOf<Unbox<Promise<1> | Promise<2>, PromiseOf>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Unbox<readonly [1, ...2[]], ListOf>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Unbox<(value: string) => 1, SinkOf>>().toEqualTypeOf<string>();
expectTypeOf<Unbox<{ path: "/" }, RouteOf>>().toEqualTypeOf<"/">();
expectTypeOf<Unbox<1, PromiseOf> | Unbox<unknown, PromiseOf>>().toEqualTypeOf<
  Throw<"the type does not fit the box">
>();
expectTypeOf<Unbox<any, PromiseOf>>().toBeAny();
expectTypeOf<Unbox<never, PromiseOf>>().toBeNever();
declare function settle<P extends Promise<unknown>>(promise: P): Unbox<P, PromiseOf>;
expectTypeOf(settle(Promise.resolve(date))).toEqualTypeOf<Date>();
