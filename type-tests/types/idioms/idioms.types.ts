import { expectTypeOf } from "expect-type";
import type {
  DeepRef,
  Extends,
  GlobalOr,
  LiteralUnion,
  MatchEvent,
  PromisifyAll,
  Spread,
  Unref,
  UnrefInput,
} from "twintype/types";

type Joined = { type: "user.joined"; id: 1 };
type Renamed = { readonly type: "user.name.set" };
type Closed = { type: "room.closed"; why?: string };
type Events = Joined | Renamed | Closed;
expectTypeOf<MatchEvent<Events, "user.*">>().toEqualTypeOf<Joined | Renamed>();
expectTypeOf<MatchEvent<Events, "*.*.set">>().toEqualTypeOf<Renamed>();
expectTypeOf<MatchEvent<Events, "user.joined" | "room.**">>().toEqualTypeOf<Joined | Closed>();
expectTypeOf<MatchEvent<Events, "*">>().toEqualTypeOf<Events>();
expectTypeOf<MatchEvent<Events, string>>().toEqualTypeOf<Events>();
expectTypeOf<MatchEvent<Events, any>>().toEqualTypeOf<Events>();
expectTypeOf<MatchEvent<Events, "user" | "users.*"> | MatchEvent<Events, never>>().toBeNever();
expectTypeOf<MatchEvent<{ type: "a.x" | "b.x"; n?: 1 }, "a.*">>().toEqualTypeOf<{ type: "a.x"; n?: 1 }>();
expectTypeOf<MatchEvent<{ type: string }, "a.*">>().toEqualTypeOf<{ type: `a.${string}` }>();
expectTypeOf<MatchEvent<{ kind: "a.x" } | Joined, "*", "kind">>().toEqualTypeOf<{ kind: "a.x" }>();
expectTypeOf<MatchEvent<any, "a.*">>().toBeAny();
expectTypeOf<MatchEvent<unknown, "*"> | MatchEvent<never, "*">>().toBeNever();

expectTypeOf<Extends<string, LiteralUnion<"a">>>().toEqualTypeOf<true>();
expectTypeOf<Extends<1, LiteralUnion<"a">>>().toEqualTypeOf<false>();
expectTypeOf<Extract<LiteralUnion<"a" | 1>, "a" | 1>>().toEqualTypeOf<"a" | 1>();
expectTypeOf<Extends<number | null, LiteralUnion<"auto", number | null>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<string, LiteralUnion<"auto", number | null>>>().toEqualTypeOf<false>();
expectTypeOf<LiteralUnion<any>>().toBeAny();
expectTypeOf<LiteralUnion<unknown>>().toBeUnknown();
expectTypeOf<LiteralUnion<never>>().toBeNever();

type Done<Value> = (error: Error | null, value: Value) => void;
interface Client {
  name: string;
  data: any;
  get(key: string, done: Done<string | undefined>): boolean;
  put(key: string, ttl?: number, done?: (error?: Error) => void): void;
  maybe(done: (error: unknown, value?: 1) => void): void;
  many(...args: [...keys: string[], done: Done<number>]): void;
  later?(done: Done<1>): void;
  read(path: string, done: Done<Uint8Array>): void;
  read(path: string, encoding: "utf8", done: Done<string>): void;
  each(visit: (key: string) => void): void;
  defer(run: () => void): void;
  log(...parts: string[]): void;
  close(): void;
}
type Async = PromisifyAll<Client>;
declare const client: Async;
expectTypeOf<
  Exclude<keyof Async, keyof Client>
>().toEqualTypeOf<`${"get" | "put" | "maybe" | "many" | "later" | "read"}Async`>();
expectTypeOf<Async["get"]>().toEqualTypeOf<Client["get"]>();
expectTypeOf<Async["getAsync"]>().toEqualTypeOf<(key: string) => Promise<string | undefined>>();
expectTypeOf<Async["putAsync"]>().toEqualTypeOf<(key: string, ttl?: number) => Promise<void>>();
expectTypeOf<Async["maybeAsync"]>().toEqualTypeOf<() => Promise<1>>();
expectTypeOf<Async["manyAsync"]>().toEqualTypeOf<(...keys: string[]) => Promise<number>>();
expectTypeOf<Async["laterAsync"]>().toEqualTypeOf<(() => Promise<1>) | undefined>();
expectTypeOf(client.readAsync("a")).toEqualTypeOf<Promise<Uint8Array>>();
expectTypeOf(client.readAsync("a", "utf8")).toEqualTypeOf<Promise<string>>();
expectTypeOf<Extract<PromisifyAll<Client | null>, null>>().toEqualTypeOf<null>();
expectTypeOf<PromisifyAll<any>>().toBeAny();
expectTypeOf<PromisifyAll<unknown>>().toBeUnknown();
expectTypeOf<PromisifyAll<never>>().toBeNever();

