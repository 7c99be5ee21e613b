// `Expected<S, T>` is the type that a value of type `T` must have to pass the schema `S`, as far as the checker can tell.
// It equals `T` wherever `T` is right, and is a `Throw` with a message wherever it is wrong. So when the compiler compares
// the two, its ordinary error points at the wrong property.
import type { Compare, Modulo, Parsed, Throw } from "@twintype/types";
import type { Complaint } from "@twintype/types/grammar";
import type { InferInput, Proven } from "../core/schema.ts";
import type * as values from "../grammars/values.ts";
import type { Unchecked } from "../reshape/extend.ts";
import type { TargetOf } from "../schemas/lazy.ts";
import type { KeysThatMayLack } from "../schemas/object.ts";

type Part<S, Name> = S[Name & keyof S];
type List = readonly unknown[];

/** Whether plain `string` and `number` may stand for a branded value: only if a run-time check follows. */
type Brands = "asked" | "waived";

/** Each kind is a member, so that the compiler works out only the one that is asked for. */
interface ByKind<S, T, B extends Brands> {
  number: T extends number ? ExpectedNumber<Part<S, "options">, T> : number;
  format: T extends string ? ExpectedText<Part<S, "name">, T, Complaint<Part<S, "parser">, T>> : string;
  object: T extends List ? InferInput<S>
  : T extends object ? ExpectedObject<Part<S, "shape">, Part<S, "unknownKeys">, T, B>
  : InferInput<S>;
  array: T extends List ? ExpectedItems<[], Part<S, "item">, T, B> : InferInput<S>;
  tuple: T extends Lengths<InferInput<S>> ? ExpectedItems<Part<S, "items">, Part<S, "rest">, T, B>
  : InferInput<S>;
  record: T extends List ? InferInput<S>
  : T extends object ? ExpectedRecord<Part<S, "key">, Part<S, "value">, T, B>
  : InferInput<S>;
  union: Expected<Part<Part<S, "branches">, number>, T, B>;
  intersection: ExpectedOfAll<Part<S, "members">, T, B>;
  coerced: T extends string ? ExpectedCoerced<Part<S, "inner">, T, B> : Expected<Part<S, "inner">, T, B>;
  fields: T extends Readonly<Record<string, unknown>> ?
    ExpectedFields<Part<Unchecked<Part<S, "schema">>, "shape">, T, B>
  : InferInput<S>;
  lazy: Expected<TargetOf<Part<S, "getter">>, T, B>;
  wrapper: T extends InferInput<S> & (null | undefined) ? T : Expected<Part<S, "inner">, T, B>;
  brand: B extends "waived" ? Expected<Part<S, "inner">, T, B>
  : T extends Proven<S> ? T
  : IsWide<T> extends true ? Throw<`expected a literal, or a value checked as '${Part<S, "brand"> & string}'`>
  : Expected<Part<S, "inner">, T, B>;
}

export type Expected<S, T, B extends Brands> =
  unknown extends T ? InferInput<S>
  : S extends { readonly "~kind": infer Kind extends keyof ByKind<S, T, B> } ?
    T extends unknown ?
      ByKind<S, T, B>[Kind]
    : never
  : InferInput<S>;

type IsWide<T> =
  T extends string | number ?
    {} extends { [_ in T]: never } ?
      true
    : false
  : false;

type ExpectedText<Name, T, Message> =
  [Message] extends [never] ? T
  : Throw<Name extends string ? `not ${Name}: ${Message & string}` : Message & string>;

type Breaks<Options, Name, N extends number, Orders, Words extends string> =
  Part<Options, Name> extends infer Bound extends number ?
    [Bound] extends [never] ? never
    : Compare<N, Bound> extends Orders ? `expected ${Words} ${Bound}`
    : never
  : never;

type IsSafeInteger<N extends number> =
  `${N}` extends `${bigint}` ?
    Compare<N, 9007199254740991> | Compare<-9007199254740991, N> extends -1 | 0 ?
      true
    : false
  : false;

type NumberFaults<Options, N extends number> =
  | Breaks<Options, "min", N, -1, "at least">
  | Breaks<Options, "gt", N, -1 | 0, "more than">
  | Breaks<Options, "max", N, 1, "at most">
  | Breaks<Options, "lt", N, 0 | 1, "less than">
  | ([Options, IsSafeInteger<N>] extends [{ readonly integer: true }, false] ? "expected a safe integer"
    : never)
  | NotMultiple<Part<Options, "multipleOf">, N>;

/** The checker's arithmetic is for whole numbers. A fraction is left to the run-time check. */
type NotMultiple<Step, N extends number> =
  [Step] extends [never] ? never
  : [Step] extends [number] ?
    `${Step | N}` extends `${bigint}` ?
      0 extends Modulo<N, Step> ?
        never
      : `expected a multiple of ${Step}`
    : never
  : never;

type ExpectedNumber<Options, N extends number> =
  IsWide<N> extends true ? N
  : [NumberFaults<Options, N>] extends [never] ? N
  : Throw<NumberFaults<Options, N>>;

type ExpectedField<Fields, Key extends keyof Fields, T, B extends Brands> =
  Key extends keyof T ? Expected<Fields[Key], T[Key], B> : InferInput<Fields[Key]>;

