type Unmatched<Union, Pattern> =
  Pattern extends unknown ?
    [Extract<Union, Pattern>] extends [never] ?
      Pattern
    : never
  : never;

/** A constraint that `Pattern` meets only if each of its members selects something. It names `Union` if it can. */
type Selecting<Union, Pattern> =
  [Unmatched<Union, Pattern>] extends [never] ? unknown
  : [Unmatched<Union, Pattern>] extends [Union] ? never
  : Union;

/**
 * `Exclude` that is a compile error if a member of `Pattern` removes nothing.
 *
 * @example
 * ```ts
 * import type { StrictExclude } from "twintype/types";
 *
 * type Left = StrictExclude<"a" | "b", "a">; //=> "b"
 * type Typo = StrictExclude<"a" | "b", "c">; //! does not satisfy
 * ```
 */
export type StrictExclude<Union, Pattern extends Selecting<Union, Pattern>> = Exclude<Union, Pattern>;

/**
 * `Extract` that is a compile error if a member of `Pattern` selects nothing.
 *
 * @example
 * ```ts
 * import type { StrictExtract } from "twintype/types";
 *
 * type Click = StrictExtract<{ type: "click"; x: 1 } | { type: "key" }, { type: "click" }>; //=> { type: "click"; x: 1 }
 * type Typo = StrictExtract<"a" | "b", "c">; //! does not satisfy
 * ```
 */
export type StrictExtract<Union, Pattern extends Selecting<Union, Pattern>> = Extract<Union, Pattern>;
