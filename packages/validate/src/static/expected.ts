// What a value's type must be to pass a schema, as far as the checker can tell. It is the value's own type
// wherever that is right, so the compiler's ordinary elaboration lands on the property that is wrong.
import type { Compare, Throw } from "@twintype/types";
import type { Complaint } from "@twintype/types/grammar";
import type { InputOf, Proven } from "../core/schema.ts";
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
  object: T extends List ? InputOf<S>
  : T extends object ? ExpectedObject<Part<S, "shape">, Part<S, "unknownKeys">, T, B>
  : InputOf<S>;
  array: T extends List ? ExpectedItems<[], Part<S, "item">, T, B> : InputOf<S>;
  tuple: T extends Lengths<Part<S, "items">, Part<S, "rest">> ?
    ExpectedItems<Part<S, "items">, Part<S, "rest">, T, B>
  : InputOf<S>;
  record: T extends List ? InputOf<S>
  : T extends object ? ExpectedRecord<Part<S, "key">, Part<S, "value">, T, B>
  : InputOf<S>;
  union: Expected<Part<Part<S, "branches">, number>, T, B>;
  lazy: Expected<TargetOf<Part<S, "getter">>, T, B>;
  wrapper: T extends InputOf<S> & (null | undefined) ? T : Expected<Part<S, "inner">, T, B>;
  brand: B extends "waived" ? Expected<Part<S, "inner">, T, B>
  : T extends Proven<S> ? T
  : IsWide<T> extends true ? Throw<`expected a literal, or a value checked as '${Part<S, "brand"> & string}'`>
  : Expected<Part<S, "inner">, T, B>;
}

export type Expected<S, T, B extends Brands> =
  unknown extends T ? InputOf<S>
  : S extends { readonly "~kind": infer Kind extends keyof ByKind<S, T, B> } ?
    T extends unknown ?
      ByKind<S, T, B>[Kind]
    : never
  : InputOf<S>;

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
    : never);

type ExpectedNumber<Options, N extends number> =
  IsWide<N> extends true ? N
  : [NumberFaults<Options, N>] extends [never] ? N
  : Throw<NumberFaults<Options, N>>;

type ExpectedField<Fields, Key extends keyof Fields, T, B extends Brands> =
  Key extends keyof T ? Expected<Fields[Key], T[Key], B> : InputOf<Fields[Key]>;

/** A key that would be stripped is left out, so the compiler refuses it in a fresh literal and only there. */
type UnknownKeys<Mode, T, Key extends keyof T> =
  Mode extends "loose" ? Pick<T, Key>
  : Mode extends "strict" ? { readonly [_ in Key]?: Throw<"unknown key"> }
  : unknown;

type ExpectedObject<
  Fields,
  Mode,
  T,
  B extends Brands,
  Optional extends keyof Fields = KeysThatMayLack<Fields, "kept" | "filled">,
> = {
  readonly [Key in Exclude<keyof Fields, Optional>]: ExpectedField<Fields, Key, T, B>;
} & {
  readonly [Key in Optional]?: ExpectedField<Fields, Key, T, B>;
} & UnknownKeys<Mode, T, Exclude<keyof T, keyof Fields>>;

type Lengths<Items, Rest, Fixed = { [_ in keyof Items]: unknown }> =
  Rest extends undefined ? Readonly<Fixed> : readonly [...Extract<Fixed, List>, ...unknown[]];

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

type KeyFault<Verdict> = Verdict extends Throw<infer Message> ? `bad key: ${Message}` : "bad key";

type ExpectedRecord<Key, Value, T, B extends Brands> = {
  readonly [Name in keyof T]: Name extends string | number ?
    IsWide<Name> extends true ? Expected<Value, T[Name], B>
    : `${Name}` extends Expected<Key, `${Name}`, B> ? Expected<Value, T[Name], B>
    : Throw<KeyFault<Expected<Key, `${Name}`, B>>>
  : T[Name];
};
