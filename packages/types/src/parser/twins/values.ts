// The type-level sides of the twins that parsec ships. "~twin" lets the machine and `Output` treat one specially.
import type { Fn } from "../../utilities/fn/fn.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { FromHex } from "../text/latin1.ts";
import type { ToNumber } from "../../utilities/strings/to-number.ts";
import type { Indexable } from "../../internal/indexable.ts";

/** Reads a member by index. Unlike `infer`, that doesn't walk a value which may be 1,000 levels deep. */
export type At<Value, Key extends PropertyKey> = Sealed<Value>[Key];

/** The type-level side of `constant(value)`, and of a plain function that returns a `Value`. */
export interface ConstantFn<in out Value> extends Fn {
  "~twin": "constant";
  output: Value;
  return: Value;
}

/** An element of a tuple, or of an array that may be too short for it. */
export type ElementAt<Items extends Indexable, Index extends number> =
  `${Index}` extends keyof Items ? Items[Index] : Items[Index] | undefined;

/** The type-level side of `pick(index)`. */
export interface PickFn<in out Index extends number> extends Fn {
  "~twin": "pick";
  index: Index;
  return: ElementAt<Sealed<this["arg"]>, Index>;
}

type NumberFrom<Text> =
  Text extends string ?
    [ToNumber<Text>] extends [never] ?
      number
    : ToNumber<Text>
  : number;

/** The type-level side of `toNumber`. */
export interface ToNumberFn extends Fn {
  output: number;
  return: NumberFrom<this["arg"]>;
}

type CharacterFrom<Digits> =
  Digits extends string ?
    IsWideKey<Digits> extends true ? string
    : [FromHex<Digits>] extends [never] ? string
    : FromHex<Digits>
  : string;

/** The type-level side of `toCharacter`. */
export interface ToCharacterFn extends Fn {
  output: string;
  return: CharacterFrom<this["arg"]>;
}
