import { expectTypeOf } from "expect-type";
import type {
  Brand,
  CamelCasedPropertiesDeep,
  DeepNonNullable,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  DeepWritable,
  Extends,
  JsonValue,
  KebabCasedPropertiesDeep,
  PascalCasedPropertiesDeep,
  SnakeCasedPropertiesDeep,
  Unref,
} from "twintype/types";

expectTypeOf<DeepPartial<{ readonly a: { b: 1 }; c: { d: 2 }[] }>>().toEqualTypeOf<{
  readonly a?: { b?: 1 };
  c?: { d?: 2 }[];
}>();
expectTypeOf<DeepPartial<{ a: 1 } | { b: 2 } | null>>().toEqualTypeOf<{ a?: 1 } | { b?: 2 } | null>();
expectTypeOf<DeepPartial<readonly [{ a: 1 }, 2]>>().toEqualTypeOf<readonly [{ a?: 1 }?, 2?]>();
expectTypeOf<DeepPartial<[{ a: 1 }, ...{ b: 2 }[]]>>().toEqualTypeOf<[{ a?: 1 }, ...{ b?: 2 }[]]>();
expectTypeOf<DeepPartial<{ name: string; message: string }>>().toEqualTypeOf<{
  name?: string;
  message?: string;
}>();
expectTypeOf<
  Extends<{ cents: 1 }, DeepPartial<{ cents: number; valueOf(): number }>>
>().toEqualTypeOf<true>();

expectTypeOf<DeepRequired<{ readonly a?: { b?: 1 | null }; c: 2 | undefined }>>().toEqualTypeOf<{
  readonly a: { b: 1 | null };
  c: 2 | undefined;
}>();
expectTypeOf<DeepRequired<readonly [{ a?: 1 }?, ...(2 | undefined)[]]>>().toEqualTypeOf<
  readonly [{ a: 1 }, ...(2 | undefined)[]]
>();
expectTypeOf<DeepRequired<({ a?: 1 } | undefined)[]>>().toEqualTypeOf<({ a: 1 } | undefined)[]>();

expectTypeOf<DeepReadonly<{ a?: { b: 1[] } }>>().toEqualTypeOf<{
  readonly a?: { readonly b: readonly 1[] };
}>();
expectTypeOf<DeepReadonly<[boolean, ...boolean[]]>>().toEqualTypeOf<readonly [boolean, ...boolean[]]>();
expectTypeOf<DeepReadonly<[...{ a: 1 }[], 2]>>().toEqualTypeOf<readonly [...{ readonly a: 1 }[], 2]>();
expectTypeOf<DeepReadonly<[1, [2]?]>>().toEqualTypeOf<readonly [1, (readonly [2])?]>();
expectTypeOf<DeepReadonly<[]>>().toEqualTypeOf<readonly []>();
expectTypeOf<DeepReadonly<Map<string, 1[]> | Set<{ a: 1 }>>>().toEqualTypeOf<
  ReadonlyMap<string, readonly 1[]> | ReadonlySet<{ readonly a: 1 }>
>();

type Draft = { a?: { b: [1, 2?, ...3[]] }; c: Map<string, { d: 1 }>; e: Set<1[]> };
expectTypeOf<DeepWritable<DeepReadonly<Draft>>>().toEqualTypeOf<Draft>();

expectTypeOf<DeepNonNullable<{ readonly a: { b?: 1 | null } | null } | undefined>>().toEqualTypeOf<{
  readonly a: { b?: 1 };
}>();
expectTypeOf<DeepNonNullable<readonly [1 | null, (2 | null)?, ...(3 | undefined)[]]>>().toEqualTypeOf<
  readonly [1, 2?, ...3[]]
>();

// Built-ins, functions and branded primitives stay whole.
type Each<T> = [DeepPartial<T>, DeepRequired<T>, DeepReadonly<T>, DeepWritable<T>, DeepNonNullable<T>];
type Five<T> = [T, T, T, T, T];
type Whole = Date | RegExp | Error | URL | HTMLElement | Promise<{ a: 1 }> | Uint8Array | WeakMap<object, 1>;
expectTypeOf<Each<Whole>>().toEqualTypeOf<Five<Whole>>();
expectTypeOf<Each<((a: { b: 1 }) => void) | typeof Date>>().toEqualTypeOf<
  Five<((a: { b: 1 }) => void) | typeof Date>