/** A key that would be stripped is left out, so the compiler refuses it in a fresh literal and only there. */
type UnknownKeys<Mode, T, Key extends keyof T, B extends Brands> =
  Mode extends "loose" ? Pick<T, Key>
  : Mode extends "strict" ? { readonly [_ in Key]?: Throw<"unknown key"> }
  : Mode extends "strip" ? unknown
  : { readonly [Name in Key]: Expected<Mode, T[Name], B> };

type ExpectedObject<
  Fields,
  Mode,
  T,
  B extends Brands,
  Optional extends keyof Fields = KeysThatMayLack<Fields, string>,
> = {
  readonly [Key in Exclude<keyof Fields, Optional>]: ExpectedField<Fields, Key, T, B>;
} & {
  readonly [Key in Optional]?: ExpectedField<Fields, Key, T, B>;
} & UnknownKeys<Mode, T, Exclude<keyof T, keyof Fields>, B>;

/** Any list of a length that a tuple schema allows. */
type Lengths<Input> = { readonly [_ in keyof Input]: unknown };

type ExpectedItems<Items, Rest, T, B extends Brands> =
  T extends List ?
    // The compiler defers an array that is written out, but not a mapped one, and a recursive type needs that.
    T[number][] extends T ?
      readonly Expected<Rest, T[number], B>[]
    : {
        readonly [Index in keyof T]: Index extends keyof Items & `${number}` ?
          Expected<Items[Index], T[Index], B>
        : Expected<Rest, T[Index], B>;
      }
  : never;

type KeyFault<Verdict, Fault = Extract<Verdict, Throw>> =
  [Fault] extends [never] ? "bad key"
  : Fault extends Throw<infer Message> ? `bad key: ${Message}`
  : never;

type AsNumber<Name extends string | number> =
  `${Name}` extends `${infer Value extends number}` ? Value : never;

type ExpectedRecord<Key, Value, T, B extends Brands> = {
  readonly [Name in keyof T]: Name extends string | number ?
    IsWide<Name> extends true ? Expected<Value, T[Name], B>
    : `${Name}` extends Expected<Key, `${Name}`, B> ? Expected<Value, T[Name], B>
    : [AsNumber<Name>] extends [never] ? Throw<KeyFault<Expected<Key, `${Name}`, B>>>
    : AsNumber<Name> extends Expected<Key, AsNumber<Name>, B> ? Expected<Value, T[Name], B>
    : Throw<KeyFault<Expected<Key, `${Name}`, B> | Expected<Key, AsNumber<Name>, B>>>
  : T[Name];
};

type KeysOf<Value> = Value extends unknown ? keyof Value : never;

/** An object without the keys that only the partners of `Member` list, so that a strict one does not refuse them. */
type OwnPart<T, Member, All> =
  T extends List ? T : Omit<T, Exclude<KeysOf<InferInput<All>>, KeysOf<InferInput<Member>>>>;

type ExpectedOfOne<Member, T, B extends Brands, Verdict = Expected<Member, T, B>> =
  T extends Verdict ? Pick<T, keyof T & KeysOf<Verdict>> : Verdict;

/** The first member that refuses `T` speaks. Object members are combined, so that each knows the others' keys. */
type ExpectedOfAll<Members, T, B extends Brands, All = Part<Members, number>> =
  Members extends readonly [infer First, ...infer Rest] ?
    T extends object ? ExpectedOfOne<First, OwnPart<T, First, All>, B> & ExpectedOfAll<Rest, T, B, All>
    : T extends Expected<First, T, B> ? ExpectedOfAll<Rest, T, B>
    : Expected<First, T, B>
  : T extends object ? unknown
  : T;

/** The name and the grammar by which `coerce` reads a value of a type. They are those of `text/readers.ts`. */
type ReaderOf<Value> =
  Value extends number ? ["a number", ReturnType<typeof values.number>]
  : Value extends bigint ? ["a whole number", ReturnType<typeof values.wholeNumber>]
  : Value extends boolean ? ["a boolean", ReturnType<typeof values.boolean>]
  : Value extends Date ? ["a date", ReturnType<typeof values.moment>]
  : never;

type ExpectedCoerced<
  Inner,
  T extends string,
  B extends Brands,
  Reader extends unknown[] = ReaderOf<InferInput<Inner>>,
> =
  IsWide<T> extends true ? T
  : ExpectedText<Reader[0], T, Complaint<Reader[1], T>> extends infer Fault extends Throw ? Fault
  : Parsed<Reader[1], T> extends infer Value extends number | boolean ? ExpectedValue<Inner, T, Value, B>
  : T;

/** `T` if the inner schema may accept `Value`, which was read from it. */
type ExpectedValue<Inner, T, Value, B extends Brands, Verdict = Expected<Inner, Value, B>> =
  [Verdict] extends [Throw] ? Verdict
  : [Value & InferInput<Inner>] extends [never] ? Throw<"not one of the allowed values">
  : T;

/** What `fields` does with an empty value, a list or a missing name is left to the run-time check. */
type ExpectedFields<Fields, T, B extends Brands> = {
  readonly [Name in keyof T]: [Fields] extends [never] ? T[Name]
  : Name extends keyof Fields ? ExpectedOne<Fields[Name], T[Name], B>
  : T[Name];
};

type ExpectedOne<Field, Value, B extends Brands> =
  Value extends "" | List | undefined ? Value
  : [Extract<InferInput<Field>, List | ReadonlySet<unknown>>] extends [never] ? Expected<Field, Value, B>
  : Value;
