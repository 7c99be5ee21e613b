// The type-level sides of `constant`, `pick`, `toNumber` and `toCharacter`.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Fn } from "../../utilities/fn/fn.ts";
import type { ToNumber } from "../../utilities/strings/to-number.ts";
import type { Indexed } from "../shapes/questions.ts";
import type { Known } from "../shapes/shapes.ts";
import type { TypeOf } from "../shapes/type-of.ts";
import type { FromHex } from "../text/latin1.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { ShapedFn } from "./apply.ts";

/** Reads a member by index. Unlike `infer`, that doesn't walk a value which may be 1,000 levels deep. */
export type At<Value, Key extends PropertyKey> = Sealed<Value>[Key];

/** The type-level side of `constant(value)`, and of a plain function that returns a `Value`. */
export interface ConstantFn<in out Value> extends Fn {
  "~twin": "constant";
  output: Value;
  return: Value;
}

/** `items?.[index]`. Only a value that certainly has the index is read directly. */
export type ElementAt<Items extends Indexable, Index extends string> =
  string extends keyof Items ? TypeOf<Indexed<Known<Items>, Index>>
  : [Index] extends [keyof Items] ? Items[Index]
  : TypeOf<Indexed<Known<Items>, Index>>;

/** The type-level side of `pick(index)`. */
export interface PickFn<in out Index extends number> extends ShapedFn {
  "~twin": IsOneLiteral<Index> extends true ? "pick" : "loose";
  "~shape": Indexed<this["~input"], Index>;
  index: Index;
  return: unknown extends this["arg"] ? unknown : ElementAt<Sealed<this["arg"]>, `${Index}`>;
}

export type NumberFrom<Text> =
  Text extends string ?
    [ToNumber<Text>] extends [never] ?
      number
    : ToNumber<Text>
  : number;

/** The type-level side of `toNumber`. */
export interface ToNumberFn extends Fn {
  "~twin": "toNumber";
  output: number;
  return: NumberFrom<this["arg"]>;
}

export type CharacterFrom<Digits> =
  Digits extends "" ? string
  : Digits extends string ?
    IsWideKey<Digits> extends true ? string
    : [FromHex<Digits>] extends [never] ? string
    : FromHex<Digits>
  : string;

/** The type-level side of `toCharacter`. */
export interface ToCharacterFn extends Fn {
  "~twin": "toCharacter";
  output: string;
  return: CharacterFrom<this["arg"]>;
}