>();
expectTypeOf<Each<Brand<string, "Id">>>().toEqualTypeOf<Five<Brand<string, "Id">>>();
expectTypeOf<Each<number & { unit: "px" }>>().toEqualTypeOf<Five<number & { unit: "px" }>>();
expectTypeOf<DeepPartial<Map<string, { a: 1 }>>>().toEqualTypeOf<Map<string, { a: 1 }>>();
expectTypeOf<Each<string | number>>().toEqualTypeOf<Five<string | number>>();
expectTypeOf<Each<any>>().toEqualTypeOf<Five<any>>();
expectTypeOf<Each<unknown>>().toEqualTypeOf<Five<unknown>>();
expectTypeOf<Each<never>>().toEqualTypeOf<Five<never>>();
expectTypeOf<DeepReadonly<{ a: any; b: unknown; c: never }>>().toEqualTypeOf<{
  readonly a: any;
  readonly b: unknown;
  readonly c: never;
}>();

// Recursive types
type Json = string | number | null | Json[] | { [key: string]: Json };
expectTypeOf<Extends<Five<{ a: [1, { b: "c" }] }>, Each<Json>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<Five<{ a: [1, { b: "c" }] }>, Each<JsonValue>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<{ a: [Date] }, DeepReadonly<Json>>>().toEqualTypeOf<false>();
type Tree = { value: 1; children: Tree[] };
expectTypeOf<DeepReadonly<Tree>["children"][number]["children"]>().toEqualTypeOf<
  readonly DeepReadonly<Tree>[]
>();
type Pair = 1 | [Pair, Pair];
expectTypeOf<Extends<Five<[1, [1, 1]]>, Each<Pair>>>().toEqualTypeOf<true>();
type Registry = Map<string, Registry | 1>;
expectTypeOf<Extends<Registry, DeepReadonly<Registry>>>().toEqualTypeOf<true>();
type Bag = Set<Bag>;
expectTypeOf<Extends<Bag, DeepWritable<Bag>>>().toEqualTypeOf<true>();

// Key cases
expectTypeOf<
  CamelCasedPropertiesDeep<{ readonly a_b?: readonly [{ c_d: 1 }, ...{ e_f: Date }[]] }>
>().toEqualTypeOf<{ readonly aB?: readonly [{ cD: 1 }, ...{ eF: Date }[]] }>();
expectTypeOf<PascalCasedPropertiesDeep<{ a_b: { c_d: 1 } | null }>>().toEqualTypeOf<{
  AB: { CD: 1 } | null;
}>();
expectTypeOf<SnakeCasedPropertiesDeep<Record<string, { fontSize: 1 }>>>().toEqualTypeOf<
  Record<string, { font_size: 1 }>
>();
expectTypeOf<KebabCasedPropertiesDeep<{ fontSize: 1 }[] | string>>().toEqualTypeOf<
  { "font-size": 1 }[] | string
>();
expectTypeOf<PascalCasedPropertiesDeep<Tree>["Children"][number]["Value"]>().toEqualTypeOf<1>();
type Cases<T> = [
  CamelCasedPropertiesDeep<T>,
  PascalCasedPropertiesDeep<T>,
  SnakeCasedPropertiesDeep<T>,
  KebabCasedPropertiesDeep<T>,
];
expectTypeOf<Cases<any>>().toEqualTypeOf<[any, any, any, any]>();
expectTypeOf<Cases<unknown>>().toEqualTypeOf<[unknown, unknown, unknown, unknown]>();
expectTypeOf<Cases<never>>().toEqualTypeOf<[never, never, never, never]>();

// An array or a function with properties may hold itself.
interface Chain {
  (): void;
  next: Chain;
}
interface Rows extends Array<Rows> {
  total: number;
}
expectTypeOf<DeepPartial<Chain>["next"]>().toEqualTypeOf<DeepPartial<Chain> | undefined>();
expectTypeOf<Pick<DeepReadonly<Rows>[number][number], "total">>().toEqualTypeOf<{ readonly total: number }>();
expectTypeOf<DeepReadonly<{ a: 1 }[] & { total: number }>[number]>().toEqualTypeOf<{ readonly a: 1 }>();

// Past ten tuples directly inside each other, a tuple widens to an array, and what it holds is still changed.
type Eleven<Inner> = [[[[[[[[[[[Inner]]]]]]]]]]];
expectTypeOf<DeepReadonly<Eleven<{ a: 1 }>>[0][0][0][0][0][0][0][0][0][0]>().toEqualTypeOf<
  readonly { readonly a: 1 }[]
>();
expectTypeOf<Unref<Eleven<{ value: 1 }>>[0][0][0][0][0][0][0][0][0][0]>().toEqualTypeOf<1[]>();

type Cart = { lines: { sku: 1 }[]; pair: [{ a: 1 }]; owner: { id: 1 } };
expectTypeOf<DeepPartial<Cart, { recurseIntoArrays: true }>>().toEqualTypeOf<DeepPartial<Cart>>();
expectTypeOf<DeepPartial<Cart, { recurseIntoArrays: false }>>().toEqualTypeOf<{
  lines?: { sku: 1 }[];
  pair?: [{ a: 1 }];
  owner?: { id?: 1 };
}>();
