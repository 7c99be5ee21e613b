import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Show } from "./text.ts";

/** A pattern may be sure to match, as `` `a${string}` `` is to start with "a", but only a literal is sure not to. */
type Matches<S extends string, Affix extends string, Before extends string, After extends string> =
  S extends unknown ?
    Affix extends "" ? true
    : IsWideKey<Affix> extends true ? boolean
    : S extends `${Before}${Affix}${After}` ? true
    : IsWideKey<S> extends true ? boolean
    : false
  : never;

/**
 * What `startsWith(Prefix)` gives, or `boolean` when a wide string leaves it open.
 *
 * @example
 * ```ts
 * import type { StartsWith } from "twintype/types";
 *
 * type Yes = StartsWith<"onClick", "on">; //=> true
 * type Open = StartsWith<string, "on">; //=> boolean
 * ```
 */
export type StartsWith<S extends string, Prefix extends string> =
  S | Prefix extends unknown ? Matches<Show<S>, Show<Prefix>, "", string> : never;

/**
 * What `endsWith(Suffix)` gives, or `boolean` when a wide string leaves it open.
 *
 * @example
 * ```ts
 * import type { EndsWith } from "twintype/types";
 *
 * type Yes = EndsWith<`${string}.ts`, ".ts">; //=> true
 * ```
 */
export type EndsWith<S extends string, Suffix extends string> =
  S | Suffix extends unknown ? Matches<Show<S>, Show<Suffix>, string, ""> : never;
