// The reverse of matching: writes the path that has the given params.
import { createMatcher, type MatchOptions, type Values } from "./match.ts";
import type { Capture, Variant } from "./variants.ts";

export interface BuildOptions extends MatchOptions {
  /**
   * Encodes a param, or a segment of a wildcard. The default is `encodeURIComponent`.
   * With `false`, the text stays as it is, and a wildcard may be one string.
   */
  encode?: ((text: string) => string) | false;
}

/** A URL takes a leading `//` for a host, and resolves the segments `.` and `..` away, even if they are escaped. */
const LEADS_ELSEWHERE = /^\/\/|(?:^|\/)\.\.?(?:\/|$)/;

const isString = (value: unknown): value is string => typeof value === "string";

function segmentsOf({ name, isWildcard }: Capture, value: unknown, isRaw: boolean): string[] {
  const segments: unknown = isWildcard && !(isRaw && isString(value)) ? value : [value];
  if (!Array.isArray(segments) || segments.length === 0 || !segments.every(isString))
    throw new TypeError(
      `route: '${name}' must be ${isWildcard && !isRaw ? "a list of one or more strings" : "a string"}`,
    );
  if (segments.length === 1 && segments[0] === "") throw new TypeError(`route: '${name}' must not be empty`);
  return segments;
}

/** The first variant that has all of its values, so a group is left out if it lacks one. */
function variantFor(variants: Variant[], values: Values): Variant {
  const isMissing = ({ name }: Capture): boolean =>
    !Object.hasOwn(values, name) || (values[name] ?? null) === null;
  const variant = variants.find(({ captures }) => !captures.some(isMissing));
  if (variant) return variant;
  const missing = variants.at(-1)!.captures.filter(isMissing);
  throw new TypeError(`route: no value for ${missing.map(({ name }) => `'${name}'`).join(", ")}`);
}

function write({ prefix, captures }: Variant, textOf: (capture: Capture) => string): string {
  return prefix + captures.map((capture) => textOf(capture) + capture.after).join("");
}

export function createBuilder(variants: Variant[], options: BuildOptions): (values: Values) => string {
  const { delimiter = "/", encode = encodeURIComponent } = options;
  const readBack = createMatcher(variants, { ...options, decode: (text) => text });

  return (values) => {
    const variant = variantFor(variants, values);
    const textOf = (capture: Capture): string =>
      segmentsOf(capture, values[capture.name], encode === false)
        .map((segment) => (encode ? encode(segment) : segment))
        .join(delimiter);
    const path = write(variant, textOf);
    // With no encoder, or one of their own, the caller may mean to write more than a param, such as several segments.
    if (options.encode !== undefined) return path;

    if (LEADS_ELSEWHERE.test(path) && !LEADS_ELSEWHERE.test(write(variant, () => "x")))
      throw new TypeError(`route: these values give '${path}', which a URL takes for another path`);
    const found = readBack(path);
    const misread = variant.captures.find(
      (capture) => [found?.[capture.name]].flat().join(delimiter) !== textOf(capture),
    );
    if (misread) throw new TypeError(`route: '${path}' would not give back the value of '${misread.name}'`);
    return path;
  };
}
