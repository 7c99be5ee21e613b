// The small types that most projects import.
import { expectTypeOf } from "expect-type";
import type {
  AsyncReturnType,
  Class,
  Extends,
  IsStringLiteral,
  JsonArray,
  JsonPrimitive,
  JsonValue,
  NonNegativeInteger,
  PackageJson,
  StringKeyOf,
  TupleToUnion,
  UnknownRecord,
} from "twintype/types";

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
expectTypeOf<PackageJson["someTool"]>().toBeUnknown();
expectTypeOf<Extends<{ dependencies: { a: 1 } }, PackageJson>>().toEqualTypeOf<false>();
