import { checkOptions, isCount, type Range } from "../core/arguments.ts";
import { inlined } from "../core/compile.ts";
import { approximate } from "../core/json-schema.ts";
import type { Test } from "../core/rules.ts";
import { count, WRONG_FORMAT } from "../core/words.ts";
import { type Constraint, isOfType, leaf, type LeafSchema } from "./leaf.ts";
import { isPortable } from "./portable-pattern.ts";

export const isString = /* @__PURE__ */ isOfType("string") as (value: unknown) => value is string;

function codePoints(text: string): number {
  let points = 0;
  for (let index = 0; index < text.length; points++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return points;
}

/** A test that needs to run only where an expression for the easy case is false. */
const unless = (easy: (input: string) => string, test: Test<string>): Test<string> =>
  inlined(test, (input, code) => `(${easy(input)}||${code.refer(test)}(${input}))`);

function matching(pattern: RegExp): Test<string> {
  // A regex with one of these flags keeps state in `test`, but not in `search`.
  if (pattern.global || pattern.sticky) return (text) => text.search(pattern) >= 0;
  return inlined(
    (text) => pattern.test(text),
    (input, code) => `${code.refer(pattern)}.test(${input})`,
  );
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
    const least = unless(
      (input) => `${input}.length>=${2 * min - 1}`,
      (text) => text.length >= 2 * min - 1 || codePoints(text) >= min,
    );
    const message = min === 1 ? "Must not be empty" : `Must have at least ${min} characters`;
    constraints.push([least, "too_short", message, { min }]);
  }
  if (max !== undefined) {
    const most = unless(
      (input) => `${input}.length<=${max}`,
      (text) => text.length <= max || (text.length <= 2 * max && codePoints(text) <= max),
    );
    constraints.push([most, "too_long", `Must have at most ${count(max, "character")}`, { max }]);
  }
  if (pattern) constraints.push([matching(pattern), "pattern", WRONG_FORMAT, { pattern: `${pattern}` }]);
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
