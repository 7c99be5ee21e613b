import { approximate, keywords } from "../core/json-schema.ts";
import type { Schema } from "../core/schema.ts";
import { count } from "../core/words.ts";
import { type Check, leaf } from "./leaf.ts";
import { checkOptions, isCount, type Range } from "./options.ts";

export const isString = (value: unknown): value is string => typeof value === "string";

function codePoints(text: string): number {
  let total = 0;
  for (let at = 0; at < text.length; total++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return total;
}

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
export function string(options: Range & { readonly pattern?: RegExp | undefined } = {}): Schema<string> {
  checkOptions("string", options, {
    min: isCount,
    max: isCount,
    pattern: (value: object) => value instanceof RegExp,
  });
  const { min, max, pattern } = options;
  const checks: Check<string>[] = [];
  // A code point is one or two units, so the length alone settles most cases.
  if (min) {
    const least = (text: string): boolean => text.length >= 2 * min - 1 || codePoints(text) >= min;
    checks.push([least, `at least ${count(min, "character")}`]);
  }
  if (max !== undefined) {
    const most = (text: string): boolean =>
      text.length <= max || (text.length <= 2 * max && codePoints(text) <= max);
    checks.push([most, `at most ${count(max, "character")}`]);
  }
  // Unlike `test`, `search` keeps no state in a global regex.
  if (pattern) checks.push([(text) => text.search(pattern) >= 0, `a match for ${pattern}`]);
  return leaf({
    kind: "string",
    parts: [min, max, pattern?.toString()],
    names: ["a string"],
    fits: isString,
    checks,
    describe() {
      const described = keywords({ type: "string", minLength: min, maxLength: max });
      if (!pattern) return described;
      return isPortable(pattern) ?
          { ...described, pattern: pattern.source }
        : approximate(described, `${pattern}`);
    },
  });
}

/** JSON Schema reads every pattern with the flag `u` and no other. */
function isPortable({ source, flags }: RegExp): boolean {
  try {
    return !/[^dgu]/.test(flags) && Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}
