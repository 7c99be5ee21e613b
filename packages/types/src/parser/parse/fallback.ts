// Whether the checker saw a parse through, and if not, why not.
import type { Indexable } from "../../internal/indexable.ts";
import type { Place } from "../text/position.ts";
import type { RunOf } from "./run-of.ts";

/** After a hole, the line and column are those that the text would have if each hole were one character. */
type Where<Text, Rest> = Rest extends string ? Place<Text, Rest> : "1:1";

/** The message for a `Run` that fell back, or `never`. */
export type FallbackOf<Run extends Indexable> =
  Run["verdict"]["status"] extends "unknown" ?
    `${Where<Run["marked"], Run["verdict"]["at"]>}: not checked: ${Run["verdict"]["cause"]}`
  : never;

/**
 * Why the checker did not see a parse through, with the line and column where it stopped. It is `never` if it did.
 *
 * @example
 * ```ts
 * import { concat, string, token } from "twintype/parsec";
 * import type { Fallback } from "twintype/types";
 *
 * const port = concat(string("port "), token(/\d+/));
 * type Why = Fallback<typeof port, "port 80">; //=> "1:6: not checked: this pattern is a RegExp object, not a source string"
 * ```
 */
export type Fallback<P, Text extends string, Context = undefined> =
  P | Text | keyof Context extends unknown ?
    Text extends unknown ?
      FallbackOf<RunOf<P, Text, Context>>
    : never
  : never;

type Status<P, Text extends string, Context> =
  Text extends unknown ? RunOf<P, Text, Context>["verdict"]["status"] : never;

/**
 * Whether the checker saw a parse through to its value or its error. If not, `Parse` gives `Output<P>`, and
 * `Checked` lets the text pass. `Fallback` says why. A plain mapping function widens its own value and leaves
 * the parse exact.
 *
 * @example
 * ```ts
 * import { token } from "twintype/parsec";
 * import type { IsExact } from "twintype/types";
 *
 * const seen = token("\\d+");
 * const unseen = token(/\d+/);
 * type Yes = IsExact<typeof seen, "42">; //=> true
 * type No = IsExact<typeof unseen, "42">; //=> false
 * ```
 */
export type IsExact<P, Text extends string, Context = undefined> =
  "unknown" extends Status<P, Text, Context> ? false : true;
