import { expectTypeOf } from "expect-type";
import type { Exact, Extends, JsonValue, RequireAtLeastOne, RequireExactlyOne } from "twintype/types";

type Contact = { readonly email?: 1; phone?: 2; name: 3 };

type Some = RequireAtLeastOne<Contact, "email" | "phone">;
expectTypeOf<
  Extends<{ name: 3; email: 1 } | { name: 3; phone: 2 } | Required<Contact>, Some>
>().toEqualTypeOf<true>();
expectTypeOf<Extends<{ name: 3 }, Some>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ email: 1 }, Some>>().toEqualTypeOf<false>();
expectTypeOf<RequireAtLeastOne<Contact, "email">>().toEqualTypeOf<{
  readonly email: 1;
  phone?: 2;
  name: 3;
}>();
expectTypeOf<RequireAtLeastOne<{ a: 1; b: 2 }>>().toEqualTypeOf<{ a: 1; b?: 2 } | { a?: 1; b: 2 }>();
expectTypeOf<RequireAtLeastOne<{ a?: 1 } | { b?: 2 } | string, "a">>().toEqualTypeOf<
  { a: 1 } | { b?: 2 } | string
>();
expectTypeOf<RequireAtLeastOne<{ [k: `x${string}`]: unknown; xa?: 1; b?: 2 }, "b">>().toEqualTypeOf<{
  [k: `x${string}`]: unknown;
  xa?: 1;
  b: 2;
}>();
expectTypeOf<RequireAtLeastOne<{ [k: string]: unknown; a: 1; b?: 2 }, "b">>().toEqualTypeOf<{
  [k: string]: unknown;
  a: 1;
  b: 2;
}>();
expectTypeOf<RequireAtLeastOne<Contact, never>>().toEqualTypeOf<Contact>();
expectTypeOf<RequireAtLeastOne<readonly [1?, ...2[]]>>().toEqualTypeOf<readonly [1?, ...2[]]>();
expectTypeOf<RequireAtLeastOne<any>>().toBeAny();
expectTypeOf<RequireAtLeastOne<unknown>>().toBeUnknown();
expectTypeOf<RequireAtLeastOne<never>>().toBeNever();

type One = RequireExactlyOne<Contact, "email" | "phone">;
expectTypeOf<One>().toEqualTypeOf<
  { readonly email: 1; phone?: never; name: 3 } | { email?: never; phone: 2; name: 3 }
>();
expectTypeOf<Extends<Required<Contact>, One>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ name: 3 }, One>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ a: 1 }, RequireExactlyOne<{ a: 1; toString: 2 }>>>().toEqualTypeOf<true>();
expectTypeOf<RequireExactlyOne<{ a?: 1 } | { b?: 2 } | number, "a">>().toEqualTypeOf<
  { a: 1 } | { b?: 2 } | number
>();
expectTypeOf<RequireExactlyOne<Contact, never>>().toEqualTypeOf<Contact>();
expectTypeOf<RequireExactlyOne<readonly [1?, ...2[]]>>().toEqualTypeOf<readonly [1?, ...2[]]>();
expectTypeOf<RequireExactlyOne<any>>().toBeAny();
expectTypeOf<RequireExactlyOne<unknown>>().toBeUnknown();
expectTypeOf<RequireExactlyOne<never>>().toBeNever();

type Fits<Shape, Input> = Extends<Input, Exact<Shape, Input>>;
expectTypeOf<Fits<{ a: number; b?: 2 }, { a: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<Fits<{ a: number }, { a: 1; b: 2 }>>().toEqualTypeOf<false>();
expectTypeOf<Fits<{ a: number }, { a: "x" }>>().toEqualTypeOf<false>();
expectTypeOf<Fits<{ in?: { a: number } }, { in: { a: 1; b: 2 } }>>().toEqualTypeOf<false>();
expectTypeOf<Fits<{ at: Date; run(): void }, { at: Date; run(): void }>>().toEqualTypeOf<true>();
expectTypeOf<Fits<readonly { a: 1 }[], [{ a: 1 }, { a: 1 }]>>().toEqualTypeOf<true>();
expectTypeOf<Fits<readonly { a: 1 }[], { a: 1; b: 2 }[]>>().toEqualTypeOf<false>();
expectTypeOf<Fits<[{ a: 1 }, { b: 2 }?], [{ a: 1 }, { b: 2 }]>>().toEqualTypeOf<true>();
expectTypeOf<Fits<[{ a: 1 }, ...{ b: 2 }[]], [{ a: 1 }, { b: 2; c: 3 }]>>().toEqualTypeOf<false>();
expectTypeOf<Fits<Record<string, { a: 1 }>, { x: { a: 1 } }>>().toEqualTypeOf<true>();
expectTypeOf<Fits<Record<string, { a: 1 }>, { x: { a: 1; b: 2 } }>>().toEqualTypeOf<false>();
expectTypeOf<Fits<{ a: 1 } | { b: 2 }, { a: 1 } | { b: 2 }>>().toEqualTypeOf<true>();
expectTypeOf<Fits<{ a: 1 } | { b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<false>();
expectTypeOf<Fits<{ a: 1 }, { a: 1 } | { a: 1; b: 2 }>>().toEqualTypeOf<false>();
expectTypeOf<Fits<JsonValue, { a: [1, { b: null }] }>>().toEqualTypeOf<true>();
expectTypeOf<Exact<string | number, "a">>().toEqualTypeOf<string | number>();
expectTypeOf<Exact<{ a: 1 }, any>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Exact<{ a: 1 }, unknown>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Exact<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Exact<any, { a: 1 }>>().toBeAny();
expectTypeOf<Exact<unknown, { a: 1 }>>().toBeUnknown();
expectTypeOf<Exact<never, { a: 1 }>>().toBeNever();

// A record in one member of a union does not forbid the keys of another.
type Mixed = { kind: 1; data: { a: 1 } } | { kind: 2; data: Record<string, 1> };
expectTypeOf<Fits<Mixed, Mixed>>().toEqualTypeOf<true>();
expectTypeOf<Fits<{ a?: 1 }, Record<string, 1>>>().toEqualTypeOf<false>();
type Joined = { a: 1 }[] & { b?: 2 }[];
expectTypeOf<Fits<Joined, Joined>>().toEqualTypeOf<true>();
expectTypeOf<Fits<Joined, { a: 1; b: 2 }[]>>().toEqualTypeOf<true>();
expectTypeOf<Fits<Joined, { a: 1; c: 3 }[]>>().toEqualTypeOf<false>();
