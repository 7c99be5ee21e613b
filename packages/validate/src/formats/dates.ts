import * as dates from "../grammars/dates.ts";
import { shipped } from "./shipped.ts";
import type { Format } from "./table.ts";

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
export const isoDate: Format<"isoDate"> = /* @__PURE__ */ shipped(
  "isoDate",
  dates.isoDate,
  "an ISO date",
  "date",
);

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
export const isoDateTime: Format<"isoDateTime"> = /* @__PURE__ */ shipped(
  "isoDateTime",
  dates.isoDateTime,
  "an ISO date and time",
  "date-time",
);

/**
 * A `full-time` of RFC 3339: a time with seconds, and `Z` or an offset. As in `isoDateTime`, `Z` is a capital and
 * a leap second is refused.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { isoTime } from "twintype/validate/formats";
 *
 * v.constant(isoTime, "08:30:00+01:00");
 * v.constant(isoTime, "08:30:00"); //! 1:9: expected '+', '-', '.' or 'Z'
 * ```
 */
export const isoTime: Format<"isoTime"> = /* @__PURE__ */ shipped(
  "isoTime",
  dates.isoTime,
  "an ISO time",
  "time",
);

/**
 * A time of day with no zone, as `<input type="time">` sends. The seconds are optional.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { isoLocalTime } from "twintype/validate/formats";
 *
 * v.constant(isoLocalTime, "08:30");
 * v.constant(isoLocalTime, "8:30"); //! 1:1: expected an hour from 00 to 23
 * ```
 */
export const isoLocalTime: Format<"isoLocalTime"> = /* @__PURE__ */ shipped(
  "isoLocalTime",
  dates.isoLocalTime,
  "a local time",
);

/**
 * A real day and a time with no zone, as `<input type="datetime-local">` sends. The seconds are optional.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { isoLocalDateTime } from "twintype/validate/formats";
 *
 * v.constant(isoLocalDateTime, "2024-02-29T08:30");
 * v.constant(isoLocalDateTime, "2024-02-29T08:30Z"); //! 1:17: expected ':' or end of input
 * ```
 */
export const isoLocalDateTime: Format<"isoLocalDateTime"> = /* @__PURE__ */ shipped(
  "isoLocalDateTime",
  dates.isoLocalDateTime,
  "a local date and time",
);

/**
 * A `duration` of RFC 3339, with two things more that ISO 8601 allows: any unit may be left out, and the seconds
 * may have a fraction. Weeks stand alone.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { isoDuration } from "twintype/validate/formats";
 *
 * v.constant(isoDuration, "P1DT2H0.5S");
 * v.constant(isoDuration, "PT1D"); //! 1:4: expected '.', 'H', 'M' or 'S'
 * ```
 */
export const isoDuration: Format<"isoDuration"> = /* @__PURE__ */ shipped(
  "isoDuration",
  dates.isoDuration,
  "an ISO duration",
);
