import type { Piece } from "@twintype/parsec";
import { createFormat, type FormatSchema } from "../text/format.ts";
import { forShortText, patternOf, type Regular, SHORT } from "../grammars/pattern.ts";

/** A regex engine keeps its choices on a stack of limited size, so a longer text goes to the parser. */
const MAX_REGEX_LENGTH = 10_000;

/**
 * A format whose grammar can be written as a regex. That regex is its JSON Schema `pattern`, and also the quick way
 * to a yes or no. `id` is the name that it is exported under, and `format` its name in JSON Schema, if it has one.
 */
export function shipped<Grammar extends Piece, const Name extends string>(
  id: string,
  make: () => Grammar,
  name: Name,
  format?: string,
): FormatSchema<Grammar, Name> {
  const grammar = make();
  const pattern = `^${patternOf(grammar as unknown as Regular)}$`;
  const anyLength = new RegExp(pattern);
  const short = new RegExp(forShortText(pattern));
  return createFormat(grammar, name, {
    id,
    describe: () => ({ type: "string", format, pattern }),
    source: (input, code, otherwise) =>
      `(${input}.length<=${SHORT}?${code.refer(short)}.test(${input}):${code.refer(otherwise)}(${input}))`,
    shortcut(text) {
      if (text.length <= SHORT) return short.test(text);
      return text.length <= MAX_REGEX_LENGTH ? anyLength.test(text) : undefined;
    },
  });
}
