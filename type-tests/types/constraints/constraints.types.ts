import { expectTypeOf } from "expect-type";
import type {
  Assert,
  Cast,
  Complement,
  ConstantFn,
  ExtendsFn,
  Is,
  Match,
  NonUnion,
  NonZero,
  Sneaky,
  StrictSubtype,
  Throw,
  UniqueSymbol,
} from "twintype/types";

type Loud<Word extends string> = `${Word}!`;

type First<X> = X extends [Is<infer Word, string>] ? Loud<Word> : "no";
expectTypeOf<First<["a"]>>().toEqualTypeOf<"a!">();
expectTypeOf<First<[1]>>().toEqualTypeOf<"no">();
expectTypeOf<Is<"a" | "b", string>>().toEqualTypeOf<"a" | "b">();
expectTypeOf<Is<any, string>>().toBeAny();
expectTypeOf<Is<never, string>>().toBeNever();
expectTypeOf<Is<unknown, unknown>>().toBeUnknown();

type CastLoud<T> = Loud<Cast<T, string>>;
expectTypeOf<CastLoud<"a" | "b">>().toEqualTypeOf<"a!" | "b!">();
expectTypeOf<Cast<"a" | 1, string>>().toEqualTypeOf<string>();
expectTypeOf<Cast<unknown, string>>().toEqualTypeOf<string>();
expectTypeOf<Cast<any, string>>().toBeAny();
expectTypeOf<Cast<never, string>>().toBeNever();
expectTypeOf<Cast<readonly [1], 1[]>>().toEqualTypeOf<1[]>();

expectTypeOf<Assert<readonly unknown[], [1, 2?, ...3[]]>>().toEqualTypeOf<[1, 2?, ...3[]]>();
expectTypeOf<Assert<unknown, any>>().toBeAny();
expectTypeOf<Assert<1, never>>().toBeNever();

// The generic face: these aliases compile only because `Sneaky` looks like its third argument.
type AsAnything<T> = Loud<Sneaky<T>>;
type AsString<T> = Loud<Sneaky<T, T[keyof T], string>>;
// The resolved face.
expectTypeOf<AsAnything<"a">>().toEqualTypeOf<"a!">();
expectTypeOf<AsString<{ k: "b" }>>().toEqualTypeOf<"b!">();
expectTypeOf<Sneaky<1, 2, string>>().toEqualTypeOf<2>();
expectTypeOf<Sneaky<1 | 2>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Sneaky<any>>().toBeAny();
expectTypeOf<Sneaky<unknown>>().toBeUnknown();
expectTypeOf<Sneaky<never>>().toBeNever();
expectTypeOf<Sneaky<never, 1> | Sneaky<any, 1> | Sneaky<unknown, 1>>().toEqualTypeOf<1>();

type Text<T> = Match<ExtendsFn<string>, T, "not text">;
expectTypeOf<Text<"a" | "b">>().toEqualTypeOf<"a" | "b">();
expectTypeOf<Text<"a" | 1>>().toEqualTypeOf<Throw<"not text">>();
expectTypeOf<Text<unknown>>().toEqualTypeOf<Throw<"not text">>();
expectTypeOf<Text<any>>().toBeAny();
expectTypeOf<Text<never>>().toBeNever();
expectTypeOf<Match<ConstantFn<boolean>, 1, "no">>().toEqualTypeOf<Throw<"no">>();
expectTypeOf<Match<ConstantFn<never>, 1, "no">>().toEqualTypeOf<Throw<"no">>();
expectTypeOf<Match<ConstantFn<any>, 1, "no">>().toEqualTypeOf<Throw<"no">>();
expectTypeOf<Match<ConstantFn<Throw<"mine">>, 1, "no">>().toEqualTypeOf<Throw<"mine">>();

type Zero = Throw<"the number may be zero">;
expectTypeOf<NonZero<1 | -0.5 | 2n>>().toEqualTypeOf<1 | -0.5 | 2n>();
expectTypeOf<NonZero<0> | NonZero<-0> | NonZero<0n> | NonZero<0 | 1>>().toEqualTypeOf<Zero>();
expectTypeOf<NonZero<number> | NonZero<bigint> | NonZero<any>>().toEqualTypeOf<Zero>();
expectTypeOf<NonZero<number & { unit: "px" }>>().toEqualTypeOf<Zero>();
expectTypeOf<NonZero<never>>().toBeNever();

expectTypeOf<Complement<{ a: 1 }, string>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Complement<readonly [1], unknown[]>>().toEqualTypeOf<readonly [1]>();
expectTypeOf<Complement<1, never>>().toEqualTypeOf<1>();
expectTypeOf<Complement<"_a", `_${string}`, "no">>().toEqualTypeOf<Throw<"no">>();
expectTypeOf<Complement<`${string}z`, `a${string}`, "no">>().toEqualTypeOf<Throw<"no">>();
expectTypeOf<Complement<unknown, 1, "no"> | Complement<1, unknown, "no">>().toEqualTypeOf<Throw<"no">>();

expectTypeOf<StrictSubtype<1 | 2, number>>().toEqualTypeOf<1 | 2>();
expectTypeOf<StrictSubtype<[1], [1?]>>().toEqualTypeOf<[1]>();
expectTypeOf<StrictSubtype<never, 1>>().toBeNever();
expectTypeOf<StrictSubtype<true | false, boolean, "no"> | StrictSubtype<"a", number, "no">>().toEqualTypeOf<
  Throw<"no">
>();
expectTypeOf<StrictSubtype<any, 1, "no"> | StrictSubtype<unknown, unknown, "no">>().toEqualTypeOf<
  Throw<"no">
>();

expectTypeOf<NonUnion<string>>().toEqualTypeOf<string>();
expectTypeOf<NonUnion<[1 | 2]>>().toEqualTypeOf<[1 | 2]>();
expectTypeOf<NonUnion<1 | 2, "no"> | NonUnion<boolean, "no">>().toEqualTypeOf<Throw<"no">>();
expectTypeOf<NonUnion<any>>().toBeAny();
expectTypeOf<NonUnion<unknown>>().toBeUnknown();
expectTypeOf<NonUnion<never>>().toBeNever();

declare const one: unique symbol;
declare const two: unique symbol;
type NotUnique<T> = T extends [infer Member] ? UniqueSymbol<Member, "no"> : never;
expectTypeOf<UniqueSymbol<typeof one>>().toEqualTypeOf<typeof one>();
expectTypeOf<
  NotUnique<[symbol] | [typeof one | typeof two] | ["a"] | [any] | [unknown] | [never]>
>().toEqualTypeOf<Throw<"no">>();

// `T` is still inferred through the check.
declare function by<N extends number>(n: NonZero<N>): [N];
declare function slot<S extends symbol>(key: UniqueSymbol<S>): [S];
expectTypeOf(by(2)).toEqualTypeOf<[2]>();
const slotted = slot(one);
expectTypeOf<typeof slotted>().toEqualTypeOf<[typeof one]>();

// A body uses its parameter as a `T`, and may pass it on to the same check.
const invert = <N extends number>(n: NonZero<N>) => [1 / n, by(n)] as const;
expectTypeOf(invert(4)).toEqualTypeOf<readonly [number, [4]]>();
