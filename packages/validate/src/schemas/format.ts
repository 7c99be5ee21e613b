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
import { approximate } from "../core/json-schema.ts";
import { copyWith } from "../core/properties.ts";
import { createSchema, type Definition, mismatch } from "../core/rules.ts";
import type { Schema } from "../core/schema.ts";
import { report } from "../core/walk.ts";
import { sortOf } from "../core/words.ts";
import { isString } from "./string.ts";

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
export interface FormatSchema<Grammar, Name = undefined> extends Schema<string>, TextParser<Grammar> {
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

/** The message that the checker gives too. It leaves out what was found, as issues never quote the data. */
function complaint({ message, found }: ParseError, name: string | undefined): string {
  const wanted = message.slice(0, message.indexOf(`, found ${found}`));
  return name === undefined ? wanted : `not ${name}: ${wanted}`;
}

/** What the two forms share. `parser` gives the output. */
function reading(parser: Parser, name: string | undefined): Omit<Definition, "parts" | "describe"> {
  if (name !== undefined && !isString(name)) throw new TypeError(`Expected a name, found ${sortOf(name)}`);
  const names = [name ?? "a string"];
  return {
    kind: "format",
    names: () => names,
    fits: isString,
    run(value, walk) {
      if (!isString(value)) return mismatch(walk, names, value);
      const result = safeParse(parser, value);
      return result.ok ? result.value : report(walk, complaint(result.error, name));
    },
  };
}

const describeText = (name: string | undefined): Record<string, unknown> =>
  approximate({ type: "string" }, `the grammar${name === undefined ? "" : ` of ${name}`}`);

/** `format`, with the JSON Schema that says the same, if one is known. */
export function createFormat<Typed>(
  grammar: ParserLike,
  name: string | undefined,
  describe: Definition["describe"] = () => describeText(name),
): Typed {
  const parser = text(grammar as Parser);
  const matches = (value: string): boolean => safeParse(parser, value).ok;
  const definition = { ...reading(parser, name), parts: [grammar], tests: [isString, matches], describe };
  return copyWith(parser, createSchema(definition, { name }));
}

/**
 * A string that a grammar matches as a whole. The output is the string. `name` goes into messages, as in
 * "not a ticket: 1:4: expected a digit".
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
  return createFormat(grammar, name);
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
        describer.side === "input" ? describeText(name) : describer.refuse("the value of a grammar"),
    },
    { parser, name },
  );
}
