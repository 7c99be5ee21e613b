// Plain patterns have no runtime twin. Each is turned into nodes when the machine first reaches it.
import type { Fn } from "../../utilities/fn/fn.ts";
import type {
  ConcatParser,
  FilterParser,
  MapParser,
  MultipleParser,
  OptionalParser,
  OrParser,
  StringParser,
  TextParser,
} from "./nodes.ts";
import type { Parser, Piece, ToParser } from "./parser.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { IsUnion } from "../../utilities/predicates/is-union.ts";
import type { Repeat } from "../regex/nodes.ts";
import type { AnyCharacter } from "../regex/sets.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { UnionToTuple } from "../../utilities/unions/convert.ts";

interface Pattern<in out T> {
  kind: "lazy";
  "~parser": Compiled<T>;
}

/** The node for a parser, a function that gives one, or a plain pattern. */
export type AsNode<T> =
  PropertyKey extends keyof T ? Parser
  : "kind" extends keyof T ? T
  : [T] extends [() => unknown] ? ToParser<T>
  : Pattern<T>;

type Compiled<T> = IsUnion<T> extends true ? OrParser<Choices<T>> : Single<T>;

type Extended<Text, All> = Text extends string ? Exclude<All, Text> & `${Text}${string}` : never;
type Longest<Text, All> =
  Text extends unknown ?
    [Extended<Text, All>] extends [never] ?
      Text
    : never
  : never;

/** A union has no order, so one is made: a text comes before its own prefixes, and texts before the rest. */
type Choices<T, Done extends unknown[] = []> =
  [Extract<T, string>] extends [never] ? [...Done, ...PartNodes<UnionToTuple<T>>]
  : Longest<Extract<T, string>, Extract<T, string>> extends infer Texts ?
    [Texts] extends [never] ?
      [Parser<T>]
    : Choices<Exclude<T, Texts>, [...Done, ...PartNodes<UnionToTuple<Texts>>]>
  : never;

type PartNodes<Patterns> = Extract<
  { -readonly [Index in keyof Patterns]: PartNode<Patterns[Index]> },
  unknown[]
>;

type PartNode<T> = [T] extends [string] ? Compiled<T> : AsNode<T>;

/** Puts the parts of a tuple with a rest or optional element back together. */
interface JoinHalves extends Fn {
  return: JoinedHalves<Sealed<this["arg"]>>;
}

type JoinedHalves<Parts extends Indexable> = [...Parts[0], ...Parts[1]];

interface OrEmpty extends Fn {
  return: Exclude<this["arg"], undefined> | (undefined extends this["arg"] ? [] : never);
}

type Halves<Left, Right> = MapParser<ConcatParser<[Pattern<Left>, Pattern<Right>]>, JoinHalves>;

type TupleNode<T extends readonly unknown[]> =
  T extends Required<T> ?
    number extends T["length"] ?
      Variadic<T>
    : ConcatParser<PartNodes<T>>
  : Variadic<T>;

type Variadic<T extends readonly unknown[]> =
  T extends readonly [infer Head, ...infer Tail] ? Halves<[Head], Tail>
  : T extends readonly [...infer Lead, infer Last] ? Halves<Lead, [Last]>
  : "0" extends keyof T ?
    T extends readonly [unknown?, ...infer Tail] ?
      MapParser<OptionalParser<Halves<[Exclude<Sealed<T>[0], undefined>], Tail>>, OrEmpty>
    : never
  : MultipleParser<PartNode<T[number]>>;

type Single<T> =
  [T] extends [string] ?
    IsWideKey<T> extends true ?
      Parser<T>
    : StringParser<T>
  : [T] extends [readonly unknown[]] ? TupleNode<T>
  : [T] extends [Piece] ? T
  : [T] extends [Fn] ?
    FilterParser<TextParser<Repeat<AnyCharacter, 1, undefined, true>>, T, "a text that the predicate accepts">
  : Parser;
