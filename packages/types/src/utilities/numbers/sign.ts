import type { FromText } from "../../internal/integer.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";

type Unsigned<N extends number, SignIfPositive extends string> =
  IsWideKey<`${N}`> extends true ? number
  : `${N}` extends "0" ? 0
  : `${N}` extends `-${infer Size}` ? FromText<Size>
  : FromText<`${SignIfPositive}${N}`>;

/**
 * A number without its sign. Fractions are exact.
 *
 * @example
 * ```ts
 * import type { Abs } from "twintype/types";
 *
 * type Size = Abs<-1.5>; //=> 1.5
 * ```
 */
export type Abs<N extends number> = N extends unknown ? Unsigned<N, ""> : never;

/**
 * A number with the opposite sign. Fractions are exact, and zero stays `0`.
 *
 * @example
 * ```ts
 * import type { Negate } from "twintype/types";
 *
 * type Debt = Negate<12>; //=> -12
 * ```
 */
export type Negate<N extends number> = N extends unknown ? Unsigned<N, "-"> : never;
