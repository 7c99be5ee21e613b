import type { Digit, Tally } from "../numbers/digits.ts";
import type { Integer, ReadInteger } from "../numbers/integer.ts";
import type { Join } from "./join.ts";
import type { Show } from "./text.ts";

type TooMany = `${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}`;

type Build<S extends string, Digits, T extends string = ""> =
  Digits extends `${infer First extends Digit}${infer Rest}` ?
    Build<S, Rest, `${T}${T}${T}${T}${T}${T}${T}${T}${T}${T}${Join<Tally<S>[First], "">}`>
  : T;

type Repeated<S extends string, Count> =
  S extends unknown ?
    Count extends Integer ?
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
export type Repeat<S extends string, Count extends number> = Repeated<Show<S>, ReadInteger<Count>>;
