import * as numbers from "../grammars/numbers.ts";
import { shipped } from "./shipped.ts";
import type { Format } from "./table.ts";

/**
 * One of 0 to 9.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { digit } from "twintype/validate/formats";
 *
 * v.constant(digit, "7");
 * v.constant(digit, "77"); //! 1:2: expected end of input
 * ```
 */
export const digit: Format<"digit"> = /* @__PURE__ */ shipped("digit", numbers.digit, "a digit");

/**
 * One or more of 0 to 9.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { digits } from "twintype/validate/formats";
 *
 * v.constant(digits, "007");
 * v.constant(digits, "-7"); //! 1:1: expected a digit
 * ```
 */
export const digits: Format<"digits"> = /* @__PURE__ */ shipped(
  "digits",
  numbers.digits,
  "a string of digits",
);

/**
 * An optional sign, digits, and an optional fraction. It has no exponent.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { decimal } from "twintype/validate/formats";
 *
 * v.constant(decimal, "-1.5");
 * v.constant(decimal, "1."); //! 1:3: expected a digit
 * ```
 */
export const decimal: Format<"decimal"> = /* @__PURE__ */ shipped("decimal", numbers.decimal, "a decimal");
