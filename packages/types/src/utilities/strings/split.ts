import type { Append } from "../tuples/concat.ts";
import type { Shift } from "./characters.ts";
import type { EitherWide, ManyTimes } from "./text.ts";

type FewParts<S, Delimiter extends string, Found extends string[] = []> =
  S extends `${infer Part}${Delimiter}${infer Rest}` ? FewParts<Rest, Delimiter, [...Found, Part]>
  : [...Found, S];

// Many parts are gathered in batches: one loop would end at the compiler's 1,000 tail calls, and would copy
// a long tuple for each part. A batch is `[parts]` at the end of the text, and `[parts, rest]` before it.
interface Full {
  199: unknown;
}

type Parts<S, Delimiter extends string> =
  S extends ManyTimes<Delimiter> ? ManyParts<S, Delimiter, []> : [FewParts<S, Delimiter>];

/** Eight parts a step. The next batch takes those left over. */
type ManyParts<S, By extends string, Found extends string[]> =
  Found extends Full ? [Found, S]
  : S extends (
    `${infer A}${By}${infer B}${By}${infer C}${By}${infer D}${By}${infer E}${By}${infer F}${By}${infer G}${By}${infer H}${By}${infer Rest}`
  ) ?
    ManyParts<Rest, By, [...Found, A, B, C, D, E, F, G, H]>
  : [Found, S];

type Characters<S, Found extends string[] = []> =
  S extends "" ? [Found]
  : Found extends Full ? [Found, S]
  : Characters<Shift<S>[1], [...Found, Shift<S>[0]]>;

type Batch<S, Delimiter extends string> = Delimiter extends "" ? Characters<S> : Parts<S, Delimiter>;

type Gather<Next, Delimiter extends string, Done extends string[] = []> =
  number extends Done["length"] ? string[]
  : Next extends [infer Found extends string[], infer Rest] ?
    Gather<Batch<Rest, Delimiter>, Delimiter, Append<Done, Found>>
  : Next extends [infer Found extends string[]] ?
    Done extends [] ? Found
    : number extends Append<Done, Found>["length"] ? string[]
    : Append<Done, Found>
  : never;

type AllParts<S, Delimiter extends string> =
  S extends ManyTimes<Delimiter> ? Gather<Batch<S, Delimiter>, Delimiter> : FewParts<S, Delimiter>;

/**
 * What `split(Delimiter)` gives. An empty delimiter gives whole code points, as `[...text]` does. A wide
 * string, or more than the compiler's 9,999 elements, gives `string[]`.
 *
 * @example
 * ```ts
 * import type { Split } from "twintype/types";
 *
 * type Steps = Split<"a/b/c", "/">; //=> ["a", "b", "c"]
 * type Letters = Split<"a😀", "">; //=> ["a", "😀"]
 * ```
 */
export type Split<S extends string, Delimiter extends string> =
  S | Delimiter extends unknown ?
    S extends unknown ?
      Delimiter extends unknown ?
        EitherWide<S, Delimiter> extends true ? string[]
        : AllParts<S, Delimiter> extends infer Found extends string[] ? Found
        : never
      : never
    : never
  : never;
