// A small hash of a helper's call, for traces.ts.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { AnyOne, AtLeast256 } from "../text/text.ts";

/** The hash of some code, as a number under 13 and a number under 17: "3,16". */
export type Remainders<Code> =
  HashOf<Code> extends `${infer A},${infer B}` ? `${Sealed<Decimal<A>>},${Sealed<Decimal<B>>}` : never;

/** While a hash is worked out, its numbers are tallies: "|||,|" is 3 and 1. */
type Empty = ",";

type Mix<First, Second> =
  First extends `${infer A},${infer B}` ?
    Second extends `${infer C},${infer D}` ?
      `${Remainder<`${A}${A}${C}|`, "|||||||||||||">},${Remainder<`${B}${B}${B}${D}|`, "|||||||||||||||||">}`
    : never
  : never;

type HashOf<Code> = HashOfCode<Sealed<Code>>;

/** It reads only the operands that say where a value comes from, and not the branches or the bodies. */
type HashOfCode<Code extends Indexable> =
  unknown extends Code ? Empty
  : Code extends string ? HashOfText<Code>
  : Code[0] extends "argument" | "item" | "constant" ? HashOfLiteral<Code[1]>
  : Code[0] extends "at" | "equals" ? Mix<HashOf<Code[1]>, HashOf<Code[2]>>
  : Code[0] extends "call" ? Mix<HashOf<Code[2]>, HashOfText<Code[1]["~twin"]>>
  : Code[0] extends "list" ? Mix<HashOfItem<Code[1][0]>, HashOfItem<Code[1][1]>>
  : Code[0] extends "when" | "match" | "present" ? Mix<Empty, HashOf<Code[1]>>
  : Empty;

/** A constant in a list is often a sentence, which is slow to hash. */
type HashOfItem<Code extends Indexable> = Code[0] extends "constant" ? Empty : HashOf<Code>;

type HashOfLiteral<Value> =
  Value extends AtLeast256 ? Empty
  : Value extends string | number | boolean ? HashOfText<`${Value}`>
  : Empty;

type HashOfText<Text, Hash = Empty> =
  Text extends `${infer Character}${infer Rest}` ? HashOfText<Rest, Mix<Hash, HashOfCharacter<Character>>>
  : Hash;

type HashOfCharacter<Character extends string> =
  "_0123456789abcdefghijklmnopqrstuvwxyz" extends `${infer Before}${Lowercase<Character>}${string}` ?
    `${Length<Before>},${Length<Before>}`
  : Empty;

type Length<Text, Tally extends string = ""> =
  Text extends `${AnyOne}${AnyOne}${AnyOne}${AnyOne}${infer Rest}` ? Length<Rest, `${Tally}||||`>
  : Text extends `${AnyOne}${infer Rest}` ? Length<Rest, `${Tally}|`>
  : Tally;

type Remainder<Tally extends string, Base extends string> =
  Tally extends `${Base}${infer Rest}` ? Remainder<Rest, Base> : Tally;

type Decimal<Tally, Counted extends Count = Zero> =
  Tally extends `|${infer Rest}` ? Decimal<Rest, Counted["next"]> : Counted["text"];
