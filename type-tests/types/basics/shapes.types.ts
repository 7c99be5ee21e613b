import { expectTypeOf } from "expect-type";
import type {
  Arrayable,
  Brand,
  Constructor,
  EmptyObject,
  Extends,
  Primitive,
  Promisable,
} from "twintype/types";

expectTypeOf<Extract<"a" | 1n | symbol | undefined | null | Date | (() => void), Primitive>>().toEqualTypeOf<
  "a" | 1n | symbol | undefined | null
>();

expectTypeOf<Promisable<1 | 2>>().toEqualTypeOf<1 | 2 | PromiseLike<1 | 2>>();
expectTypeOf<Awaited<Promisable<string>>>().toEqualTypeOf<string>();
expectTypeOf<Promisable<any>>().toBeAny();
expectTypeOf<Promisable<unknown>>().toBeUnknown();
expectTypeOf<Promisable<never>>().toEqualTypeOf<PromiseLike<never>>();

expectTypeOf<Arrayable<string | number>>().toEqualTypeOf<string | number | (string | number)[]>();
expectTypeOf<Arrayable<readonly [1, 2?]>>().toEqualTypeOf<readonly [1, 2?] | (readonly [1, 2?])[]>();
expectTypeOf<Arrayable<any>>().toBeAny();
expectTypeOf<Arrayable<unknown>>().toBeUnknown();
expectTypeOf<Arrayable<never>>().toEqualTypeOf<never[]>();

expectTypeOf<Extends<typeof Date, Constructor>>().toEqualTypeOf<true>();
expectTypeOf<Extends<typeof Date, Constructor<Date, [number]>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<typeof Date, Constructor<RegExp>>>().toEqualTypeOf<false>();
expectTypeOf<Extends<() => Date, Constructor>>().toEqualTypeOf<false>();
expectTypeOf<Extends<abstract new () => Date, Constructor>>().toEqualTypeOf<false>();
expectTypeOf<ConstructorParameters<Constructor<Date, readonly [1, 2?, ...3[]]>>>().toEqualTypeOf<
  [1, 2?, ...3[]]
>();
expectTypeOf<InstanceType<Constructor<Date | RegExp>>>().toEqualTypeOf<Date | RegExp>();
expectTypeOf<InstanceType<Constructor<any>>>().toBeAny();
expectTypeOf<InstanceType<Constructor>>().toBeUnknown();

expectTypeOf<Extends<{}, EmptyObject>>().toEqualTypeOf<true>();
expectTypeOf<Extends<{ a: 1 }, EmptyObject>>().toEqualTypeOf<false>();
expectTypeOf<Extends<1[], EmptyObject>>().toEqualTypeOf<false>();
expectTypeOf<Extends<string, EmptyObject>>().toEqualTypeOf<false>();
expectTypeOf<Extends<null, EmptyObject>>().toEqualTypeOf<false>();
expectTypeOf<Extends<() => void, EmptyObject>>().toEqualTypeOf<false>();

type UserId = Brand<string, "User">;
expectTypeOf<Extends<UserId, string>>().toEqualTypeOf<true>();
expectTypeOf<Extends<string, UserId>>().toEqualTypeOf<false>();
expectTypeOf<Extends<Brand<string, "Order">, UserId>>().toEqualTypeOf<false>();
expectTypeOf<Extends<Brand<UserId, "Admin">, UserId>>().toEqualTypeOf<true>();
expectTypeOf<Extends<UserId, Brand<UserId, "Admin">>>().toEqualTypeOf<false>();
expectTypeOf<Brand<1 | 2, "Id">>().toEqualTypeOf<Brand<1, "Id"> | Brand<2, "Id">>();
expectTypeOf<Brand<readonly [1, 2?], "Pair">[0]>().toEqualTypeOf<1>();
expectTypeOf<Extends<UserId, Brand<unknown, "User">>>().toEqualTypeOf<true>();
expectTypeOf<Brand<any, "Id">>().toBeAny();
expectTypeOf<Brand<never, "Id">>().toBeNever();
