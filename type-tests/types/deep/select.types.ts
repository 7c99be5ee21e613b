import { expectTypeOf } from "expect-type";
import type { DeepOmit, DeepPick } from "twintype/types";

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
