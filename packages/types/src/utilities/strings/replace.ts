import type { Defer, Result } from "../recursion/x1e9.ts";
import type { Shift } from "./characters.ts";
import type { EitherWide, ManyTimes, RunToText, Show } from "./text.ts";

type ReplaceFirst<S extends string, Search extends string, By extends string> =
  Search extends "" ? `${By}${S}`
  : S extends `${infer Before}${Search}${infer After}` ? `${Before}${By}${After}`
  : S;

type ReplaceFew<S extends string, Search extends string, By extends string, Done extends string> =
  S extends `${infer Before}${Search}${infer After}` ? ReplaceFew<After, Search, By, `${Done}${Before}${By}`>
  : `${Done}${S}`;

/** Eight matches a step, since each step copies the text that is left. */
type ReplaceMany<S extends string, F extends string, By extends string, Done extends string = ""> =
  S extends (
    `${infer A}${F}${infer B}${F}${infer C}${F}${infer D}${F}${infer E}${F}${infer G}${F}${infer H}${F}${infer I}${F}${infer Rest}`
  ) ?
    Defer<
      ReplaceMany<
        Rest,
        F,
        By,
        `${Done}${A}${By}${B}${By}${C}${By}${D}${By}${E}${By}${G}${By}${H}${By}${I}${By}`
      >
    >
  : Result<ReplaceFew<S, F, By, Done>>;

type Surround<S, By extends string, Done extends string = By> =
  S extends "" ? Result<Done> : Defer<Surround<Shift<S>[1], By, `${Done}${Shift<S>[0]}${By}`>>;

type ReplaceEvery<S extends string, F extends string, By extends string> =
  F extends "" ? RunToText<Surround<S, By>>
  : S extends ManyTimes<F> ? RunToText<ReplaceMany<S, F, By>>
  : ReplaceFew<S, F, By, "">;

type Replaced<S extends string, Search extends string, By extends string, All> =
  S extends unknown ?
    Search extends unknown ?
      By extends unknown ?
        EitherWide<S, Search> extends true ? string
        : All extends true ? ReplaceEvery<S, Search, By>
        : ReplaceFirst<S, Search, By>
      : never
    : never
  : never;

/**
 * Replaces the first occurrence of `Search`. The replacement is plain text: `$&` has no meaning in it.
 *
 * @example
 * ```ts
 * import type { Replace } from "twintype/types";
 *
 * type Once = Replace<"a-b-c", "-", "+">; //=> "a+b-c"
 * ```
 */
export type Replace<S extends string, Search extends string, Replacement extends string> =
  S | Search | Replacement extends unknown ? Replaced<S, Search, Show<Replacement>, false> : never;

/**
 * Replaces every occurrence of `Search`, from left to right. The replacement is plain text, and is not
 * searched again. An empty `Search` matches around each code point.
 *
 * @example
 * ```ts
 * import type { ReplaceAll } from "twintype/types";
 *
 * type Every = ReplaceAll<"a-b-c", "-", "--">; //=> "a--b--c"
 * ```
 */
export type ReplaceAll<S extends string, Search extends string, Replacement extends string> =
  S | Search | Replacement extends unknown ? Replaced<S, Search, Show<Replacement>, true> : never;
