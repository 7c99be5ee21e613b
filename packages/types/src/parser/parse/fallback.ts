// Whether the checker saw a parse through, and if not, why not.
import type { Answers } from "./answers.ts";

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
  [keyof P, Text, keyof Context, 0] extends [unknown, unknown, unknown, infer _] ?
    Answers<P, Text, Context>[keyof P | keyof Context | Text extends unknown ? "fallback" : string] & string
  : never;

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
  [keyof P, Text, keyof Context, 0] extends [unknown, unknown, unknown, infer _] ?
    Answers<P, Text, Context>[keyof P | keyof Context | Text extends unknown ? "isExact" : string] & boolean
  : never;
