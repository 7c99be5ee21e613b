import type { FormatSchema } from "../schemas/format.ts";
import * as dates from "./grammars/dates.ts";
import * as identifiers from "./grammars/identifiers.ts";
import * as network from "./grammars/network.ts";
import * as numbers from "./grammars/numbers.ts";
import * as styles from "./grammars/styles.ts";
import { shipped } from "./shipped.ts";

const table = {
  digit: shipped(numbers.digit, "a digit"),
  digits: shipped(numbers.digits, "a string of digits"),
  decimal: shipped(numbers.decimal, "a decimal"),
  extent: shipped(styles.extent, "an extent"),
  cssLength: shipped(styles.cssLength, "a CSS length"),
  hexColor: shipped(styles.hexColor, "a hex color"),
  uuid: shipped(identifiers.uuid, "a UUID", "uuid"),
  semver: shipped(identifiers.semver, "a semantic version"),
  ipv4: shipped(network.ipv4, "an IPv4 address", "ipv4"),
  email: shipped(network.email, "an email address", "email"),
  isoDate: shipped(dates.isoDate, "an ISO date", "date"),
  isoDateTime: shipped(dates.isoDateTime, "an ISO date and time", "date-time"),
};

type Table = typeof table;

/**
 * The type of a shipped format. Hovers and emitted declarations show this name, and not the whole grammar.
 *
 * @example
 * ```ts
 * import { extent, type Format } from "twintype/validate/formats";
 *
 * const size: Format<"extent"> = extent;
 * ```
 */
export interface Format<Key extends keyof Table> extends FormatSchema<
  Table[Key]["parser"],
  Table[Key]["name"]
> {}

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
export const digit: Format<"digit"> = table.digit;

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
export const digits: Format<"digits"> = table.digits;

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
export const decimal: Format<"decimal"> = table.decimal;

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
export const extent: Format<"extent"> = table.extent;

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
export const cssLength: Format<"cssLength"> = table.cssLength;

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
export const hexColor: Format<"hexColor"> = table.hexColor;

/**
 * The text form of RFC 9562: hex digits in groups of 8, 4, 4, 4 and 12, of any version and in either case.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { uuid } from "twintype/validate/formats";
 *
 * v.constant(uuid, "f81d4fae-7dec-11d0-a765-00a0c91e6bf6");
 * v.constant(uuid, "f81d4fae-7dec-11d0-a765"); //! 1:24: expected '-'
 * ```
 */
export const uuid: Format<"uuid"> = table.uuid;

/**
 * A version of Semantic Versioning 2.0.0, with no `v` in front.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { semver } from "twintype/validate/formats";
 *
 * v.constant(semver, "1.0.0-rc.1+build.5");
 * v.constant(semver, "1.02.0"); //! 1:3: expected a number with no leading zero
 * ```
 */
export const semver: Format<"semver"> = table.semver;

/**
 * An `IPv4address` of RFC 3986: four numbers from 0 to 255. A leading zero is refused, as some programs read
 * it as octal.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { ipv4 } from "twintype/validate/formats";
 *
 * v.constant(ipv4, "192.168.0.1");
 * v.constant(ipv4, "192.168.0.256"); //! 1:11: expected a number from 0 to 255
 * ```
 */
export const ipv4: Format<"ipv4"> = table.ipv4;

/**
 * A `Mailbox` of RFC 5321 within its length limits, in the everyday form: ASCII, with no quoted name and no
 * address in brackets, and with a dot in the domain.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { email } from "twintype/validate/formats";
 *
 * v.constant(email, "ada+news@example.org");
 * v.constant(email, "ada@example"); //! 1:12: expected '.'
 * ```
 */
export const email: Format<"email"> = table.email;

/**
 * A `full-date` of RFC 3339, `YYYY-MM-DD`, that is a real day of the Gregorian calendar.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { isoDate } from "twintype/validate/formats";
 *
 * v.constant(isoDate, "2024-02-29");
 * v.constant(isoDate, "2023-02-29"); //! 1:9: expected a day from 01 to 28
 * ```
 */
export const isoDate: Format<"isoDate"> = table.isoDate;

/**
 * A `date-time` of RFC 3339: a real day, a time with seconds, and `Z` or an offset. `T` and `Z` are
 * capitals, as in ISO 8601. A leap second is refused, as `Date` cannot hold one.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { isoDateTime } from "twintype/validate/formats";
 *
 * v.constant(isoDateTime, "2024-02-29T23:59:59.5+01:00");
 * v.constant(isoDateTime, "2024-02-29T24:00:00Z"); //! 1:12: expected an hour from 00 to 23
 * ```
 */
export const isoDateTime: Format<"isoDateTime"> = table.isoDateTime;
