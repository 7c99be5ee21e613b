// What `is` says of the data, when it is true and when it is false.
import { expectTypeOf } from "expect-type";
import * as v from "twintype/validate";
import { email } from "twintype/validate/formats";

declare const text: string;
declare const count: number;
declare const mixed: string | number | null | string[];

// A schema that refuses some values of its type rules nothing out
if (v.is(email, text)) expectTypeOf(text).toEqualTypeOf<string>();
else expectTypeOf(text).toEqualTypeOf<string>();
if (!v.is(v.number(), count)) expectTypeOf(count).toEqualTypeOf<number>();
if (!v.is(v.string({ min: 1 }), mixed))
  expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
else expectTypeOf(mixed.trim()).toEqualTypeOf<string>();
if (!v.is(v.array(v.string(), { min: 1 }), mixed))
  expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
else expectTypeOf(mixed.at(0)).toEqualTypeOf<string | undefined>();
if (!v.is(v.refine(v.string(), Boolean, "no"), mixed))
  expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
if (!v.is(email as v.Schema<string>, mixed))
  expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
if (!v.is(v.literal(text), mixed)) expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
if (!v.is(v.enum([text]), mixed)) expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
if (!v.is(v.coerce(v.number()), mixed))
  expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();
if (
  !v.is(
    v.tryTransform(v.string(), (t) => t),
    mixed,
  )
)
  expectTypeOf(mixed).toEqualTypeOf<string | number | null | string[]>();

// One that accepts them all does, member by member
if (v.is(v.string(), mixed)) expectTypeOf(mixed).toEqualTypeOf<string>();
else expectTypeOf(mixed).toEqualTypeOf<number | null | string[]>();
if (!v.is(v.transform(v.array(v.string()), String), mixed))
  expectTypeOf(mixed).toEqualTypeOf<string | number | null>();
if (!v.is(v.nullable(email), mixed)) expectTypeOf(mixed).toEqualTypeOf<string | number | string[]>();
if (!v.is(v.union([v.string(), v.number()]), mixed))
  expectTypeOf(mixed).toEqualTypeOf<number | null | string[]>();

declare const size: "s" | "m" | "l";
if (v.is(v.enum(["s", "m"]), size)) expectTypeOf(size).toEqualTypeOf<"s" | "m">();
else expectTypeOf(size).toEqualTypeOf<"l">();
if (!v.is(v.literal(size), size)) expectTypeOf(size).toEqualTypeOf<"s" | "m" | "l">();

type Cat = { kind: "cat"; name: string };
type Dog = { kind: "dog"; name: string };
declare const pet: Cat | Dog;
if (!v.is(v.object({ kind: v.literal("cat"), name: v.string() }), pet))
  expectTypeOf(pet).toEqualTypeOf<Dog>();
if (!v.is(v.strictObject({ kind: v.literal("cat"), name: v.string() }), pet))
  expectTypeOf(pet).toEqualTypeOf<Cat | Dog>();
if (v.is(v.object({ kind: v.literal("cat"), name: email }), pet))
  expectTypeOf(pet.kind).toEqualTypeOf<"cat">();
else expectTypeOf(pet).toEqualTypeOf<Cat | Dog>();
const fresh = count > 0 ? { name: text } : null;
if (!v.is(v.object({ name: email }), fresh)) expectTypeOf(fresh).toEqualTypeOf<{ name: string } | null>();

// Data of unknown type gets the plain input type
declare const unknownData: unknown;
declare const anyData: any;
if (v.is(email, unknownData)) expectTypeOf(unknownData).toEqualTypeOf<string>();
if (v.is(v.object({ email }), anyData)) expectTypeOf(anyData).toEqualTypeOf<{ email: string }>();
if (v.is<typeof email>(email, unknownData)) expectTypeOf(unknownData).toEqualTypeOf<string>();

// In generic code
export function keep<S extends v.AnySchema>(schema: S, items: (string | null)[]) {
  return items.filter((item) => v.is(schema, item));
}
export function label<T>(item: T): string {
  return v.is(email, item) ? item.trim() : "";
}