expectTypeOf<Spread<{ readonly a: 1; b: 1 }, { b: 2 }>>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<Spread<{ a: 1; b?: 1 }, { a?: 2; b?: 2 }>>().toEqualTypeOf<{ a: 1 | 2; b?: 1 | 2 }>();
expectTypeOf<Spread<{ a: 1 }, { a: undefined }>>().toEqualTypeOf<{ a: undefined }>();
expectTypeOf<Spread<{ a: 1 }, { a: 2; b: 2 } | false | "" | 0 | null>>().toEqualTypeOf<{ a: 1 | 2; b?: 2 }>();
expectTypeOf<Spread<{ k: 1; a: 1 } | { k: 2; b: 2 }>>().toEqualTypeOf<{ k: 1 | 2; a?: 1; b?: 2 }>();
expectTypeOf<Spread<{ a: 1 }, { a: 2 } | {}>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<Spread<readonly [{ a: 1 }, { a: 2; b: 2 }?]>>().toEqualTypeOf<{ a: 1 | 2; b?: 2 }>();
expectTypeOf<Spread<[{ a: 1 }, ...{ b: 2 }[], { c: 3 }]>>().toEqualTypeOf<{ a: 1; b?: 2; c: 3 }>();
expectTypeOf<Spread<Record<string, 1>, { a: 2 }>["a"]>().toEqualTypeOf<2>();
expectTypeOf<Spread<Record<string, 1>, { a: 2 }>["other"]>().toEqualTypeOf<1 | 2>();
expectTypeOf<Spread<{ a: 2 }, Record<string, 1>>["a"]>().toEqualTypeOf<1 | 2>();
expectTypeOf<Spread<{ toString: 1 }, { b: 2 }>>().toEqualTypeOf<{ toString: 1; b: 2 }>();
expectTypeOf<Spread<{ a: 1 }[]>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<Spread<{ a: any; b: 1 }, { b: unknown; c: never }>>().toEqualTypeOf<{
  a: any;
  b: unknown;
  c: never;
}>();
expectTypeOf<Spread<[]>>().toEqualTypeOf<{}>();
expectTypeOf<Spread<{ a: 1 }, unknown>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Spread<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Spread<{ a: 1 }, any>>().toBeAny();
expectTypeOf<Spread<any>>().toBeAny();
expectTypeOf<Spread<never>>().toBeNever();

expectTypeOf<GlobalOr<"Date", 0>>().toEqualTypeOf<Date>();
expectTypeOf<GlobalOr<"Math", 0>>().toEqualTypeOf<Math>();
expectTypeOf<GlobalOr<"parseInt", 0>>().toEqualTypeOf<typeof parseInt>();
expectTypeOf<GlobalOr<"RegExp" | "Teleporter", 0>>().toEqualTypeOf<RegExp | 0>();
expectTypeOf<GlobalOr<string, 0> | GlobalOr<any, 0>>().toEqualTypeOf<0>();
expectTypeOf<GlobalOr<"Teleporter"> | GlobalOr<never, 0>>().toBeNever();

type Ref<T> = { value: T };
type State = {
  readonly n: Ref<Ref<1>>;
  o?: Ref<{ list: readonly Ref<2>[] }>;
  option: { value: 3; label: "l" };
};
expectTypeOf<Unref<State>>().toEqualTypeOf<{
  readonly n: 1;
  o?: { list: readonly 2[] };
  option: { value: 3; label: "l" };
}>();
expectTypeOf<Unref<readonly [Ref<1>, Ref<2>?, ...Ref<3>[]]>>().toEqualTypeOf<readonly [1, 2?, ...3[]]>();
expectTypeOf<Unref<Ref<Date> | Ref<() => 1> | string>>().toEqualTypeOf<Date | (() => 1) | string>();
type Signal<T> = { value: T; peek(): T };
expectTypeOf<Unref<[Signal<1>, Ref<2>], Signal<unknown>>>().toEqualTypeOf<[1, Ref<2>]>();
type Nested = Ref<number> | Nested[] | { next: Nested };
const nested: Unref<Nested> = [1, [{ next: [2] }]];
expectTypeOf<Extends<[["a"]], Unref<Nested>>>().toEqualTypeOf<false>();
expectTypeOf<Unref<any>>().toBeAny();
expectTypeOf<Unref<unknown>>().toBeUnknown();
expectTypeOf<Unref<never>>().toBeNever();

type Input = UnrefInput<{ n: Ref<number>; l: string[] }>;
expectTypeOf<
  Extends<{ n: 1; l: ["a"] } | Ref<{ n: Ref<1>; l: Ref<Ref<"a">[]> }>, Input>
>().toEqualTypeOf<true>();
expectTypeOf<Extends<{ n: Ref<"a">; l: [] }, Input>>().toEqualTypeOf<false>();
expectTypeOf<Extends<State | Unref<State>, UnrefInput<State>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<Nested, UnrefInput<Nested>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<Signal<1> | 1, UnrefInput<1, Signal<unknown>>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<Ref<1>, UnrefInput<1, Signal<unknown>>>>().toEqualTypeOf<false>();
expectTypeOf<UnrefInput<any>>().toBeAny();
expectTypeOf<UnrefInput<unknown>>().toBeUnknown();
expectTypeOf<UnrefInput<never>>().toBeNever();
declare const state: DeepRef<{ n: Ref<number> }>;
state.value = { n: { value: 1 } };
expectTypeOf(state.value).toEqualTypeOf<{ n: number }>();
