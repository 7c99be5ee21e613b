import { type Piece, text } from "@twintype/parsec";
import { inlined } from "../core/compile.ts";
import { copyWith } from "../core/properties.ts";
import { createSchema, type Definition, mismatch } from "../core/rules.ts";
import { report } from "../core/walk.ts";
import { forShortText, patternOf, type Regular, SHORT } from "../grammars/pattern.ts";
import { findStop } from "../grammars/stop.ts";
import { isString } from "../schemas/string.ts";
import { type FormatSchema, mustBe, namedText } from "../text/format.ts";
import { stopLater } from "../text/stop-later.ts";

/** A regex engine keeps its choices on a stack of limited size, so a longer text is walked instead. */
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
  const nodes = grammar as unknown as Regular;
  const pattern = `^${patternOf(nodes)}$`;
  const anyLength = new RegExp(pattern);
  const short = new RegExp(forShortText(pattern));
  function isMatch(value: string): boolean {
    if (value.length <= SHORT) return short.test(value);
    return value.length <= MAX_REGEX_LENGTH ? anyLength.test(value) : !findStop(nodes, value);
  }
  const matches = inlined(
    isMatch,
    (input, code) =>
      `(${input}.length<=${SHORT}?${code.refer(short)}.test(${input}):${code.refer(isMatch)}(${input}))`,
  );
  const common = namedText(name);
  const message = mustBe(name);
  const definition: Definition = {
    ...common,
    run(value, walk) {
      if (!isString(value)) return mismatch(walk, common.names(), value);
      return isMatch(value) ? value : report(walk, "format", message, stopLater(nodes, value, id));
    },
    parts: [grammar],
    tests: [isString, matches],
    describe: () => ({ type: "string", format, pattern }),
  };
  return copyWith(text(grammar as never), createSchema(definition, { name }));
}
