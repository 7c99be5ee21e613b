import * as identifiers from "../grammars/identifiers.ts";
import { shipped } from "./shipped.ts";
import type { Format } from "./table.ts";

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
export const uuid: Format<"uuid"> = /* @__PURE__ */ shipped("uuid", identifiers.uuid, "a UUID", "uuid");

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
export const semver: Format<"semver"> = /* @__PURE__ */ shipped(
  "semver",
  identifiers.semver,
  "a semantic version",
);

/**
 * Base 64 of RFC 4648, section 4: the standard alphabet, with padding and with no line breaks. It may be empty.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { base64 } from "twintype/validate/formats";
 *
 * v.constant(base64, "aGk=");
 * v.constant(base64, "aGk"); //! 1:1: expected 4 base64 characters
 * ```
 */
export const base64: Format<"base64"> = /* @__PURE__ */ shipped("base64", identifiers.base64, "base64 text");
