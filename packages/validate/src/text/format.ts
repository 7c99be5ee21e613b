// Schemas for text that a parsec grammar reads.
import {
  type Output,
  type ParseError,
  type Parser,
  type ParserLike,
  safeParse,
  text,
  type TextParser,
  type ToParser,
} from "@twintype/parsec";
import type { ParamsByCode } from "../core/issues.ts";
import { approximate, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { copyWith } from "../core/properties.ts";
import { createSchema, type Definition, mismatch } from "../core/rules.ts";
import type { Schema } from "../core/schema.ts";
import { sortOf, WRONG_FORMAT } from "../core/words.ts";
import { isString } from "../schemas/string.ts";

/**
 * The type of `format(grammar, name)`. It is a parser too, whose value is the text that it matches.
 *
 * @example
 * ```ts
 * import { string, type StringParser } from "twintype/parsec";
 * import * as v from "twintype/validate";
 *
 * const yes: v.FormatSchema<StringParser<"yes">> = v.format(string("yes"));
 * ```
 */
export interface FormatSchema<Grammar, Name = undefined> extends Schema<string, string>, TextParser<Grammar> {
  readonly "~kind": "format";
  readonly name: Name;
}

/**
 * The type of `parsed(grammar, name)`.
 *
 * @example
 * ```ts
 * import { string, type StringParser } from "twintype/parsec";
 * import * as v from "twintype/validate";
 *
 * const yes: v.ParsedSchema<StringParser<"yes">> = v.parsed(string("yes"));
 * ```
 */
export interface ParsedSchema<Grammar, Name = undefined> extends Schema {
  readonly "~kind": "format";
  readonly "~gives": Output<Grammar>;
  readonly "~takes": string;
  readonly parser: Grammar;
  readonly name: Name;
}

type Stop = ParamsByCode["format"];

function stopOf({ offset, line, column, expected, problem }: ParseError, format: string | undefined): Stop {
  return { format, offset, line, column, expected, ...(problem !== undefined && { problem }) };
}

/** "an email address" gives "Must be a valid email address". It never quotes the data. */
export function mustBe(name: string | undefined): string {
  if (name === undefined) return WRONG_FORMAT;
  return /^an? /.test(name) ? `Must be ${name.replace(/^an?/, "a valid")}` : `Must be valid ${name}`;
}

/** What every schema for a text in some grammar has. */
export function namedText(name: string | undefined): Pick<Definition, "kind" | "names" | "fits"> {
  const names = [name ?? "a string"];
  return { kind: "format", names: () => names, fits: isString };
}

/** What `format` and `parsed` share. `parser` gives the output. */
function reading(parser: Parser, name: string | undefined): Omit<Definition, "parts" | "describe"> {
  if (name !== undefined && !isString(name)) throw new TypeError(`Expected a name, found ${sortOf(name)}`);
  const common = namedText(name);
  return {
    ...common,
    // A second attempt would parse the text again.
    runsOnce: true,
    run(value, walk) {
      if (!isString(value)) return mismatch(walk, common.names(), value);
      const result = safeParse(parser, value);
      if (result.ok) return result.value;
      walk.issues.push({
        message: mustBe(name),
        path: [],
        code: "format",
        params: stopOf(result.error, name),
      });
      return undefined;
    },
  };
}

const describeText = (describer: Describer, name: string | undefined): JsonSchema =>
  approximate(describer, { type: "string" }, `the grammar${name === undefined ? "" : ` of ${name}`}`);

/**
 * A string that a grammar matches as a whole. The output is the string. `name` goes into messages, as in
 * "Must be a valid ticket".
 *
 * @example
 * ```ts
 * import { concat, string } from "twintype/parsec";
 * import * as v from "twintype/validate";
 * import { digits } from "twintype/validate/formats";
 *
 * const ticket = v.format(concat(string("TW-"), digits), "a ticket");
 * v.constant(ticket, "TW-12");
 * v.constant(ticket, "TW-x"); //! not a ticket: 1:4: expected a digit
 * ```
 */
export function format<Grammar extends ParserLike, const Name extends string | undefined = undefined>(
  grammar: Grammar,
  name?: Name,
): FormatSchema<ToParser<Grammar>, NoInfer<Name>> {
  const parser = text(grammar as Parser);
  const definition: Definition = {
    ...reading(parser, name),
    parts: [grammar],
    tests: [isString, (value: string) => safeParse(parser, value).ok],
    describe: (describer) => describeText(describer, name),
  };
  return copyWith(parser, createSchema(definition, { name }));
}

/**
 * As `format`, but the output is the grammar's value.
 *
 * @example
 * ```ts
 * import { map, sepBy, string, toNumber } from "twintype/parsec";
 * import * as v from "twintype/validate";
 * import { decimal } from "twintype/validate/formats";
 *
 * const numbers = v.parsed(sepBy(map(decimal, toNumber), string(",")));
 * const point = v.parse(numbers, "1.5,-2"); //=> number[]
 * ```
 */
export function parsed<Grammar extends ParserLike, const Name extends string | undefined = undefined>(
  grammar: Grammar,
  name?: Name,
): ParsedSchema<ToParser<Grammar>, NoInfer<Name>> {
  // `text` checks the argument, and turns a function into a lazy parser.
  const { parser } = text(grammar as Parser);
  return createSchema(
    {
      ...reading(parser, name),
      parts: [grammar, "parsed"],
      describe: (describer) =>
        describer.side === "input" ?
          describeText(describer, name)
        : describer.refuse("the value of a grammar"),
    },
    { parser, name },
  );
}
