import type { FormatSchema } from "../text/format.ts";
import type * as dates from "../grammars/dates.ts";
import type * as identifiers from "../grammars/identifiers.ts";
import type * as network from "../grammars/network.ts";
import type * as numbers from "../grammars/numbers.ts";
import type * as styles from "../grammars/styles.ts";

/** The grammar of each format, and its name in messages. */
interface Table {
  digit: [typeof numbers.digit, "a digit"];
  digits: [typeof numbers.digits, "a string of digits"];
  decimal: [typeof numbers.decimal, "a decimal"];
  extent: [typeof styles.extent, "an extent"];
  cssLength: [typeof styles.cssLength, "a CSS length"];
  hexColor: [typeof styles.hexColor, "a hex color"];
  uuid: [typeof identifiers.uuid, "a UUID"];
  semver: [typeof identifiers.semver, "a semantic version"];
  ipv4: [typeof network.ipv4, "an IPv4 address"];
  email: [typeof network.email, "an email address"];
  isoDate: [typeof dates.isoDate, "an ISO date"];
  isoDateTime: [typeof dates.isoDateTime, "an ISO date and time"];
  isoTime: [typeof dates.isoTime, "an ISO time"];
  isoLocalTime: [typeof dates.isoLocalTime, "a local time"];
  isoLocalDateTime: [typeof dates.isoLocalDateTime, "a local date and time"];
  isoDuration: [typeof dates.isoDuration, "an ISO duration"];
  ipv6: [typeof network.ipv6, "an IPv6 address"];
  hostname: [typeof network.hostname, "a host name"];
  url: [typeof network.url, "a URL"];
  uri: [typeof network.uri, "a URI"];
  base64: [typeof identifiers.base64, "base64 text"];
}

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
  ReturnType<Table[Key][0]>,
  Table[Key][1]
> {}
