import type { Piece } from "@twintype/parsec";
import { keywords } from "../core/json-schema.ts";
import { createFormat, type FormatSchema } from "../schemas/format.ts";

/** The kinds of parser that the shipped formats are made of. */
type Regular =
  | { kind: "string"; text: string }
  | { kind: "token"; pattern: string; flags: string }
  | { kind: "concat" | "or"; parsers: Regular[] }
  | { kind: "multiple"; parser: Regular; separator?: Regular; min: number; max?: number }
  | { kind: "optional" | "not" | "label" | "text"; parser: Regular };

const group = (pattern: string): string => `(?:${pattern})`;

/** JSON Schema has no flags. This is enough for a pattern with no letter in a class or an escape. */
const inEitherCase = (pattern: string): string =>
  pattern.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

/**
 * A grammar as a regex. A token never gives text back and a regex may, so this holds only for grammars where
 * that makes no difference. The shipped ones are such, and are tested for it.
 */
function patternOf(node: Regular): string {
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
    case "text":
      return patternOf(node.parser);
  }
}

/** A format whose JSON Schema is exact. `format` is its name there, if it has a standard one. */
export function shipped<Grammar extends Piece, const Name extends string>(
  grammar: Grammar,
  name: Name,
  format?: string,
): FormatSchema<Grammar, Name> {
  return createFormat(grammar, name, () =>
    keywords({ type: "string", format, pattern: `^${patternOf(grammar as unknown as Regular)}$` }),
  );
}
