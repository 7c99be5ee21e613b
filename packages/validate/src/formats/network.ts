import * as network from "../grammars/network.ts";
import { shipped } from "./shipped.ts";
import type { Format } from "./table.ts";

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
export const ipv4: Format<"ipv4"> = /* @__PURE__ */ shipped("ipv4", network.ipv4, "an IPv4 address", "ipv4");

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
export const email: Format<"email"> = /* @__PURE__ */ shipped(
  "email",
  network.email,
  "an email address",
  "email",
);

/**
 * An `IPv6address` of RFC 3986. It may end in an IPv4 address. It has no brackets, zone or prefix length.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { ipv6 } from "twintype/validate/formats";
 *
 * v.constant(ipv6, "2001:db8::7");
 * v.constant(ipv6, "2001:db8::zz"); //! 1:11: expected 1 to 4 hex digits
 * ```
 */
export const ipv6: Format<"ipv6"> = /* @__PURE__ */ shipped("ipv6", network.ipv6, "an IPv6 address", "ipv6");

/**
 * A host name of RFC 1123: ASCII labels of up to 63 characters, 253 in all, with no dot at the end. A label that
 * starts with `xn--` is not decoded.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { hostname } from "twintype/validate/formats";
 *
 * v.constant(hostname, "db-1.example.org");
 * v.constant(hostname, "db_1.example.org"); //! 1:3: expected '.' or end of input
 * ```
 */
export const hostname: Format<"hostname"> = /* @__PURE__ */ shipped(
  "hostname",
  network.hostname,
  "a host name",
  "hostname",
);

/**
 * An absolute URL, as a browser reads it: `?filter[a]=1` and letters outside ASCII need no escape. The schemes that
 * can run script, such as `javascript:` and `data:`, are refused.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { url } from "twintype/validate/formats";
 *
 * v.constant(url, "https://example.org/?filter[a]=1#top");
 * v.constant(url, "example.org"); //! 1:1: expected a scheme such as 'https:'
 * v.constant(url, "javascript:alert(1)"); //! 1:1: expected a scheme that cannot run script
 * ```
 */
export const url: Format<"url"> = /* @__PURE__ */ shipped("url", network.url, "a URL");

/**
 * A `URI` of RFC 3986, strictly: an identifier of any scheme, absolute and in ASCII. The schemes http, https, ws, wss
 * and ftp must have a host. For a link, use `url`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { uri } from "twintype/validate/formats";
 *
 * v.constant(uri, "urn:isbn:0451450523");
 * v.constant(uri, "https://example.org/a b"); //! not a URI: 1:22
 * ```
 */
export const uri: Format<"uri"> = /* @__PURE__ */ shipped("uri", network.uri, "a URI", "uri");
