// The small types that most projects import.
import { expectTypeOf } from "expect-type";
import type {
  AsyncReturnType,
  Brand,
  Class,
  Extends,
  Integer,
  IsNumericLiteral,
  IsOptionalKeyOf,
  IsStringLiteral,
  JsonArray,
  JsonObject,
  JsonPrimitive,
  JsonValue,
  LooseGet,
  NonNegativeInteger,
  PackageJson,
  PickIndexSignature,
  Simplify,
  StringKeyOf,
  TsConfigJson,
  TupleToUnion,
  TypedArray,
  Unbrand,
  UnknownArray,
  UnknownRecord,
} from "twintype/types";
import type * as TypeFest from "type-fest";

expectTypeOf<AsyncReturnType<(id: 1) => Promise<PromiseLike<2>>>>().toEqualTypeOf<2>();
expectTypeOf<AsyncReturnType<(() => Promise<1>) | (() => Promise<2>)>>().toEqualTypeOf<1 | 2>();
expectTypeOf<AsyncReturnType<any>>().toBeAny();

expectTypeOf<Extends<typeof Date, Class<Date>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<typeof Date, Class<RegExp>> | Extends<() => Date, Class>>().toEqualTypeOf<false>();
expectTypeOf<ConstructorParameters<Class<Date, [1]>>>().toEqualTypeOf<[1]>();

expectTypeOf<Extends<{ a: 1 }, UnknownRecord>>().toEqualTypeOf<true>();
expectTypeOf<Extends<1[], UnknownRecord> | Extends<Date, UnknownRecord>>().toEqualTypeOf<false>();

expectTypeOf<JsonPrimitive>().toEqualTypeOf<string | number | boolean | null>();
expectTypeOf<JsonArray>().toEqualTypeOf<readonly JsonValue[]>();

expectTypeOf<TupleToUnion<readonly [1, 2?, ...3[]] | 4[]>>().toEqualTypeOf<1 | 2 | 3 | 4 | undefined>();
expectTypeOf<TupleToUnion<[] | string>>().toBeNever();

expectTypeOf<StringKeyOf<{ a?: 1; 2: 1; [Symbol.iterator]: 1 }>>().toEqualTypeOf<"a" | "2">();
expectTypeOf<StringKeyOf<{ a: 1; b: 1 } | { a: 1 }>>().toEqualTypeOf<"a">();
expectTypeOf<StringKeyOf<Record<string, 1>>>().toEqualTypeOf<string>();
expectTypeOf<StringKeyOf<[1, 2]>>().toEqualTypeOf<"0" | "1">();
const keyAsText = <T>(key: StringKeyOf<T>): string => key;

expectTypeOf<IsStringLiteral<"a" | "">>().toEqualTypeOf<true>();
expectTypeOf<
  | IsStringLiteral<string>
  | IsStringLiteral<"a" | 1>
  | IsStringLiteral<Uppercase<string>>
  | IsStringLiteral<any>
  | IsStringLiteral<never>
>().toEqualTypeOf<false>();

expectTypeOf<NonNegativeInteger<0 | 7 | 1e21 | -1 | 1.5 | 1e-7>>().toEqualTypeOf<0 | 7 | 1e21>();
expectTypeOf<NonNegativeInteger<number>>().toBeNever();

const manifest = {
  name: "app",
  author: { name: "A" },
  bin: "./cli.js",
  exports: { ".": { import: ["./a.js"], default: null } },
  imports: { "#x": "./x.js" },
  overrides: { a: { ".": "1", b: "2" } },
  devEngines: { runtime: { name: "node", onFail: "warn" } },
  someTool: { on: true },
} satisfies PackageJson;
expectTypeOf<PackageJson["type"]>().toEqualTypeOf<"module" | "commonjs" | undefined>();
expectTypeOf<PackageJson["someTool"]>().toEqualTypeOf<JsonValue>();
expectTypeOf<Extends<{ dependencies: { a: 1 } }, PackageJson>>().toEqualTypeOf<false>();
expectTypeOf<Extends<TypeFest.PackageJson, PackageJson>>().toEqualTypeOf<true>();
expectTypeOf<
  Extends<PackageJson, JsonObject> | Extends<PackageJson, TypeFest.JsonObject>
>().toEqualTypeOf<true>();
const fromTypeFest = (config: TypeFest.TsConfigJson): TsConfigJson => config;

expectTypeOf<Extends<readonly [1] | 2[], UnknownArray>>().toEqualTypeOf<true>();
expectTypeOf<Extends<string, UnknownArray> | Extends<DataView, TypedArray>>().toEqualTypeOf<false>();
expectTypeOf<Extends<Uint8Array | BigInt64Array, TypedArray>>().toEqualTypeOf<true>();

expectTypeOf<Integer<0 | -7 | 1e21 | 2n | 1.5 | 1e-7 | "1">>().toEqualTypeOf<0 | -7 | 1e21 | 2n>();
expectTypeOf<Integer<number> | Integer<unknown> | Integer<never>>().toBeNever();
expectTypeOf<IsNumericLiteral<-1.5 | 2n>>().toEqualTypeOf<true>();
expectTypeOf<
  IsNumericLiteral<number> | IsNumericLiteral<1 | "a"> | IsNumericLiteral<any> | IsNumericLiteral<never>
>().toEqualTypeOf<false>();

type Headers = { [name: string]: 1 | 2 | undefined; readonly [at: number]: 1; host: 1; port?: 2 };
expectTypeOf<PickIndexSignature<Headers>>().toEqualTypeOf<{
  [name: string]: 1 | 2 | undefined;
  readonly [at: number]: 1;
}>();
expectTypeOf<PickIndexSignature<{ a: 1 } | null>>().toEqualTypeOf<{} | null>();
expectTypeOf<IsOptionalKeyOf<Headers, "port">>().toEqualTypeOf<true>();
expectTypeOf<IsOptionalKeyOf<Headers, "host" | "other">>().toEqualTypeOf<false>();
expectTypeOf<IsOptionalKeyOf<{ a?: 1 } | { a: 1 }, "a">>().toEqualTypeOf<boolean>();
expectTypeOf<IsOptionalKeyOf<[1, 2?], "1">>().toEqualTypeOf<true>();

expectTypeOf<Unbrand<Brand<Brand<1 | 2, "A" | "B">, "C">>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Unbrand<Brand<Date, "A"> | Brand<1[], "A">>>().toEqualTypeOf<Date | 1[]>();
expectTypeOf<Unbrand<Simplify<Brand<{ a: 1 }, "A">>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<[Unbrand<any>, Unbrand<unknown>, Unbrand<never>]>().toEqualTypeOf<[any, unknown, never]>();

expectTypeOf<LooseGet<{ a?: { b: 1 } }, "a.b">>().toEqualTypeOf<1 | undefined>();
expectTypeOf<LooseGet<{ a?: { b: 1 } }, "a.c"> & LooseGet<{ a: 1 }, string>>().toBeUnknown();
