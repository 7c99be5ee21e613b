import { checkOptions, isCount, type Range } from "../core/arguments.ts";
import { approximate } from "../core/json-schema.ts";
import { count } from "../core/words.ts";
import { type Constraint, leaf, type LeafSchema } from "./leaf.ts";
import { isPortable } from "./portable-pattern.ts";

export const isString = (value: unknown): value is string => typeof value === "string";

/** Each character that takes two UTF-16 units is replaced by one that takes one. */
const codePoints = (text: string): number => text.replace(/[^\0-\uffff]/gu, "a").length;

/**
 * A string. `min` and `max` count code points, as JSON Schema does. `pattern` is checked at run time only;
 * a `format` is checked in the editor too.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name = v.string({ min: 1, max: 40 });
 * type Name = v.Infer<typeof name>; //=> string
 * ```
 */
export function string(): LeafSchema<string, true>;
export function string(options?: Range & { readonly pattern?: RegExp | undefined }): LeafSchema<string>;
export function string(options: Range & { readonly pattern?: RegExp | undefined } = {}): LeafSchema<string> {
  checkOptions("string", options, {
    min: isCount,
    max: isCount,
    pattern: (value: object) => value instanceof RegExp,
  });
  const { min, max, pattern } = options;
  const constraints: Constraint<string>[] = [];
  // A code point is one or two units, so the length alone settles most cases.
  if (min) {
    const least = (text: string): boolean => text.length >= 2 * min - 1 || codePoints(text) >= min;
    constraints.push([least, "too_short", `at least ${count(min, "character")}`, { min }]);
  }
  if (max !== undefined) {
    const most = (text: string): boolean =>
      text.length <= max || (text.length <= 2 * max && codePoints(text) <= max);
    constraints.push([most, "too_long", `at most ${count(max, "character")}`, { max }]);
  }
  if (pattern) {
    // Unlike `test`, `search` keeps no state in a global regex.
    const matches = (text: string): boolean => text.search(pattern) >= 0;
    constraints.push([matches, "pattern", `a match for ${pattern}`, { pattern: `${pattern}` }]);
  }
  return leaf({
    kind: "string",
    parts: [min, max, `${pattern}`],
    names: ["a string"],
    fits: isString,
    constraints,
    describe(describer) {
      const described = { type: "string", minLength: min, maxLength: max };
      if (!pattern) return described;
      return isPortable(pattern) ?
          { ...described, pattern: pattern.source }
        : approximate(describer, described, `${pattern}`);
    },
  });
}
