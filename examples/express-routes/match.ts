// Matches a path against the variants of a pattern, with a regex for each.
import type { Capture, Variant } from "./variants.ts";

export interface MatchOptions {
  /** Whether the case of letters matters. The default is `false`. */
  sensitive?: boolean;
  /** Whether the path may have one more delimiter at its end. The default is `true`. */
  trailing?: boolean;
  /** Whether the whole path must match, and not just its first segments. The default is `true`. */
  end?: boolean;
  /** What separates segments. The default is `/`. */
  delimiter?: string;
  /**
   * Decodes a param, or a segment of a wildcard. The default is `decodeURIComponent`.
   * With `false`, the text stays as it is, and a wildcard is one string.
   */
  decode?: ((text: string) => string) | false;
}

export type Values = Record<string, string | string[] | undefined>;

const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** One or more characters, at none of which a stop starts. */
const runWithout = (...stops: string[]): string => `(?:(?!${stops.map(literally).join("|")})[^])+`;

/** The captures in the same segment as the one at `index`, on each side of it. */
function neighbours(captures: Capture[], index: number, delimiter: string): [Capture[], Capture[]] {
  const endsSegment = (capture: Capture): boolean => capture.after.includes(delimiter);
  const start = captures.slice(0, index).findLastIndex(endsSegment) + 1;
  const last = captures.findIndex((capture, at) => at >= index && endsSegment(capture));
  return [captures.slice(start, index), captures.slice(index + 1, last < 0 ? undefined : last + 1)];
}

/**
 * What the capture at `index` may take. Where two captures could trade characters, one of them may not hold the text
 * that separates them. That settles who gets what, and spares the regex from trying every split.
 */
function sourceOf(captures: Capture[], index: number, delimiter: string): string {
  const { isWildcard, after } = captures[index]!;
  const before = captures[index - 1]?.after ?? "";
  const [earlier, later] = neighbours(captures, index, delimiter);
  const followsWildcard = earlier.some((capture) => capture.isWildcard);

  if (isWildcard) {
    if (followsWildcard) return runWithout(before);
    const previous = captures.slice(0, index).findLast((capture) => capture.isWildcard);
    return previous ? `${runWithout(previous.after)}|${runWithout(delimiter)}` : "[^]+";
  }
  if (followsWildcard) return runWithout(delimiter, before);
  if (later.some((capture) => capture.isWildcard)) return runWithout(delimiter, after);
  if (earlier.length > 0) return `${runWithout(delimiter, before)}|${literally(before)}`;
  return runWithout(delimiter);
}

function regexOf({ prefix, captures }: Variant, options: MatchOptions): RegExp {
  const { sensitive = false, trailing = true, end = true, delimiter = "/" } = options;
  const body = captures.map(
    ({ after }, index) => `(${sourceOf(captures, index, delimiter)})${literally(after)}`,
  );
  const wholeEnd = trailing ? `(?:${literally(delimiter)})?$` : "$";
  const ending = end ? wholeEnd : `(?=${literally(delimiter)}|$)`;
  return new RegExp(`^${literally(prefix)}${body.join("")}${ending}`, sensitive ? "" : "i");
}

function decodeEscapes(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch (cause) {
    throw new URIError(`route: '${text}' has a malformed % escape`, { cause });
  }
}

export function createMatcher(
  variants: Variant[],
  options: MatchOptions,
): (path: string) => Values | undefined {
  const { delimiter = "/", decode = decodeEscapes } = options;
  const candidates = variants.map((variant) => ({
    regex: regexOf(variant, options),
    captures: variant.captures,
  }));

  // A pattern that has a `?` or a `#` of its own means to read past the path.
  const texts = variants.flatMap(({ prefix, captures }) => [prefix, ...captures.map(({ after }) => after)]);
  const readsPathOnly = ![delimiter, ...texts].some((text) => /[?#]/.test(text));

  return (address) => {
    const path = readsPathOnly ? address.split(/[?#]/, 1)[0]! : address;
    for (const { regex, captures } of candidates) {
      const found = regex.exec(path);
      if (!found) continue;
      // With no prototype, an absent param named `constructor` is `undefined`, as its type says.
      const values: Values = Object.create(null);
      captures.forEach(({ name, isWildcard }, index) => {
        const text = found[index + 1]!;
        if (decode === false) values[name] = text;
        else
          values[name] = isWildcard ? text.split(delimiter).map((segment) => decode(segment)) : decode(text);
      });
      return values;
    }
    return undefined;
  };
}
