import { expectTypeOf } from "expect-type";
import type { Brand, DeepOmit, DeepPick, SetNonNullableDeep, SetRequiredDeep } from "twintype/types";

type User = {
  readonly id: 1;
  home?: { city: 2; zip: 3 } | null;
  pets: readonly { name: 4; age: 5 }[];
  at: Date;
};

expectTypeOf<DeepPick<User, "id" | "at">>().toEqualTypeOf<{ readonly id: 1; at: Date }>();
expectTypeOf<DeepPick<User, "home.city">>().toEqualTypeOf<{ home?: { city: 2 } | null }>();
expectTypeOf<DeepPick<User, "home" | "home.city">>().toEqualTypeOf<{ home?: { city: 2; zip: 3 } | null }>();
expectTypeOf<DeepPick<User, `pets.${number}.name`>>().toEqualTypeOf<{ pets: readonly { name: 4 }[] }>();
expectTypeOf<DeepPick<User, "pets.0.name">>().toEqualTypeOf<{ pets: readonly { name: 4 }[] }>();
expectTypeOf<DeepPick<[{ a: 1; b: 2 }, 3?], "0.a">>().toEqualTypeOf<[{ a: 1 }, unknown?]>();
expectTypeOf<DeepPick<{ a: { x: 1; y: 2 } } | { b: 3 }, "a.x">>().toEqualTypeOf<{ a: { x: 1 } } | {}>();
expectTypeOf<DeepPick<{ "x.y": 1; z: 2 }, "x.y">>().toEqualTypeOf<{ "x.y": 1 }>();
expectTypeOf<DeepPick<{ 1: { a: 1; b: 2 } }, "1.a">>().toEqualTypeOf<{ 1: { a: 1 } }>();
expectTypeOf<DeepPick<Record<string, { a: 1; b: 2 }>, `${string}.a`>>().toEqualTypeOf<
  Record<string, { a: 1 }>
>();
expectTypeOf<DeepPick<User, never>>().toEqualTypeOf<{}>();
expectTypeOf<DeepPick<string, never>>().toEqualTypeOf<string>();
expectTypeOf<DeepPick<any, "a.b">>().toBeAny();
expectTypeOf<DeepPick<unknown, never>>().toBeUnknown();
expectTypeOf<DeepPick<never, never>>().toBeNever();

expectTypeOf<DeepOmit<User, "pets" | "at" | "home.zip">>().toEqualTypeOf<{
  readonly id: 1;
  home?: { city: 2 } | null;
}>();
expectTypeOf<DeepOmit<User, `pets.${number}.age`>["pets"]>().toEqualTypeOf<readonly { name: 4 }[]>();
expectTypeOf<DeepOmit<[1, { a: 1; b: 2 }?], "0" | "1.a">>().toEqualTypeOf<[unknown, { b: 2 }?]>();
expectTypeOf<DeepOmit<[0, ...{ a: 1; b: 2 }[]], `${number}.a`>>().toEqualTypeOf<[0, ...{ b: 2 }[]]>();
expectTypeOf<DeepOmit<{ a: { x: 1; y: 2 } } | { b: 3 }, "a.x">>().toEqualTypeOf<{ a: { y: 2 } } | { b: 3 }>();
expectTypeOf<DeepOmit<{ "x.y": 1; z: 2 }, "x.y">>().toEqualTypeOf<{ z: 2 }>();
expectTypeOf<DeepOmit<Record<string, { a: 1; b: 2 }>, `${string}.a`>>().toEqualTypeOf<
  Record<string, { b: 2 }>
>();
expectTypeOf<DeepOmit<User, never>>().toEqualTypeOf<User>();
expectTypeOf<DeepOmit<string, never>>().toEqualTypeOf<string>();
expectTypeOf<DeepOmit<any, "a.b">>().toBeAny();
expectTypeOf<DeepOmit<unknown, never>>().toBeUnknown();
expectTypeOf<DeepOmit<never, never>>().toBeNever();

type Dir = { name: string; up?: Dir };
expectTypeOf<DeepPick<Dir, "up.up.name">>().toEqualTypeOf<{ up?: { up?: { name: string } } }>();
expectTypeOf<DeepOmit<Dir, "up.name">>().toEqualTypeOf<{ name: string; up?: { up?: Dir } }>();

// One element or entry is edited alone.
type Member = { mail: 1; name: 2 };
expectTypeOf<DeepOmit<Member[], "0.mail">>().toEqualTypeOf<[{ name: 2 }?, ...Member[]]>();
expectTypeOf<DeepOmit<readonly Member[], "[1].mail">>().toEqualTypeOf<
  readonly [Member?, { name: 2 }?, ...Member[]]
>();
expectTypeOf<DeepOmit<[0, ...Member[]], "1.mail">>().toEqualTypeOf<[0, { name: 2 }?, ...Member[]]>();
expectTypeOf<DeepOmit<Member[], "500.mail">>().toEqualTypeOf<(Member | { name: 2 })[]>();
expectTypeOf<DeepOmit<Member[], "0">>().toEqualTypeOf<[unknown?, ...Member[]]>();
expectTypeOf<DeepOmit<Member[], `${number}`>>().toEqualTypeOf<unknown[]>();
type Team = DeepOmit<Record<string, Member>, "ada.mail" | "eve">;
expectTypeOf<[Team["ada"], Team["bob"], Team["eve"]]>().toEqualTypeOf<
  [{ name: 2 } | undefined, Member, undefined]
>();
expectTypeOf<DeepOmit<Record<number, Member>, "7.mail">[7]>().toEqualTypeOf<{ name: 2 } | undefined>();

// A path is followed into whatever it names.
expectTypeOf<
  keyof DeepOmit<{ me: Brand<{ secret: string }, "A"> }, "me.secret">["me"]
>().toEqualTypeOf<"~brand">();
expectTypeOf<keyof DeepOmit<{ error: Error & { token: 1 } }, "error.token">["error"]>().toEqualTypeOf<
  keyof Error
>();
expectTypeOf<Extract<keyof DeepOmit<1[], "length">, "length">>().toBeNever();
expectTypeOf<DeepPick<{ file: File }, "file.name">>().toEqualTypeOf<{ file: { readonly name: string } }>();
expectTypeOf<DeepOmit<{ at: Date | { a: 1; b: 2 } }, "at.a">>().toEqualTypeOf<{ at: Date | { b: 2 } }>();
expectTypeOf<DeepOmit<Dir, `up.${string}`>>().toEqualTypeOf<{ name: string; up?: {} }>();
expectTypeOf<DeepOmit<Member, any>>().toEqualTypeOf<{}>();

type Draft = { lines?: { sku?: 1 | null; note?: 2 }[] | null; pair: [(3 | null)?, 4?] };
expectTypeOf<SetRequiredDeep<Draft, "lines" | `lines.${number}.sku` | "pair.0">>().toEqualTypeOf<{
  lines: { sku: 1 | null; note?: 2 }[] | null;
  pair: [3 | null, 4?];
}>();
expectTypeOf<SetRequiredDeep<{ a?: 1 }[], "0" | "0.a">>().toEqualTypeOf<[{ a: 1 }, ...{ a?: 1 }[]]>();
expectTypeOf<SetRequiredDeep<Record<string, 1>, "k">>().toEqualTypeOf<{ [key: string]: 1; k: 1 }>();
expectTypeOf<SetNonNullableDeep<Draft, "lines" | `lines.${number}.sku` | "pair.0">>().toEqualTypeOf<{
  lines?: { sku?: 1; note?: 2 }[];
  pair: [3?, 4?];
}>();
