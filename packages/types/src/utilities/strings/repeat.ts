import type { Digit } from "../../internal/digits.ts";
import type { SignedDigits, ReadInteger } from "../../internal/integer.ts";

import type { Show } from "./text.ts";

type TooMany = `${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${string}`;

interface Few<S extends string> {
  "0": "";
  "1": `${S}`;
  "2": `${S}${S}`;
  "3": `${S}${S}${S}`;
  "4": `${S}${S}${S}${S}`;
  "5": `${S}${S}${S}${S}${S}`;
  "6": `${S}${S}${S}${S}${S}${S}`;
  "7": `${S}${S}${S}${S}${S}${S}${S}`;
  "8": `${S}${S}${S}${S}${S}${S}${S}${S}`;
  "9": `${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
}

type Build<S extends string, Digits, T extends string = ""> =
  Digits extends `${infer First extends Digit}${infer Rest}` ?
    Build<S, Rest, `${T}${T}${T}${T}${T}${T}${T}${T}${T}${T}${Few<S>[First]}`>
  : T;

type Repeated<S extends string, Count> =
  S extends unknown ?
    Count extends SignedDigits ?
      Count["sign"] extends "-" ? never
      : Count["size"] extends TooMany ? string
      : Build<S, Count["size"]>
    : string
  : never;

/**
 * What `repeat(Count)` gives. A negative count, for which it throws, gives `never`. `number`, a fraction, or
 * a count past 99,999 gives `string`.
 *
 * @example
 * ```ts
 * import type { Repeat } from "twintype/types";
 *
 * type Rule = Repeat<"=-", 3>; //=> "=-=-=-"
 * ```
 */
export type Repeat<S extends string, Count extends number> =
  S | Count extends unknown ? Repeated<Show<S>, ReadInteger<Count>> : never;
