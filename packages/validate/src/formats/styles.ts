import * as styles from "../grammars/styles.ts";
import { shipped } from "./shipped.ts";
import type { Format } from "./table.ts";

/**
 * A decimal, and then `px` or `pt`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { extent } from "twintype/validate/formats";
 *
 * v.constant(extent, "12.5px");
 * v.constant(extent, "12em"); //! 1:3: expected '.', 'pt' or 'px'
 * ```
 */
export const extent: Format<"extent"> = /* @__PURE__ */ shipped("extent", styles.extent, "an extent");

/**
 * A `<length>` of CSS Values 4 or a container query length: a number and a unit in either case, or zero
 * alone. A percentage and `calc()` are not lengths in this sense.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { cssLength } from "twintype/validate/formats";
 *
 * v.constant(cssLength, ".5rem");
 * v.constant(cssLength, "50%"); //! 1:3: expected
 * ```
 */
export const cssLength: Format<"cssLength"> = /* @__PURE__ */ shipped(
  "cssLength",
  styles.cssLength,
  "a CSS length",
);

/**
 * A `<hex-color>` of CSS Color 4: `#` and 3, 4, 6 or 8 hex digits.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { hexColor } from "twintype/validate/formats";
 *
 * v.constant(hexColor, "#0af");
 * v.constant(hexColor, "#00aaf"); //! 1:2: expected 3, 4, 6 or 8 hex digits
 * ```
 */
export const hexColor: Format<"hexColor"> = /* @__PURE__ */ shipped(
  "hexColor",
  styles.hexColor,
  "a hex color",
);
