// The reverse of matching: writes the path that has the given params.
import type { Values } from "./match.ts";
import type { Capture, Variant } from "./variants.ts";

export interface BuildOptions {
  /** What separates segments. The default is `/`. */
  delimiter?: string;
  /** Encodes a param, or a segment of a wildcard. The default is `encodeURIComponent`. */
  encode?: (text: string) => string;
}

const isString = (value: unknown): value is string => typeof value === "string";

function segmentsOf({ name, isWildcard }: Capture, value: unknown): string[] {
  if (!isWildcard && isString(value)) return [value];
  if (isWildcard && Array.isArray(value) && value.length > 0 && value.every(isString)) return value;
  throw new TypeError(
    `route: '${name}' must be ${isWildcard ? "a list of one or more strings" : "a string"}`,
  );
}

/** Writes the first variant that has all of its values, so a group is left out if it lacks one. */
export function buildPath(variants: Variant[], values: Values, options: BuildOptions): string {
  const { delimiter = "/", encode = encodeURIComponent } = options;
  const isMissing = ({ name }: Capture): boolean =>
    !Object.hasOwn(values, name) || (values[name] ?? null) === null;

  const variant = variants.find(({ captures }) => !captures.some(isMissing));
  if (!variant) {
    const missing = variants.at(-1)!.captures.filter(isMissing);
    throw new TypeError(`route: no value for ${missing.map(({ name }) => `'${name}'`).join(", ")}`);
  }
  const written = variant.captures.map((capture) => {
    const segments = segmentsOf(capture, values[capture.name]).map((segment) => encode(segment));
    return segments.join(delimiter) + capture.after;
  });
  return variant.prefix + written.join("");
}
