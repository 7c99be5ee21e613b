// Compiles the grammar of a shipped format, or of a text that `coerce` reads, to a regex.

/** The kinds of parser that the shipped formats are made of. */
export type Regular =
  | { kind: "string"; text: string }
  | { kind: "token"; pattern: string; flags: string }
  | { kind: "concat" | "or"; parsers: Regular[] }
  | { kind: "multiple"; parser: Regular; separator?: Regular; min: number; max?: number }
  | { kind: "label"; parser: Regular; name: string }
  | { kind: "optional" | "not" | "map" | "text"; parser: Regular };

const group = (pattern: string): string => `(?:${pattern})`;

/** JSON Schema has no flags. This is enough for a pattern with no letter in an escape, or in a class but as `a-z`. */
const inEitherCase = (pattern: string): string =>
  pattern.replace(/a-z|[a-z]/g, (letters) =>
    letters === "a-z" ? "a-zA-Z" : `[${letters}${letters.toUpperCase()}]`,
  );

/**
 * A grammar as a regex. A token never gives text back and a regex may, so this holds only for grammars where
 * that makes no difference. The shipped ones are such, and are tested for it.
 */
export function patternOf(node: Regular): string {
  switch (node.kind) {
    case "string":
      return node.text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    case "token": {
      const pattern = node.flags === "i" ? inEitherCase(node.pattern) : node.pattern;
      return pattern.includes("|") ? group(pattern) : pattern;
    }
    case "concat":
      return node.parsers.map(patternOf).join("");
    case "or":
      return group(node.parsers.map(patternOf).join("|"));
    case "multiple": {
      const { parser, separator, min, max } = node;
      const item = patternOf(parser);
      // With a separator, every shipped loop has at least one item.
      if (separator) return `${item}${group(patternOf(separator) + item)}{${min - 1},${max ? max - 1 : ""}}`;
      return `${group(item)}{${min},${max ?? ""}}`;
    }
    case "optional":
      return `${group(patternOf(node.parser))}?`;
    case "not":
      return `(?!${patternOf(node.parser)})`;
    case "label":
    case "map":
    case "text":
      return patternOf(node.parser);
  }
}

/** Nearly every text is this short. */
export const SHORT = 60;

const MAX_WRITTEN_OUT = 12;

/**
 * A pattern that says the same of a text of up to `SHORT` characters. A counted loop is what a regex engine is
 * slowest at, so small counts are written out, and limits that such a text cannot reach are dropped. A UUID or an
 * email address then takes a third of the time.
 */
export function forShortText(pattern: string): string {
  return pattern
    .replace(/\(\?!(?:\.|\[[^\]]*\])\{(\d+)\}\)/g, (limit, count) => (Number(count) > SHORT ? "" : limit))
    .replace(/\{0,(\d+)\}/g, (limit, count) => (Number(count) >= SHORT ? "*" : limit))
    .replace(/(\[[^\]]*\])\{(\d+)\}/g, (loop, atom: string, count) =>
      Number(count) <= MAX_WRITTEN_OUT ? atom.repeat(Number(count)) : loop,
    );
}
