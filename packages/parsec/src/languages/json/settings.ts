// The options of `parseJson`, as the grammar reads them from its context.
import type { Fn, LessThanOrEqual, Sealed, ToNumber } from "@twintype/types";
import { twin, type Twin } from "../../index.ts";

/** In the checker, a switch that may be either way is `boolean`. Only what both ways refuse is refused there. */
export interface Settings {
  comments: boolean;
  trailingCommas: boolean;
  bigIntegers: boolean;
  uniqueKeys: boolean;
}

/** The context, at any depth. */
export interface Scope<Given = Settings> {
  settings: Given;
}

// Syntax

type ComplaintUnless<IsOn, Text, Words> =
  Text extends "" ? undefined
  : IsOn extends true ? undefined
  : Words;

export interface UnlessOn<Name extends keyof Settings, Words> extends Fn {
  output: Words | undefined;
  return: ComplaintUnless<Sealed<this["arg"]>[0]["settings"][Name], Sealed<this["arg"]>[1], Words>;
}

/** A complaint about any text but the empty one, unless a switch is on. */
export function unlessOn<Name extends keyof Settings, Words extends string>(
  name: Name,
  words: Words,
): Twin<UnlessOn<Name, Words>> {
  return twin<UnlessOn<Name, Words>>((parts: [Scope, string]) =>
    parts[1] === "" || parts[0].settings[name] ? undefined : words,
  );
}

// Numbers

type IsSafe<Digits extends string, Value extends number = ToNumber<Digits>> =
  number extends Value ? false : LessThanOrEqual<Value, 9007199254740991>;

type WithoutSign<Numeral extends string> = Numeral extends `-${infer Digits}` ? Digits : Numeral;

type NumberOf<BigIntegers, Numeral extends string> =
  BigIntegers extends true ?
    Numeral extends `${infer Integer extends bigint}` ?
      IsSafe<WithoutSign<Numeral>> extends true ?
        ToNumber<Numeral>
      : Integer
    : ToNumber<Numeral>
  : ToNumber<Numeral>;

export interface ReadNumber extends Fn {
  output: number | bigint;
  return: NumberOf<Sealed<this["arg"]>[0]["settings"]["bigIntegers"], Sealed<this["arg"]>[1]>;
}

export const readNumber = /* @__PURE__ */ twin<ReadNumber>(([{ settings }, numeral]: [Scope, string]) => {
  const number = Number(numeral);
  const isBig = settings.bigIntegers && Math.abs(number) > Number.MAX_SAFE_INTEGER && !/[.eE]/.test(numeral);
  return isBig ? BigInt(numeral) : number;
});
